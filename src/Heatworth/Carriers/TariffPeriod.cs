using Heatworth.Climates;
using Heatworth.Series;

namespace Heatworth.Carriers;

/// <summary>From one value up to, but not including, another, on a scale that wraps round. Equal ends take in everything.</summary>
internal readonly record struct Arc(int From, int To)
{
    public bool Holds(int value) => From < To ? value >= From && value < To : value >= From || value < To;
}

/// <summary>When one price of a tariff holds. An empty list sets no condition.</summary>
/// <param name="Days">Monday is 1.</param>
internal sealed record TariffPeriod(ValueList<Arc> Minutes, ValueList<Arc> Days, ValueList<Arc> Months)
{
    /// <summary>Among the days, it stands for a public holiday. No weekday falls in it.</summary>
    public static readonly Arc Holiday = new(8, 9);

    private const int Sunday = 7;

    /// <summary>For each period, and last for the rest of the time, the share of each step in which it sets the price.</summary>
    public static double[][] Shares(YearCalendar calendar, ValueList<TariffPeriod> periods, string? country) =>
        Memo.Shared.Get(
            new Key(calendar, periods, country),
            () => Allot(calendar, periods, country is null ? [] : Holidays.Of(country, calendar.Year)),
            shares => sizeof(double) * (long)calendar.Steps * shares.Length
        );

    private static double[][] Allot(YearCalendar calendar, ValueList<TariffPeriod> periods, HashSet<int> holidays)
    {
        double[][] shares = [.. Enumerable.Range(0, periods.Count + 1).Select(_ => new double[calendar.Steps])];
        // A period that starts within a step, as at 6:30, gets its part of that step.
        var grain = periods
            .SelectMany(period => period.Minutes)
            .SelectMany(arc => new[] { arc.From, arc.To })
            .Aggregate(calendar.StepMinutes, (finest, minute) => (int)System.Numerics.BigInteger.GreatestCommonDivisor(finest, minute));
        for (var step = 0; step < calendar.Steps; step++)
        {
            for (var past = 0; past < calendar.StepMinutes; past += grain)
            {
                var first = 0;
                while (first < periods.Count && !periods[first].Holds(calendar, step, past, holidays.Contains(calendar.DayOfYear(step))))
                {
                    first++;
                }

                shares[first][step] += (double)grain / calendar.StepMinutes;
            }
        }

        return shares;
    }

    private static bool Within(ValueList<Arc> arcs, int value) => arcs.Count == 0 || arcs.Any(arc => arc.Holds(value));

    private bool Holds(YearCalendar calendar, int step, int minutesPast, bool isHoliday) =>
        (isHoliday ? Within(Days, Sunday) || Days.Contains(Holiday) : Within(Days, (int)calendar.DayOfWeek(step)))
        && Within(Months, calendar.Month(step))
        && Within(Minutes, calendar.MinuteOfDay(step) + minutesPast);

    private sealed record Key(YearCalendar Calendar, ValueList<TariffPeriod> Periods, string? Country);
}
