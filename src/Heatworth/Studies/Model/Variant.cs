using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Technologies;

namespace Heatworth.Studies.Model;

/// <summary>One way of supply.</summary>
internal sealed record Variant(string Name, IReadOnlyList<Source> Sources, Place Place)
{
    public string? Title { get; init; }

    /// <summary>Its own, before its measures; null unless the study is hourly.</summary>
    public Demand? Demand { get; init; }

    /// <summary>In an hourly study, its sources run as listed and not by cost.</summary>
    public bool RunsInOrder { get; init; }

    /// <summary>False for one that may be the reference, but never the best.</summary>
    public bool IsCandidate { get; init; } = true;

    public Sales? Sales { get; init; }

    /// <summary>What it buys its lacking capacity and output from, in a study with equivalence.</summary>
    public StandardPlant? StandardPlant { get; init; }

    public IEnumerable<Asset> Assets => Sources;

    public Scope Scope { get; init; } = Scope.OfVariant(Name);
}

internal sealed record Sales(ByYear Price, Formula Share, ByYear Escalation);
