using System.Globalization;
using System.Text.RegularExpressions;
using Heatworth.Files.Tables;

namespace Heatworth.Files.Series.Stamps;

/// <summary>Where a table keeps its time: in one column, in a date and a time, or in month, day and hour.</summary>
/// <param name="Date">The column of dates, or of days where <see cref="Month"/> is set.</param>
internal sealed partial record StampColumns(int Date)
{
    /// <summary>A column of times of day, or of hours' numbers.</summary>
    public int? Time { get; init; }

    /// <summary>True where <see cref="Time"/> holds 0 to 23 or 1 to 24.</summary>
    public bool NumbersHours { get; init; }

    /// <summary>True where the dates are Unix time or a spreadsheet's day count.</summary>
    public bool IsCounted { get; init; }

    /// <summary>True where the dates name a month and no day.</summary>
    public bool IsMonthly { get; init; }

    /// <summary>The first hour's number, where <see cref="Time"/> counts on through the year.</summary>
    public int? FirstHourOfYear { get; init; }

    public int? Year { get; init; }

    public int? Month { get; init; }

    public int? Minute { get; init; }

    public IEnumerable<int> All => new[] { Date, Time, Year, Month, Minute }.OfType<int>();

    /// <summary>Null unless the first of <paramref name="rows"/> has a stamp.</summary>
    public static StampColumns? Find(TableRow header, IReadOnlyList<TableRow> rows)
    {
        var first = rows[0];
        int[] columns = [.. Enumerable.Range(0, first.Count)];

        // Of Day and Day_month, the plain one may count through the year.
        int? Named(Regex name) =>
            columns
                .Where(column => name.IsMatch(header[column]) && Hour(first[column]) is not null)
                .OrderBy(column => !WithinName().IsMatch(header[column]))
                .Cast<int?>()
                .FirstOrDefault();

        // A stamp in UTC cannot repeat, and the start of a step is surer than its end.
        var dates = columns
            .Where(column => StampText.Read(first[column]) is not null && !Publication().IsMatch(header[column]))
            .OrderBy(column => MarksEnd(header[column]))
            .ThenBy(column => !header[column].Contains("UTC", StringComparison.OrdinalIgnoreCase))
            .ToArray();
        if (dates is [var date, ..])
        {
            return new StampColumns(date).WithTime(header, rows, Named(HourName()));
        }

        if (Named(MonthName()) is { } month && Named(DayName()) is { } day && Named(HourName()) is { } hour)
        {
            return new(day)
            {
                Month = month,
                Year = Named(YearName()),
                Time = hour,
                NumbersHours = true,
                Minute = Named(MinuteName()),
                FirstHourOfYear = rows.Any(row => Hour(row[hour]) > 25) && Hour(first[hour]) is 0 or 1 ? Hour(first[hour]) : null,
            };
        }

        if (Array.FindIndex(columns, column => CountsMonths(rows, column)) is >= 0 and var months)
        {
            return new(months) { IsMonthly = true };
        }

        var counted = columns
            .Where(column => StampText.Counted(first[column]) is not null && !Publication().IsMatch(header[column]))
            .Where(column =>
                column == 0 ? TimeName().IsMatch(header[0]) || TicksOn(rows) : TimeName().IsMatch(header[column]) && IsUnix(first[column])
            )
            .OrderBy(column => MarksEnd(header[column]));
        return counted
            .Select(column => new StampColumns(column) { IsCounted = true }.WithTime(header, rows, Named(HourName())))
            .FirstOrDefault();
    }

    public static bool MarksEnd(string header) => EndName().IsMatch(header) && !MarksStart(header);

    public static bool MarksStart(string header) => StartName().IsMatch(header);

    /// <summary>A year of 0 stands for a typical year.</summary>
    /// <param name="above">The stamp of the row above, whose date holds where a report writes it once a day.</param>
    public WrittenStamp? Read(TableRow row, WrittenStamp? above = null)
    {
        var date =
            Time is not null && Month is null && row[Date].Length == 0 ? above
            : Month is { } month
                ? (Year is { } year ? Whole(row[year]) : 0, Whole(row[month]), Whole(row[Date])) is (int y, int m, int d)
                        ? new WrittenStamp(y, m, d)
                    : null
            : IsCounted ? StampText.Counted(row[Date])
            : IsMonthly ? StampText.WholeMonth(row[Date])
            : StampText.Read(row[Date]);
        if (date is not { } day || Time is not { } time)
        {
            return date;
        }

        if (NumbersHours)
        {
            var number = FirstHourOfYear is { } origin ? ((Hour(row[time]) - origin) % 24) + origin : Hour(row[time]);
            return (number, Minute is { } minute ? Whole(row[minute]) : 0) is (int hour and <= 25, int past and <= 60)
                ? day with
                {
                    Minute = hour * 60 + past,
                }
                : null;
        }

        return StampText.Time(row[time]) is var (minuteOfDay, offset) ? day with { Minute = minuteOfDay, Offset = offset } : null;
    }

