using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>What a variant does in each year. It is all that the ledger needs, whether it was given or simulated.</summary>
/// <param name="Output">The energy that the variant delivers.</param>
internal sealed record VariantRun(Variant Variant, ByYear Output, IReadOnlyList<SourceRun> Sources)
{
    /// <summary>The demand that it leaves unmet.</summary>
    public ByYear Unmet { get; init; } = new(Formula.Zero);

    /// <summary>What unmet demand costs in each year, where it has a price.</summary>
    public Func<int, Formula>? UnmetCost { get; init; }

    /// <summary>False where demand is left unmet at no price: such a variant cannot be the best.</summary>
    public bool IsEligible { get; init; } = true;

    public Formula Capacity =>
        Formula.Sum(Sources.Where(run => run.Source.Type != SourceType.Store).Select(run => run.Source.Capacity ?? Formula.Zero));
}

/// <param name="Output">Net output.</param>
/// <param name="Taken">The basic energy that it takes: its carrier's, or what sun, wind or water give.</param>
internal sealed record SourceRun(Source Source, ByYear Output, ByYear Taken, IReadOnlyList<Draw> Draws)
{
    /// <summary>It is the standard plant's make-up, not one of the variant's own sources.</summary>
    public bool IsEquivalence { get; init; }
}

internal enum DrawKind
{
    Main,
    Auxiliary,

    /// <summary>Given to the carrier, not taken from it. Energy and bill are still positive.</summary>
    Credit,
}

/// <summary>A source's use of a carrier.</summary>
internal sealed record Draw(Carrier Carrier, DrawKind Kind, ByYear Energy)
{
    /// <summary>Each year's energy at that year's prices, where the price changes within a year. Null for energy × the year's price.</summary>
    public Func<int, Formula>? Bill { get; init; }

    public Formula BillOf(int year, Economy economy) => Bill?.Invoke(year) ?? Energy[year] * economy.Price(Carrier)[year];
}
