using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Technologies;

/// <summary>When a source of an hourly study may run, and for what.</summary>
internal sealed record OperatingLimits
{
    public static readonly OperatingLimits None = new();

    public IReadOnlyList<HeatUse> Serves { get; init; } = Enum.GetValues<HeatUse>();

    public double? MaxFlowTemperature { get; init; }

    /// <summary>The share of its capacity by outdoor temperature.</summary>
    public Curve? CapacityCurve { get; init; }

    public double? CutOff { get; init; }

    public Outages? Outages { get; init; }

    /// <summary>Null where it may give any load at any time.</summary>
    public UnitRules? Units { get; init; }

    /// <summary>The share of its capacity that it can give in each step; null for all of it.</summary>
    public double[]? Availability(Demand demand) => Shapes.Product(ByWeather(demand), Outages?.Availability(demand.Calendar));

    private double[]? ByWeather(Demand demand) =>
        (CapacityCurve is null && CutOff is null) || demand.Outdoors is not { Temperature: var outdoor }
            ? null
            : Memo.Shared.Get(
                new Key(outdoor, CapacityCurve, CutOff),
                () => Array.ConvertAll(outdoor, temperature => temperature < CutOff ? 0 : CapacityCurve?.At(temperature) ?? 1)
            );

    private sealed record Key(double[] Outdoor, Curve? Curve, double? CutOff);
}
