using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Measures;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>What a variant does in each year. It is all that the ledger needs, whether it was given or simulated.</summary>
/// <param name="Output">The energy that the variant delivers.</param>
internal sealed record VariantRun(Variant Variant, ByYear Output, IReadOnlyList<SourceRun> Sources)
{
    /// <summary>One for each carrier that it uses.</summary>
    public IReadOnlyList<MeterRun> Meters { get; init; } = [];

    public IReadOnlyList<MeasureRun> Measures { get; init; } = [];

    /// <summary>What the meter would bill for the other electricity alone; null where there is none.</summary>
    public MeterRun? OtherElectricity { get; init; }

    /// <summary>What its measures save.</summary>
    public ByYear Saved { get; init; } = ByYear.Nothing;

    /// <summary>The demand that it leaves unmet.</summary>
    public ByYear Unmet { get; init; } = ByYear.Nothing;

    /// <summary>What unmet demand costs in each year, where it has a price.</summary>
    public Func<int, Formula>? UnmetCost { get; init; }

    /// <summary>False where demand is left unmet at no price: such a variant cannot be the best.</summary>
    public bool MeetsDemand { get; init; } = true;

    /// <summary>What it buys from the standard plant; null in a study without equivalence.</summary>
    public MakeUp? MakeUp { get; init; }

    /// <summary>Heat saved counts as served.</summary>
    public ByYear Served =>
        Saved == ByYear.Nothing ? Output : ByYear.Over(ByYear.SpanOf(Output, Saved), year => Output[year] + Saved[year]);

    public Formula CapacityIn(int year) =>
        Formula.Sum(Variant.Sources.Where(source => source.RunsIn(year)).Select(source => source.Production?.Capacity ?? Formula.Zero));
}

/// <param name="Saved">After the measures that come before it.</param>
/// <param name="SavedAlone">In its first year, if it were the only measure.</param>
internal sealed record MeasureRun(Measure Measure, ByYear Saved, Func<Formula> SavedAlone);

/// <param name="Capacity">Each purchase of it.</param>
/// <param name="Energy">The contract under which <paramref name="Output"/> is bought.</param>
internal sealed record MakeUp(IReadOnlyList<Asset> Capacity, Asset Energy, ByYear Output);
