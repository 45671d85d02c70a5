namespace Heatworth.Dispatch;

/// <summary>A heat store that starts the year empty unless it carries over.</summary>
/// <param name="Size">The most it holds, in kWh.</param>
/// <param name="Capacity">The most it takes or gives, in kW; may be infinite.</param>
/// <param name="StandingLoss">The share of its level lost in an hour.</param>
internal readonly record struct Store(double Size, double Capacity, double StandingLoss)
{
    /// <summary>It starts the year as full as it ends it, at the level that is cheapest.</summary>
    public bool CarriesOver { get; init; }

    /// <summary>1 in the steps where it is hot enough for the heating and 0 in the others; null if it always is.</summary>
    public double[]? ServesHeating { get; init; }

    /// <summary>The same for hot water.</summary>
    public double[]? ServesHotWater { get; init; }

    /// <summary>The share of the level that is left after one step.</summary>
    public double Retention(double stepHours) => Math.Pow(1 - StandingLoss, stepHours);
}
