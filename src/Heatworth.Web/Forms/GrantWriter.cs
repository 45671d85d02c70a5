using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Studies.Presets;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>Writes a preset's grants into a study's text, under comments that give their date and source.</summary>
internal static class GrantWriter
{
    private static readonly Phrase Unchecked = new(
        "Whether the owner is eligible is not checked.",
        "Nie sprawdzono, czy inwestor spełnia warunki."
    );

    private static readonly Phrase NothingCovered = new(
        "{0} covers nothing that {1} buys; add such a source or measure, with its investment, first",
        "{0} nie obejmuje niczego, co kupuje wariant {1}; najpierw dodaj takie źródło lub usprawnienie z nakładami"
    );

    /// <summary>A grant of the same name is replaced, so one level of a programme takes the place of another.</summary>
    /// <exception cref="InputException">The preset covers nothing in the variant.</exception>
    public static string Write(string text, StudyModel study, Variant variant, GrantPreset preset, Language language)
    {
        PresetGrant[] grants = [.. preset.Grants(study, variant).Where(grant => grant.Covers.Count > 0)];
        if (grants.Length == 0)
        {
            throw new InputException(ProblemKind.InvalidValue, new Place(""), NothingCovered.With(preset.Title, variant.Caption));
        }

        // A relief is counted after the grants listed before it, so it stays last.
        var tree = Study.Parse(text).Tree;
        var old = Nodes.PairsOf(GrantsOf(tree, variant).Node).Where(pair => !grants.Any(grant => KeyText.Same(grant.Name, pair.Key)));
        var all = old.Select(pair => (pair.Key, pair.Value)).Concat(
            grants.Select(grant => (Key: grant.Name, Value: (Node)NodeOf(grant, language)))
        );
        var wanted = GrantsOf(tree, variant).Change(tree, _ => Nodes.Map(all.OrderBy(pair => IsRelief(pair.Value))));
        return Commented(YamlPatch.Apply(text, wanted), variant, grants, preset, language);
    }

    private static bool IsRelief(Node grant) => (grant as MapNode)?.Find(GrantKeys.AfterGrants.Key) is Scalar { Text: "true" };

    private static Slot GrantsOf(MapNode tree, Variant variant) =>
        Slot.Root(tree)
            .Child(StudyKeys.Top, StudyKeys.Variants)
            .Child((NamedShape)StudyKeys.Variants.Shape, variant.Name)
            .Child(VariantKeys.Variant, GrantKeys.Grants);

    private static MapNode NodeOf(PresetGrant grant, Language language)
    {
        static Node? Given(string? value) => value is null ? null : Nodes.Text(value);
        (Field Field, Node? Value)[] keys =
        [
            (FinanceKeys.Title, Nodes.Text(grant.Title.In(language))),
            (GrantKeys.GrantShare, Nodes.Text(grant.Share)),
            (GrantKeys.Covers, Nodes.List(grant.Covers.Select(Nodes.Text))),
            (GrantKeys.CostCap, Given(grant.CostCap)),
            (FinanceKeys.SubsidyCap, Given(grant.Cap)),
            (GrantKeys.AfterGrants, Given(grant.IsAfterGrants ? "true" : null)),
        ];
        return Nodes.Map(keys.Where(key => key.Value is not null).Select(key => (key.Field.Key, key.Value!)));
    }

    private static string Commented(string text, Variant variant, PresetGrant[] grants, GrantPreset preset, Language language)
    {
        var ending = text.Contains('\r', StringComparison.Ordinal) ? "\r" : "";
        var written = Nodes.PairsOf(GrantsOf(Study.Parse(text).Tree, variant).Node)
            .Where(pair => grants.Any(grant => grant.Name == pair.Key))
            .ToList();
        var figures = written.SelectMany(pair => Nodes.PairsOf(pair.Value)).Where(
            pair => IsFigure(pair.Key) && pair.Value is Scalar { Text.Length: > 0 }
        );
        var marked = preset.IsSecondHand ? new Assumptions(text).Marking(figures.Select(pair => pair.Value), language) : text;
        var lines = marked.Split('\n').ToList();
        var first = written.Min(pair => pair.Place.Line) - 1;
        var indent = new string(' ', lines[first].Length - lines[first].TrimStart(' ').Length);
        Phrase[] comments = [preset.Title + ": " + preset.Basis + ".", preset.Caution, Unchecked];
        lines.InsertRange(first, comments.Select(comment => $"{indent}# {comment.In(language)}{ending}"));
        return string.Join('\n', lines);
    }

    private static bool IsFigure(string key) =>
        key == GrantKeys.GrantShare.Key || key == GrantKeys.CostCap.Key || key == FinanceKeys.SubsidyCap.Key;
}
