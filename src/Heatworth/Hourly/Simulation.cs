using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>One variant of an hourly study, dispatched for each year's prices.</summary>
internal sealed class Simulation
{
    private static readonly Phrase LeftOver = new(
        "the sum of what the sources leave in each simulated step",
        "suma tego, czego źródła nie pokrywają w każdym kroku symulacji"
    );
    private readonly List<DispatchCase> cases;
    private readonly Readings readings;
    private SimulatedYear? firstYear;
    private OperationFigures? figures;

    public Simulation(Variant variant, Demand demand, Economy economy)
    {
        (Variant, Demand, Economy) = (variant, demand, economy);
        Store = variant.Sources.FirstOrDefault(source => source.Type == SourceType.Store);
        Producers =
        [
            .. variant
                .Sources.Where(source => source is { Type: SourceType.Solar } or { Type: not SourceType.Store, Capacity: not null })
                .Select(source => new Producer(source, source.Behaviour!, demand, hasStore: Store is not null)),
        ];

        cases = [.. Enumerable.Range(1, economy.Years).Select(CaseOf)];
        while (cases.Count > 1 && cases[^1] == cases[^2])
        {
            cases.RemoveAt(cases.Count - 1);
        }

        YearTotals[] totals = [.. cases.Select(year => year.Totals(cases.Count))];
        readings = new(totals);
        Formula[] grounds =
        [
            Demand.Energy,
            .. Variant
                .Sources.SelectMany(source => new[] { source.Capacity, source.Behaviour?.Solar?.Area, source.Behaviour?.Storage?.Size })
                .OfType<Formula>(),
        ];
        ProducerRun[] producers = [.. Producers.Select((producer, i) => new ProducerRun(producer, i, readings, economy, grounds))];
        (Run, OffTable) = (RunOf(producers, grounds), [.. producers.Select(producer => producer.OffTable())]);
    }

    public Variant Variant { get; }

    public Demand Demand { get; }

    public Economy Economy { get; }

    public IReadOnlyList<Producer> Producers { get; }

    public Source? Store { get; }

    public VariantRun Run { get; }

    /// <summary>For each producer, year 1's heat beyond its table of COPs.</summary>
    public IReadOnlyList<Formula> OffTable { get; }

    /// <summary>Another store changes the dispatch and nothing else, so the rest of the study need not be worked out again.</summary>
    public Rerun? WithAnotherStore =>
        Store is { Behaviour.Storage: { } storage, Capacity: { } capacity }
            ? new([storage.Size, capacity, storage.StandingLoss], readings.Findings, store =>
                readings.Of([.. cases.Select(year => (year with { Store = new(store[0], store[1], store[2]) }).Totals(cases.Count))])
            )
            : null;

    /// <summary>Every step of year 1. Only totals are remembered, so this dispatches it again.</summary>
    public SimulatedYear FirstYear => firstYear ??= new(this, cases[0]);

    public OperationFigures Figures => figures ??= new(this);

    public SourceRun RunOf(Source source) => Run.Sources.First(run => run.Source.Name == source.Name);

    private DispatchCase CaseOf(int year)
    {
        var hasChoice = !Variant.RunsInOrder && (Producers.Count > 1 || Store is not null || Demand.UnmetPrice is not null);
        Store? store = Store is { Behaviour.Storage: { } storage, Capacity: { } capacity }
            ? new(storage.Size.Value, capacity.Value, storage.StandingLoss.Value)
            : null;
        var plants = Producers.Select(producer => producer.In(year, hasChoice ? Economy : null));
        return new DispatchCase(
            Demand.Load,
            Demand.Calendar.StepHours,
            new(plants),
            IsInOrder: !hasChoice,
            hasChoice ? UnmetPrice(year)?.Value : null,
            store
        ).WithRelativeCosts();
    }

    private Formula? UnmetPrice(int year) => Demand.UnmetPrice is { } price ? price[year] * Economy.Inflation[year] : null;

    /// <summary>Where nothing is met, the steps may miss the year's demand by rounding, which must not pass for an output.</summary>
    private double Unmet(YearTotals year) =>
        year.Unmet > (1 - DispatchCase.Rounding) * Demand.Energy.Value ? Demand.Energy.Value : year.Unmet;

    private VariantRun RunOf(ProducerRun[] producers, Formula[] grounds)
    {
        var made = producers.Select(producer => producer.Make()).ToDictionary(run => run.Source.Name);
        var nothing = new ByYear(Formula.Zero);
        var unmet = Variant.Scope.Yearly(HourlyTerms.Unmet, readings.Years, year => readings.Find(year, Unmet, LeftOver, grounds));
        return new(
            Variant,
            Variant.Scope.Yearly(LedgerTerms.NetOutput, readings.Years, year => Demand.Energy - unmet[year]),
            [
                .. Variant.Sources.Select(source =>
                    made.GetValueOrDefault(source.Name) ?? new(source, nothing, nothing, [.. YearlyRuns.AuxiliaryDraws(source)])
                ),
            ]
        )
        {
            Unmet = unmet,
            UnmetCost = Demand.UnmetPrice is null ? null : year => unmet[year] * UnmetPrice(year)!,
            IsEligible = Demand.UnmetPrice is not null || unmet.Values.All(year => year.Peek == 0),
        };
    }
}
