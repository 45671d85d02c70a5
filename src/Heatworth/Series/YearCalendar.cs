using Heatworth.Problems;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Series;

/// <summary>The steps of the year that a study simulates, from 1 January 00:00, and what the tariff's clock shows at each.</summary>
internal sealed class YearCalendar
{
    private const int MinutesInDay = 1440;
    private readonly int[] clockMinutes;
    private readonly byte[] months;
    private readonly int firstWeekday;

    /// <param name="zone">The tariff's clock, with its summer time if it has one.</param>
    /// <param name="stepMinutes">A divisor of 60.</param>
    public YearCalendar(int year, DateTimeZone zone, int stepMinutes = 60)
    {
        var first = new LocalDate(year, 1, 1);
        (Year, Zone, StepMinutes, StandardOffset) = (year, zone, stepMinutes, TimeZones.Standard(zone, year));
        Start = zone.AtStartOfDay(first).ToInstant();
        months = [.. Enumerable.Range(0, CalendarSystem.Iso.GetDaysInYear(year)).Select(day => (byte)first.PlusDays(day).Month)];
        firstWeekday = (int)first.DayOfWeek;

        clockMinutes = new int[months.Length * MinutesInDay / stepMinutes];
        var (end, startOffset) = (StartOf(Steps), zone.GetUtcOffset(Start));
        var step = 0;
        foreach (var interval in zone.GetZoneIntervals(Start, end))
        {
            var until = interval.HasEnd && interval.End < end ? (interval.End - Start).TotalMinutes / stepMinutes : Steps;
            var shift = (interval.WallOffset.Seconds - startOffset.Seconds) / 60;
            for (; step < until; step++)
            {
                clockMinutes[step] = Math.Clamp(step * stepMinutes + shift, 0, months.Length * MinutesInDay - 1);
            }
        }
    }

    public int Year { get; }

    /// <summary>The zone that the study names, or else a fixed offset: standard time all year.</summary>
    public DateTimeZone Zone { get; }

    /// <summary>The clock by which typical years, other years and stamps without a zone line up.</summary>
    public Offset StandardOffset { get; }

    public Instant Start { get; }

    public int StepMinutes { get; }

    public double StepHours => StepMinutes / 60.0;

    public int Steps => clockMinutes.Length;

    /// <summary>The steps of each month, from January.</summary>
    public IReadOnlyList<Range> MonthSteps =>
        field ??= [.. Enumerable.Range(0, Steps).GroupBy(Month).Select(month => month.First()..(month.Last() + 1))];

    /// <summary>True where the study names the year, so that no other year of a file may stand in for a part of it.</summary>
    public bool IsYearNamed { get; private init; }

    /// <summary>The years whose series are laid on the same weekdays rather than on the same dates.</summary>
    public IReadOnlyList<int> YearsByWeekday { get; private init; } = [];

    /// <summary>The same calendar, on which these series keep their weekdays, and any other of their years moves with them.</summary>
    public YearCalendar KeepingWeekdaysOf(IEnumerable<TimeSeries> series) =>
        new(Year, Zone, StepMinutes) { IsYearNamed = IsYearNamed, YearsByWeekday = [.. series.Select(OtherYearOf).OfType<int>()] };

    /// <summary>The year from which a series is taken, if that is not the calendar's; null too for a typical year.</summary>
    public int? OtherYearOf(TimeSeries series) =>
        !series.IsTypicalYear && new Alignment(this, series, []).SourceYears()[0] is var year && year != Year ? year : null;

    /// <summary>
    /// The calendar for a study. What it does not name comes from the first series that tells it, or else is 2025 and UTC+1.
    /// </summary>
    /// <param name="series">Every series of the study: prices first, then the load, then the weather.</param>
    public static YearCalendar Choose(int? year, DateTimeZone? zone, IReadOnlyList<TimeSeries> series, ICollection<Problem> warnings)
    {
        var chosen = year ?? DefaultYear(series.FirstOrDefault(one => !one.IsTypicalYear), warnings);
        var told = series.Select(one => one.Zone).FirstOrDefault(one => one is not null) ?? TimeZones.Default;
        var step = series.Aggregate(60, (finest, one) => (int)System.Numerics.BigInteger.GreatestCommonDivisor(finest, one.StepMinutes));
        return new(chosen, zone ?? DateTimeZone.ForOffset(TimeZones.Standard(told, chosen)), step) { IsYearNamed = year is not null };
    }

    public Instant StartOf(int step) => Start + Duration.FromMinutes((long)step * StepMinutes);

    /// <summary>1 to 12.</summary>
    public int Month(int step) => months[clockMinutes[step] / MinutesInDay];

    /// <summary>1 to 366.</summary>
    public int DayOfYear(int step) => clockMinutes[step] / MinutesInDay + 1;

    public IsoDayOfWeek DayOfWeek(int step) => (IsoDayOfWeek)((firstWeekday - 1 + clockMinutes[step] / MinutesInDay) % 7 + 1);

    /// <summary>0 to 1439, at the step's start.</summary>
    public int MinuteOfDay(int step) => clockMinutes[step] % MinutesInDay;

    /// <summary>
    /// A new array with the series' value in each step, in its own unit. Dates that it lacks are an <see cref="InputException"/>.
    /// </summary>
    /// <param name="warnings">Gets the series' own warnings too, each once.</param>
    public double[] Align(TimeSeries series, ICollection<Problem> warnings) => new Alignment(this, series, warnings).Values();

    private static int DefaultYear(TimeSeries? dated, ICollection<Problem> warnings)
    {
        if (dated is null)
        {
            return TimeSeries.CommonYear;
        }

        var whole = Alignment.WholeYears(dated);
        if (whole.Length > 1)
        {
            warnings.Add(
                new(
                    ProblemKind.TimeAssumed,
                    dated.Place,
                    Phrase.WithKeys(
                        "the file covers the years {0} to {1}, and {1} is used; to pick one, write calendar: {{year: {0}}}",
                        "plik obejmuje lata od {0} do {1}, użyto roku {1}; aby wybrać rok, wpisz `calendar`: {{`year`: {0}}}"
                    ).With(whole[0], whole[^1])
                )
            );
        }

        return whole.Length > 0 ? whole[^1] : (dated.Start + (dated.End - dated.Start) / 2).InUtc().Year;
    }
}
