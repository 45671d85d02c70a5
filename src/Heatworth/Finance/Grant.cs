using Heatworth.Formulas;
using Heatworth.Problems;

namespace Heatworth.Finance;

/// <summary>Aid that covers several of a variant's sources and measures.</summary>
/// <param name="Covers">Their names; null for all.</param>
internal sealed record Grant(string Name, Scope Scope, Formula Share, IReadOnlySet<string>? Covers)
{
    public string Title { get; init; } = Name;

    public Place Place { get; init; }

    public Formula? CostCap { get; init; }

    public Formula? Cap { get; init; }

    /// <summary>Null for that of the last outlay covered.</summary>
    public int? Year { get; init; }

    /// <summary>It is counted on what the owner spends after other aid, as a tax relief is.</summary>
    public bool IsAfterGrants { get; init; }
}
