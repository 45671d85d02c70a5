using Heatworth.Files.Series.Stamps;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Sheets;

/// <summary>Gathers a layout's rows and stamps, and turns the stamps into dates once all are known.</summary>
internal sealed class SheetBuilder(string file, int stampColumn = 0)
{
    private readonly List<SheetRow> rows = [];
    private readonly List<WrittenStamp> stamps = [];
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

        if (DateOrder.IsYearFirst(stamps))
        {
            throw new InputException(
                ProblemKind.InvalidStamp,
                new Place(file, rows[0].Line, stampColumn + 1),
                new Phrase(
                    "{0} seems to begin with a year of two digits; write the year in full, such as 2025-01-31",
                    "zapis {0} zdaje się zaczynać od dwucyfrowego roku; wpisz pełny rok, np. 2025-01-31"
                ).With(Spelling.Quote(rows[0][stampColumn].ToString()))
            );
        }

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

        return new(file, layout, [.. columns], [.. rows], resolved) { IsTypicalYear = isTypical };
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
