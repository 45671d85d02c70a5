using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Studies.Model;

namespace Heatworth.Criteria;

/// <summary>One consumer's part of a shared plant, and what a unit of energy costs it.</summary>
internal sealed record ConsumerFigures(string Name, IReadOnlyList<Cell> Figures)
{
    private static readonly Term TotalWeight = new("total_requested", "all consumers together", "wszyscy odbiorcy razem", Gauge.Number);
    private static readonly Term Share = new("part", "part of the plant", "udział w źródle", Gauge.Percent, Papers.PlantsSection("1b"));
    private static readonly Term Investment = new(
        "investment",
        "part of the investment",
        "udział w nakładach",
        Gauge.Money,
        Papers.PlantsSection("1b")
    );
    private static readonly Term RunningCost = new(
        "running_cost",
        "part of year 1's running cost",
        "udział w kosztach eksploatacji roku 1",
        Gauge.Money,
        Papers.PlantsSection("1b")
    );
    private static readonly Term LifeCycleCost = new(
        "life_cycle_cost",
        "part of the life-cycle cost",
        "udział w koszcie w cyklu życia",
        Gauge.Money,
        Papers.PlantsSection("1b")
    );
    private static readonly Term UnitCost = new(
        "cost_per_mwh",
        "cost to the consumer",
        "koszt u odbiorcy",
        Gauge.MoneyPerMwh,
        Papers.Plants("3.4")
    );

    public static IReadOnlyList<ConsumerFigures> Of(Ledger ledger, PlantTerms terms, PlantCriteria? criteria)
    {
        var total = ledger.Scope.Name(TotalWeight, Formula.Sum(terms.Consumers.Select(consumer => consumer.Weight)));
        var investment = Formula.Sum(ledger.Variant.Assets.Select(asset => asset.OutlayWithVat));
        var running = ledger.Sum(line => line.IsRunning && !line.IsMakeUp, 1);
        return
        [
            .. terms.Consumers.Select(consumer =>
            {
                var scope = ledger.Scope.Under("consumers", consumer.Name);
                var share = scope.Name(Share, consumer.Weight / total);
                return new ConsumerFigures(
                    consumer.Name,
                    [
                        share,
                        scope.Name(Investment, share * investment),
                        scope.Name(RunningCost, share * running),
                        scope.Name(LifeCycleCost, share * ledger.LifeCycleCost),
                        scope.Name(UnitCost, CostOfUnit(consumer, terms, criteria)),
                    ]
                );
            }),
        ];
    }

    /// <summary>c = a + ρ Π / T_max × (b + i_p / T_n).</summary>
    private static Formula CostOfUnit(Consumer consumer, PlantTerms terms, PlantCriteria? system)
    {
        if (consumer.PeakHours is not { } hours || system is null || terms.StandardPayback is not { } payback)
        {
            return Finding.Missing(new("the consumer's full_load_hours are not given", "nie podano full_load_hours odbiorcy"));
        }

        var perKw = (system.FixedCost / system.Capacity) + (system.SpecificInvestment / payback);
        var cost = (system.VariableCost / system.Output) + (terms.Reserve * consumer.PeakParticipation / hours * perKw);
        return Formula.IfBelow(
            0,
            system.Capacity,
            Formula.IfBelow(0, system.Output, cost, Finding.Missing(CostFigures.NoOutput)),
            Finding.Missing(PlantCriteria.NoCapacity)
        );
    }
}
