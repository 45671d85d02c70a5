using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>What single rows say of their values' unit: beside the number, or in a column of units or of currencies.</summary>
internal sealed partial class RowUnits(SeriesSheet sheet, SheetColumn values, int rows)
{
    private readonly SheetColumn? told = Array.Find(sheet.Columns, column => UnitColumn().IsMatch(column.Name));

    /// <summary>The column's, in whichever currency came first.</summary>
    public Unit? Unit { get; private set; } = values.Unit;

    /// <summary>By row, where any names one.</summary>
    public string?[]? Currencies { get; private set; }

    /// <summary>A column of units is for the only values there are, or for the layout's main ones.</summary>
    private bool IsToldOf { get; } = sheet.Main == values.Name || ColumnChoice.Numeric(sheet).Count(column => !IsTime(column.Name)) == 1;

    public static Unit InCurrency(Unit unit, string currency) =>
        unit.Currency is null || unit.Currency == currency || unit.Symbol.IndexOf('/', StringComparison.Ordinal) is not (> 0 and var per)
            ? unit
            : Unit.Parse(currency + unit.Symbol[per..]) ?? unit;

    /// <param name="index">Among the rows that are read.</param>
    public void ReadColumn(int index, int row)
    {
        if (told is not null && IsToldOf && sheet.Rows[row][told.Index] is [_, ..] cell && Unit.Parse(cell.ToString()) is { } written)
        {
            Note(index, written, cell.ToString(), sheet.At(row, told.Index));
        }
    }

    public void Note(int index, Unit written, string text, Place place)
    {
        // A currency format puts "zł" on a price that the header gives in zł/MWh.
        var isCurrencyAlone = written.Dimension == Dimension.Money && written.Scale == 1 && Unit is null or { Currency: not null };
        if (!isCurrencyAlone && written != Unit.One && !SeriesReading.AgreeButForCurrency(Unit ??= written, written))
        {
            throw new InputException(
                ProblemKind.InvalidUnit,
                place,
                new Phrase(
                    "{0} is not in the column's unit; write every value in {1}",
                    "wartość {0} nie jest w jednostce tej kolumny; wpisz wszystkie wartości w {1}"
                ).With(Spelling.Quote(text), Unit.Symbol)
            );
        }

        if (written.Currency is { } currency)
        {
            (Currencies ??= new string[rows])[index] = currency;
        }
    }

    private static bool IsTime(string name) => name.Contains("timestamp", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("^(unit|unit_of_measurement|jednostka|einheit|currency|waluta|währung)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitColumn();
}
