using Heatworth.Problems;
using Heatworth.Quantities;
using NodaTime;

namespace Heatworth.Series;

/// <summary>Values at even steps, as read from a file. <see cref="YearCalendar.Align"/> lays them on a study's year.</summary>
/// <param name="Values">
/// In <see cref="Unit"/>. Short gaps are filled; a long one holds NaN. The array is shared, so never change it.
/// </param>
/// <param name="Start">
/// The start of the first step. Without a <see cref="Zone"/>, its UTC reading is the file's own stamp, in standard time.
/// </param>
internal sealed record TimeSeries(double[] Values, int StepMinutes, Instant Start)
{
    /// <summary>The longest gap that is filled.</summary>
    public const int ShortGapMinutes = 6 * 60;

    /// <summary>The year on which a typical year is laid.</summary>
    public const int CommonYear = 2025;

    /// <summary>The year on which a typical year with a 29 February is laid.</summary>
    public const int LeapYear = 2024;

    /// <summary>
    /// Null where neither the file nor the request tells it. An energy is the amount of one step; see <see cref="AsPower"/>.
    /// </summary>
    public Unit? Unit { get; init; }

    /// <summary>Null where the file names none: its stamps are then the calendar's.</summary>
    public DateTimeZone? Zone { get; init; }

    /// <summary>The zone whose summer time the file's stamps show, although it names none that has any.</summary>
    public DateTimeZone? SummerClock { get; init; }

    /// <summary>To follow a time that is shown; empty where the file names no zone.</summary>
    public string ClockName => Zone is null ? "" : $" ({(SummerClock ?? Zone).Id})";

    /// <summary>Where prices are in several currencies, a series for each that is 0 in the steps of the others; else empty.</summary>
    public IReadOnlyList<TimeSeries> ByCurrency { get; init; } = [];

    /// <summary>True for a year that belongs to no date, such as a test reference year or a bare column.</summary>
    public bool IsTypicalYear { get; init; }

    /// <summary>The file, for messages.</summary>
    public Place Place { get; init; } = new("");

    /// <summary>The publisher's layout that was recognised, such as "ENTSO-E".</summary>
    public string Layout { get; init; } = "";

    public string Column { get; init; } = "";

    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>What was mended or assumed in reading.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    /// <summary>The end of the last step.</summary>
    public Instant End => StartOf(Values.Length);

    /// <summary>A whole year from 1 January 00:00, in the standard time of <paramref name="zone"/>, or else of the calendar.</summary>
    public static TimeSeries TypicalYear(double[] values, int stepMinutes = 60, DateTimeZone? zone = null)
    {
        var year = (long)values.Length * stepMinutes == 366 * 1440 ? LeapYear : CommonYear;
        var start = new LocalDateTime(year, 1, 1, 0, 0).WithOffset(TimeZones.Standard(zone ?? DateTimeZone.Utc, year)).ToInstant();
        return new(values, stepMinutes, start) { Zone = zone, IsTypicalYear = true };
    }

    /// <summary>Turns a meter's energy in each step into mean power in kW. Any other series is returned as it is.</summary>
    public TimeSeries AsPower() =>
        Unit is { IsPerYear: false } unit && unit.Dimension == Dimension.Energy
            ? this with
            {
                Values = [.. Values.Select(energy => energy * unit.Scale * 60 / StepMinutes)],
                Unit = Unit.Parse("kW"),
            }
            : this;

    /// <summary>An instant as the file's clock shows it, with no year in a typical year.</summary>
    public string Show(Instant instant)
    {
        var unzoned = Zone is null && SummerClock is { } summer ? TimeZones.Standard(summer, instant.InUtc().Year) : Offset.Zero;
        return (instant - Duration.FromSeconds(unzoned.Seconds))
            .InZone(SummerClock ?? Zone ?? DateTimeZone.Utc)
            .ToString(IsTypicalYear ? "MM-dd HH:mm" : "uuuu-MM-dd HH:mm", System.Globalization.CultureInfo.InvariantCulture);
    }

    public Instant StartOf(int step) => Start + Duration.FromMinutes((long)step * StepMinutes);

    /// <summary>The same for a span's end, since a typical year ends on 31 December and not where it starts.</summary>
    public string ShowEnd(Instant instant) => Show(instant) is var shown && shown == "01-01 00:00" ? "12-31 24:00" : shown;
}
