using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Technologies.Stores;

namespace Heatworth.Hourly;

/// <summary>The uses that a variant's heat goes to, and the temperature that each needs.</summary>
internal sealed class HeatUses
{
    private readonly bool hasHeating;
    private readonly bool hasHotWater;
    private readonly bool hasStore;

    public HeatUses(Demand demand, HeatStore? store)
    {
        Demand = demand;
        (hasHotWater, hasStore) = (demand.HotWater.Factor > 0, store is not null);
        hasHeating = demand.Heating.Factor > 0 || demand.Losses > 0 || !hasHotWater;
        double[]? Of(HeatUse use) =>
            StandIn(use) != HeatUse.Store ? demand.TemperatureOf(StandIn(use))
            : store?.TemperatureFor(demand) is { } level ? LoadShapes.Level(demand.Calendar.Steps, level)
            : demand.FlowTemperature;
        Temperatures = new(Of(HeatUse.Heating), Of(HeatUse.HotWater), Of(HeatUse.Store));
    }

    public Demand Demand { get; }

    /// <summary>In °C; null where the study does not tell.</summary>
    public ByUse Temperatures { get; }

    /// <summary>A use that the variant lacks counts as one that it has, which keeps a dispatch plain where it can be.</summary>
    public HeatUse StandIn(HeatUse use) =>
        use switch
        {
            HeatUse.HotWater when hasHotWater => use,
            HeatUse.Store when hasStore => use,
            _ => hasHeating ? HeatUse.Heating : HeatUse.HotWater,
        };
}
