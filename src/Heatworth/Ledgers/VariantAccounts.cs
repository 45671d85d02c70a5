using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>Opens a variant's accounts: one for each source, measure and meter, and one for what belongs to none of them.</summary>
internal sealed class VariantAccounts(VariantRun run, Economy economy)
{
    private readonly Meter[] meters =
    [
        .. run.Meters.Select(
            meter => new Meter(meter, run.Sources, run.Variant.OrderedCapacity.GetValueOrDefault(meter.Carrier.Name), economy)
        ),
    ];

    public GrantAwards Grants { get; } = new(run.Variant.Grants, run.Variant.Assets);

    /// <summary>Never empty. The first is that of the first source, if there is one.</summary>
    public IReadOnlyList<Account> All()
    {
        List<Account> accounts =
        [
            .. run.Sources.Select(OfSource),
            .. run.Measures.Select(measure => OfAsset(measure.Measure, ByYear.Nothing, [], [])),
            .. meters.Select(meter => meter.Account()).OfType<Account>(),
        ];
        return OfVariant() is var own && (own.Lines.Count > 0 || accounts.Count == 0) ? [.. accounts, own] : accounts;
    }

    private Account OfSource(SourceRun source) =>
        OfAsset(
            source.Source,
            source.Output,
            meters.SelectMany(meter => meter.ExpensesOf(source)).Concat(source.Extras),
            [.. source.Flows.Where(flow => !flow.Carrier.IsNetted)]
        );

    private Account OfAsset(Asset asset, ByYear output, IEnumerable<Expense> bills, CarrierFlow[] flows)
    {
        var capital = new CapitalLines(asset, economy) { Granted = Grants.PartOf(asset) };
        var investment = asset.Investment;
        var loan = LoanLines.Of(asset.Scope, investment.Loan, asset.StagesWithVat, Aid(asset), economy);
        return new(asset.Scope, [.. capital.Lines(), .. loan, .. Running(asset, output, bills)], economy, asset.DiscountRate)
        {
            Capital = [capital],
            Flows = flows,
            Output = output,
        };
    }

    private List<Line> Running(Asset asset, ByYear output, IEnumerable<Expense> bills)
    {
        var fixedCosts = asset
            .Costs.Where(cost => !cost.IsPerOutput)
            .Select(cost => new Expense(LineKind.FixedCost, cost.Term, economy.Grown(asset.Scope, cost), economy.VatOn(cost)));
        var byOutput = Charges.OnOutput(asset, economy).Select(charge => charge.On(output));
        return Expense.Lines([.. bills, .. fixedCosts, .. byOutput], asset.Scope, asset.Retirement?.Year ?? economy.Years, asset.RunsIn);
    }

    private static Line Received(Award award) =>
        new(LineKind.Subsidy, award.Grant.Scope.Row(LedgerTerms.GrantReceived, award.Year, award.Year, _ => -award.Amount));

    /// <summary>What a loan of the rest need not cover. A tax relief comes too late to pay a builder.</summary>
    private Formula Aid(Asset asset) => (asset.Investment.Subsidy ?? Formula.Zero) + Grants.DirectPartOf(asset);

    private IEnumerable<Line> SharedLoan()
    {
        Asset[] assets = [.. run.Variant.Assets.Where(asset => run.Variant.Loan is not null && asset.Investment.Loan is null)];
        var stages = assets.SelectMany(asset => asset.StagesWithVat).OrderBy(stage => stage.Year);
        return LoanLines.Of(
            run.Variant.Scope.UnderPart("account"),
            run.Variant.Loan,
            [.. stages],
            Formula.Sum(assets.Select(Aid)),
            economy
        );
    }

    private Account OfVariant()
    {
        var scope = run.Variant.Scope;
        CapitalLines[] capacity = [.. (run.MakeUp?.Capacity ?? []).Select(asset => new CapitalLines(asset, economy))];
        var makeUp = capacity.SelectMany(bought => bought.Lines()).Concat(
            run.MakeUp is { } lack ? Running(lack.Energy, lack.Output, []) : []
        );
        List<Line> lines = [.. makeUp.Select(line => line with { IsMakeUp = true }), .. Grants.All.Select(Received), .. SharedLoan()];
        if (run.UnmetCost is { } cost)
        {
            lines.Add(new(LineKind.Unmet, scope.UnderPart("unmet").Row(LedgerTerms.UnmetCost, 1, economy.Years, cost)));
        }

        return new(scope.UnderPart("account"), lines, economy) { Capital = capacity, Output = run.MakeUp?.Output ?? ByYear.Nothing };
    }
}
