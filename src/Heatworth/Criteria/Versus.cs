using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Criteria;

/// <summary>A variant against the reference, or against doing nothing. All but the NPV is worked out when first asked for.</summary>
internal sealed class Versus
{
    private Row? addedFlow;
    private Cell? discountedPayback;
    private FlowReturns? returns;
    private Cell? benefitCost;
    private SavingsRatios? savings;
    private Substitution? substitution;

    public Versus(Ledger ledger, Ledger? reference)
    {
        (Ledger, Reference, Scope) = (ledger, reference, ledger.Scope.Under("versus_reference"));
        Formula Gain(int year, Formula cost, Formula referenceCost)
        {
            var (revenue, referenceRevenue) = (ledger.CumulativeRevenue[year], reference?.CumulativeRevenue[year] ?? 0);
            return WithoutRounding(referenceCost - cost + (revenue - referenceRevenue), Math.Abs(cost.Peek) + Math.Abs(revenue.Peek));
        }

        NpvByYear = Scope.Row(CriteriaTerms.NpvByYear, 0, Economy.Years, year =>
            Gain(year, ledger.CumulativeCost[year], reference?.CumulativeCost[year] ?? 0)
        );
        Npv = Scope.Name(CriteriaTerms.Npv, Gain(Economy.Years, ledger.LifeCycleCost, reference?.LifeCycleCost ?? Formula.Zero));
    }

    public Ledger Ledger { get; }

    public Ledger? Reference { get; }

    public Scope Scope { get; }

    public Economy Economy => Ledger.Economy;

    public Row NpvByYear { get; }

    public Cell Npv { get; }

    public Row AddedFlow =>
        addedFlow ??= Scope.Row(CriteriaTerms.AddedFlow, Economy.FirstYear, Economy.Years, year =>
            WithoutRounding(
                Ledger.CashFlow[year] - (Reference?.CashFlow[year] ?? 0),
                Math.Abs(Ledger.CashFlow[year].Peek) + Math.Abs(Ledger.Revenue[year].Peek)
            )
        );

    /// <summary>Where the curves cross for the last time: t_gr.</summary>
    public Cell DiscountedPayback => discountedPayback ??= Payback.Of(Scope, CriteriaTerms.DiscountedPayback, NpvByYear);

    /// <summary>Whether it would end behind but for the residual value of the last year, which is a book value and no payment.</summary>
    public bool PaysBackByResidual
    {
        get
        {
            var last = Economy.Years;
            double Left(Ledger? ledger) =>
                -Formula
                    .Sum(
                        (ledger?.Accounts ?? []).Select(account =>
                            account.Sum(line => line.Kind.IsResidual, last) * account.DiscountFactors[last]
                        )
                    )
                    .Peek;
            return DiscountedPayback.Peek > last - 1 && Npv.Peek < Left(Ledger) - Left(Reference);
        }
    }

    public FlowReturns Returns => returns ??= new(Scope, AddedFlow);

    /// <summary>What electricity earns is a benefit, so it is not taken off the cost.</summary>
    public Cell BenefitCost =>
        benefitCost ??= Scope.Name(
            CriteriaTerms.BenefitCost,
            1
                + Formula.Ratio(
                    Npv,
                    Ledger.LifeCycleCost - Ledger.PresentValue(line => line.Kind.IsBenefit),
                    new("the life-cycle cost is not above zero", "koszt w cyklu życia nie jest dodatni")
                )
        );

    public SavingsRatios Savings => savings ??= new(this);

    public Substitution Substitution => substitution ??= new(this);

    /// <summary>
    /// Equal sums that were added up in another order differ in their last digits, and that rest would have an IRR and a payback.
    /// Only a difference that is such a rest gets the longer formula.
    /// </summary>
    private static Formula WithoutRounding(Formula difference, double size)
    {
        var rounding = size * 1e-13;
        return difference.Peek != 0 && Math.Abs(difference.Peek) < rounding
            ? Formula.IfBelow(Formula.Max(difference, -difference), rounding, 0, difference)
            : difference;
    }
}
