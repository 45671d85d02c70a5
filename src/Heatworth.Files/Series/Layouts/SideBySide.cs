using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;

namespace Heatworth.Files.Series.Layouts;

/// <summary>Tables that stand side by side under the same headers, each with its own stamps. Their rows are laid end to end.</summary>
internal static class SideBySide
{
    private const int MostTables = 8;

    public static SeriesSheet? Read(StampedTable table)
    {
        var (header, first) = (table.Header, table.Table.Head[table.First]);
        int[] starts =
        [
            .. Enumerable.Range(0, header.Count).Where(
                column => header[column] == table.StampHeader && StampText.Read(first[column]) is not null
            ),
        ];
        if (
            starts.Length is < 2 or > MostTables
            || table.StampHeader.Length == 0
            || starts[0] != table.Stamps.Date
            || table.Stamps.Time >= starts[1]
        )
        {
            return null;
        }

        var parts = starts
            .Select(
                start =>
                    (
                        Stamps: table.Stamps with { Date = start, Time = table.Stamps.Time + start - starts[0] },
                        Rows: new SheetBuilder(table.Table.Name, start)
                    )
            )
            .ToArray();
        foreach (var row in table.Table.Rows(table.First).Where(row => !TableParts.MayBeTotals(row)))
        {
            foreach (var (stamps, rows) in parts.Where(part => row[part.Stamps.Date] is [>= '0' and <= '9', ..]))
            {
                rows.Add(row, stamps.Read(row) ?? throw SheetBuilder.NoStamp(table.Table.At(row, stamps.Date), row[stamps.Date]));
            }
        }

        SeriesSheet[] sheets = [.. parts.Select(part => (table with { Stamps = part.Stamps }).Finish(part.Rows, "table", header.Count))];
        SheetColumn InOwnRows(SheetColumn column)
        {
            var own = Math.Max(0, Array.FindLastIndex(starts, start => start < column.Index));
            var before = sheets[..own].Sum(sheet => sheet.Rows.Length);
            return column with { Rows = before..(before + sheets[own].Rows.Length) };
        }

        return sheets[0] with
        {
            Columns = [.. sheets[0].Columns.Where(column => !parts.Any(part => part.Stamps.All.Contains(column.Index))).Select(InOwnRows)],
            Rows = [.. sheets.SelectMany(sheet => sheet.Rows)],
            Stamps = [.. sheets.SelectMany(sheet => sheet.Stamps)],
        };
    }
}
