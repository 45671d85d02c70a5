using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Measures;

/// <summary>One year's loads in kW, after the measures that are in place then.</summary>
/// <param name="Saved">The kWh that each of them saves, by name.</param>
internal sealed record ReducedDemand(Scaled Heating, Scaled HotWater, IReadOnlyDictionary<string, double> Saved)
{
    public static ReducedDemand Of(Demand demand, int year, IEnumerable<Measure> measures)
    {
        var growth = demand.Growth[year].Value;
        var (heating, water, saved) = (demand.Heating.Times(growth), demand.HotWater.Times(growth), new Dictionary<string, double>());
        foreach (var measure in measures.OrderBy(measure => measure.Saving.Order))
        {
            ref var load = ref measure.Use == HeatUse.Heating ? ref heating : ref water;
            var before = load.Energy(demand.Calendar);
            load = measure.Saving switch
            {
                WallSaving wall => Behind(wall, load, demand.Outdoors!.Temperature),
                EnergySaving energy => load.Times(energy.Energy.Value < before ? 1 - (energy.Energy.Value / before) : 0),
                ShareSaving share => load.Times(1 - share.Share.Value),
                _ => throw new ArgumentOutOfRangeException(nameof(measures)),
            };
            saved[measure.Name] = before - load.Energy(demand.Calendar);
        }

        return new(heating, water, saved);
    }

    /// <summary>A wall saves in each step what it no longer loses, but no more than that step's heating.</summary>
    private static Scaled Behind(WallSaving wall, Scaled heating, double[] outdoor)
    {
        var key = new WallKey(heating, outdoor, wall.Conductance.Value, wall.Indoor);
        double Left(int step) =>
            Math.Max(0, (heating.Factor * (heating.Shape?[step] ?? 1)) - (key.Conductance * Math.Max(0, key.Indoor - outdoor[step])));
        return new(1, Memo.Shared.Get(key, () => Shapes.Of(outdoor.Length, Left)));
    }

    private sealed record WallKey(Scaled Heating, double[] Outdoor, double Conductance, double Indoor);
}
