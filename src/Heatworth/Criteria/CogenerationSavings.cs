using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Technologies;

namespace Heatworth.Criteria;

/// <summary>A variant's CHP sources against a boiler house and a condensing plant that give the same heat and power, before tax.</summary>
internal static class CogenerationSavings
{
    private static readonly Words.Phrase Source = Papers.PlantsSection("2.2");
    private static readonly Term ChpCost = new(
        "chp_cost",
        "life-cycle cost of the CHP, without credit",
        "koszt kogeneracji w cyklu życia, bez zaliczenia energii",
        Gauge.Money,
        Source
    );
    private static readonly Term SeparateCost = new(
        "separate_cost",
        "life-cycle cost of separate plants",
        "koszt gospodarki rozdzielonej w cyklu życia",
        Gauge.Money,
        Source
    );
    private static readonly Term CostSaved = new("cost_saved", "cost saved", "oszczędność kosztów", Gauge.Money, Source);
    private static readonly Term ChpFuel = new("chp_fuel_mwh", "fuel of the CHP a year", "roczne paliwo kogeneracji", Gauge.Mwh, Source);
    private static readonly Term SeparateFuel = new(
        "separate_fuel_mwh",
        "fuel of separate plants a year",
        "roczne paliwo gospodarki rozdzielonej",
        Gauge.Mwh,
        Source
    );
    private static readonly Term FuelSaved = new("fuel_saved_mwh", "fuel saved a year", "roczna oszczędność paliwa", Gauge.Mwh, Source);
    private static readonly Term FuelShare = new(
        "fuel_saved_share",
        "share of fuel saved",
        "względna oszczędność paliwa",
        Gauge.Percent,
        Source
    );

    /// <summary>Empty for a variant without CHP.</summary>
    public static IReadOnlyList<Cell> Of(Ledger ledger, SeparateProduction separate)
    {
        SourceRun[] chps = [.. ledger.Run.Sources.Where(run => run.Source.Production?.Cogeneration is not null)];
        if (chps.Length == 0)
        {
            return [];
        }

        var (scope, economy) = (ledger.Scope.Under("separate_production"), ledger.Economy);
        Formula Total(Func<SourceRun, Formula?> part) => Formula.Sum(chps.Select(run => part(run) ?? Formula.Zero));
        Formula Electricity(SourceRun run) => CostFigures.Levelised(run.Electricity, economy);
        SourceRun[] plants =
        [
            YearlyRuns.Of(
                separate.BoilerHouse(
                    scope.UnderPart("boiler_house"),
                    Total(run => run.Source.Production?.Capacity),
                    Total(run => CostFigures.Levelised(run.Output, economy))
                )
            ),
            YearlyRuns.Of(
                separate.CondensingPlant(
                    scope.UnderPart("condensing_plant"),
                    Total(run => run.Source.Production?.Cogeneration?.Power),
                    Total(Electricity)
                )
            ),
        ];

        // Both sides make the same electricity, so neither is credited for it. Both pay their own fuel's standing charge.
        Formula CostOf(IReadOnlyList<SourceRun> runs)
        {
            var alone = YearlyRuns.Of(new Variant(ledger.Name, [.. runs.Select(run => run.Source)], default) { Scope = scope }, runs);
            return Formula.Sum(new VariantAccounts(alone, economy).All().Select(account => account.PresentValue(_ => true)));
        }

        SourceRun Uncredited(SourceRun run) =>
            run with
            {
                Source = run.Source with { Scope = scope.Under("chp", run.Source.Name) },
                Flows = [.. run.Flows.Where(flow => flow.Role != FlowRole.Given)],
            };
        var chpCost = scope.Name(ChpCost, CostOf([.. chps.Select(Uncredited)]));
        var separateCost = scope.Name(SeparateCost, CostOf(plants));
        var chpFuel = scope.Name(ChpFuel, Total(run => CostFigures.Levelised(run.Taken, economy)));
        var separateFuel = scope.Name(SeparateFuel, plants[0].Taken[1] + plants[1].Taken[1]);
        var fuelSaved = scope.Name(FuelSaved, separateFuel - chpFuel);
        return
        [
            chpCost,
            separateCost,
            scope.Name(CostSaved, separateCost - chpCost),
            chpFuel,
            separateFuel,
            fuelSaved,
            scope.Name(FuelShare, Formula.Ratio(fuelSaved, separateFuel, CostFigures.NoOutput)),
        ];
    }
}
