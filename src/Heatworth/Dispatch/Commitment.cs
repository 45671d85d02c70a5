namespace Heatworth.Dispatch;

/// <summary>The rules of a producer whose equal units start and stop. All are off before the year begins.</summary>
/// <param name="MinLoad">The least share of its capacity that a unit gives while it is on.</param>
/// <param name="StartCost">For each start of one unit.</param>
/// <param name="MinRunSteps">A started unit runs this long, or to the year's end.</param>
internal sealed record Commitment(int Units, double MinLoad, double StartCost, int MinRunSteps);
