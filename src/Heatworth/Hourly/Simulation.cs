using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Pv;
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
    private readonly ValueList<Tap>[] taps;
    private readonly Readings readings;
    private readonly Dispatching dispatching;
    private readonly Dictionary<string, Formula> offTable;
    private SimulatedYear? firstYear;
    private OperationFigures? figures;

    public Simulation(Variant variant, Economy economy, Dispatching dispatching)
    {
        (Variant, Demand, Economy, this.dispatching) = (variant, variant.Demand!, economy, dispatching);
        Store = variant.Sources.FirstOrDefault(source => source.Technology is HeatStore);
        var uses = new HeatUses(Demand, Store?.Technology as HeatStore);
        var dispatched = variant.Sources.Where(source => source.Production is { IsDispatched: true });
        Producers = [.. dispatched.Select((source, i) => new DispatchedSource(source, i, uses, economy, probes))];
        var carriers = variant.Carriers.Where(carrier => SimulatedMeter.IsFollowed(variant, carrier)).OrderBy(carrier => !carrier.IsNetted);
        Meters = [.. carriers.Select((carrier, i) => new SimulatedMeter(variant, carrier, i, economy, probes))];
        taps = [.. Producers.Select(producer => new ValueList<Tap>(Meters.SelectMany(meter => meter.TapsOf(producer))))];
        Loads = new(variant, economy.Years);
        var unmet = probes.Add(new UnmetProbe());
        var hasUnits = Producers.Any(producer => producer.Source.Production!.Limits.Units is not null);
        Proof = hasUnits || variant.ForesightSteps is not null ? new(variant, probes) : null;

        SpendPremiums();
        cases = Cases();
        Formula[] grounds = [Demand.Energy, .. variant.Sources.SelectMany(source => source.Technology.Sizes).OfType<Formula>()];
        readings = new(dispatching.Totals(cases), grounds);
        Proof?.Read(readings);
        Run = RunOf(unmet);
        offTable = Producers.ToDictionary(producer => producer.Source.Name, producer => producer.OffTable(readings));
    }

    public Variant Variant { get; }

    public Demand Demand { get; }

    public Economy Economy { get; }

    public IReadOnlyList<DispatchedSource> Producers { get; }

    /// <summary>Those that are followed step by step; the netting ones first.</summary>
    public IReadOnlyList<SimulatedMeter> Meters { get; }

    public VariantDemand Loads { get; }

    public Source? Store { get; }

    public VariantRun Run { get; }

    /// <summary>Null where its dispatch is exact by its method.</summary>
    public PlanProof? Proof { get; }

    /// <summary>Another store changes the dispatch and nothing else, so the rest of the study need not be worked out again.</summary>
    public Rerun? WithAnotherStore =>
        Store?.Technology is HeatStore store && !Producers.Any(producer => producer.Premium is { HasHours: true })
            ? new(
                [store.Size, store.Capacity, store.StandingLoss],
                readings.Findings,
                values => readings.Of(dispatching.Totals(WithStore(values)))
            )
            : null;

    /// <summary>Every step of year 1. Only totals are remembered, so this dispatches it again.</summary>
    public SimulatedYear FirstYear => firstYear ??= new(this, cases[0]);

    /// <summary>All heat of year 1, in kW. Unlike <see cref="FirstYear"/>, it costs no dispatch.</summary>
    public double[] FirstLoad => cases[0].Load;

    public OperationFigures Figures => figures ??= new(this);

    /// <summary>Where nothing can be chosen, no price becomes fixed, and a draw or a workbook may change it freely.</summary>
    private bool HasChoice =>
        !Variant.RunsInOrder
        && (Producers is [_, _, ..] or [{ Source.Production.IsPlanned: true }] || Store is not null || Demand.UnmetPrice is not null);

    public IReadOnlyList<Cell> ProofFigures() => Proof?.Figures(cases[0], Priced(1).LargestCost, dispatching).ToArray() ?? [];

    public SourceYear FirstYearOf(SourceRun run) =>
        new(run.Source, Demand, run.Output[1], run.Taken[1], () => FirstYear[run.Source])
        {
            OffTable = offTable.GetValueOrDefault(run.Source.Name, Formula.Zero),
            Electricity = run.Electricity[1],
        };

    /// <summary>Dispatches the years in their order for as long as the hours of some premium may run out.</summary>
    private void SpendPremiums()
    {
        PaidPremium[] premiums = [.. Producers.Select(producer => producer.Premium).OfType<PaidPremium>()];
        for (var year = 1; premiums.Min(premium => premium.EarliestEnd(year)) is { } last;)
        {
            foreach (var totals in dispatching.Totals([.. Enumerable.Range(year, last - year + 1).Select(CaseOf)]))
            {
                Array.ForEach(premiums, premium => premium.Count(year, totals));
                year++;
            }
        }
    }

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
        var own = Priced(year).WithRelativeCosts();
        var held = dispatching.Held?.FirstOrDefault(other => other.Variant.Name == Variant.Name)?.cases;
        return held is null ? own : own.Holding(held[Math.Min(year, held.Count) - 1]);
    }

    private DispatchCase Priced(int year)
    {
        var producers = Producers.Select((producer, i) => producer.In(year, HasChoice, taps[i]));
        return new DispatchCase(Loads.Heating(year), Loads.HotWater(year), Demand.Calendar.StepHours, new(producers), probes.In(year))
        {
            Meters = new(Meters.Select(meter => meter.In(year, HasChoice))),
            IsInOrder = !HasChoice,
            UnmetPrice = HasChoice ? UnmetPrice(year)?.Value : null,
            Store = Store is { Technology: HeatStore store } && Store.RunsIn(year) ? store.For(Demand) : null,
            Foresight = HasChoice ? Variant.ForesightSteps : null,
        };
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
        var meters = Meters.ToDictionary(meter => meter.Carrier.Name, meter => meter.Run(readings));
        var unmet = readings.Yearly(Variant.Scope, HourlyTerms.Unmet, totals => totals[unmetProbe], LeftOver);

        // Where nothing is met, the steps may miss the year's demand by rounding, which must not pass for an output.
        Formula Met(int year) =>
            Formula.IfBelow(unmet[year], (1 - DispatchCase.Rounding) * Loads.Energy(year), Loads.Energy(year) - unmet[year], 0);
        var output = Variant.Scope.Yearly(LedgerTerms.NetOutput, Math.Max(unmet.Values.Count, Loads.Span), Met);
        return new(Variant, output, [.. Variant.Sources.Select(source => made.GetValueOrDefault(source.Name) ?? RunOf(source))])
        {
            Meters = [.. Variant.Carriers.Select(carrier => meters.GetValueOrDefault(carrier.Name) ?? MeterRun.Of(Variant, carrier))],
            OtherElectricity = Meters.Select(meter => meter.Alone(readings)).FirstOrDefault(alone => alone is not null),
            Measures = Loads.Measures,
            Saved = Loads.Saved,
            Unmet = unmet,
            UnmetCost = Demand.UnmetPrice is null ? null : year => unmet[year] * UnmetPrice(year)!,
            MeetsDemand = Demand.UnmetPrice is not null || unmet.Values.All(year => year.Peek == 0),
        };
    }

    /// <summary>Of a source that makes no heat. What PV gives is its basic energy too.</summary>
    private SourceRun RunOf(Source source)
    {
        if (source.Technology is not PvSystem pv)
        {
            return SourceRun.Idle(source);
        }

        Formula[] grounds = [.. pv.Sizes.OfType<Formula>()];
        var span = pv.Degradation > 0 ? Economy.Years : Math.Min(Economy.Years, source.SettledYear);
        var made = source.Scope.Yearly(
            LedgerTerms.Electricity,
            span,
            year => new Finding(pv.Output(source, year).Energy(Demand.Calendar), Readings.Summed, grounds)
        );
        return SourceRun.Idle(source) with { Electricity = made, Taken = made };
    }
}
