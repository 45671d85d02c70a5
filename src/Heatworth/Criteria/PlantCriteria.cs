using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Criteria;

/// <summary>The static criteria of the 2015 paper: year 1's costs, before financing and equivalence.</summary>
internal sealed class PlantCriteria
{
    public static readonly Phrase NoCapacity = new(
        "a source with an output has no capacity",
        "źródło, które ma produkcję, nie ma podanej mocy"
    );

    private static readonly Term CapacityTerm = new("installed_capacity", "installed capacity", "moc zainstalowana", Gauge.Kw);
    private static readonly Term OutputTerm = new(
        "own_output",
        "net output of its own sources",
        "produkcja netto własnych źródeł",
        Gauge.Mwh,
        Papers.Plants("3.2")
    );
    private static readonly Term InvestmentTerm = new("plant_investment", "investment", "nakłady inwestycyjne", Gauge.Money);
    private static readonly Term VariableTerm = new(
        "variable_cost",
        "variable cost of year 1",
        "koszty zmienne roku 1",
        Gauge.Money,
        Papers.Plants("3.3")
    );
    private static readonly Term FixedTerm = new(
        "fixed_running_cost",
        "fixed running cost of year 1",
        "stałe koszty eksploatacji roku 1",
        Gauge.Money,
        Papers.Plants("3.3")
    );
    private static readonly Term WriteOffTerm = new(
        "write_off",
        "investment over life",
        "nakłady podzielone przez okres użytkowania",
        Gauge.Money,
        Papers.Plants("3.3")
    );
    private static readonly Term SpecificTerm = new(
        "specific_investment_per_kw",
        "specific investment",
        "nakłady jednostkowe",
        Gauge.MoneyPerKw,
        Papers.Plants("3.1")
    );
    private static readonly Term EquivalentTerm = new(
        "equivalent_cost",
        "equivalent cost",
        "koszty ekwiwalentne",
        Gauge.Money,
        Papers.Plants("2.1")
    );
    private static readonly Term SpecificEquivalentTerm = new(
        "specific_equivalent_cost_per_mwh",
        "specific equivalent cost",
        "jednostkowe koszty ekwiwalentne",
        Gauge.MoneyPerMwh,
        Papers.Plants("2.2")
    );
    private static readonly Term ProductionTerm = new(
        "production_cost_per_mwh",
        "production cost",
        "koszt wytwarzania",
        Gauge.MoneyPerMwh,
        Papers.Plants("3.2, 3.3")
    );
    private static readonly Term FixedShareTerm = new(
        "fixed_cost_share",
        "fixed share of the cost",
        "udział kosztów stałych",
        Gauge.Percent,
        Papers.Plants("3.5")
    );

    public PlantCriteria(Ledger ledger, Formula standardPayback)
    {
        var scope = ledger.Scope.Under("criteria");
        var assets = ledger.Variant.Assets;
        Capacity = scope.Name(CapacityTerm, CapacityOf(ledger.Variant, (_, gross) => gross));

        // The variant's output, not the sum of its sources': heat that a store loses is made but never delivered.
        Output = scope.Name(OutputTerm, ledger.Run.Served[1] - (ledger.Run.MakeUp?.Output[1] ?? Formula.Zero));
        VariableCost = scope.Name(VariableTerm, ledger.Sum(line => line is { IsVariable: true, IsMakeUp: false }, 1));
        FixedCost = scope.Name(FixedTerm, ledger.Sum(line => line is { IsRunning: true, IsVariable: false, IsMakeUp: false }, 1));
        var investment = scope.Name(InvestmentTerm, Formula.Sum(assets.Select(asset => asset.OutlayWithVat)));

        // An asset with no life of its own is written off over the study.
        Formula WrittenOff(Asset asset) => asset.OutlayWithVat / (asset.Investment.Life?.Years ?? ledger.Economy.Years);
        var writeOff = scope.Name(WriteOffTerm, Formula.Sum(assets.Select(WrittenOff)));
        var yearly = writeOff + FixedCost + VariableCost;
        SpecificInvestment = scope.Name(SpecificTerm, Formula.Ratio(investment, Capacity, NoCapacity));
        var equivalent = scope.Name(EquivalentTerm, (investment / standardPayback) + FixedCost + VariableCost);
        Figures =
        [
            SpecificInvestment,
            equivalent,
            scope.Name(SpecificEquivalentTerm, Formula.Ratio(equivalent, Output, CostFigures.NoOutput)),
            scope.Name(ProductionTerm, Formula.Ratio(yearly, Output, CostFigures.NoOutput)),
            scope.Name(
                FixedShareTerm,
                Formula.IfBelow(
                    VariableCost,
                    0,
                    Finding.Missing(
                        new(
                            "its credits exceed its fuel, so the cost has no shares",
                            "zaliczenia przewyższają koszt paliwa, więc koszt nie dzieli się na udziały"
                        )
                    ),
                    Formula.Ratio(writeOff + FixedCost, yearly, new("it has no cost", "nie ma kosztów"))
                )
            ),
        ];
    }

    public Cell Capacity { get; }

    public Cell Output { get; }

    public Cell VariableCost { get; }

    public Cell FixedCost { get; }

    public Cell SpecificInvestment { get; }

    public IReadOnlyList<Cell> Figures { get; }

    /// <summary>Zero where a producing source gives none, since the others' alone would make every figure per kW too high.</summary>
    /// <param name="counted">What counts of a gross capacity.</param>
    public static Formula CapacityOf(Variant variant, Func<Production, Formula, Formula> counted)
    {
        Production[] all = [.. variant.Sources.Select(source => source.Production).OfType<Production>()];
        return Array.Exists(all, each => each is { Capacity: null } and ({ GrossOutput: not null } or { MakesRest: true }))
            ? Formula.Zero
            : Formula.Sum(all.Select(each => counted(each, each.Capacity ?? Formula.Zero)));
    }
}
