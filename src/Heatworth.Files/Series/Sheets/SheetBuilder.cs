using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Sheets;

/// <summary>Gathers a layout's rows and stamps, and turns the stamps into dates once all are known.</summary>
internal sealed class SheetBuilder(string file, int stampColumn = 0)
{
    private List<SheetRow> rows = [];
    private List<WrittenStamp> stamps = [];
    private long letters;

    public IReadOnlyList<WrittenStamp> Stamps => stamps;

    public static InputException TooLong(Place place) =>
        new(
            ProblemKind.TooLarge,
            place,
            new Phrase(
                "the series has more than {0} steps; keep only the years that are needed, or use a longer step",
                "szereg ma ponad {0} kroków; zostaw tylko potrzebne lata albo użyj dłuższego kroku"
            ).With(Say.Fixed(FileLimits.SeriesRows))
        );

    public static InputException NoValues(string file) =>
        new(
            ProblemKind.InvalidTable,
            new Place(file),
            new(
                "the file has no rows of values; download it again, or name a table of dates and values",
                "w pliku nie ma wierszy z wartościami; pobierz go ponownie albo wskaż tabelę dat i wartości"
            )
        );

    public void Add(TableRow row, WrittenStamp stamp)
    {
        rows.Add(new(row));
        stamps.Add(stamp);
        letters += rows[^1].Letters;
        if (rows.Count > FileLimits.SeriesRows)
        {
            throw TooLong(new(file, row.Line));
        }

        if (letters > FileLimits.SeriesBytes)
        {
            throw Text.InputFile.TooLarge(file, FileLimits.SeriesBytes);
        }
    }

    /// <summary>Leaves out rows that sum up a whole day among finer ones, and tells of the first.</summary>
    public Problem[] DropDays(Func<SheetRow, WrittenStamp, bool> spansDay)
    {
        int[] days = [.. Enumerable.Range(0, rows.Count).Where(i => stamps[i].Minute is null or 0 && spansDay(rows[i], stamps[i]))];
        if (days.Length == 0 || days.Length * 12 > rows.Count)
        {
            return [];
        }

        var (place, dropped) = (new Place(file, rows[days[0]].Line), days.ToHashSet());
        (rows, stamps) = ([.. rows.Where((_, i) => !dropped.Contains(i))], [.. stamps.Where((_, i) => !dropped.Contains(i))]);
        var text = new Phrase(
            "this row spans a whole day among shorter ones, so all such rows were taken for totals and left out; they can be removed",
            "ten wiersz obejmuje całą dobę pośród krótszych, więc wszystkie takie uznano za sumy i pominięto; można je usunąć"
        );
        return [new(ProblemKind.RowsLeftOut, place, text)];
    }

    /// <summary>Meters write the end of a day as 23:59, or as 00:00 under that day's date. Both become 24:00.</summary>
    public void MendEnds()
    {
        bool ClosesDay(int i, int beside) =>
            beside >= 0
            && beside < stamps.Count
            && stamps[beside].Minute >= Stamp.MinutesInDay - 60
            && (stamps[beside].Year, stamps[beside].Month, stamps[beside].Day) == (stamps[i].Year, stamps[i].Month, stamps[i].Day);
        var areShort = stamps.TrueForAll(stamp => stamp.Minute % 15 == 14);
        var areLate = Enumerable.Range(0, stamps.Count).All(i => stamps[i].Minute != 0 || ClosesDay(i, i - 1) || ClosesDay(i, i + 1));
        for (var i = 0; i < stamps.Count; i++)
        {
            stamps[i] =
                areShort ? stamps[i] with { Minute = stamps[i].Minute + 1 }
                : areLate && stamps[i].Minute == 0 ? stamps[i] with { Minute = Stamp.MinutesInDay }
                : stamps[i];
        }
    }

