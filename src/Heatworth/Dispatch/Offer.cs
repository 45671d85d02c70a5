namespace Heatworth.Dispatch;

/// <summary>Heat that one step could add to the store: a segment of the least cost as a function of the store's level.</summary>
internal struct Offer
{
    /// <summary>Orders offers by the cost of a kWh that is still in the store; see <see cref="SlopeScale"/>.</summary>
    public long Slope;

    /// <summary>The kW not yet committed or dropped.</summary>
    public double Power;

    public int Step;

    /// <summary>Where the sweep adds up what it commits.</summary>
    public int Cell;
}
