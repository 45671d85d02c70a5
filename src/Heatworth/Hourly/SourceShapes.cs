using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Model;

namespace Heatworth.Hourly;

/// <summary>How a source's capacity and intake follow the weather. Each is null for a source that does not.</summary>
internal static class SourceShapes
{
    /// <summary>The share of its capacity that a source can give; for collectors, their kW per m².</summary>
    public static double[]? Availability(Behaviour behaviour, Demand demand) =>
        (behaviour, demand.Outdoors) switch
        {
            ({ Solar: { } field }, { Site: { } site } outdoors) => SolarYield.Of(field, outdoors, site, demand.Calendar),
            ({ CapacityCurve: not null } or { CutOff: not null }, { Temperature: var outdoor }) => Memo.Shared.Get(
                new AvailabilityKey(outdoor, behaviour.CapacityCurve, behaviour.CutOff),
                () =>
                    Array.ConvertAll(outdoor, temperature =>
                        temperature < behaviour.CutOff ? 0 : behaviour.CapacityCurve?.At(temperature) ?? 1
                    )
            ),
            _ => null,
        };

    /// <summary>One over the COP in each step. Hot water with a temperature of its own counts by its share of the load.</summary>
    /// <param name="hasStore">Stored heat may serve either use, so the share is then the whole day's.</param>
    public static double[]? Intake(Behaviour behaviour, Demand demand, bool hasStore)
    {
        if (behaviour.Cop is not { } cop || demand.Flow is not { } flow)
        {
            return null;
        }

        var outdoor = demand.Outdoors?.Temperature;
        var space = Intake(cop, outdoor, flow);
        if (demand.HotWaterTemperature is not { } temperature)
        {
            return space;
        }

        var water = Intake(cop, outdoor, LoadShapes.Level(flow.Length, temperature));
        return Memo.Shared.Get(new BlendKey(space, water, demand.Calendar, demand.Load, demand.HotWater, hasStore), () =>
        {
            var shares = HotWaterShares(demand, hasStore);
            return Shapes.Of(flow.Length, step => double.Lerp(space[step], water[step], shares[step]));
        });
    }

    /// <summary>The share of each step's heat that is made in colder air, or at a hotter flow, than a COP table covers.</summary>
    public static double[]? OffTable(Behaviour behaviour, Demand demand)
    {
        if (behaviour.Cop is not TableCop table || demand is not { Outdoors.Temperature: var outdoor, Flow: { } flow })
        {
            return null;
        }

        var (coldest, hottest) = (table.Rows[0].X.Min(), table.Flow.Max());
        return Memo.Shared.Get(
            new OffTableKey(coldest, hottest, outdoor, flow, demand.Load, demand.HotWater, demand.HotWaterTemperature),
            () =>
            {
                var water = demand.HotWaterTemperature is null ? null : HotWaterShares(demand, byDay: false);
                return Shapes.Of(flow.Length, step =>
                    outdoor[step] < coldest
                        ? 1
                        : double.Lerp(flow[step] > hottest ? 1 : 0, demand.HotWaterTemperature > hottest ? 1 : 0, water?[step] ?? 0)
                );
            }
        );
    }

    // Only a COP with a source temperature of its own is bound without weather, and it never reads the outdoor one.
    private static double[] Intake(CopModel cop, double[]? outdoor, double[] flow) =>
        Memo.Shared.Get(new IntakeKey(cop, outdoor, flow), () =>
            Shapes.Of(flow.Length, step => 1 / cop.At(outdoor?[step] ?? double.NaN, flow[step]))
        );

    private static double[] HotWaterShares(Demand demand, bool byDay)
    {
        var calendar = demand.Calendar;
        int Span(int step) => byDay ? calendar.DayOfYear(step) : step;
        var (water, load) = (new double[calendar.Steps], new double[calendar.Steps]);
        for (var step = 0; step < calendar.Steps; step++)
        {
            water[Span(step)] += demand.HotWater.Factor * (demand.HotWater.Shape?[step] ?? 1);
            load[Span(step)] += demand.Load[step];
        }

        return Shapes.Of(calendar.Steps, step => load[Span(step)] > 0 ? water[Span(step)] / load[Span(step)] : 0);
    }

    private sealed record AvailabilityKey(double[] Outdoor, Curve? Curve, double? CutOff);

    private sealed record IntakeKey(CopModel Cop, double[]? Outdoor, double[] Flow);

    private sealed record OffTableKey(
        double Coldest,
        double Hottest,
        double[] Outdoor,
        double[] Flow,
        double[] Load,
        Scaled HotWater,
        double? HotWaterTemperature
    );

    private sealed record BlendKey(double[] Space, double[] Water, YearCalendar Calendar, double[] Load, Scaled HotWater, bool ByDay);
}
