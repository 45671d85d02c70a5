using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Ledgers;

namespace Heatworth.Results;

/// <summary>Lays a comparison's figures out as the result has them. These keys are promised to stay.</summary>
internal static class ComparisonFigures
{
    public static void Add(Comparison comparison, ResultMap result)
    {
        result.Add("reference", comparison.Reference?.Name);
        result.Add("variants", ResultMap.Of(comparison.Variants, variant => variant.Name, Of));
        result.Add(
            "horizons",
            new ResultList(
                comparison.Horizons.Select(horizon => new ResultMap
                {
                    { "variant", horizon.Cheapest.Name },
                    { "from_year", horizon.From },
                    { "to_year", horizon.To },
                })
            )
        );
        if (comparison.Study.Demand is { } demand)
        {
            SimulationFigures.Add(comparison, demand, result);
        }

        if (comparison.Screening is { } screening)
        {
            result.Add("screening", Of(screening));
        }
    }

    private static ResultMap Of(VariantOutcome variant)
    {
        var (ledger, costs) = (variant.Ledger, variant.Costs);
        var map = new ResultMap
        {
            ledger.LifeCycleCost,
            costs.AnnualCost,
            costs.TotalCost,
            costs.DiscountedRevenue,
            costs.Output,
            costs.Saved,
            costs.LevelisedCost,
            costs.RealCost,
            costs.Co2,
            variant.Unmet,
            ledger.CumulativeCost,
            {
                "present_values",
                new ResultMap { variant.Breakdown }
            },
            { "sources", ResultMap.Of(ledger.Run.Sources, run => run.Source.Name, Of) },
            { "versus_reference", variant.Versus is { } versus ? Of(versus) : ResultText.Null },
        };
        AddClientFigures(variant, map);
        if (variant.Criteria is { } criteria)
        {
            map.Add("criteria", new ResultMap { criteria.Figures });
        }

        if (variant.Consumers.Count > 0)
        {
            map.Add(
                "consumers",
                ResultMap.Of(variant.Consumers, consumer => consumer.Name, consumer => new ResultMap { consumer.Figures })
            );
        }

        if (variant.Cogeneration.Count > 0)
        {
            map.Add("separate_production", new ResultMap { variant.Cogeneration });
        }

        return map;
    }

    private static void AddClientFigures(VariantOutcome variant, ResultMap map)
    {
        var (ledger, client) = (variant.Ledger, variant.Client);
        map.Add("purchase", new ResultMap { client.Purchase });
        map.Add("first_year", new ResultMap { client.FirstYear });
        if (client.Pollutants.Count > 0)
        {
            map.Under("first_year").Add("pollutants_kg", new ResultMap { client.Pollutants });
        }

        if (variant.Measures.Count > 0)
        {
            map.Add("measures", ResultMap.Of(variant.Measures, each => each.Measure.Name, each => new ResultMap { each.Cells }));
        }

        if (ledger.Grants.Count > 0)
        {
            map.Add("grants", ResultMap.Of(ledger.Grants, award => award.Grant.Name, award => new ResultMap { award.Amount }));
        }

        if (ledger.Variant.Package is { } package)
        {
            map.Add("package", new ResultList(package.Select(name => (ResultValue)name)));
        }
    }

    private static ResultMap Of(SourceRun run) => new() { run.Source.Scope.Name(CriteriaTerms.Output, run.Output[1]) };

    private static ResultMap Of(Versus versus) =>
        new()
        {
            versus.Npv,
            { CriteriaTerms.Irr.Key, ResultList.Of(versus.Returns.Rates) },
            { "irr_note", versus.Returns.RateNote },
            versus.DiscountedPayback,
            versus.Returns.SimplePayback,
            versus.BenefitCost,
            versus.Savings.Ratio,
            versus.Savings.AdjustedIrr,
            versus.Substitution.Efficiency,
            versus.Substitution.MarginalPrice,
            versus.Substitution.LeastSubsidy,
            versus.Substitution.Co2Charge,
            versus.NpvByYear,
        };

    private static ResultMap Of(Screening screening)
    {
        var plants = ResultMap.Of(
            screening.Curves,
            curve => curve.Plant.Name,
            curve => new ResultMap { curve.Fixed, curve.Variable, { "role", ResultText.Null } }
        );
        foreach (var duty in screening.Duties)
        {
            plants.Under(duty.Plant.Name).Add("role", duty.Role);
            plants.Under(duty.Plant.Name).Add([duty.From, duty.To, .. duty.Cover]);
        }

        ScreeningCurve[] curves = [.. screening.Curves.Where(curve => curve.Exists)];
        var crossings = curves
            .SelectMany((a, i) => curves.Skip(i + 1).Select(b => (a, b, hours: Screening.CrossingOf(a, b).Peek)))
            .Where(crossing => crossing.hours is > 0 and <= Screening.HoursInYear)
            .Select(crossing => new ResultMap
            {
                { "variants", new ResultList([crossing.a.Plant.Name, crossing.b.Plant.Name]) },
                { "hours", crossing.hours },
            });
        return new() { { "variants", plants }, { "crossings", new ResultList(crossings) } };
    }
}
