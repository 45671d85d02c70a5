using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;

namespace Heatworth.Files.Series.Layouts;

/// <summary>A table with a header and a stamp in each row: what most publishers' layouts have in common.</summary>
/// <param name="Header">With the row of units joined in, where there is one. It has no cells where the file has no header.</param>
/// <param name="First">The index of the first row of values in the table's head.</param>
internal sealed record StampedTable(TableReader Table, TableRow Header, int First, StampColumns Stamps)
{
    private const int HoursInYear = 8760;
    private const int MostRemarks = 20;

    /// <summary>The rows above the values.</summary>
    public IEnumerable<TableRow> Preamble => Table.Head.Take(First);

    public string StampHeader => Header[Stamps.Date];

    /// <summary>Recognises a row at which the values end before the file does.</summary>
    public Func<TableRow, bool> EndsAt { get; init; } = _ => false;

    /// <inheritdoc cref="SeriesSheet.IsLog"/>
    public bool IsLog { get; init; }

    public static StampedTable? Find(TableReader table)
    {
        var head = table.Head;
        for (var first = 0; first < head.Count; first++)
        {
            var header = HeaderAbove(head, first);
            if (
                (head[first].Count > 1 || (header.Count > 1 && !table.IsAllInHead && head.Skip(first).All(row => row.Count == 1)))
                && StampColumns.Find(header, [.. head.Skip(first)]) is { } stamps
                && (
                    first + 1 == head.Count
                    || head.Skip(first + 1).Take(2).Any(row => stamps.Read(row, stamps.Read(head[first])) is not null)
                )
                && !IsRemark(head, first)
            )
            {
                // The first values may be missing, which leaves their rows with a stamp alone.
                while (first > 0 && stamps.Read(head[first - 1]) is not null)
                {
                    first--;
                }

                return new(table, HeaderAbove(head, first), first, stamps);
            }
        }

        return null;
    }