    private static bool CountsMonths(IReadOnlyList<TableRow> rows, int column) =>
        rows.Take(3).Select(row => StampText.WholeMonth(row[column])).Select(stamp => (stamp?.Year * 12) + stamp?.Month).ToArray()
            is [{ } first, { } second, { } third]
        && Math.Abs(second - first) == 1
        && third - second == second - first;

    private static bool IsUnix(string text) => StampText.Counted(text) is { Offset: 0 };

    /// <summary>Without a header, numbers are Unix time if they are in its range and mostly the same whole minutes apart.</summary>
    private static bool TicksOn(IReadOnlyList<TableRow> rows)
    {
        long?[] minutes = [.. rows.Take(20).Select(row => IsUnix(row[0]) ? StampText.Counted(row[0])!.Value.Resolve(false)?.Minute : null)];
        var distances = minutes.Zip(minutes.Skip(1), (a, b) => b - a).Where(distance => distance is not (null or 0));
        return minutes.Length > 2
            && distances
                .CountBy(distance => distance!.Value)
                .Any(same => same.Value * 2 > minutes.Length && Math.Abs(same.Key) <= Stamp.MinutesInDay);
    }

    private static int? Whole(string text) =>
        text.Length <= 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>Takes 13, the span 13-14, and 2A or 2B for the hour that the autumn's change repeats.</summary>
    private static int? Hour(string text) =>
        Whole((text.Split('-', '–') is [{ Length: <= 3 } from, { Length: <= 3 }] ? from : text).Trim().TrimEnd('a', 'A', 'b', 'B'));

    private StampColumns WithTime(TableRow header, IReadOnlyList<TableRow> rows, int? namedHours)
    {
        if (rows.Any(row => Read(row)?.Minute > 0))
        {
            return this;
        }

        var others = Enumerable
            .Range(0, rows[0].Count)
            .Where(column => column != Date)
            .OrderBy(column => MarksEnd(header[column]))
            .Cast<int?>()
            .ToArray();
        bool IsTime(int column) =>
            (rows[0][column].Contains(':', StringComparison.Ordinal) || HourName().IsMatch(header[column]))
            && StampText.Time(rows[0][column]) is not null;
        bool CountsHours(int column) =>
            rows.Count > 24
            && rows.Take(24).Select((row, i) => Whole(row[column]) - i).Distinct().ToArray() is [0 or 1]
            && rows[24][column] == rows[0][column];
        return others.FirstOrDefault(column => IsTime(column!.Value)) is { } time ? this with { Time = time }
            : (namedHours ?? others.FirstOrDefault(column => CountsHours(column!.Value))) is { } hours && hours != Date
                ? this with
                {
                    Time = hours,
                    NumbersHours = true,
                }
            : this;
    }

    [GeneratedRegex(
        @"^(h|hh|hr|hours?|hour ending|hour[ _](of[ _])?day|godziny|godz\.?|godzina|stunde|time|uhrzeit|czas)$",
        RegexOptions.IgnoreCase
    ),]
    private static partial Regex HourName();

    [GeneratedRegex("[ _](day|month)$", RegexOptions.IgnoreCase)]
    private static partial Regex WithinName();

    [GeneratedRegex("^(minute|minuta)$", RegexOptions.IgnoreCase)]
    private static partial Regex MinuteName();

    [GeneratedRegex("^(d|dd|dy|day([ _](of[ _])?month)?|dzie[nń]|tag|dag)$", RegexOptions.IgnoreCase)]
    private static partial Regex DayName();

    [GeneratedRegex("^(m|mm|mo|month|miesi[aą]c|monat|måned)$", RegexOptions.IgnoreCase)]
    private static partial Regex MonthName();

    [GeneratedRegex("^(y|yyyy|year|rok|jahr|år)$", RegexOptions.IgnoreCase)]
    private static partial Regex YearName();

    [GeneratedRegex("time|date|datum|zeit|czas|^data$|unix|epoch", RegexOptions.IgnoreCase)]
    private static partial Regex TimeName();

    [GeneratedRegex(
        @"(^|[\W_])(end(ing|e)?|bis|koniec|until)($|[\W_])|[\W_]to$|^(to|do|data do|endtime|enddate)$",
        RegexOptions.IgnoreCase
    ),]
    private static partial Regex EndName();

    [GeneratedRegex("start|begin|von|from|pocz", RegexOptions.IgnoreCase)]
    private static partial Regex StartName();

    [GeneratedRegex("publi[ck]|updated", RegexOptions.IgnoreCase)]
    private static partial Regex Publication();
}
