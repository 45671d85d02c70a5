using Heatworth.Carriers;
using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>The settings of one owner: the study, or a part of it such as a carrier or a source.</summary>
/// <param name="Path">What the paths of its settings begin with.</param>
internal sealed record InputGroup(string Path, Phrase Title, IReadOnlyList<Setting> Settings)
{
    public static readonly Phrase Assumed = new("assumed", "założono");
    public static readonly Phrase Optimum = new("the optimum", "wartość optymalna");
    public static readonly Phrase CarrierTitle = new("Carrier: {0}", "Nośnik: {0}");

    public static IEnumerable<InputGroup> Of(StudyModel study)
    {
        InputGroup[] owners =
        [
            new("", new("General", "Dane ogólne"), []),
            new("demand", new("Demand", "Zapotrzebowanie"), []),
            new("tank", new("The tank", "Akumulator"), []),
            .. study.Carriers.Select(carrier => new InputGroup($"carriers.{carrier.Name}", CarrierTitle.With(carrier.Title), [])),
            .. study.Variants.SelectMany(variant =>
                variant
                    .Assets.Select(source => new InputGroup(
                        source.Scope.Path,
                        new Phrase("Variant: {0}; {1}", "Wariant: {0}; {1}").With(variant.Caption, source.Title),
                        []
                    ))
                    .Prepend(new(variant.Scope.Path, new Phrase("Variant: {0}", "Wariant: {0}").With(variant.Caption), []))
            ),
            new(DecisionKeys.Uncertain.Key, new("Risk", "Ryzyko"), []),
        ];
        // A title stands in the headings already.
        var owned = study
            .Settings.Where(
                setting => setting.Field.Key is not ("title" or "heatworth") && !KeyText.Leads(ReportKeys.Report.Key, setting.Path)
            )
            .DistinctBy(setting => setting.Path)
            .ToLookup(setting =>
                owners
                    .Where(owner => owner.Path.Length == 0 || KeyText.Leads(owner.Path, setting.Path))
                    .MaxBy(owner => owner.Path.Length)!
                    .Path
            );
        return owners
            .DistinctBy(owner => owner.Path)
            .Select(owner => owner with { Settings = [.. owned[owner.Path]] })
            .Where(group => group.Settings.Count > 0);
    }

    /// <summary>Where the user named the key, as for a cost or a stage, the label says which it is.</summary>
    public static Phrase LabelOf(Setting setting)
    {
        var name = (setting.List ?? setting.Path).Split('.')[^1];
        return Figures.Capital(setting.Field.Label) + (name == setting.Field.Key ? "" : $" ({name})");
    }

    public static Phrase UnitOf(Unit unit) => Say.Unit(unit.Symbol.Replace("K2", "K²", StringComparison.Ordinal));

    public static Phrase Quantity(double number, Unit unit, int digits = 10) =>
        Say.Number(number, digits) + (unit.Symbol is "" or ['%', ..] ? "" : "\u00a0") + UnitOf(unit);

    public static bool IsAssumed(Setting setting, Appraisal appraisal) => setting.IsDefault || appraisal.Study.IsMarkedAssumed(setting);

    /// <summary>Whether sizing chose its value.</summary>
    public static bool IsSized(Setting setting, Appraisal appraisal) =>
        appraisal.Answers.Sizing?.Optima.Any(optimum => KeyText.Leads(optimum.Lever.Path, setting.Path)) == true;

    public static bool IsFile(Setting setting) =>
        setting.Input is null
        && (
            setting.Field == SeriesKeys.File
            || setting.Field.Shape.Forms.Any(form => form is GroupShape group && group.Fields.Contains(SeriesKeys.File))
        );

    /// <summary>A file loses its folders.</summary>
    public static Phrase ValueOf(Setting setting) =>
        setting switch
        {
            { Input: { IsWhole: true } input } => setting.Field.Shape.Forms is [NumberShape { QuantityKinds: [var kind] }]
            && kind.Name == QuantityKinds.Years.Name
                ? Say.Years(input.Written)
                : Phrase.Verbatim(Say.Plain(input.Written)),
            { Input: { } input } => Quantity(input.Written, input.Unit),
            _ when IsFile(setting) => Phrase.Verbatim(System.IO.Path.GetFileName(setting.Text)),
            _ when setting.Field == DemandKeys.Climate && BuiltInClimate.Find(setting.Text) is { } climate => new Phrase(
                "{0} station",
                "stacja {0}"
            ).With(climate.Station),
            _ when setting.Field == PriceKeys.Days => Phrase.Join(
                "–",
                setting.Text.Split('-', '–').Select(day => ChoiceWords.Of(day.Trim()))
            ),
            _ => setting.Field.Shape.Forms.Any(form => form is ChoiceShape) ? ChoiceWords.Of(setting.Text) : Phrase.Verbatim(setting.Text),
        };

    /// <summary>A path without the owner's part of it.</summary>
    public string KeyOf(string path) => Path.Length == 0 || path.Length <= Path.Length ? path : path[(Path.Length + 1)..];
}
