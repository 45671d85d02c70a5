using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Criteria;

/// <summary>What a variant costs, on its own.</summary>
internal sealed class CostFigures
{
    public static readonly Phrase NoOutput = new("the variant has no output", "wariant nie ma produkcji");

    public CostFigures(Ledger ledger)
    {
        var (scope, economy) = (ledger.Scope, ledger.Economy);
        AnnualCost = scope.Name(CriteriaTerms.AnnualCost, ledger.LifeCycleCost / economy.AnnuitySum);
        TotalCost = scope.Name(
            CriteriaTerms.TotalCost,
            ledger.LifeCycleCost / Formula.Power(1 + economy.Terms.DiscountRate[1], 1 - economy.FirstYear)
        );
        Output = scope.Name(CriteriaTerms.Output, ledger.Run.Output[1]);
        Saved = scope.Name(CriteriaTerms.Saved, ledger.Run.Saved[1]);
        var served = ledger.Run.Served;
        var other = ledger.Run.OtherElectricity is { } meter
            ? scope.Name(CriteriaTerms.OtherElectricity, new Meter(meter, [], null, economy).Account()!.PresentValue(_ => true))
            : Formula.Zero;
        var yearly = AnnualCost - (other / economy.AnnuitySum);
        LevelisedCost = scope.Name(CriteriaTerms.LevelisedCost, Formula.Ratio(yearly, Levelised(served, economy), NoOutput));
        var beforeTax = ledger.LifeCycleCost - other - ledger.PresentValue(line => line.Kind.Purpose == Purpose.Tax);
        var indexed = Formula.Sum(1, economy.Years, year => served[year] * economy.Inflation[year] * economy.DiscountFactors[year]);
        RealCost = scope.Name(CriteriaTerms.RealCost, Formula.Ratio(beforeTax, indexed, NoOutput));
        Co2 = scope.Name(CriteriaTerms.Co2, Formula.Sum(ledger.Accounts.Select(account => account.Emission.Total())));
        DiscountedRevenue = scope.Name(CriteriaTerms.DiscountedRevenue, ledger.CumulativeRevenue[economy.Years]);
    }

    public Cell AnnualCost { get; }

    /// <summary>At the start of the earliest year in which any variant builds.</summary>
    public Cell TotalCost { get; }

    public Cell Output { get; }

    /// <summary>By its measures, in year 1.</summary>
    public Cell Saved { get; }

    /// <summary>The same amount in every year, with income tax.</summary>
    public Cell LevelisedCost { get; }

    /// <summary>
    /// The price that, growing with inflation, pays all costs but income tax. It is the one to set beside today's prices.
    /// </summary>
    public Cell RealCost { get; }

    public Cell Co2 { get; }

    public Cell DiscountedRevenue { get; }

    /// <summary>The level yearly amount with the same present value, for an output that changes over the years.</summary>
    public static Formula Levelised(ByYear output, Economy economy) =>
        output.Values.Count == 1
            ? output[1]
            : Formula.Sum(1, economy.Years, year => output[year] * economy.DiscountFactors[year]) / economy.AnnuitySum;
}
