using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Studies.Model;

namespace Heatworth.Results;

/// <summary>The outcome of a study with variants.</summary>
internal sealed class Comparison : Outcome
{
    private IReadOnlyList<Horizon>? horizons;
    private Screening? screening;

    public Comparison(StudyModel study, Dispatching dispatching)
        : base(study)
    {
        Economy = Economy.Of(study);
        Simulations = study.Demand is null ? [] : [.. study.Variants.Select(variant => new Simulation(variant, Economy, dispatching))];
        var runs = Equivalence.Apply(
            [.. study.Demand is null ? YearlyRunsOf(study) : Simulations.Select(simulation => simulation.Run)],
            study.Terms
        );
        Ledger[] ledgers = [.. runs.Select(run => new Ledger(run, Economy))];
        var reference = Array.Find(ledgers, ledger => ledger.Name == study.Reference?.Name);
        Variants = [.. ledgers.Select(ledger => new VariantOutcome(ledger, reference, study))];
        Contenders =
        [
            .. Variants.Select(variant => new Contender(
                variant.Name,
                variant.Ledger.Scope.Path,
                variant.Versus?.Npv ?? Formula.Zero,
                variant.Versus is null,
                variant.Ledger.Run.MeetsDemand
            )
            {
                IsCandidate = variant.Ledger.Variant.IsCandidate,
                Worth = variant.Ledger.Worth,
                Title = Words.Phrase.Verbatim(variant.Title),
            }),
        ];
    }

    public Economy Economy { get; }

    /// <summary>One for each variant of an hourly study; else none.</summary>
    public IReadOnlyList<Simulation> Simulations { get; }

    public IReadOnlyList<VariantOutcome> Variants { get; }

    public override IReadOnlyList<Contender> Contenders { get; }

    public VariantOutcome? Reference => Variants.FirstOrDefault(variant => variant.Versus is null);

    public IReadOnlyList<Horizon> Horizons =>
        horizons ??= Criteria.Horizons.Of([.. Variants.Select(variant => variant.Ledger).Where(ledger => ledger.MayBeBest)]);

    public Screening? Screening =>
        Study.Plants.Screens ? screening ??= new(Variants.Select(variant => variant.Ledger), Study.Plants.LoadDuration) : null;

    public VariantOutcome this[string name] => Variants.First(variant => variant.Name == name);

    public override IEnumerable<Problem> Warnings() =>
        [.. Doubts().Where(doubt => doubt.IsDue).Select(doubt => doubt.Problem), .. ComparisonWarnings.Of(this)];

    public override IEnumerable<Doubt> Doubts() => FairnessDoubts.Of(this).Concat(Simulations.SelectMany(OperationDoubts.Of));

    public override IEnumerable<Formula> Cautions() => FairnessDoubts.UnequalOutput(this).Select(doubt => doubt.Margin);

    public override IEnumerable<Formula> AllCautions() => Doubts().Select(doubt => doubt.Margin);

    public override IEnumerable<Rerun> Reruns() => Simulations.Select(simulation => simulation.WithAnotherStore).OfType<Rerun>();

    public override IEnumerable<Headline> Headlines() =>
        Variants.SelectMany(variant =>
        {
            Cell[] costs =
            [
                variant.Ledger.LifeCycleCost,
                variant.Costs.AnnualCost,
                variant.Costs.LevelisedCost,
                variant.Costs.Co2,
                .. Study.Demand is null ? [] : new[] { variant.Unmet },
            ];
            return costs
                .Select(Headline.Of)
                .Concat(
                    variant.Versus is { } versus
                        ?
                        [
                            Headline.Of(versus.Npv),
                            new(versus.Scope.PathOf(CriteriaTerms.Irr.Key), null, versus.AddedFlow),
                            Headline.Of(versus.DiscountedPayback),
                            Headline.Of(versus.BenefitCost),
                        ]
                        : []
                );
        });

    public override void AddFigures(ResultMap result) => ComparisonFigures.Add(this, result);

    private static IEnumerable<VariantRun> YearlyRunsOf(StudyModel study)
    {
        var first = study.Reference is { } reference ? YearlyRuns.Of(reference, wanted: null) : null;
        return study.Variants.Select(variant => variant.Name == first?.Variant.Name ? first : YearlyRuns.Of(variant, first?.Served));
    }
}
