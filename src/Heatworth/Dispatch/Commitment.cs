namespace Heatworth.Dispatch;

/// <summary>The rules of a producer whose equal units start and stop. All are off before the year begins.</summary>
/// <param name="MinLoad">The least share of its capacity that a unit gives while it is on.</param>
/// <param name="StartCost">For each start of one unit.</param>
/// <param name="MinRunSteps">A started unit runs this long, or until the year ends or its capacity is 0, which stops it.</param>
internal sealed record Commitment(int Units, double MinLoad, double StartCost, int MinRunSteps)
{
    /// <summary>What an hour of one unit's being on costs beside its heat, as where it is less efficient at its least load.</summary>
    public double[]? IdleCost { get; init; }

    /// <summary>For each of the problem's meters, the kW that one unit takes there while it is on, beside those for its heat.</summary>
    public IReadOnlyList<double[]?>? IdleMetered { get; init; }
}
