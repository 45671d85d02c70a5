using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using NodaTime;

namespace Heatworth.Hourly;

internal static class SolarYield
{
    private const double WattsInKw = 1000;

    /// <summary>What a square metre of collector can give in each step, in kW.</summary>
    public static double[] Of(SolarField field, Outdoors outdoors, Site site, YearCalendar calendar) =>
        Memo.Shared.Get(new Key(field.Plane, field.Collector, field.FluidTemperature, outdoors.Weather, site, calendar), () =>
        {
            // The binder has told of the radiation's gaps already.
            var absorbed = calendar.Align(Absorbed(field, outdoors.Weather, site, calendar), warnings: []);
            return Shapes.Of(calendar.Steps, step =>
                field.Collector.Yield(absorbed[step], field.FluidTemperature - outdoors.Temperature[step]) / WattsInKw
            );
        });

    /// <summary>On the weather's own steps, since a reading belongs to the sun's position when it was taken.</summary>
    private static TimeSeries Absorbed(SolarField field, Weather weather, Site site, YearCalendar calendar)
    {
        var steps = (weather.Global ?? weather.Diffuse)!;
        var toSun =
            Duration.FromMinutes(weather.SunShiftMinutes) - Duration.FromSeconds(steps.Zone is null ? calendar.StandardOffset.Seconds : 0);
        return steps with
        {
            Values = Shapes.Of(steps.Values.Length, step =>
            {
                var middle = steps.Start + Duration.FromMinutes((step + 0.5) * steps.StepMinutes);
                var sky = Sky.Of(
                    Sun.At(site, middle + toSun),
                    At(weather.Global, middle),
                    At(weather.Direct, middle),
                    weather.DirectIsNormal,
                    At(weather.Diffuse, middle)
                );
                return field.Collector.Absorbed(field.Plane.Under(sky));
            })
        };
    }

    private static double? At(TimeSeries? series, Instant instant) =>
        series?.Values[Math.Clamp((int)((instant - series.Start).TotalMinutes / series.StepMinutes), 0, series.Values.Length - 1)];

    private sealed record Key(Plane Plane, Collector Collector, double FluidTemperature, Weather Weather, Site Site, YearCalendar Calendar);
}
