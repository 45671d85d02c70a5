using Heatworth.Decisions.Risks;
using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>The scenario that a warning is about.</summary>
internal sealed record ScenarioName(string Name)
{
    public Phrase Mention => new(Name, Name) { Meaning = this };
}

internal sealed record ScenarioOutcome(string Name, Outcome Outcome);

/// <summary>A study's outcome, and the answers to the questions that it asks. Scenarios and risk keep the optimum's design.</summary>
/// <param name="Settled">The study without its questions, with every package and size that was searched for set.</param>
internal sealed record Answers(Outcome Outcome, StudyInputs Settled, Design Design, IReadOnlyList<ScenarioOutcome> Scenarios, Risk? Risk)
{
    public Sizing? Sizing => Design.Sizing;

    public IEnumerable<Problem> Warnings => [.. Sizing?.Warnings ?? [], .. Risk?.Warnings ?? [], .. Scenarios.SelectMany(OwnWarnings)];

    public static Answers Of(StudyInputs study, Job job)
    {
        var model = study.Bind();
        var questions = model.Questions;
        var settled = Settle(study, model, job, out var design);
        return new(
            Design.IsOpen(model) ? study.With(design.Changes).For(job).Work() : Outcome.Of(model, new(job)),
            settled.For(Job.Unwatched),
            design,
            questions.Scenarios.Count == 0
                ? []
                : job.Map(
                    questions.Scenarios,
                    scenario => new ScenarioOutcome(scenario.Name, settled.With(scenario.Changes).Work()),
                    new("Scenarios", "Scenariusze")
                ),
            questions.Uncertainty is { } uncertainty ? new(settled, uncertainty, job) : null
        );
    }

    /// <summary>An outcome alone, as if its study asked nothing more.</summary>
    public static Answers Unasked(StudyInputs study, Outcome outcome) =>
        new(outcome, study.WithoutQuestions().With(outcome.Choices()).For(Job.Unwatched), Design.AsWritten, [], null);

    /// <summary>The study without its questions, at the optimum if it asks for one.</summary>
    public static StudyInputs Settle(StudyInputs study, StudyModel model, Job job, out Design design)
    {
        var bare = study.WithoutQuestions();
        design = Design.Of(bare, model, model.Questions.Sizing, job);
        var sized = bare.With(design.Changes).For(job.Inner());
        return StudyTree.KindOf(sized.Tree) == StudyKinds.Tank ? sized.With(sized.Work().Choices()) : sized;
    }

    /// <summary>The map for a contender's figures: variants.NAME, or tank.</summary>
    public static ResultMap PlaceOf(ResultMap result, Contender contender) =>
        contender.Path.Split('.', 2).Aggregate(result, (map, key) => map.Under(key));

    public void AddFigures(ResultMap result)
    {
        if (Sizing is not null)
        {
            result.Add("optimum", Sizing.Result());
        }

        if (Design.Packages.Count > 0)
        {
            result.Add("packages", ResultMap.Of(Design.Packages, search => search.Variant.Name, search => search.Result()));
        }

        if (Scenarios.Count > 0)
        {
            result.Add("scenarios", ResultMap.Of(Scenarios, scenario => scenario.Name, scenario => Figures(scenario.Outcome)));
        }

        if (Risk is not null)
        {
            result.Add("risk", Risk.Result());
        }
    }

    private static ResultMap Figures(Outcome outcome)
    {
        var map = new ResultMap { { "best", outcome.Best?.Name } };
        foreach (var (contender, npv) in outcome.Contenders.Zip(Variation.NpvsOf(outcome)).Where(pair => pair.First.Path.Length > 0))
        {
            PlaceOf(map, contender).Add("npv", npv.Peek);
            PlaceOf(map, contender).Add("net_cost", -contender.Worth.Peek);
        }

        return map;
    }

    private IEnumerable<Problem> OwnWarnings(ScenarioOutcome scenario) =>
        scenario
            .Outcome.Warnings()
            .ExceptBy(Outcome.Warnings().Select(warning => (warning.Kind, warning.Path)), warning => (warning.Kind, warning.Path))
            .Concat(
                scenario.Outcome.Study.Warnings.ExceptBy(Outcome.Study.Warnings.Select(warning => warning.Text), warning => warning.Text)
            )
            .Select(warning =>
                warning with
                {
                    Text = new Phrase(
                        "in scenario {0}, ",
                        "w scenariuszu {0}: "
                    ).With(new ScenarioName(scenario.Name).Mention) + warning.Text,
                }
            );
}
