using Heatworth.Climates;
using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <param name="Months">The heat that it gives in each; for a store, what comes out of it.</param>
internal sealed record SourceFigures(Source Source, IReadOnlyList<Cell> Cells, Cell[] Months)
{
    public Cell? this[Term term] => Cells.FirstOrDefault(cell => cell.Term == term);
}

/// <summary>How a variant runs in year 1.</summary>
internal sealed class OperationFigures
{
    private static readonly Phrase Summed = new("the sum over the steps of year 1", "suma z kroków roku 1");
    private static readonly Phrase Idle = new("the source never runs", "źródło w ogóle nie pracuje");
    private readonly Simulation simulation;

    public OperationFigures(Simulation simulation)
    {
        this.simulation = simulation;
        var scope = simulation.Variant.Scope;
        UnmetHours = scope.Name(
            HourlyTerms.UnmetHours,
            new Finding(Year.Unmet.Count(power => power > 0) * simulation.Demand.Calendar.StepHours, Summed)
        );
        UnmetPeak = scope.Name(
            HourlyTerms.UnmetPeak,
            new Finding(
                Year.Unmet.Max(),
                new("the most that any step of year 1 leaves unmet", "największy niedobór ze wszystkich kroków roku 1")
            )
        );
        Bivalence = scope.Name(HourlyTerms.Bivalence, BivalenceTemperature());
        Sources = [.. Year.Producers.Select(steps => Of(steps.Source, Cells(steps), steps.Heat))];
        Store = simulation.Store is { Behaviour.Storage: { } storage } store
            ? Of(store, Cells(store.Scope, storage), Year.Discharge)
            : null;
    }

    public Cell UnmetHours { get; }

    public Cell UnmetPeak { get; }

    public Cell Bivalence { get; }

    /// <summary>Of the producers.</summary>
    public IReadOnlyList<SourceFigures> Sources { get; }

    public SourceFigures? Store { get; }

    private SimulatedYear Year => simulation.FirstYear;

    private SourceFigures Of(Source source, IEnumerable<Cell> cells, double[] heat) =>
        new(source, [.. cells], DemandFigures.Monthly(source.Scope, heat, simulation.Demand.Calendar));

    private IEnumerable<Cell> Cells(ProducerSteps steps)
    {
        var (source, scope, run) = (steps.Source, steps.Source.Scope, simulation.RunOf(steps.Source));
        var (output, gross) = (run.Output[1], run.Output[1] / (1 - source.OwnUse));
        yield return scope.Name(CriteriaTerms.Output, output);
        yield return scope.Name(
            HourlyTerms.Share,
            Formula.Ratio(output, Formula.Sum(simulation.Run.Sources.Select(other => other.Output[1])), CostFigures.NoOutput)
        );
        if (source.Capacity is { } capacity)
        {
            yield return scope.Name(
                HourlyTerms.FullLoadHours,
                Formula.Ratio(gross, capacity, new("its capacity is zero", "jego moc wynosi zero"))
            );
        }

        if (source.Type == SourceType.HeatPump || steps.Producer.Intake is not null)
        {
            yield return scope.Name(HourlyTerms.SeasonalCop, Formula.Ratio(gross, run.Taken[1], Idle));
        }

        foreach (var draw in run.Draws.Where(draw => draw.Kind != DrawKind.Auxiliary))
        {
            yield return scope.Name(draw.Kind == DrawKind.Main ? HourlyTerms.Taken : HourlyTerms.Electricity, draw.Energy[1]);
            if (draw.Kind == DrawKind.Main)
            {
                yield return scope.Name(HourlyTerms.MeanPrice, Formula.Ratio(draw.BillOf(1, simulation.Economy), draw.Energy[1], Idle));
            }
        }

        if (steps.Producer.Behaviour.Solar is { } field)
        {
            yield return scope.Name(
                HourlyTerms.SolarYield,
                Formula.Ratio(output, field.Area, new("its area is zero", "jego powierzchnia wynosi zero"))
            );
            yield return scope.Name(
                HourlyTerms.SolarLost,
                new Finding(Year.Energy([.. steps.Available.Zip(steps.Heat, (most, used) => Math.Max(0, most - used))]), Summed, field.Area)
            );
        }
    }

    private Cell[] Cells(Scope scope, Storage storage)
    {
        var discharged = scope.Name(HourlyTerms.Discharged, new Finding(Year.Energy(Year.Discharge), Summed, storage.Size));
        return
        [
            discharged,
            scope.Name(HourlyTerms.StoreLoss, new Finding(Year.StoreLoss, Summed, storage.StandingLoss)),
            scope.Name(HourlyTerms.Cycles, Formula.Ratio(discharged, storage.Size, new("its size is zero", "jego pojemność wynosi zero"))),
        ];
    }

    /// <summary>Hot water counts at its mean, since its peaks come in any weather.</summary>
    private Finding BivalenceTemperature()
    {
        var demand = simulation.Demand;
        double[][] pumps = [.. Year.Producers.Where(steps => steps.Source.Type == SourceType.HeatPump).Select(steps => steps.Available)];
        if (pumps.Length == 0 || demand.Outdoors is not { Temperature: var outdoor })
        {
            return Finding.Missing(
                pumps.Length == 0
                    ? new("the variant has no heat pump", "wariant nie ma pompy ciepła")
                    : new Phrase("the study has no weather", "analiza nie ma danych pogodowych")
            );
        }

        var water = Shapes.Sum(outdoor.Length, [demand.HotWater]);
        var meanWater = water.Average();
        double[] tooCold = [.. outdoor.Where((_, step) => pumps.Sum(pump => pump[step]) < demand.Load[step] - water[step] + meanWater)];
        return tooCold.Length == 0
                ? Finding.Missing(
                    new(
                        "the heat pumps can meet the load in all of this year's weather",
                        "pompy ciepła pokrywają obciążenie przy każdej pogodzie tego roku"
                    )
                )
            : tooCold.Length == outdoor.Length
                ? Finding.Missing(new("the heat pumps never meet the load alone", "pompy ciepła nigdy same nie pokrywają obciążenia"))
            : new(
                tooCold.Max(),
                new(
                    "the highest outdoor temperature at which the heat pumps alone cannot meet the load, with hot water at its mean",
                    "najwyższa temperatura zewnętrzna, przy której same pompy ciepła nie pokrywają obciążenia, przy średnim rozbiorze ciepłej wody"
                )
            );
    }
}
