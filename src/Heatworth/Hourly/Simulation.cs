using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>One variant of an hourly study, dispatched for each year's prices.</summary>
internal sealed class Simulation
{
    private static readonly Phrase LeftOver = new(
        "the sum of what the sources leave in each simulated step",
        "suma tego, czego źródła nie pokrywają w każdym kroku symulacji"
    );

    private readonly Probes probes = new();
    private readonly List<DispatchCase> cases;
    private readonly Readings readings;
    private readonly Dictionary<string, Formula> offTable;
    private SimulatedYear? firstYear;
    private OperationFigures? figures;

    public Simulation(Variant variant, Economy economy)
    {
        (Variant, Demand, Economy) = (variant, variant.Demand!, economy);
        Store = variant.Sources.FirstOrDefault(source => source.Technology is HeatStore);
        var uses = new HeatUses(Demand, Store?.Technology as HeatStore);
        var dispatched = variant.Sources.Where(source => source.Production is { IsDispatched: true });
        Producers = [.. dispatched.Select((source, i) => new DispatchedSource(source, i, uses, economy, probes))];
        var unmet = probes.Add(new UnmetProbe());

        cases = Cases();
        Formula[] grounds = [Demand.Energy, .. variant.Sources.SelectMany(source => source.Technology.Sizes).OfType<Formula>()];
        readings = new(Totals(cases), grounds);
        Run = RunOf(unmet);
        offTable = Producers.ToDictionary(producer => producer.Source.Name, producer => producer.OffTable(readings));
    }

    public Variant Variant { get; }

    public Demand Demand { get; }

    public Economy Economy { get; }

    public IReadOnlyList<DispatchedSource> Producers { get; }

    public Source? Store { get; }

    public VariantRun Run { get; }

    /// <summary>Another store changes the dispatch and nothing else, so the rest of the study need not be worked out again.</summary>
    public Rerun? WithAnotherStore =>
        Store?.Technology is HeatStore store
            ? new([store.Size, store.Capacity, store.StandingLoss], readings.Findings, values => readings.Of(Totals(WithStore(values))))
            : null;

    /// <summary>Every step of year 1. Only totals are remembered, so this dispatches it again.</summary>
    public SimulatedYear FirstYear => firstYear ??= new(this, cases[0]);

    public OperationFigures Figures => figures ??= new(this);

    /// <summary>Where nothing can be chosen, no price becomes fixed, and a draw or a workbook may change it freely.</summary>
    private bool HasChoice => !Variant.RunsInOrder && (Producers.Count > 1 || Store is not null || Demand.UnmetPrice is not null);

    public SourceYear FirstYearOf(SourceRun run) =>
        new(run.Source, Demand, run.Output[1], run.Taken[1], () => FirstYear[run.Source])
        {
            OffTable = offTable.GetValueOrDefault(run.Source.Name, Formula.Zero),
            Electricity = run.Electricity[1],
        };

    private static double[][] Totals(List<DispatchCase> years) => [.. years.Select(year => year.Totals(years.Count))];

    /// <summary>One for each year, until they stop changing.</summary>
    private List<DispatchCase> Cases()
    {
        List<DispatchCase> years = [.. Enumerable.Range(1, Economy.Years).Select(CaseOf)];
        while (years.Count > 1 && years[^1] == years[^2])
        {
            years.RemoveAt(years.Count - 1);
        }

        return years;
    }

    private DispatchCase CaseOf(int year)
    {
        var (steps, hours) = (Demand.Calendar.Steps, Demand.Calendar.StepHours);
        var water = Demand.HotWater.Factor > 0 ? Shapes.SharedSum(steps, Demand.HotWater) : null;
        var producers = Producers.Select(producer => producer.In(year, HasChoice, new([])));
        return new DispatchCase(Shapes.SharedSum(steps, Demand.Heating), water, hours, new(producers), probes.In(year))
        {
            IsInOrder = !HasChoice,
            UnmetPrice = HasChoice ? UnmetPrice(year)?.Value : null,
            Store = Store is { Technology: HeatStore store } && Store.RunsIn(year) ? store.For(Demand) : null,
        }.WithRelativeCosts();
    }

    private List<DispatchCase> WithStore(double[] values) =>
        cases.ConvertAll(year =>
            year.Store is { } store
                ? year with { Store = store with { Size = values[0], Capacity = values[1], StandingLoss = values[2] } }
                : year
        );

    private Formula? UnmetPrice(int year) => Demand.UnmetPrice is { } price ? price[year] * Economy.Inflation[year] : null;

    private VariantRun RunOf(int unmetProbe)
    {
        var made = Producers.ToDictionary(producer => producer.Source.Name, producer => producer.Run(readings));
        SourceRun[] sources = [.. Variant.Sources.Select(source => made.GetValueOrDefault(source.Name) ?? SourceRun.Idle(source))];

        // Where nothing is met, the steps may miss the year's demand by rounding, which must not pass for an output.
        var demand = Demand.Energy.Value;
        double Unmet(double[] totals) => totals[unmetProbe] > (1 - DispatchCase.Rounding) * demand ? demand : totals[unmetProbe];
        var unmet = readings.Yearly(Variant.Scope, HourlyTerms.Unmet, Unmet, LeftOver);
        var output = Variant.Scope.Yearly(LedgerTerms.NetOutput, unmet.Values.Count, year => Demand.Energy - unmet[year]);
        return new(Variant, output, sources)
        {
            Meters = [.. MeterRun.Of(Variant, sources.SelectMany(source => source.Flows).Select(flow => flow.Carrier))],
            Unmet = unmet,
            UnmetCost = Demand.UnmetPrice is null ? null : year => unmet[year] * UnmetPrice(year)!,
            MeetsDemand = Demand.UnmetPrice is not null || unmet.Values.All(year => year.Peek == 0),
        };
    }
}
