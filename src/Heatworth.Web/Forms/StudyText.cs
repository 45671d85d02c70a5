using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>A study's text that the app adds to. The numbers that it chooses itself are marked as assumed.</summary>
internal sealed class StudyText(string text, Language language)
{
    private MapNode? tree;

    public string Text
    {
        get;
        private set => (field, tree) = (value, null);
    } = text;

    public MapNode Tree => tree ??= Study.Parse(Text).Tree;

    public static string Changed(string text, Language language, Action<StudyText> change)
    {
        var study = new StudyText(text, language);
        change(study);
        return study.Text;
    }

    public static MapNode Keys(string yaml) => (MapNode)YamlTree.ParseValue($"{{{yaml}}}", new(""));

    public static MapNode Joined(params IEnumerable<MapNode> maps) => new([.. maps.SelectMany(map => map.Pairs)], default);

    /// <summary>The input at a path, or the place for it.</summary>
    public Slot? At(string path) => Slot.Root(Tree).Descendants().FirstOrDefault(slot => KeyText.Same(slot.Path, path));

    public MapNode Titled(Phrase title) => Nodes.Map((FinanceKeys.Title.Key, Nodes.Text(title.In(language))));

    /// <summary>For what the user said.</summary>
    public void Put(string path, Node value) => Change(root => StudyTree.Set(root, path, value, default));

    public void Change(Func<MapNode, MapNode> change) => Text = YamlPatch.Apply(Text, change(Tree));

    public void Assume(string path, Node value)
    {
        Put(path, value);
        Mark(path);
    }

    /// <summary>Marks the numbers at a path and under it.</summary>
    public void Mark(string path)
    {
        var numbers = At(path)!.Descendants().Where(slot => slot.Form is NumberShape).Select(slot => slot.Node).OfType<Node>();

        // JSON has no comments.
        Text = Text.TrimStart().StartsWith('{') ? Text : new Assumptions(Text).Marking(numbers, language);
    }
}