    public static InputException NoStamp(Place place, ReadOnlySpan<char> text) =>
        new(
            ProblemKind.InvalidStamp,
            place,
            new Phrase(
                "\"{0}\" is not a date and time; write one such as 2025-01-31 13:00, or remove the row",
                "„{0}” nie jest datą z godziną; wpisz np. 2025-01-31 13:00 albo usuń ten wiersz"
            ).With(Spelling.Quote(text.ToString()))
        );

    /// <param name="isTypical">Lays the dates on one year, whichever years they came from.</param>
    /// <param name="monthFirst">The order in 01/02/2025, where the layout fixes it.</param>
    public SeriesSheet Build(string layout, IEnumerable<SheetColumn> columns, bool isTypical, bool? monthFirst = null)
    {
        if (rows.Count == 0)
        {
            throw NoValues(file);
        }

        var warnings = MendOrder();
        var order = monthFirst ?? DateOrder.IsMonthFirst(stamps) ?? throw Ambiguous();
        var year =
            isTypical && stamps.Any(stamp => (stamp.Month, stamp.Day) == (2, 29) || (stamp.Month, stamp.Day) == (29, 2))
                ? TimeSeries.LeapYear
                : TimeSeries.CommonYear;
        var resolved = new Stamp[rows.Count];
        for (var i = 0; i < resolved.Length; i++)
        {
            resolved[i] = (isTypical ? stamps[i] with { Year = year } : stamps[i]).Resolve(order)
                ?? throw NoStamp(new(file, rows[i].Line, stampColumn + 1), rows[i][stampColumn]);
        }

        return new(file, layout, [.. columns], [.. rows], resolved) { IsTypicalYear = isTypical, Warnings = warnings };
    }

    /// <summary>Turns 25-01-31 and 01.31.2025 round, where only that makes dates of them.</summary>
    private Problem[] MendOrder()
    {
        var isYearFirst = DateOrder.IsYearFirst(stamps);
        var isMonthFirst = stamps.TrueForAll(stamp => stamp is { HasPoints: true, Day: <= 12 }) && stamps.Any(stamp => stamp.Month > 12)
            && stamps.DistinctBy(stamp => stamp.Month).Count() > stamps.DistinctBy(stamp => stamp.Day).Count();
        for (var i = 0; i < stamps.Count && (isYearFirst || isMonthFirst); i++)
        {
            var stamp = stamps[i];
            stamps[i] = isYearFirst
                ? stamp with { Year = 2000 + stamp.Day, Day = stamp.Year % 100, MaySwap = false }
                : stamp with { Month = stamp.Day, Day = stamp.Month };
        }

        var text = new Phrase(
            "{0} was taken to begin with a year of two digits; write the year in full, such as 2025-01-31, to be sure",
            "przyjęto, że zapis {0} zaczyna się od dwucyfrowego roku; dla pewności wpisz pełny rok, np. 2025-01-31"
        );
        return isYearFirst
            ?
            [
                new(
                    ProblemKind.TimeAssumed,
                    new(file, rows[0].Line, stampColumn + 1),
                    text.With(Spelling.Quote(rows[0][stampColumn].ToString()))
                ),
            ]
            : [];
    }

    private InputException Ambiguous()
    {
        var row = rows[stamps.FindIndex(stamp => stamp.MaySwap && stamp.Day != stamp.Month)];
        return new(
            ProblemKind.InvalidStamp,
            new Place(file, row.Line, stampColumn + 1),
            new Phrase(
                "{0} is ambiguous: no date in the file shows whether the day or the month comes first; "
                    + "write dates as year-month-day, such as 2025-01-31",
                "zapis {0} jest niejednoznaczny: żadna data w pliku nie wskazuje, czy pierwszy jest dzień, czy miesiąc; "
                    + "zapisz daty jako rok-miesiąc-dzień, np. 2025-01-31"
            ).With(Spelling.Quote(row[stampColumn].ToString()))
        );
    }
}
