using Heatworth.Inputs.Trees;
using Heatworth.Web.Documents;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;

namespace Heatworth.Tests.Web;

/// <summary>Edits as the form makes them.</summary>
internal static class Editing
{
    public static Slot At(this MapNode tree, string path) => Slot.Root(tree).Descendants().First(slot => slot.Path == path);

    public static MapNode Typed(this MapNode tree, string path, string typed) =>
        tree.At(path) is var slot ? slot.Change(tree, _ => ValueText.Read(typed, slot.Shape.Forms[0])) : tree;

    public static string Edited(this string text, Func<MapNode, MapNode> change) => YamlPatch.Apply(text, change(Study.Parse(text).Tree));

    public static string Typed(this string text, string path, string typed) => text.Edited(tree => tree.Typed(path, typed));

    public static void Type(this OpenStudy study, string path, string typed, object run = null) =>
        study.Edit(tree => tree.Typed(path, typed), run);

    public static async Task<Progress> Worked(this OpenStudy study)
    {
        await study.Calculator.Settled;
        return study.Calculator.Progress;
    }
}
