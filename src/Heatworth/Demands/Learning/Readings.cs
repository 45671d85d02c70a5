using Heatworth.Series;
using Heatworth.Steps;
using NodaTime;

namespace Heatworth.Demands.Learning;

/// <summary>A load and the weather of its period, hour by hour. NaN stands where a file has no value.</summary>
internal sealed class Readings
{
    private const int LongestReadingHours = 93 * 24;

    public Readings(TimeSeries load, TimeSeries weather, YearCalendar calendar)
    {
        Instant StartOf(TimeSeries series) =>
            series.Zone is null ? series.Start - Duration.FromSeconds(calendar.StandardOffset.Seconds) : series.Start;
        var (loadStart, weatherStart) = (StartOf(load), StartOf(weather));
        var hours = (int)Math.Ceiling((load.End - load.Start).TotalHours);
        Load = ByHour(load, 0, hours);
        Outdoor = ByHour(weather, (long)(loadStart - weatherStart).TotalMinutes, hours);
        Lagged = FeltTemperature.Lagged(Outdoor, 1, isCyclic: false);
        Clock = [.. Enumerable.Range(0, hours).Select(hour => (loadStart + Duration.FromHours(hour)).InZone(calendar.Zone).LocalDateTime)];
        Darkness = Array.ConvertAll(Clock, time => FeltTemperature.Darkness(time.DayOfYear));
        IsHourly = load.StepMinutes <= 60;
        Spans = [.. SpansOf(Load, load.StepMinutes).Where(span => Enumerable.Range(span.Start, span.Hours).All(IsKnown))];
        WeatherHours = weather.StepMinutes <= 60 ? 1 : SpansOf(Outdoor, weather.StepMinutes).Average(span => span.Hours);
    }

    /// <summary>In the file's unit.</summary>
    public double[] Load { get; }

    public double[] Outdoor { get; }

    public double[] Lagged { get; }

    public double[] Darkness { get; }

    public LocalDateTime[] Clock { get; }

    public bool IsHourly { get; }

    /// <summary>The readings that have their weather. Hours are gathered into days.</summary>
    public (int Start, int Hours)[] Spans { get; }

    /// <summary>How long one value of the weather holds.</summary>
    public double WeatherHours { get; }

    public bool IsKnown(int hour) => double.IsFinite(Load[hour] + Outdoor[hour]);

    public static double Mean((int Start, int Hours) span, Func<int, double> value)
    {
        var sum = 0.0;
        for (var hour = span.Start; hour < span.Start + span.Hours; hour++)
        {
            sum += value(hour);
        }

        return sum / span.Hours;
    }

    private static double[] ByHour(TimeSeries series, long firstMinute, int hours)
    {
        var within = Math.Max(1, 60 / series.StepMinutes);
        double At(long minute) =>
            minute >= 0 && minute / series.StepMinutes < series.Values.Length ? series.Values[minute / series.StepMinutes] : double.NaN;
        return Shapes.Of(hours, hour => Mean((0, within), part => At(firstMinute + (60L * hour) + (part * series.StepMinutes))));
    }

    /// <summary>A month's reading comes as that many equal days.</summary>
    private static IEnumerable<(int Start, int Hours)> SpansOf(double[] values, int stepMinutes)
    {
        for (int start = 0, end; start < values.Length; start = end)
        {
            end = Math.Min(values.Length, start + 24);
            while (stepMinutes >= 1440 && end < values.Length && end - start < LongestReadingHours && values[end] == values[start])
            {
                end++;
            }

            yield return (start, end - start);
        }
    }
}
