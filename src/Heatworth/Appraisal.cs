using Heatworth.Decisions;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth;

/// <summary>A study's result. Figures are named by their paths in its JSON, such as <c>variants.hybrid.versus_reference.npv</c>.</summary>
public sealed class Appraisal
{
    /// <summary>Inputs that need the study worked out anew, times sources and years: a few seconds' worth.</summary>
    private const double MostEffort = 150_000;

    private readonly Lazy<Explainer> explainer;
    private readonly Lazy<Sensitivity?> sensitivity;
    private readonly Lazy<TurningPoint?> turningPoint;

    internal Appraisal(Study study, Answers answers)
    {
        var outcome = answers.Outcome;
        (Study, Answers) = (study, answers);
        Problems = [.. outcome.AllWarnings().Concat(answers.Warnings).Distinct()];
        Result = new()
        {
            { "title", outcome.Study.Title },
            { "currency", outcome.Study.Currency },
            { "best", Best },
            { "warnings", new ResultList(Problems.Select(problem => new ResultText(Phrase.Each(problem.In)))) },
            { "problems", new ResultList(Problems.Select(ResultMap.Of)) },
        };
        outcome.AddFigures(Result);
        answers.AddFigures(Result);
        var missing = Result.Descendants().Where(found => found.Value is ResultFigure { Cell.Exists: false }).ToList();
        Result.Add("reasons", ResultMap.Of(missing, found => found.Key, found => ((ResultFigure)found.Value).Cell.Reason));
        explainer = new(() => new(outcome, Result));
        sensitivity = new(() => Effort(outcome.Study) > MostEffort ? null : Brief(answers));
        turningPoint = new(() => TurningPoint.Nearest(answers.Settled, outcome));
    }

    /// <summary>The variant with the highest discounted revenue less cost; null if none meets the demand.</summary>
    public string? Best => Outcome.Best?.Name;

    /// <summary>The variant that the others are compared with; null where they are compared with doing nothing.</summary>
    public string? Reference => Outcome.Contenders.FirstOrDefault(contender => contender.IsReference)?.Name;

    /// <summary>The names of the variants, in the study's order.</summary>
    public IReadOnlyList<string> Variants => [.. Outcome.Study.Variants.Select(variant => variant.Name)];

    /// <summary>What may make the answer wrong, though the study could be worked out.</summary>
    public IReadOnlyList<string> Warnings => [.. Problems.Select(problem => problem.ToString())];

    /// <summary>The same warnings, each with its kind, path and place.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    internal Study Study { get; }

    internal Answers Answers { get; }

    internal Outcome Outcome => Answers.Outcome;

    internal ResultMap Result { get; }

    /// <summary>Worked out once for all reports; null where the study is too large for that.</summary>
    internal Sensitivity? BriefSensitivity => sensitivity.Value;

    internal TurningPoint? TurningPoint => turningPoint.Value;

    /// <summary>One number; null where it does not exist, as a payback that never comes, or the reference's NPV against itself.</summary>
    /// <exception cref="InputException">The path names no number.</exception>
    public double? Figure(string path) => IsReferenceAgainstItself(path) ? null : NumberOf(Result.Find(KeyText.Dotted(path)), path);

    /// <summary>A list of numbers, such as a curve or the rates of return.</summary>
    /// <exception cref="InputException">The path names no list of numbers.</exception>
    public IReadOnlyList<double> Figures(string path) =>
        Result.Find(KeyText.Dotted(path)) is ResultList list
            ? [.. list.Items.Select(item => NumberOf(item, path) ?? double.NaN)]
            : throw NotThere(path, new("a list of numbers", "listą liczb"));

    /// <summary>How a figure came about: its formula, its parts with their values and paths, and the equation that it follows.</summary>
    /// <exception cref="InputException">The path names nothing.</exception>
    public string Explain(string path) => Explain(path, default).In(Language.English);

    /// <summary>The whole result, as <c>heatworth run --json</c> prints it.</summary>
    public string ToJson() => ResultJson.Write(Result);

    internal Explanation Explain(string path, Place asked) => explainer.Value.Explain(path, asked);

    private static Sensitivity Brief(Answers answers)
    {
        var planned = (answers.Outcome as Comparison)?.Simulations.Where(each => each is { Proof: not null, Variant.ForesightSteps: null });
        var inputs = answers.Settled with { Dispatching = new(null) { Held = planned?.ToArray() } };
        return new(inputs, Sensitivity.UsualShare, Job.Unwatched, isBrief: true);
    }

    private static double Effort(StudyModel study) =>
        (study.Demand is null ? study.Inputs.Count(input => input is { IsFixed: true, IsDefault: false }) : 1.0)
        * study.Variants.Sum(variant => variant.Sources.Count)
        * study.Terms.Years;

    /// <summary>Whether the path names, for the reference, a number that the variants which are compared with it have.</summary>
    private bool IsReferenceAgainstItself(string path)
    {
        path = KeyText.Dotted(path);
        var reference = Outcome.Contenders.FirstOrDefault(contender => contender.IsReference);
        if (reference is null || !KeyText.Leads(reference.Path + ".versus_reference", path))
        {
            return false;
        }

        var others = Outcome.Contenders.Where(contender => !contender.IsReference).ToList();
        return others.Count == 0 || others.Exists(other => Result.Find(other.Path + path[reference.Path.Length..]) is ResultFigure);
    }

    private double? NumberOf(ResultValue? value, string path) =>
        value switch
        {
            ResultFigure figure => figure.Cell.Exists ? figure.Cell.Shown : null,
            ResultNumber number => double.IsFinite(number.Value) ? number.Value : null,
            ResultText { Text: null } => null,
            _ => throw NotThere(path, new("a number", "liczbą")),
        };

    private InputException NotThere(string path, Phrase wanted)
    {
        // A misspelt path gets the explainer's "did you mean".
        Explain(path, default);
        return new(
            default,
            new Phrase(
                "{0} is not {1} of the result; see the result's JSON for its paths",
                "{0} nie jest {1} z wyniku; ścieżki znajdziesz w JSON wyniku"
            ).With(path, wanted)
        );
    }
}
