using System.Text.RegularExpressions;
using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Layouts;

/// <summary>A year's values without stamps, from 1 January 00:00. Their count tells the step.</summary>
internal static partial class BareColumn
{
    private static readonly int[] Steps = [60, 30, 15, 10, 5];

    public static SeriesSheet Read(TableReader table)
    {
        var (rows, header, width, last) = (new List<SheetRow>(), new TableRow(0, []), 0, 0);
        TableParts.RefuseSpaced(table);
        foreach (var row in table.Rows().Where(row => rows.Count == 0 ? !TableParts.IsTotals(row) : !TableParts.MayBeTotals(row)))
        {
            var hasNumber = row.Cells.Any(CellText.IsQuantity);
            if (
                !hasNumber
                && rows.Count < table.Head.Count
                && !row.Cells.All(MissingValues.IsText)
                && rows.All(above => above[0] is [var first, ..] && char.IsLetter(first))
            )
            {
                // What stood above a header was a title, even if it held a number.
                (header, width, last) = (row, 0, 0);
                rows.Clear();
                continue;
            }

            rows.Add(rows.Count < FileLimits.SeriesRows ? new(row) : throw SheetBuilder.TooLong(table.At(row)));
            (width, last) = hasNumber || row.Cells.All(MissingValues.IsText) ? (Math.Max(width, row.Count), rows.Count) : (width, last);
        }

        // A sum under numbered hours has no number of its own.
        last -= last > 1 && Year(last - 1) is not null && rows[last - 1][0].IsEmpty && !rows[last - 2][0].IsEmpty ? 1 : 0;

        // Empty lines are gaps only where the count shows that they stand for values.
        var lines = last == 0 ? 0 : rows[last - 1].Line - rows[0].Line + 1;
        var byCount = Year(last);
        var (step, year) = byCount ?? Year(lines) ?? throw (last == 0 ? SheetBuilder.NoValues(table.Name) : NoYear(table, last));
        var start = Stamp.Of(year, 1, 1, 0)!.Value.Minute;
        var stamps = Enumerable
            .Range(0, last)
            .Select(i => new Stamp(start + (long)step * (byCount is null ? rows[i].Line - rows[0].Line : i)));

        // Stamps that could not be read may be passed over only if they too start on 1 January, and hold no value left behind by a wrong
        // separator.
        foreach (
            var index in Enumerable
                .Range(0, width)
                .Where(index => StampLike().IsMatch(rows[0][index]) && !NumberText.TryRead(rows[0][index], out _))
        )
        {
            if (rows[0][index].ContainsAny(';', '\t'))
            {
                throw new InputException(
                    ProblemKind.InvalidTable,
                    new Place(table.Name, rows[0].Line, index + 1),
                    new(
                        "a spreadsheet has parted the rows at their decimal commas, not at their separators; "
                            + "use the file as it was downloaded",
                        "arkusz podzielił wiersze na przecinkach dziesiętnych, a nie na separatorach; "
                            + "użyj pliku w takiej postaci, w jakiej go pobrano"
                    )
                );
            }

            if (!NewYear().IsMatch(rows[0][index]))
            {
                throw SheetBuilder.NoStamp(new(table.Name, rows[0].Line, index + 1), rows[0][index]);
            }
        }

        var columns = Enumerable.Range(0, width).Select(index => SheetColumn.Under(header, index));
        return new(table.Name, "column", [.. columns], [.. rows.Take(last)], [.. stamps])
        {
            IsTypicalYear = true,
            Separator = table.Separator,
        };
    }

    private static (int Step, int Year)? Year(int count) =>
        Steps
            .SelectMany(step => new[] { (step, TimeSeries.CommonYear), (step, TimeSeries.LeapYear) })
            .Cast<(int Step, int Year)?>()
            .FirstOrDefault(year =>
                (long)count * year!.Value.Step == (DateTime.IsLeapYear(year.Value.Year) ? 366 : 365) * Stamp.MinutesInDay
            );

    private static InputException NoYear(TableReader table, int count) =>
        new(
            ProblemKind.InvalidTable,
            new Place(table.Name),
            new Phrase(
                "no column of dates was found, and the number of rows with values, {0}, is not that of a year; "
                    + "add stamps such as 2025-01-31 13:00, or give 8760 hours (8784 in a leap year) or their quarters",
                "nie znaleziono kolumny z datami, a liczba wierszy z wartościami, {0}, nie odpowiada rokowi; dodaj daty, np. "
                    + "2025-01-31 13:00, albo podaj 8760 godzin (8784 w roku przestępnym) lub ich kwadranse"
            ).With(count)
        );

    [GeneratedRegex("[0-9][-./:][0-9]")]
    private static partial Regex StampLike();

    [GeneratedRegex(@"^(0?1[-./ ]+(0?1|jan\p{L}*|sty\p{L}*)|jan\p{L}* 0?1|0?[01]:[0-9]{2})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex NewYear();
}
