using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Measures;
using Heatworth.Quantities;

namespace Heatworth.Criteria;

/// <summary>A measure judged alone, as a Polish audit does: its saving at the variant's own cost of heat, and its simple payback.</summary>
internal sealed record MeasureFigures(Measure Measure, Cell Saved, Cell SavedAlone, Cell Saving, Cell Outlay, Cell Payback)
{
    private static readonly Term AloneTerm = new(
        "saved_alone_mwh",
        "heat saved by it alone",
        "oszczędność ciepła z samego usprawnienia",
        Gauge.Mwh
    );
    private static readonly Term PriceTerm = new(
        "variable_cost_of_heat",
        "variable cost of heat",
        "koszt zmienny ciepła",
        Gauge.MoneyPerMwh
    );
    private static readonly Term SavingTerm = new("yearly_saving", "saving a year", "roczna oszczędność kosztów", Gauge.Money);
    private static readonly Term PaybackTerm = new(
        "simple_payback_years",
        "simple payback (SPBT)",
        "prosty czas zwrotu (SPBT)",
        Gauge.Years
    );

    public IEnumerable<Cell> Cells => [Saved, SavedAlone, Saving, Outlay, Payback];

    /// <summary>The quickest to pay back first; one that never does, last.</summary>
    public static IReadOnlyList<MeasureFigures> Ranked(Ledger ledger) =>
        [.. ledger.Run.Measures.Select(run => Of(run, ledger)).OrderBy(each => each.Payback.Exists ? each.Payback.Peek : double.MaxValue)];

    private static MeasureFigures Of(MeasureRun run, Ledger ledger)
    {
        var (measure, scope, year) = (run.Measure, run.Measure.Scope, run.Measure.StartYear);
        var alone = scope.Name(AloneTerm, run.SavedAlone());
        var price = scope.Name(PriceTerm, Formula.Ratio(CostOfHeat(ledger, year), ledger.Run.Output[year], CostFigures.NoOutput));
        var upkeep = ledger.Accounts.First(account => account.Scope == scope).RunningCost[year];
        var saving = scope.Name(SavingTerm, (alone * price) - upkeep);
        var outlay = scope.Name(ClientFigures.Outlay with { Key = "outlay_as_paid" }, measure.OutlayWithVat);
        var payback = scope.Name(PaybackTerm, Formula.Ratio(outlay, saving, new("it saves no money", "nie daje oszczędności kosztów")));
        return new(measure, scope.Name(CriteriaTerms.Saved, run.Saved[1]), alone, saving, outlay, payback);
    }

    /// <summary>What the sources take and give at a netting meter counts at the buying price.</summary>
    private static Formula CostOfHeat(Ledger ledger, int year)
    {
        var netted = ledger.Run.Sources.SelectMany(source => source.Flows).Where(flow => flow.Carrier.IsNetted);
        Formula Bought(CarrierFlow flow) => flow.Bearing(ByYear.One, year) * flow.PricePaid(year, ledger.Economy) * (1 + flow.Carrier.Vat);
        var ofSources = ledger.Accounts.Take(ledger.Run.Sources.Count).Select(account => account.Sum(line => line.IsVariable, year));
        return Formula.Sum([.. ofSources, .. netted.Select(Bought)]);
    }
}
