using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>What a source costs to run (Kusto, eq. 13 to 18).</summary>
internal static class RunningLines
{
    /// <param name="standingPayers">For each carrier and year, the source under which its standing charge is paid.</param>
    public static IEnumerable<Line> Of(SourceRun run, Economy economy, Func<Carrier, int, SourceRun?> standingPayers)
    {
        var source = run.Source;
        Line Line(LineKind kind, Term term, Func<int, Formula> formula) =>
            new(kind, source.Scope.Row(term, 1, source.Retirement?.Year ?? economy.Years, formula));
        foreach (var draw in run.Draws)
        {
            yield return draw.Kind switch
            {
                DrawKind.Main => Line(LineKind.Energy, LedgerTerms.EnergyCost, year =>
                    draw.BillOf(year, economy) * source.ConsumablesFactor
                ),
                DrawKind.Auxiliary => Line(LineKind.Energy, LedgerTerms.AuxiliaryCost.For(draw.Carrier.Name), year =>
                    draw.BillOf(year, economy)
                ),
                _ => Line(LineKind.Credit, LedgerTerms.Credit, year => -draw.BillOf(year, economy)),
            };
        }

        if (run.Draws.Any(draw => draw.Carrier.CarbonPrice is not null))
        {
            yield return Line(LineKind.Carbon, LedgerTerms.CarbonCost, year =>
                Formula.Sum(run.Draws.Select(draw => Emission(draw, year) * (economy.CarbonPrice(draw.Carrier)?[year] ?? Formula.Zero)))
            );
        }

        foreach (var carrier in run.Draws.Select(draw => draw.Carrier).DistinctBy(carrier => carrier.Name))
        {
            if (carrier.StandingCharge is { } charge)
            {
                yield return Line(LineKind.StandingCharge, LedgerTerms.StandingCharge.For(carrier.Name), year =>
                    ReferenceEquals(standingPayers(carrier, year), run) ? charge[year] * economy.StandingIndex(carrier)[year] : Formula.Zero
                );
            }
        }

        foreach (var cost in source.Costs)
        {
            var term = cost.Kind switch
            {
                CostKind.Maintenance => LedgerTerms.Maintenance,
                CostKind.OutageDamage => LedgerTerms.OutageCost,
                _ => LedgerTerms.OtherCost.For(cost.Name),
            };
            var index = economy.Index(source.Scope, LedgerTerms.PriceIndex.For(cost.Name), cost.Escalation);
            yield return Line(cost.IsPerOutput ? LineKind.OutputCost : LineKind.FixedCost, term, year =>
                cost.Amount[year] * (cost.IsPerOutput ? run.Output[year] : 1) * index[year]
            );
        }
    }

    /// <summary>Credited electricity counts as CO2 avoided.</summary>
    public static Formula Emission(Draw draw, int year)
    {
        var emitted = draw.Energy[year] * (draw.Carrier.Co2?[year] ?? Formula.Zero);
        return draw.Kind == DrawKind.Credit ? -emitted : emitted;
    }
}
