using System.Globalization;
using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Reports.Xlsx;

namespace Heatworth.Reports.Workbooks;

/// <summary>Numbers, words and names as formulas write them. A file has them in English notation, whatever the reader's language.</summary>
internal static class Notation
{
    private static readonly string[] Wordless = ["variants", "sources", "carriers", "versus_reference"];

    /// <summary>A spreadsheet keeps fifteen digits.</summary>
    public static string Number(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    public static string Quoted(string words) => $"\"{words.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Multiplies or divides, whichever needs the rounder number: *1000, or /3.6.</summary>
    public static string Times(double factor) =>
        Math.Abs(factor - 1) < 1e-14 ? ""
        : Number(1 / factor).Length < Number(factor).Length ? "/" + Number(1 / factor)
        : "*" + Number(factor);

    /// <summary>
    /// variants.hybrid.sources.pump.cop gives hybrid_pump_cop. No path takes the name that formulas know the count of edits by.
    /// </summary>
    public static string NameOf(string path) =>
        string.Join('_', path.Split('.').Where(key => !Wordless.Contains(key))) is var name
        && name.Equals(WorkbookContext.Edits, StringComparison.OrdinalIgnoreCase)
            ? name + "_"
            : name;

    /// <summary>The decimals suit the largest of the values. In a row of years, a zero is a dash.</summary>
    public static Style StyleOf(Term term, IEnumerable<double> values, Role role = Role.Plain, bool isRow = false)
    {
        var largest = values.Where(double.IsFinite).Select(value => Math.Abs(value / term.Gauge.Scale)).DefaultIfEmpty().Max();
        var format =
            term.Gauge == Gauge.Percent ? "0.0%"
            : term.Gauge == Gauge.Years ? "0.0"
            : term.Gauge == Gauge.Money || largest >= 1000 ? "#,##0"
            : largest >= 10 ? "#,##0.0"
            : isRow || largest is > 0 and < 0.1 ? "#,##0.0000"
            : "#,##0.00";
        return new(role, isRow && term.Gauge == Gauge.Money ? $"{format};-{format};\"–\"" : format) { IsRight = true };
    }
}
