using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>What is gathered while one study is read. Errors are collected, so that all are told at once.</summary>
internal sealed class StudyReading(MapNode root, StudyKinds studyKind, ISeriesSource? series = null)
{
    private const int MostErrors = 100;
    private readonly List<Problem> errors = [];

    public StudyKinds Kind => studyKind;

    /// <summary>Where the study's files come from; null where it has no folder.</summary>
    public ISeriesSource? Series => series;

    /// <summary>Null where the study names none that can be read.</summary>
    public string? Currency { get; } = CurrencyOf(root);

    /// <summary>The study's currency in one unit of each other.</summary>
    public Dictionary<string, Formula> ExchangeRates { get; } = [];

    public IReadOnlyList<Problem> Errors => errors;

    public List<Problem> Warnings { get; } = [];

    public List<Setting> Settings { get; } = [];

    public List<Requirement> Requirements { get; } = [];

    /// <summary>Records an error. Its text goes on from the path, as in "is missing; …".</summary>
    public void Refuse(Place place, string path, Phrase text, ProblemKind? kind = null) =>
        Add(About(place, path, text, kind ?? ProblemKind.InvalidValue));

    public void Add(Problem error)
    {
        errors.Add(error);
        if (errors.Count >= MostErrors)
        {
            errors.Add(new(error.Place, new("there may be more errors; mend these first", "błędów może być więcej; najpierw popraw te")));
            ThrowIfRefused();
        }
    }

    public void Warn(Place place, string path, Phrase text, ProblemKind? kind = null) => Warnings.Add(About(place, path, text, kind));

    /// <summary>Takes back the errors at a path, whose true cause has come to light.</summary>
    public void Withdraw(string path) => errors.RemoveAll(error => error.Path == path);

    public void ThrowIfRefused()
    {
        if (errors.Count > 0)
        {
            throw new InputException([.. errors.Distinct().OrderBy(error => error.Place.Line).ThenBy(error => error.Place.Column)]);
        }
    }

    public string Localised(string example) => example.Replace("¤", Currency ?? "EUR", StringComparison.Ordinal);

    /// <summary>"key: value", for a remedy that proposes the key.</summary>
    public Phrase Example(Field field) => new KeyExample(field, Localised(Examples.Of(field.Shape))).Mention;

    public static string? CurrencyOf(MapNode study) =>
        study.Find("currency") is Scalar currency ? Currencies.Code(currency.Text.ToUpperInvariant()) : null;

    public static Problem About(Place place, string path, Phrase text, ProblemKind? kind = null)
    {
        var subject = path.Length == 0 ? new Phrase("the study", "analiza") : InputPath.Mention(path);
        return new(kind ?? ProblemKind.Other, place, subject + " " + text, path);
    }
}