    public bool Has(string start) => Header.Cells.Any(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <summary>The rows of values. It can be enumerated once.</summary>
    public IEnumerable<(TableRow Row, WrittenStamp Stamp)> StampedRows()
    {
        TableRow? stray = null;
        WrittenStamp? last = null;
        foreach (var row in Table.Rows(First).TakeWhile(row => !EndsAt(row)))
        {
            if (Stamps.Read(row, last) is { } stamp)
            {
                last = stamp;
                yield return (stray is { } above ? throw NoStamp(above) : Checked(row), stamp);
            }
            else if (!TableParts.MayBeTotals(row) && !row.Cells.SequenceEqual(Header.Cells))
            {
                // Legends and sums may follow the values, but nothing may stand among them.
                stray ??= row[Stamps.Date] is [>= '0' and <= '9', ..] ? throw NoStamp(row) : row;
            }
        }
    }

    /// <param name="isTypical">Null where the dates must show it.</param>
    public SeriesSheet Read(string layout, bool? isTypical = null, bool? monthFirst = null)
    {
        var builder = new SheetBuilder(Table.Name, Stamps.Date);
        var width = Header.Count;
        foreach (var (row, stamp) in StampedRows())
        {
            builder.Add(row, stamp);
            width = Math.Max(width, row.Count);
        }

        return Finish(builder, layout, width, isTypical, monthFirst);
    }

    /// <summary>Makes a sheet of the rows that were gathered under these stamps.</summary>
    public SeriesSheet Finish(SheetBuilder builder, string layout, int width, bool? isTypical = null, bool? monthFirst = null)
    {
        var dropped = DropDays(builder);
        if (!IsLog)
        {
            builder.MendEnds();
        }

        var columns = Enumerable.Range(0, width).Except(Stamps.All).Select(index => SheetColumn.Under(Header, index));
        var sheet = builder.Build(layout, columns, isTypical ?? IsTypical(builder.Stamps), monthFirst);
        var numbersHours = Stamps is { NumbersHours: true, Minute: null };
        var endsAt24 = builder.Stamps.Any(stamp => stamp.Minute == Stamp.MinutesInDay) && builder.Stamps.All(stamp => stamp.Minute > 0);
        var timeHeader = Header[Stamps.Time ?? Stamps.Date];
        return sheet with
        {
            Zone = HeaderText.ZoneIn(timeHeader) ?? HeaderText.ZoneIn(StampHeader),
            Stamps = numbersHours ? NumberedHours.Starts(sheet.Stamps, builder.Stamps) : IsLog ? sheet.Stamps : Drift.Removed(sheet.Stamps),
            IsLog = IsLog,
            Warnings = [.. sheet.Warnings, .. dropped],
            MarksEnd = !numbersHours && (endsAt24 || StampColumns.MarksEnd(timeHeader)),
            Separator = Table.Separator,
            IsPage = Table.IsPage,
        };
    }

    /// <summary>True for a line such as "Period;01.01.2025;31.12.2025" above the real header.</summary>
    private static bool IsRemark(IReadOnlyList<TableRow> head, int at)
    {
        static bool HasDate(TableRow row) => row.Cells.Any(cell => StampText.Read(cell) is not null);
        var linesAhead = head[at][0].Length > 0 && IsName(head[at][0]) ? MostRemarks : 1;
        return Enumerable
            .Range(at + 1, linesAhead)
            .Any(i =>
                i + 1 < head.Count
                && head[i].Count > 1
                && IsName(head[i][0])
                && IsName(head[i][1])
                && !HasDate(head[i])
                && HasDate(head[i + 1])
            );
    }

    private static bool IsName(string cell) => cell.Length == 0 || (char.IsLetter(cell[0]) && StampText.Read(cell) is null);

    /// <summary>Three capitals alone, such as RCE, are likelier a column's name than a currency.</summary>
    private static bool IsUnit(string cell) =>
        cell.Trim('[', ']', '(', ')') is var bare
        && (MissingValues.IsText(bare) || (Unit.Parse(bare) is not null && !(cell.Length == 3 && cell.All(char.IsAsciiLetterUpper))));

    private static TableRow HeaderAbove(IReadOnlyList<TableRow> head, int first)
    {
        // A single cell above several is a title.
        if (first == 0 || head[first - 1].Count < 2)
        {
            return new(0, []);
        }

        var above = head[first - 1];
        var isUnits =
            first > 1
            && head[first - 2].Count >= above.Count
            && head[first - 2][0].Length > 0
            && (
                above.Cells.Skip(1).All(IsUnit)
                || (
                    above[0].Length == 0
                    && above.Cells.Any(cell => cell.Length > 0 && (IsUnit(cell) || HeaderText.UnitIn($"[{cell}]") is not null))
                )
            );
        string Joined(string name, int column) => HeaderText.UnitIn($"[{above[column]}]") is { } unit ? $"{name} [{unit}]" : name;
        return isUnits ? new(head[first - 2].Line, [.. head[first - 2].Cells.Select(Joined)]) : above;
    }

    /// <summary>A typical year has no year, or runs from January to December through months of different years.</summary>
    private static bool IsTypical(IReadOnlyList<WrittenStamp> stamps) =>
        stamps is [{ Year: 0 }, ..]
        || (
            stamps.Count >= HoursInYear
            && stamps.DistinctBy(stamp => stamp.Year).Count() > 1
            && stamps
                .Zip(stamps.Skip(1))
                .All(pair => (pair.First.Month, pair.First.Day).CompareTo((pair.Second.Month, pair.Second.Day)) <= 0)
        );

    /// <summary>Only a column of ends can tell a day's row from that of its first step.</summary>
    private Problem[] DropDays(SheetBuilder builder)
    {
        var end = Stamps.Date + 1;
        bool SpansDay(SheetRow row, WrittenStamp start) =>
            StampText.Read(row[end].ToString()) is { } to
            && (to.Minute >= Stamp.MinutesInDay - 1 || (to.Minute is null or 0 && (to.Day, to.Month) != (start.Day, start.Month)));
        return Stamps.Time is null && StampColumns.MarksEnd(Header[end]) ? builder.DropDays(SpansDay) : [];
    }

    private InputException NoStamp(TableRow row) =>
        SheetBuilder.NoStamp(Table.At(row, Stamps.Date), string.Join(' ', Stamps.All.Order().Select(column => row[column])).Trim());

    /// <summary>In a table parted by commas, 12,5 is two cells, and taking the first would lose the fraction.</summary>
    private TableRow Checked(TableRow row) =>
        Table.Separator == ',' && Header.Count > 0 && row.Count > Header.Count && row.Cells[^1].All(char.IsAsciiDigit)
            ? throw new InputException(
                ProblemKind.InvalidTable,
                Table.At(row, Header.Count),
                new(
                    "the row has more cells than the header, perhaps because of a decimal comma; "
                        + "write decimal points, or part the columns with semicolons",
                    "wiersz ma więcej komórek niż nagłówek, być może z powodu przecinka dziesiętnego; "
                        + "użyj kropek dziesiętnych albo rozdziel kolumny średnikami"
                )
            )
            : row;
}
