using Heatworth.Carriers;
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
        var years = economy.Years;
        Accounts =
        [
            .. run.Sources.Select(source => new Account(source, economy, RunningLines.Of(source, economy, StandingPayer))),
            .. UnmetAccount(),
        ];
        Revenue = Scope.Row(LedgerTerms.Revenue, 1, years, RevenueOf);
        CloseAccounts(IncomeTax.Of(Variant, Accounts, Revenue, economy));

        var recoveryYears = economy.Terms.RecoveryYears;
        Formula[] recoveries = [.. Accounts.Select(account => recoveryYears == 0 ? Formula.Zero : Recovery(account, recoveryYears))];
        var discounted = Scope.Row(LedgerTerms.DiscountedCost, 1, years, year =>
            Formula.Sum(
                Accounts.Select(
                    (account, i) =>
                        (account.YearlyCost[year] + (year <= recoveryYears ? recoveries[i] : Formula.Zero)) * account.DiscountFactors[year]
                )
            )
        );
        var start = recoveryYears == 0 ? Formula.Sum(Accounts.Select(account => account.OwnContribution)) : Formula.Zero;
        CumulativeCost = Scope.Row(LedgerTerms.CumulativeCost, 0, years, (year, previous) =>
            year == 0 ? start : previous + discounted[year]
        );
        CumulativeRevenue = Scope.Row(LedgerTerms.CumulativeRevenue, 0, years, (year, previous) =>
            previous + (Revenue[year] * economy.IncomeFactors[year])
        );
        LifeCycleCost = Scope.Name(LedgerTerms.LifeCycleCost, CumulativeCost[years]);
    }

    public VariantRun Run { get; }

    public Economy Economy { get; }

    public Variant Variant => Run.Variant;

    public string Name => Variant.Name;

    public Scope Scope => Variant.Scope;

    public IReadOnlyList<Account> Accounts { get; }

    /// <summary>Those of the variant's own sources, without the standard plant's make-up.</summary>
    public IEnumerable<Account> OwnAccounts => Accounts.Where(account => !account.Run.IsEquivalence);

    public Row Revenue { get; }

    /// <summary>The MKN curve.</summary>
    public Row CumulativeCost { get; }

    public Row CumulativeRevenue { get; }

    public Cell LifeCycleCost { get; }

    /// <summary>Discounted revenue less cost: the higher, the better the variant.</summary>
    public Formula Worth => WorthBy(Economy.Years);

    /// <summary>What the owner gains or pays in each year, at the time when it really happens.</summary>
    public Row CashFlow =>
        cashFlow ??= Scope.Row(LedgerTerms.CashFlow, Economy.FirstYear, Economy.Years, year =>
            Revenue[year] - Formula.Sum(Accounts.SelectMany(account => new[] { account.OwnOutlay[year], account.YearlyCost[year] }))
        );

    public Formula WorthBy(int year) => CumulativeRevenue[year] - CumulativeCost[year];

    public Formula PresentValue(Func<Line, bool> which) => Formula.Sum(Accounts.Select(account => account.PresentValue(which)));

    /// <summary>The level amount that has the own contribution's present value (Kusto, eq. 11 and 12, as corrected).</summary>
    private static Cell Recovery(Account account, int years) =>
        account.Scope.Name(LedgerTerms.Recovery, account.OwnContribution / Formula.Sum(1, years, year => account.DiscountFactors[year]));

    private void CloseAccounts(Row? tax)
    {
        var output = tax is null ? null : YearlyRuns.TotalOutput(Scope.Under("tax_split"), Run.Sources);
        for (var i = 0; i < Accounts.Count; i++)
        {
            var index = i;
            Accounts[i].Close(tax is null || output is null ? null : year => IncomeTax.Part(tax, Accounts, index, output, year));
        }
    }

    private Formula RevenueOf(int year) =>
        Variant.Sales is { } sales
            ? sales.Share * Run.Output[year] * sales.Price[year] * Economy.Index(Scope, LedgerTerms.PriceIndex, sales.Escalation)[year]
            : Formula.Zero;

    private SourceRun? StandingPayer(Carrier carrier, int year) =>
        Run.Sources.FirstOrDefault(source =>
            source.Source.RunsIn(year) && source.Draws.Any(draw => draw.Carrier.Name == carrier.Name && draw.Kind != DrawKind.Credit)
        );

    private IEnumerable<Account> UnmetAccount()
    {
        if (Run.UnmetCost is { } cost)
        {
            var (scope, nothing) = (Scope.UnderPart("unmet"), new ByYear(Formula.Zero));
            yield return new(
                new(new("unmet", SourceType.Other, scope), nothing, nothing, []),
                Economy,
                [new(LineKind.Unmet, scope.Row(LedgerTerms.UnmetCost, 1, Economy.Years, cost))]
            );
        }
    }
}
