using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Trees;
using Heatworth.Measures;
using Heatworth.Problems;
using Heatworth.Technologies;

namespace Heatworth.Studies.Model;

/// <summary>One way of supply.</summary>
internal sealed record Variant(string Name, IReadOnlyList<Source> Sources, Place Place)
{
    public string? Title { get; init; }

    /// <summary>What a reader sees.</summary>
    public string Caption => Title ?? KeyText.Spaced(Name);

    /// <summary>Its own, before its measures; null unless the study is hourly.</summary>
    public Demand? Demand { get; init; }

    /// <summary>The study's flow temperature, where the variant may have its own; null if it gives none.</summary>
    public double[]? FlowBefore { get; init; }

    /// <summary>In an hourly study, its sources run as listed and not by cost.</summary>
    public bool RunsInOrder { get; init; }

    /// <summary>How many steps are known when it is planned each noon; null if the whole year is.</summary>
    public int? ForesightSteps { get; init; }

    /// <summary>False for one that may be the reference, but never the best.</summary>
    public bool IsCandidate { get; init; } = true;

    /// <summary>The paths, in the variants that it is based on, of what it takes over.</summary>
    public IReadOnlyList<string> TakenOver { get; init; } = [];

    public Sales? Sales { get; init; }

    /// <summary>What it buys its lacking capacity and output from, in a study with equivalence.</summary>
    public StandardPlant? StandardPlant { get; init; }

    public IReadOnlyList<Measure> Measures { get; init; } = [];

    public IReadOnlyList<Grant> Grants { get; init; } = [];

    /// <summary>For the assets that have none of their own.</summary>
    public Loan? Loan { get; init; }

    /// <summary>In kW of net value, by the carrier's name.</summary>
    public IReadOnlyDictionary<string, Formula> OrderedCapacity { get; init; } = new Dictionary<string, Formula>();

    /// <summary>The carrier of its other electricity, PV and battery; null where it has none of them.</summary>
    public Carrier? Meter { get; init; }

    /// <summary>The optional sources and measures that it does without.</summary>
    public IReadOnlyList<Asset> LeftOut { get; init; } = [];

    /// <summary>The sources and measures that it takes.</summary>
    public IEnumerable<Asset> Assets => Sources.Concat<Asset>(Measures);

    /// <summary>Each that it takes or gives, in the order of first use.</summary>
    public IEnumerable<Carrier> Carriers =>
        Sources.SelectMany(source => source.Carriers).Append(Meter).OfType<Carrier>().DistinctBy(carrier => carrier.Name);

    /// <summary>Those of which the best package is still to be chosen. Until it is, the variant takes them all.</summary>
    public IEnumerable<Asset> Options => Assets.Where(asset => asset.IsIncluded is null);

    /// <summary>The names of the optional ones that it takes, sorted; null where it has no optional ones.</summary>
    public IReadOnlyList<string>? Package =>
        Assets.Where(asset => asset.IsOptional).Select(asset => asset.Name).Order(StringComparer.Ordinal).ToArray() is var taken
        && taken.Length + LeftOut.Count > 0
            ? taken
            : null;

    public Scope Scope { get; init; } = Scope.OfVariant(Name);

    /// <summary>The same variant with only those of its assets that are to be kept.</summary>
    public Variant Keeping(Func<Asset, bool> isKept) =>
        this with
        {
            Sources = [.. Sources.Where(source => isKept(source))],
            Measures = [.. Measures.Where(measure => isKept(measure))],
            LeftOut = [.. LeftOut, .. Assets.Where(asset => asset.IsOptional && !isKept(asset))],
        };
}

internal sealed record Sales(ByYear Price, Formula Share, ByYear Escalation);
