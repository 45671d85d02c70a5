using System.Text.RegularExpressions;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files.Series.Layouts;

/// <summary>Small steps that the weather layouts share.</summary>
internal static partial class Fields
{
    /// <summary>A row of a fixed-width file, parted at its spaces.</summary>
    public static TableRow Spaced(TableRow row) =>
        new(row.Line, string.Join(' ', row.Cells).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static double? Number(string text) => NumberText.TryRead(text, out var reading) ? reading.Value : null;

    /// <summary>The number after the colon in a line such as "Latitude (decimal degrees): 52.2".</summary>
    public static double? Labelled(IEnumerable<TableRow> rows, string label) =>
        rows.Select(row => string.Join(' ', row.Cells))
            .Where(line => line.Contains(label, StringComparison.OrdinalIgnoreCase))
            .Select(line => Number(AfterColon().Match(line).Groups[1].Value))
            .FirstOrDefault();

    /// <summary>Reads month, day and hour from three cells in a row. The year is left for a typical one.</summary>
    /// <param name="firstHour">The number of the hour that starts at midnight.</param>
    public static WrittenStamp? Typical(TableRow row, int monthColumn, int firstHour) =>
        (Whole(row[monthColumn]), Whole(row[monthColumn + 1]), Whole(row[monthColumn + 2]) - firstHour)
            is (int month, int day, int hour and >= 0 and < 24)
            ? new(0, month, day, hour * 60)
            : null;

    public static int? Whole(string text) => Number(text) is { } value and >= 0 and < 1e6 && value == Math.Floor(value) ? (int)value : null;

    public static InputException Broken(TableReader table, TableRow row, int fields) =>
        new(
            ProblemKind.InvalidTable,
            table.At(row),
            new Phrase(
                "this row is not a month, day and hour among {0} fields, as the others are; mend it, or download the file again",
                "ten wiersz nie zawiera miesiąca, dnia i godziny wśród {0} pól, jak pozostałe; popraw go albo pobierz plik ponownie"
            ).With(fields)
        );

    [GeneratedRegex(@":\s*(-?[0-9]+([.,][0-9]+)?)")]
    private static partial Regex AfterColon();
}
