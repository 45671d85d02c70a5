using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Every value that the result rests on, with those that were assumed marked.</summary>
internal static class InputsSection
{
    private static readonly Phrase Legend = new(
        "A value marked “assumed” is an estimate that is not confirmed. A list of rates, prices or costs runs by year, "
            + "and its last value holds.",
        "Dopisek „założono” oznacza niepotwierdzony szacunek. Lista stóp, cen lub kosztów dotyczy kolejnych lat, "
            + "a jej ostatnia wartość obowiązuje do końca."
    );

    /// <summary>Their defaults change nothing, so listing them would only hide those that matter.</summary>
    private static readonly Field[] Neutral =
    [
        TechnologyKeys.MotorEfficiency,
        TechnologyKeys.ConsumablesFactor,
        TechnologyKeys.OwnUse,
        VariantKeys.Candidate,
        GrantKeys.AfterGrants,
    ];

    public static Section Of(Appraisal appraisal) =>
        new(
            "inputs",
            new("Inputs", "Dane wejściowe"),
            [
                new Paragraph(Legend),
                .. InputGroup.Of(appraisal.Outcome.Study).Select(group => TableOf(group, appraisal)).Where(table => table.Rows.Count > 0),
                .. LibraryReport.SourcesOf(appraisal.Outcome.Study) is { } sources ? [sources] : Array.Empty<Block>(),
                .. QuestionTables.Of(appraisal),
            ]
        );

    /// <summary>With its mark, if it was assumed or searched for.</summary>
    public static Phrase ValueOf(IReadOnlyList<Setting> list, Appraisal appraisal)
    {
        if (list is [{ Input: { } size } only] && InputGroup.IsSized(only, appraisal))
        {
            return InputGroup.Quantity(size.Written, size.Unit, 4) + " (" + InputGroup.Optimum + ")";
        }

        var values = Phrase.Join("; ", list.Select(setting => Titled(setting, appraisal.Outcome.Study) ?? InputGroup.ValueOf(setting)));
        return appraisal.Study.IsMarkedAssumed(list[0]) ? values + " (" + InputGroup.Assumed + ")" : values;
    }

    private static Table TableOf(InputGroup group, Appraisal appraisal)
    {
        var settings = group.Settings.Where(setting => !setting.IsDefault || !Neutral.Contains(setting.Field));
        var lists = settings.GroupBy(setting => setting.List ?? setting.Path).ToLookup(list => list.First().IsDefault);
        Phrase Label(string path) => LabelIn(group, InputName.Of(appraisal.Outcome.Study, path));
        var rows = lists[false]
            .Select(list => (IReadOnlyList<TableCell>)[Figures.Capital(Label(list.Key)), ValueOf([.. list], appraisal)])
            .ToList();
        if (lists[true].Any())
        {
            var defaults = lists[true].Select(list => Label(list.Key) + " " + ValueOf([.. list], appraisal));
            rows.Add([new Phrase("Left to the program's defaults", "Wartości domyślne programu"), Phrase.Join("; ", defaults)]);
        }

        return new(["", ""], rows) { Caption = group.Title };
    }

    /// <summary>A grant has no table of its own, so its inputs bear its title.</summary>
    private static Phrase LabelIn(InputGroup group, InputName name) =>
        (name with { Owners = [.. name.Owners.Skip(group.Path.Split('.').Length / 2)] }).Full;

    /// <summary>Null unless the value names a carrier, a variant, a source, a measure or another input.</summary>
    private static Phrase? Titled(Setting setting, StudyModel study)
    {
        if (setting.Field == DecisionKeys.Between)
        {
            return InputName.Of(study, setting.Text).Full;
        }

        var named = setting.Field.Shape switch
        {
            TextShape { NamesFrom: "carriers" } => study.Carriers.Select(carrier => (carrier.Name, carrier.Title)),
            TextShape { NamesFrom: "variants" } => study.Variants.Select(variant => (variant.Name, Title: variant.Caption)),
            _ when setting.Field == GrantKeys.Covers => study
                .Variants.Where(variant => KeyText.Leads(variant.Scope.Path, setting.Path))
                .SelectMany(variant => variant.Assets.Concat(variant.LeftOut))
                .Select(asset => (asset.Name, asset.Title)),
            _ => [],
        };
        return named.Where(thing => KeyText.Same(thing.Name, setting.Text)).Select(thing => Phrase.Verbatim(thing.Title)).FirstOrDefault();
    }
}
