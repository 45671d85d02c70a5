using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>Every payment of one variant, and its cumulative cost curve. All criteria only read it.</summary>
internal sealed class Ledger
{
    private Row? cashFlow;

    public Ledger(VariantRun run, Economy economy)
    {
        (Run, Economy) = (run, economy);
        var accounts = new VariantAccounts(run, economy);
        (Accounts, Grants) = (accounts.All(), accounts.Grants.All);
        Revenue = Scope.Row(LedgerTerms.Revenue, 1, economy.Years, RevenueOf);
        IncomeTax.Share(IncomeTax.Of(Variant, Accounts, Revenue, economy), Accounts, Scope);
        CumulativeCost = CostCurve();
        CumulativeRevenue = RevenueCurve();
        LifeCycleCost = Scope.Name(LedgerTerms.LifeCycleCost, CumulativeCost[economy.Years]);
    }

    public VariantRun Run { get; }

    public Economy Economy { get; }

    public Variant Variant => Run.Variant;

    public string Name => Variant.Name;

    public Scope Scope => Variant.Scope;

    public IReadOnlyList<Account> Accounts { get; }

    public IReadOnlyList<Award> Grants { get; }

    /// <summary>What the variant buys of its own, without the standard plant's make-up.</summary>
    public IEnumerable<CapitalLines> OwnCapital =>
        Accounts.SelectMany(account => account.Capital).Where(
            capital => Variant.Assets.Any(asset => ReferenceEquals(asset, capital.Asset))
        );

    public Row Revenue { get; }

    /// <summary>The MKN curve.</summary>
    public Row CumulativeCost { get; }

    public Row CumulativeRevenue { get; }

    public Cell LifeCycleCost { get; }

    /// <summary>It meets the demand, and is allowed to stay.</summary>
    public bool MayBeBest => Run.MeetsDemand && Variant.IsCandidate;

    /// <summary>Discounted revenue less cost: the higher, the better the variant.</summary>
    public Formula Worth => WorthBy(Economy.Years);

    /// <summary>What the owner gains or pays in each year, at the time when it really happens.</summary>
    public Row CashFlow =>
        cashFlow ??= Scope.Row(LedgerTerms.CashFlow, Economy.FirstYear, Economy.Years, year =>
            Revenue[year] - Formula.Sum(Accounts.SelectMany(account => new[] { account.OwnOutlay[year], account.YearlyCost[year] }))
        );

    public Formula WorthBy(int year) => CumulativeRevenue[year] - CumulativeCost[year];

    public Formula Sum(Func<Line, bool> which, int year) => Formula.Sum(Accounts.Select(account => account.Sum(which, year)));

    public Formula PresentValue(Func<Line, bool> which) => Formula.Sum(Accounts.Select(account => account.PresentValue(which)));

    /// <summary>The level amount that has the own contribution's present value (Kusto, eq. 11 and 12, as corrected).</summary>
    private static Cell Recovery(Account account, int years) =>
        account.Scope.Name(LedgerTerms.Recovery, account.OwnContribution / Formula.Sum(1, years, year => account.DiscountFactors[year]));

    /// <summary>Kusto, eq. 22. The own contribution stands at the start, or is spread over the years of recovery.</summary>
    private Row CostCurve()
    {
        var span = Economy.Terms.RecoveryYears;
        Formula[] recoveries = [.. Accounts.Select(account => span == 0 ? Formula.Zero : Recovery(account, span))];
        Formula Discounted(int account, int year)
        {
            var cost = Accounts[account].YearlyCost[year] + (year <= span ? recoveries[account] : Formula.Zero);
            return cost * Accounts[account].DiscountFactors[year];
        }

        var yearly = Scope.Row(
            LedgerTerms.DiscountedCost,
            1,
            Economy.Years,
            year => Formula.Sum(0, Accounts.Count - 1, i => Discounted(i, year))
        );
        var start = span == 0 ? Formula.Sum(Accounts.Select(account => account.OwnContribution)) : Formula.Zero;
        return Scope.Row(LedgerTerms.CumulativeCost, 0, Economy.Years, (year, before) => year == 0 ? start : before + yearly[year]);
    }

    private Row RevenueCurve() =>
        Scope.Row(
            LedgerTerms.CumulativeRevenue,
            0,
            Economy.Years,
            (year, before) => before + (Revenue[year] * Economy.IncomeFactors[year])
        );

    private Formula RevenueOf(int year) =>
        Variant.Sales is { } sales
            ? sales.Share * Run.Output[year] * sales.Price[year] * Economy.Index(Scope, LedgerTerms.PriceIndex, sales.Escalation)[year]
            : Formula.Zero;
}
