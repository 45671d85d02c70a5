using Heatworth.Decisions;
using Heatworth.Finance;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Studies.Binding;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth;

/// <summary>A study as it is written. It never changes, so it is safe to share between threads.</summary>
public sealed class Study
{
    private readonly Assumptions marks;

    private Study(MapNode tree, ISeriesSource? series, Assumptions marks) => (Tree, Series, this.marks) = (tree, series, marks);

    /// <summary>A study with nothing but its format version, to build on with <see cref="With(string, string)"/>.</summary>
    public static Study Empty => Parse("heatworth: 1");

    internal MapNode Tree { get; }

    internal StudyInputs Inputs => new(Tree, Series);

    /// <summary>Where its files come from; null for a study that was not loaded from a folder.</summary>
    internal ISeriesSource? Series { get; }

    /// <summary>Reads a study from YAML or JSON. Its keys and values are checked when it is appraised.</summary>
    /// <exception cref="InputException">The text is not YAML.</exception>
    public static Study Parse(string text) => Parse(text, "study");

    /// <summary>A copy with one input set, or removed if the value is empty.</summary>
    /// <param name="path">Such as <c>carriers.gas.price</c>.</param>
    /// <param name="value">As a study would have it, such as <c>1.5 PLN/m3</c> or <c>[5%, 4%]</c>.</param>
    /// <exception cref="InputException">The path names no key.</exception>
    public Study With(string path, string value) => With(path, value, new Place("With"));

    /// <summary>A copy with one input set to a number, in a unit such as <c>kW</c> or <c>%</c>, or in none.</summary>
    /// <exception cref="InputException">The path names no key.</exception>
    public Study With(string path, double value, string unit) =>
        With(path, new Scalar(FormattableString.Invariant($"{value:R} {unit}").Trim(), new("With")) { IsExact = true }, new("With"));

    /// <summary>Works the study out, with its sizing, scenarios and risk if it asks for them.</summary>
    /// <exception cref="InputException">The study has errors; all are listed.</exception>
    public Appraisal Appraise() => Appraise(Job.Unwatched);

    /// <summary>The same, watched and stopped as it goes. It stops between draws, scenarios and trial sizes, not inside one.</summary>
    /// <param name="progress">Gets what is being done, in English, and the share of that which is finished, from any thread.</param>
    /// <exception cref="InputException">The study has errors; all are listed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Appraisal Appraise(IProgress<(string Stage, double Share)>? progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return Appraise(new Job(progress is null ? null : (stage, share) => progress.Report((stage.English, share)), cancellation));
    }

    internal static Study Parse(string text, string file, ISeriesSource? series = null) =>
        YamlTree.Parse(text, file) is var root && root is MapNode map
            ? new(map, series, new(text))
            : throw new InputException(
                ProblemKind.Syntax,
                root.Place,
                new Phrase(
                    "this is not a study, which is keys and values beginning with heatworth: 1; start one with: heatworth new",
                    "to nie jest analiza, czyli klucze i wartości zaczynające się od heatworth: 1; zacznij od: heatworth new"
                )
            );

    internal Study With(string path, string value, Place place) =>
        With(path, string.IsNullOrWhiteSpace(value) ? null : YamlTree.ParseValue(value, place), place);

    internal Study With(string path, Node? value, Place place) => new(StudyTree.Set(Tree, path, value, place), Series, marks);

    /// <summary>A value that was set afterwards has a place elsewhere, and so no mark.</summary>
    internal bool IsMarkedAssumed(Setting setting) =>
        Assumptions.AppliesTo(setting.Field.Key)
        && (setting.Provenance?.IsAssumed ?? (setting.Place.File == Tree.Place.File && marks.Covers(setting.Place.Line)));

    /// <summary>The study without its scenarios, risk and sizing, at the optimum if it asks for one.</summary>
    internal StudyInputs Settled(Job job) => Answers.Settle(Inputs, Bind(), job, out _);

    internal Appraisal Appraise(Job job) => new(this, Answers.Of(Inputs, job));

    internal StudyModel Bind() => StudyBinder.Bind(Tree, Series);
}
