using Heatworth.Formulas;
using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Measures;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Criteria;

/// <summary>What an owner asks first: what it costs to buy, and what the first year's bills and emissions are.</summary>
internal sealed class ClientFigures
{
    public static readonly Term Outlay = new("outlay", "outlay", "nakłady", Gauge.Money);
    public static readonly Term Aid = new("aid", "subsidies, grants and reliefs", "dotacje i ulgi", Gauge.Money);
    public static readonly Term AfterAid = new("after_aid", "outlay after aid", "nakłady po dotacjach i ulgach", Gauge.Money);
    public static readonly Term Borrowed = new("borrowed", "borrowed", "kwota kredytu", Gauge.Money);

    public static readonly Term RunningCost = new("running_cost", "running cost of year 1", "koszty eksploatacji w roku 1", Gauge.Money);
    public static readonly Term Saving = new("saving", "saving in year 1", "oszczędność w roku 1", Gauge.Money);
    public static readonly Term Instalment = new("monthly_instalment", "monthly instalment", "rata miesięczna", Gauge.Money);
    public static readonly Term PerArea = new("running_cost_per_m2", "running cost per m²", "koszty eksploatacji na m²", new("¤/m²"));
    public static readonly Term PerFlat = new(
        "running_cost_per_flat",
        "running cost per flat",
        "koszty eksploatacji na mieszkanie",
        Gauge.Money
    );
    public static readonly Term Co2 = new("co2_tonnes", "CO2 a year", "roczna emisja CO2", Gauge.Tonnes);
    public static readonly Term Primary = new("primary_energy_mwh", "primary energy a year", "roczna energia pierwotna", Gauge.Mwh);
    public static readonly Term PrimaryPerArea = new(
        "primary_energy_kwh_per_m2",
        "primary energy per m²",
        "energia pierwotna na m²",
        new("kWh/m²")
    );

    private const int MonthsInYear = 12;

    /// <param name="reference">Null for the reference itself, and where there is none.</param>
    public ClientFigures(Ledger ledger, Ledger? reference, StudyModel study)
    {
        Purchase = PurchaseOf(ledger, ledger.Scope.Under("purchase"));
        var scope = ledger.Scope.Under("first_year");
        CarrierFlow[] flows = [.. ledger.Accounts.SelectMany(account => account.Flows)];
        FirstYear = [.. Money(ledger, reference, scope, study.Building), .. Energy(flows, scope, study)];
        Formula Emitted(string name) =>
            Formula.Sum(
                flows.Where(flow => flow.Role != FlowRole.Given).Select(
                    flow => flow.Bearing(flow.Carrier.Pollutants.GetValueOrDefault(name), 1)
                )
            );
        var names = study.Carriers.SelectMany(carrier => carrier.Pollutants.Keys).Distinct(KeyText.Comparer);
        Pollutants =
        [
            .. names.Select(name => scope.Under("pollutants_kg").Name(new(name, Phrase.Verbatim(name), Gauge.Kg), Emitted(name))),
        ];
    }

    /// <summary>Of all stages and with VAT, without renewals.</summary>
    public IReadOnlyList<Cell> Purchase { get; }

    /// <summary>Only those that the study has the inputs for.</summary>
    public IReadOnlyList<Cell> FirstYear { get; }

    /// <summary>Emitted on site in year 1; the same ones for every variant.</summary>
    public IReadOnlyList<Cell> Pollutants { get; }

    public Cell? this[Term term] => Purchase.Concat(FirstYear).FirstOrDefault(cell => cell.Term == term);

    private static Formula RunningCostOf(Ledger ledger) => Formula.Sum(ledger.Accounts.Select(account => account.RunningCost[1]));

    private static Cell[] PurchaseOf(Ledger ledger, Scope scope)
    {
        Formula Received(LineKind kind) =>
            -Formula.Sum(
                ledger.Accounts.SelectMany(account => account.Lines).Where(line => line.Kind == kind).Select(line => line.Row.Total())
            );
        var outlay = scope.Name(Outlay, Formula.Sum(ledger.Variant.Assets.Select(asset => asset.OutlayWithVat)));
        var aid = scope.Name(Aid, Received(LineKind.Subsidy));
        return [outlay, aid, scope.Name(AfterAid, outlay - aid), scope.Name(Borrowed, Received(LineKind.LoanDrawn))];
    }

    private static IEnumerable<Cell> Money(Ledger ledger, Ledger? reference, Scope scope, Building building)
    {
        var cost = scope.Name(RunningCost, RunningCostOf(ledger));
        yield return cost;
        if (reference is not null)
        {
            yield return scope.Name(Saving, RunningCostOf(reference) - cost);
        }

        yield return scope.Name(
            Instalment,
            ledger.Sum(line => line.Kind == LineKind.Principal || line.Kind.IsCostOfLoan, 1) / MonthsInYear
        );
        if (building.FloorArea is { } area)
        {
            yield return scope.Name(PerArea, cost / area);
        }

        if (building.Flats is { } flats)
        {
            yield return scope.Name(PerFlat, cost / flats);
        }
    }

    private static IEnumerable<Cell> Energy(CarrierFlow[] flows, Scope scope, StudyModel study)
    {
        if (study.Carriers.Any(carrier => carrier.Co2 is not null))
        {
            yield return scope.Name(Co2, Formula.Sum(flows.Select(flow => flow.Bearing(flow.Carrier.Co2, 1))));
        }

        if (!study.Carriers.Any(carrier => carrier.PrimaryEnergyFactor is not null))
        {
            yield break;
        }

        var unknown = new Phrase("{0} has no primary energy factor", "nośnik {0} nie ma współczynnika energii pierwotnej");
        var primary = scope.Name(
            Primary,
            Array.Find(flows, flow => flow.Carrier.PrimaryEnergyFactor is null) is { } lacking
                ? Finding.Missing(unknown.With(lacking.Carrier.Title))
                : Formula.Sum(flows.Select(flow => flow.Bearing(flow.Carrier.PrimaryEnergyFactor, 1)))
        );
        yield return primary;
        if (study.Building.FloorArea is { } area)
        {
            yield return scope.Name(PrimaryPerArea, primary / area);
        }
    }
}
