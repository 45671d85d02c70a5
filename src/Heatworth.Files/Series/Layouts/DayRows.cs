using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;

namespace Heatworth.Files.Series.Layouts;

/// <summary>A meter's export with a day to a row, and its hours, half-hours or quarters across. Its other columns can pick rows.</summary>
internal static partial class DayRows
{
    private const string Value = "value";

    /// <summary>A row that tells its meter and its direction needs no more, and each is repeated for every step.</summary>
    private const int MostOthers = 8;

    private static readonly int[] Steps = [60, 30, 15];

    public static SeriesSheet? Read(StampedTable table)
    {
        var (step, labels) = Steps
            .Select(step => (step, labels: Labels(table.Header, step)))
            .FirstOrDefault(found => found.labels is not null);
        if (labels is null || table.Stamps.Time is not null)
        {
            return null;
        }

        int[] others =
        [
            .. Enumerable.Range(0, labels.Min(label => label.Column)).Where(column => column != table.Stamps.Date).Take(MostOthers),
        ];
        var builder = new SheetBuilder(table.Table.Name);
        foreach (var (row, day) in table.StampedRows())
        {
            // The columns of hours that a change of clocks adds or takes away are empty on the other days.
            foreach (var (column, minute) in labels.Where(label => !MissingValues.IsText(row[label.Column])))
            {
                string[] cells = [row[table.Stamps.Date], row[column], .. others.Select(other => row[other])];
                builder.Add(new(row.Line, cells, [false, row.IsStoredNumber(column)]), day with { Minute = minute });
            }
        }

        var units = table.Preamble.SelectMany(row => row.Cells).Select(HeaderText.UnitIn).OfType<Quantities.Unit>().Distinct().ToArray();
        var keys = others.Select((other, i) => SheetColumn.Under(table.Header, other) with { Index = 2 + i });
        var sheet = builder.Build("days by hours", [new(Value, 1, units is [var only] ? only : null), .. keys], isTypical: false);
        return sheet with
        {
            Stamps = NumberedHours.Starts(sheet.Stamps, builder.Stamps, step, row => sheet.Rows[row].Line),
            Separator = table.Table.Separator,
            Main = Value,
        };
    }

    /// <summary>The columns of a day's steps in their order; null if the header has no day of such steps.</summary>
    private static (int Column, int Minute)[]? Labels(TableRow header, int step)
    {
        int? MinuteOf(string name) =>
            Label().Match(name).Groups is var parts && Fields.Whole(parts["number"].Value) is { } number
                ? parts["past"].Success
                    ? (60 * number) + Fields.Whole(parts["past"].Value)
                    : number * step
                : null;
        (int Column, int Minute)[] labels =
        [
            .. header.Cells.Select((name, column) => (column, MinuteOf(name) ?? -1)).Where(label => label.Item2 >= 0),
        ];
        if (labels.Length * step is not (Stamp.MinutesInDay or Stamp.MinutesInDay + 60) || labels[0].Minute > step)
        {
            return null;
        }

        // Labels of ends may close the day with 00:00, and the autumn's further hour may stand last.
        labels[^1].Minute = labels[^1].Minute == 0 ? Stamp.MinutesInDay : labels[^1].Minute;
        return labels.Max(label => label.Minute) - Stamp.MinutesInDay is var beyond && (beyond < -step || beyond > 60) ? null
            : step == 60 ? [.. labels.OrderBy(label => label.Minute)]
            : labels;
    }

    [GeneratedRegex(
        @"^(h|q|hour|godz\.?|godzina|stunde)? ?(?<number>[0-9]{1,3})[ab]?(:(?<past>[0-5][0-9]))?( ?- ?[0-9]{1,2}(:[0-5][0-9])?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Label();
}
