using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Ledgers;

/// <summary>Makes variants equal: each buys from a standard plant the capacity and the output that it lacks.</summary>
internal static class Equivalence
{
    /// <summary>What the make-up stands under in a variant's paths.</summary>
    public const string Part = "equivalence";

    public static IReadOnlyList<VariantRun> Apply(IReadOnlyList<VariantRun> runs, Terms terms)
    {
        if (runs[0].Variant.StandardPlant is null)
        {
            return runs;
        }

        ByYear[] served = [.. runs.Select(run => run.Served)];
        var span = ByYear.SpanOf(served);
        var largest = Scope.Study.Name(LedgerTerms.LargestCapacity, runs.Select(run => run.CapacityIn(1)).Aggregate(Formula.Max));
        var highest = Scope.Study.Yearly(LedgerTerms.HighestOutput, span, year => served.Select(each => each[year]).Aggregate(Formula.Max));
        VariantRun MadeUp(VariantRun run, int i)
        {
            var (plant, scope) = (run.Variant.StandardPlant!, run.Variant.Scope.UnderPart(Part));
            var lacking = scope.Yearly(LedgerTerms.NetOutput, span, year => highest[year] - served[i][year]);
            var price = new YearlyCost(
                InputTerms.OtherCost.For("energy_cost"),
                "energy_cost",
                plant.EnergyCost,
                plant.Escalation ?? terms.Inflation,
                true
            );
            return run with
            {
                Output = ByYear.Over(span, year => highest[year] - run.Saved[year]),
                MakeUp = new([.. Capacity(run, largest, scope, terms)], new("energy", scope) { Costs = [price] }, lacking),
            };
        }

        return [.. runs.Select(MadeUp)];
    }

    /// <summary>What it lacks in year 0, and then whatever more it lacks after each retirement.</summary>
    private static IEnumerable<Asset> Capacity(VariantRun run, Formula largest, Scope scope, Terms terms)
    {
        var retirements = run.Variant.Sources.Select(source => source.Retirement?.Year ?? terms.Years).Where(year => year < terms.Years);
        var bought = Formula.Zero;
        foreach (var year in retirements.Append(0).Distinct().Order())
        {
            var own = year == 0 ? scope : scope.Under($"after_year_{Say.Plain(year)}");
            var gap = largest - run.CapacityIn(year + 1) - bought;
            var lacking = own.Name(LedgerTerms.LackingCapacity, year == 0 ? gap : Formula.Max(0, gap));
            var outlay = lacking * run.Variant.StandardPlant!.Investment * Growth.Of(terms.Inflation, 0, year);
            bought += lacking;
            yield return new("capacity", own)
            {
                Investment = new([new(year, outlay)], outlay) { Life = year == 0 ? null : new(terms.Years, terms.Inflation) },
                Vat = terms.Vat ?? Formula.Zero,
            };
        }
    }
}
