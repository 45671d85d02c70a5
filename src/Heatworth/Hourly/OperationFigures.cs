using Heatworth.Climates;
using Heatworth.Criteria;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Technologies.Pv;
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
    private readonly Simulation simulation;

    public OperationFigures(Simulation simulation)
    {
        this.simulation = simulation;
        var scope = simulation.Variant.Scope;
        UnmetHours = scope.Name(
            HourlyTerms.UnmetHours,
            new Finding(Year.Unmet.Count(power => power > 0) * simulation.Demand.Calendar.StepHours, SourceYear.Summed)
        );
        UnmetPeak = scope.Name(
            HourlyTerms.UnmetPeak,
            new Finding(
                Year.Unmet.Max(),
                new("the most that any step of year 1 leaves unmet", "największy niedobór ze wszystkich kroków roku 1")
            )
        );
        Bivalence = scope.Name(HourlyTerms.Bivalence, BivalenceTemperature());
        Sources = [.. Year.Producers.Select(Of)];
        Store = Year.Store is { } store ? Of(store) : null;
        BehindMeter = [.. Year.BehindMeter.Select(Of)];
        Electricity = ElectricityFigures.Of(simulation);
        var highest = new Phrase("the highest load of any step of year 1", "najwyższe obciążenie ze wszystkich kroków roku 1");
        Peak = scope.Name(HourlyTerms.PeakLoad, new Finding(Shapes.ExtentOf(Year.Load).Most, highest, simulation.Demand.Energy));
        Proof = simulation.ProofFigures();
        SufficientFlow = FlowThatWouldDo() is { } flow ? scope.Name(HourlyTerms.SufficientFlow, flow) : null;
    }

    public Cell UnmetHours { get; }

    public Cell UnmetPeak { get; }

    public Cell Bivalence { get; }

    /// <summary>Of the producers.</summary>
    public IReadOnlyList<SourceFigures> Sources { get; }

    public SourceFigures? Store { get; }

    /// <summary>Of PV and batteries.</summary>
    public IReadOnlyList<SourceFigures> BehindMeter { get; }

    public ElectricityFigures? Electricity { get; }

    /// <summary>After its measures.</summary>
    public Cell Peak { get; }

    /// <summary>Null unless its measures lower the heating.</summary>
    public Cell? SufficientFlow { get; }

    /// <summary>Its gap and the cost of its foresight, where it has them.</summary>
    public IReadOnlyList<Cell> Proof { get; }

    private SimulatedYear Year => simulation.FirstYear;

    private SourceFigures Of(SourceSteps steps)
    {
        var run = simulation.Run.Sources.First(each => each.Source.Name == steps.Source.Name);
        var own = steps.Source.Technology.Figures(simulation.FirstYearOf(run));
        return new(
            steps.Source,
            [.. Common(run), .. OfUnits(steps, simulation.FirstYearOf(run)), .. own],
            DemandFigures.Monthly(steps.Source.Scope, steps.Heat, simulation.Demand.Calendar)
        );
    }

    /// <summary>Starts and hours are those of all its units together.</summary>
    private static IEnumerable<Cell> OfUnits(SourceSteps steps, SourceYear year)
    {
        if (steps is { UnitsOn: { } on, Source.Scope: var scope })
        {
            var starts = scope.Name(UnitTerms.Starts, new Finding(new UnitPlan([on]).Starts(0), SourceYear.Summed));
            var hours = year.Total(UnitTerms.RunningHours, on);
            yield return starts;
            yield return hours;
            yield return scope.Name(UnitTerms.MeanRun, Formula.Ratio(hours, starts, SourceYear.Idle));
        }

        if (steps.Dumped is { } dumped)
        {
            yield return year.Total(UnitTerms.Dumped, dumped);
        }
    }

    /// <summary>The figures of any source that makes heat or electricity.</summary>
    private IEnumerable<Cell> Common(SourceRun run)
    {
        if (run.Source.Technology is PvSystem)
        {
            yield return run.Source.Scope.Name(HourlyTerms.Electricity, run.Electricity[1]);
        }

        if (run.Source is not { Production: { } production, Scope: var scope })
        {
            yield break;
        }

        var (output, allHeat) = (run.Output[1], Formula.Sum(simulation.Run.Sources.Select(other => other.Output[1])));
        yield return scope.Name(CriteriaTerms.Output, output);
        yield return scope.Name(HourlyTerms.Share, Formula.Ratio(output, allHeat, CostFigures.NoOutput));
        if (production.Capacity is { } capacity)
        {
            var hours = Formula.Ratio(production.Gross(output), capacity, new("its capacity is zero", "jego moc wynosi zero"));
            yield return scope.Name(HourlyTerms.FullLoadHours, hours);
        }

        if (run[FlowRole.Intake] is { } intake)
        {
            var price = Formula.IfBelow(0, intake.Energy[1], intake.PricePaid(1, simulation.Economy), Finding.Missing(SourceYear.Idle));
            yield return scope.Name(HourlyTerms.Taken, intake.Energy[1]);
            yield return scope.Name(HourlyTerms.MeanPrice, price);
        }

        if (production.Cogeneration is not null)
        {
            yield return scope.Name(HourlyTerms.Electricity, run.Electricity[1]);
        }
    }

    /// <summary>A radiator's output goes with its excess temperature to the power of 1.3 (EN 442).</summary>
    private Finding? FlowThatWouldDo()
    {
        const double Indoor = 20;
        var (demand, variant) = (simulation.Demand, simulation.Variant);
        if (variant.FlowBefore is not { } flow || !variant.Measures.Any(measure => measure.Use == HeatUse.Heating && measure.RunsIn(1)))
        {
            return null;
        }

        var before = Shapes.SharedSum(flow.Length, demand.Heating, new(demand.Losses, null));
        var coldest = Array.IndexOf(before, Shapes.ExtentOf(before).Most);
        var share = simulation.Loads.Heating(1)[coldest] / before[coldest];
        var method = new Phrase(
            "at the highest load, with the same radiators: the flow's excess over 20 °C times the share of the load left, "
                + "to the power of 1/1.3",
            "przy największym obciążeniu i tych samych grzejnikach: nadwyżka zasilania ponad 20 °C razy pozostała część obciążenia do "
                + "potęgi 1/1,3"
        );
        return new(Indoor + ((flow[coldest] - Indoor) * Math.Pow(share, 1 / 1.3)), method, simulation.Run.Saved[1]);
    }

    /// <summary>Hot water counts at its mean, since its peaks come in any weather.</summary>
    private Finding BivalenceTemperature()
    {
        var demand = simulation.Demand;
        double[][] pumps = [.. Year.Producers.Where(steps => steps.Source.Technology is HeatPump).Select(steps => steps.Available!)];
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
        double[] tooCold = [.. outdoor.Where((_, step) => pumps.Sum(pump => pump[step]) < Year.Load[step] - water[step] + meanWater)];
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
                    "najwyższa temperatura zewnętrzna, przy której same pompy ciepła nie pokrywają obciążenia, "
                        + "przy średnim rozbiorze ciepłej wody"
                )
            );
    }
}
