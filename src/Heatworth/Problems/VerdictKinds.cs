namespace Heatworth.Problems;

/// <summary>The ways in which a study of sound inputs may still give a wrong verdict.</summary>
internal static class VerdictKinds
{
    internal static readonly ProblemKind UnequalOutput = new("unequal_output") { MayTurnVerdict = true };
    internal static readonly ProblemKind UnequalCapacity = new("unequal_capacity") { MayTurnVerdict = true };
    internal static readonly ProblemKind RunsBeforeBought = new("runs_before_bought") { MayTurnVerdict = true };
    internal static readonly ProblemKind FreeSource = new("free_source") { MayTurnVerdict = true };
    internal static readonly ProblemKind MixedDiscountRates = new("mixed_discount_rates") { MayTurnVerdict = true };
    internal static readonly ProblemKind AidedResidual = new("aided_residual") { MayTurnVerdict = true };
    internal static readonly ProblemKind GrantTiming = new("grant_timing") { MayTurnVerdict = true };
    internal static readonly ProblemKind TooCold = new("too_cold") { MayTurnVerdict = true };
    internal static readonly ProblemKind SeasonalStore = new("seasonal_store") { MayTurnVerdict = true };
    internal static readonly ProblemKind WeekdaysShifted = new("weekdays_shifted") { MayTurnVerdict = true };
    internal static readonly ProblemKind SummerTime = new("summer_time") { MayTurnVerdict = true };
    internal static readonly ProblemKind ProfileRescaled = new("profile_rescaled") { MayTurnVerdict = true };
    internal static readonly ProblemKind SuspectSeries = new("suspect_series") { MayTurnVerdict = true };
    internal static readonly ProblemKind UnprovenPlan = new("unproven_plan") { MayTurnVerdict = true };
    internal static readonly ProblemKind ThinMargin = new("thin_capacity_margin") { MayTurnVerdict = true };
    internal static readonly ProblemKind NoBaseLoad = new("no_base_load") { MayTurnVerdict = true };
}
