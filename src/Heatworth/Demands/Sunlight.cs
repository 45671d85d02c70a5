using Heatworth.Climates;
using Heatworth.Series;
using Heatworth.Steps;
using NodaTime;

namespace Heatworth.Demands;

internal static class Sunlight
{
    /// <summary>What a plane makes of the sky in each step of the calendar.</summary>
    /// <remarks>It is worked out on the weather's own steps, since a reading belongs to the sun's position when it was taken.</remarks>
    public static double[] On(Plane plane, Weather weather, Site site, YearCalendar calendar, Func<Irradiance, double> useful)
    {
        var steps = (weather.Global ?? weather.Diffuse)!;
        var toSun = ToSun(weather, calendar.StandardOffset);
        double In(int step)
        {
            var middle = steps.Start + Duration.FromMinutes((step + 0.5) * steps.StepMinutes);
            var (global, direct, diffuse) = (At(weather.Global, middle), At(weather.Direct, middle), At(weather.Diffuse, middle));
            return useful(plane.Under(Sky.Of(Sun.At(site, middle + toSun), global, direct, weather.DirectIsNormal, diffuse)));
        }

        // The binder has told of the radiation's gaps already.
        return calendar.Align(steps with { Values = Shapes.Of(steps.Values.Length, In) }, warnings: []);
    }

    /// <summary>
    /// From the middle of a step to the instant at which its radiation was read. Stamps without a zone are the calendar's.
    /// </summary>
    public static Duration ToSun(Weather weather, Offset standard) =>
        Duration.FromMinutes(weather.SunShiftMinutes) - Duration.FromSeconds(
            (weather.Global ?? weather.Diffuse)!.Zone is null ? standard.Seconds : 0
        );

    private static double? At(TimeSeries? series, Instant instant) =>
        series?.Values[Math.Clamp((int)((instant - series.Start).TotalMinutes / series.StepMinutes), 0, series.Values.Length - 1)];
}
