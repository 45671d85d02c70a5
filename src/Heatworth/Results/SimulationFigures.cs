using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Hourly;

namespace Heatworth.Results;

/// <summary>Adds what an hourly study finds to a comparison's result. These keys are promised to stay.</summary>
internal static class SimulationFigures
{
    public static void Add(Comparison comparison, Demand demand, ResultMap result)
    {
        var figures = new DemandFigures(demand);
        result.Add(
            "demand",
            new ResultMap
            {
                new Cell?[] { demand.Energy, figures.Peak, figures.DegreeDays, figures.Coldest }.OfType<Cell>(),
                { HourlyTerms.Monthly.Key, ResultList.Of(figures.Months) },
                { "synthetic_weather", demand.Outdoors?.IsSynthetic == true },
            }
        );
        result.Add(
            "calendar",
            new ResultMap
            {
                { "year", demand.Calendar.Year },
                { "time_zone", demand.Calendar.Zone.Id },
                { "step_minutes", demand.Calendar.StepMinutes },
            }
        );
        foreach (var simulation in comparison.Simulations)
        {
            Add(simulation.Figures, result.Under("variants").Under(simulation.Variant.Name));
        }
    }

    private static void Add(OperationFigures figures, ResultMap variant)
    {
        variant.Add([figures.UnmetHours, figures.UnmetPeak, figures.Bivalence]);
        foreach (var source in figures.Sources.Append(figures.Store).OfType<SourceFigures>())
        {
            var map = variant.Under("sources").Under(source.Source.Name);
            map.Add(source.Cells);
            map.Add(HourlyTerms.Monthly.Key, ResultList.Of(source.Months));
        }
    }
}
