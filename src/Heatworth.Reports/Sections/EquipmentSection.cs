using Heatworth.Criteria;
using Heatworth.Finance;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Measures;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What each variant is made of, what that costs, and the aid for it.</summary>
internal static class EquipmentSection
{
    private static readonly string[] SizeKeys = ["size", "volume", "area", "capacity"];

    public static Section Of(Comparison comparison)
    {
        var figures = Figures.Whole(comparison.Variants.Select(variant => variant.Client[ClientFigures.Outlay]), comparison.Study.Currency);
        var table = new Table(
            ["", new Phrase("Size", "Wielkość"), figures.Label(ClientFigures.Outlay)],
            [.. comparison.Variants.SelectMany(variant => RowsOf(comparison, variant, figures))]
        );
        return new("equipment", new("What the variants consist of", "Zakres wariantów"), [table with { IsDetail = true }]);
    }

    /// <summary>As in "heat pump (8 kW), walls (150 m²)".</summary>
    public static Phrase? Bought(StudyModel study, Variant variant)
    {
        Phrase Named(Asset asset) =>
            Phrase.Verbatim(asset.Title) + (
                SizeOf(study, asset) is { } size ? Phrase.Verbatim(" (") + size + ")" : Phrase.Empty
            ) + Timing(asset);
        return variant.Assets.Where(asset => asset.Investment.Total.Peek > 0).ToList() is [_, ..] bought
            ? Phrase.Join("; ", bought.Select(Named))
            : null;
    }

    private static IEnumerable<IReadOnlyList<TableCell>> RowsOf(Comparison comparison, VariantOutcome variant, Figures figures)
    {
        var (assets, outlay) = (variant.Ledger.Variant.Assets.ToList(), variant.Client[ClientFigures.Outlay]!);
        var parts = figures.Money.WholeParts([.. assets.Select(asset => asset.OutlayWithVat.Peek)]);
        yield return
        [
            comparison.NameOf(variant) with { IsStrong = true },
            "",
            (outlay.Peek == 0 ? Figures.Blank : figures.Of(outlay)) with { IsStrong = true },
        ];
        foreach (var (asset, part) in assets.Zip(parts))
        {
            var name = Figures.Capital(Phrase.Verbatim(asset.Title)) + Kind(comparison.Study, asset) + Timing(asset);
            var cost = asset.OutlayWithVat.Peek == 0 ? Figures.Blank : TableCell.Number(part);
            yield return [new(name) { IsIndented = true }, TableCell.Number(SizeOf(comparison.Study, asset) ?? Phrase.Empty), cost];
        }

        if (variant.Ledger.Variant.LeftOut is [_, ..] leftOut)
        {
            var text = new Phrase("Left out: {0}", "Pominięto: {0}").With(string.Join("; ", leftOut.Select(asset => asset.Title)));
            yield return [new(text) { IsIndented = true }, "", ""];
        }
    }

    /// <summary>A source without a title may have a name that says little.</summary>
    private static Phrase Kind(StudyModel study, Asset asset) =>
        asset is not Measure
        && Setting(study, asset, "title") is null
        && Setting(study, asset, "type") is { Text: var type and not "other" }
        && !KeyText.Same(type, asset.Name)
            ? Phrase.Verbatim(" (") + ChoiceWords.Of(type) + ")"
            : Phrase.Empty;

    private static Phrase Timing(Asset asset) =>
        (asset.StartYear > 1 ? new Phrase(", from year {0}", ", od roku {0}").With(asset.StartYear) : Phrase.Empty)
        + (asset.Retirement is { Year: var last } ? new Phrase(", until year {0}", ", do roku {0}").With(last) : Phrase.Empty);

    private static Phrase? SizeOf(StudyModel study, Asset asset) =>
        SizeKeys.Select(key => Setting(study, asset, key)?.Input).FirstOrDefault(input => input is not null) is { } size
            ? InputGroup.Quantity(size.Written, size.Unit, 3)
            : null;

    private static Setting? Setting(StudyModel study, Asset asset, string key) => Written(study, asset.Scope.PathOf(key));

    /// <summary>What a variant takes over is written in the one that it is based on.</summary>
    private static Setting? Written(StudyModel study, string path)
    {
        Setting? At(string wanted) => study.Settings.FirstOrDefault(setting => setting.Path == wanted);
        var owner = study.Variants.First(variant => KeyText.Leads(variant.Scope.Path, path)).Scope;
        var parent = study.Variants.FirstOrDefault(variant => KeyText.Same(variant.Name, At(owner.PathOf(VariantKeys.BasedOn.Key))?.Text));
        return At(path) ?? (parent is null ? null : Written(study, parent.Scope.Path + path[owner.Path.Length..]));
    }
}
