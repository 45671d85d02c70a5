using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>Opens a variant's accounts: one for each source, measure and meter, and one for what belongs to none of them.</summary>
internal sealed class VariantAccounts(VariantRun run, Economy economy)
{
    private readonly Meter[] meters = [.. run.Meters.Select(meter => new Meter(meter, run.Sources, null, economy))];

    public IReadOnlyList<Account> All() => [.. run.Sources.Select(OfSource), .. new[] { OfVariant() }.Concat(OfMeters()).OfType<Account>()];

    private IEnumerable<Account?> OfMeters() => meters.Select(meter => meter.Account());

    private Account OfSource(SourceRun source) =>
        OfAsset(
            source.Source,
            source.Output,
            meters.SelectMany(meter => meter.ExpensesOf(source)),
            [.. source.Flows.Where(flow => !flow.Carrier.IsNetted)]
        );

    private Account OfAsset(Asset asset, ByYear output, IEnumerable<Expense> bills, CarrierFlow[] flows)
    {
        var capital = new CapitalLines(asset, economy);
        var investment = asset.Investment;
        var loan = LoanLines.Of(asset.Scope, investment.Loan, asset.StagesWithVat, capital.Subsidy ?? Formula.Zero, economy);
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

    /// <summary>Null where every line belongs to a source, a measure or a meter.</summary>
    private Account? OfVariant()
    {
        var scope = run.Variant.Scope;
        CapitalLines[] capacity = [.. (run.MakeUp?.Capacity ?? []).Select(asset => new CapitalLines(asset, economy))];
        var makeUp = capacity.SelectMany(bought => bought.Lines()).Concat(
            run.MakeUp is { } lack ? Running(lack.Energy, lack.Output, []) : []
        );
        List<Line> lines = [.. makeUp.Select(line => line with { IsMakeUp = true })];
        if (run.UnmetCost is { } cost)
        {
            lines.Add(new(LineKind.Unmet, scope.UnderPart("unmet").Row(LedgerTerms.UnmetCost, 1, economy.Years, cost)));
        }

        return lines.Count == 0
            ? null
            : new(scope.UnderPart("account"), lines, economy) { Capital = capacity, Output = run.MakeUp?.Output ?? ByYear.Nothing };
    }
}
