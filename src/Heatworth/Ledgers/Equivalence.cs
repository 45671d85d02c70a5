using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>Makes variants equal: each buys from a standard plant the capacity and the output that it lacks.</summary>
internal static class Equivalence
{
    public const string SourceName = "equivalence";

    public static IReadOnlyList<VariantRun> Apply(IReadOnlyList<VariantRun> runs, Terms terms)
    {
        if (runs[0].Variant.StandardPlant is null)
        {
            return runs;
        }

        var span = runs.Max(run => run.Output.Values.Count);
        var largest = Scope.Study.Name(LedgerTerms.LargestCapacity, runs.Select(run => run.Capacity).Aggregate(Formula.Max));
        var highest = Scope.Study.Yearly(LedgerTerms.HighestOutput, span, year =>
            runs.Select(run => run.Output[year]).Aggregate(Formula.Max)
        );
        return
        [
            .. runs.Select(run =>
            {
                var (plant, scope) = (run.Variant.StandardPlant!, run.Variant.Scope.UnderPart(SourceName));
                var lacking = scope.Name(LedgerTerms.LackingCapacity, largest - run.Capacity);
                var outlay = lacking * plant.Investment;
                var output = scope.Yearly(LedgerTerms.NetOutput, span, year => highest[year] - run.Output[year]);
                var source = new Source(SourceName, SourceType.Other, scope)
                {
                    Investment = new([new(0, outlay)], outlay),
                    Costs = [new(CostKind.Other, "energy_cost", plant.EnergyCost, plant.Escalation ?? terms.Inflation, IsPerOutput: true)],
                };
                return run with { Output = highest, Sources = [.. run.Sources, new(source, output, output, []) { IsEquivalence = true }] };
            }),
        ];
    }
}
