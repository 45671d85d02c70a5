using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Ledgers;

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
                new Cell?[] { demand.Energy, figures.Peak, figures.DegreeDays, figures.Coldest }.OfType<Cell>().Concat(figures.Fit),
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
            var variant = result.Under("variants").Under(simulation.Variant.Name);
            Add(simulation.Figures, variant);
            variant.Add(simulation.Figures.Proof);
            if (HeatShares.Of(simulation.Run, comparison.Study) is { } shares)
            {
                variant.Under("heat_shares").Add(shares.Cells);
                variant.Under("heat_shares").Add("meets_thresholds", shares.MeetsThresholds is { } meets ? meets : ResultText.Null);
            }

            if (simulation.Figures.Electricity is { } electricity)
            {
                Add(electricity, comparison[simulation.Variant.Name].Ledger, variant.Under("electricity"));
            }
        }
    }

    private static void Add(OperationFigures figures, ResultMap variant)
    {
        variant.Add(
            new[] { figures.Peak, figures.SufficientFlow, figures.UnmetHours, figures.UnmetPeak, figures.Bivalence }.OfType<Cell>()
        );
        foreach (var source in figures.BehindMeter)
        {
            variant.Under("sources").Under(source.Source.Name).Add(source.Cells);
        }

        foreach (var source in figures.Sources.Append(figures.Store).OfType<SourceFigures>())
        {
            var map = variant.Under("sources").Under(source.Source.Name);
            map.Add(source.Cells);
            map.Add(HourlyTerms.Monthly.Key, ResultList.Of(source.Months));
        }
    }

    private static void Add(ElectricityFigures figures, Ledger ledger, ResultMap map)
    {
        map.Add(figures.Cells);
        map.Add("monthly", ResultMap.Of(figures.Months, month => month.Term.Key, month => month.Values));
        if (figures.Deposit is { } deposit)
        {
            map.Add(figures.SettledYear(ledger)!);
            map.Add("deposit_balance", deposit.Months.Select(month => month.Balance).ToArray());
            map.Add(deposit.Lost);
        }
    }
}
