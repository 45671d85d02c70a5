using System.Text.RegularExpressions;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.CashFlows;

/// <summary>The rows that hold the cash flows, without the title above and the totals and notes below.</summary>
/// <param name="IsTurned">True where the years ran across the sheet, so that a row here was a column there.</param>
internal sealed partial record CashFlowBlock(string File, TableRow? Header, TableRow[] Rows, bool IsTurned = false)
{
    private const int RowsAround = 100;

    public static CashFlowBlock Find(TableReader table)
    {
        TableParts.RefuseSpaced(table);

        // A dash beside no year is the unit of a column, in a row of units.
        TableRow[] all = [.. table.Rows().Where((row, i) => !(i == 1 && row.Cells is ["", "-"])).Take(Limits.CashFlows + RowsAround + 1)];
        var first = Array.FindIndex(all, HasAmount);
        if (first < 0)
        {
            throw new InputException(
                ProblemKind.InvalidTable,
                table.At(all[^1]),
                new(
                    "the file has no amounts; write a cash flow to a row, year 0 first",
                    "w pliku nie ma kwot; wpisz po jednym przepływie w wierszu, zaczynając od roku 0"
                )
            );
        }

        // Lines such as "Project;2024" may stand above a header, which then names several columns.
        var header = Array.FindIndex(all, first, row =>
            !HasAmount(row) && row.Count > 1 && row.Cells.All(cell => cell.Any(char.IsLetter) && !Amount.IsSpoilt(cell))
        );
        if (
            header > 0
            && header + 1 < all.Length
            && Amount.Read(all[header + 1][0]) is not null
            && all[first..header].All(row => Amount.Read(row[0]) is null)
        )
        {
            first = header + 1;
        }

        // An empty cell under the header is a missing year 0.
        first -= first > 1 && all[first - 1].Cells is [""] ? 1 : 0;
        var end = Array.FindLastIndex(all, row => HasAmount(row) && !IsSummary(row)) + 1;
        end = Math.Max(end, first + 1);
        foreach (var row in all[..first].Concat(all[end..]).Where(row => !IsSummary(row) && row.Cells.Any(Amount.IsSpoilt)))
        {
            if (Amount.IsSpoilt(row[0]) || row.Line > all[first].Line)
            {
                var text = Amount.NotOne(Spelling.Quote(row.Cells[^1]));
                throw new InputException(ProblemKind.InvalidValue, table.At(row, row.Count - 1), text);
            }
        }

        var block = new CashFlowBlock(table.Name, first > 0 ? all[first - 1] : null, all[first..end]);
        block = block.RunsAcross() ? block.Turned() : block;
        block.Check(all.Length > Limits.CashFlows + RowsAround, table.Separator);
        return block;
    }

    public InputException Error(TableRow row, int column, Phrase text) =>
        new(ProblemKind.InvalidTable, new Place(File, row.Line, IsTurned ? Array.IndexOf(Rows, row) + 1 : column + 1), text);

    private static bool HasAmount(TableRow row) => row.Cells.Any(cell => Amount.Read(cell) is not null);

    private static bool IsSummary(TableRow row) =>
        TableParts.IsTotals(row) || Criterion().IsMatch(row.Cells.FirstOrDefault(cell => cell.Length > 0, ""));

    private bool RunsAcross() => Rows.Length <= 2 && Rows[^1].Cells.Count(cell => Amount.Read(cell) is not null) > 2;

    private CashFlowBlock Turned()
    {
        TableRow[] lines = Header is { } header && header.Count == Rows[^1].Count ? [header, .. Rows] : Rows;
        TableRow[] columns =
        [
            .. Enumerable
                .Range(0, lines.Max(row => row.Count))
                .Select(column => TableRow.Of(Rows[^1].Line, [.. lines.Select(row => row[column])]))
                .OfType<TableRow>(),
        ];
        var labels = Array.FindIndex(columns, HasAmount);
        return new(
            File,
            labels > 0 ? columns[labels - 1] : null,
            IsSummary(columns[^1]) ? columns[labels..^1] : columns[labels..],
            IsTurned: true
        );
    }

    private void Check(bool isCut, char? separator)
    {
        if (isCut || Rows.Length > Limits.CashFlows)
        {
            throw Error(
                Rows[^1],
                0,
                new Phrase(
                    "there are more than {0} cash flows; write one for each year",
                    "przepływów jest więcej niż {0}; wpisz po jednym na każdy rok"
                ).With(Say.Fixed(Limits.CashFlows))
            );
        }

        if (Rows[0].Cells is [var only] && Amount.IsDash(only))
        {
            throw Error(
                Rows[0],
                0,
                new(
                    "this dash may be a zero in year 0 or a part of the header; write 0, or remove the row",
                    "ta kreska może być zerem w roku 0 albo częścią nagłówka; wpisz 0 albo usuń ten wiersz"
                )
            );
        }

        if (
            separator is null
            && Rows.Length > 2
            && Rows.Select((row, year) => row[0].StartsWith($"{year},", StringComparison.Ordinal)).All(starts => starts)
        )
        {
            throw Error(
                Rows[0],
                0,
                new(
                    "the commas may part years from amounts or be decimal marks; "
                        + "add the header year,amount, or write the decimals with a point",
                    "przecinki mogą oddzielać lata od kwot albo część dziesiętną; dodaj nagłówek rok,kwota albo zapisz ułamki z kropką"
                )
            );
        }
    }

    [GeneratedRegex("^(NPV|IRR|Kapitalwert)\\b", RegexOptions.IgnoreCase)]
    private static partial Regex Criterion();
}
