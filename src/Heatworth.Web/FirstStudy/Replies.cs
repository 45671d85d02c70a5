namespace Heatworth.Web.FirstStudy;

/// <summary>What the user said of their building.</summary>
/// <param name="Amount">With its unit: the heat for the rooms, or the fuel on the bill.</param>
/// <param name="HotWater">With its unit; empty to have it assumed.</param>
internal sealed record Replies(
    string Climate,
    HeatingOption Present,
    bool IsFromBill,
    string Amount,
    string HotWater,
    bool HasFloorHeating,
    IReadOnlyList<HeatingOption> Compared
);
