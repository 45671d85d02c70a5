using System.Globalization;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>A place in a study where a value stands or could stand, with its declaration.</summary>
/// <param name="Within">The form of the parent that holds it: a group, names or a list.</param>
internal sealed record Slot(Slot? Parent, Shape? Within, string Key, Field Field, Shape Shape, Node? Node)
{
    public string Path { get; } = Parent is null || Parent.Path.Length == 0 ? Key : $"{Parent.Path}.{Key}";

    /// <summary>The form that its value is written in.</summary>
    public Shape Form => EntryReader.FormOf(Shape, Node) ?? Shape.Forms[0];

    /// <summary>A source's type, which decides its keys; null for anything else.</summary>
    public string? SourceType =>
        Shape == SourceKeys.Source && Node is MapNode source
            ? SourceKeys.Source.TypeOf(source) ?? Edition.First.Find(Shelf.Technologies, EntryName ?? "")?.Figure(SourceKeys.Type.Key)
            : null;

    /// <summary>The entry of the library that it names; null if none.</summary>
    public string? EntryName =>
        (((Node as MapNode)?.Find(LibraryKeys.Technology.Key) ?? (Node as MapNode)?.Find(LibraryKeys.Fuel.Key)) as Scalar)?.Text;

    public static Slot Root(MapNode tree) => new(null, null, "", StudyKeys.Root, StudyKeys.Top, tree);

    public Slot Child(GroupShape group, Field field) =>
        new(this, group, field.Key, field, field.Shape, Grouped(Node, group)?.Find(field.Key));

    public Slot Child(NamedShape names, string name) => new(this, names, name, Field, names.Item, (Node as MapNode)?.Find(name));

    public IEnumerable<Slot> Children(Shape form) =>
        form switch
        {
            GroupShape group => group.Fields.Select(field => Child(group, field)),
            NamedShape names => Nodes
                .PairsOf(Node)
                .DistinctBy(pair => KeyText.Folded(pair.Key))
                .Select(pair => new Slot(this, names, pair.Key, Field, names.Item, pair.Value)),
            ListShape list => Nodes
                .ItemsOf(Node)
                .Select((item, i) => new Slot(this, list, (i + 1).ToString(CultureInfo.InvariantCulture), Field, list.Item, item)),
            _ => [],
        };

    /// <summary>It, all that is written under it, and the keys left out beside those.</summary>
    public IEnumerable<Slot> Descendants() => Node is null ? [this] : Children(Form).SelectMany(child => child.Descendants()).Prepend(this);

    /// <summary>The tree with another value here; null removes it. It works by keys, so the tree may be newer than this slot.</summary>
    public MapNode Change(MapNode tree, Func<Node?, Node?> change) =>
        Parent is null
            ? change(tree) as MapNode ?? tree
            : Parent.Change(tree, holder => Within is ListShape ? InList(holder, change) : InMap(holder, change));

    /// <summary>A short form, such as subsidy: 30%, is its group's main key.</summary>
    private static MapNode? Grouped(Node? node, GroupShape? group) =>
        node is null or MapNode || group?.Main is not { } main ? node as MapNode : Nodes.Map((main.Key, node));

    private ListNode InList(Node? holder, Func<Node?, Node?> change)
    {
        var (items, at) = (Nodes.ItemsOf(holder), int.Parse(Key, CultureInfo.InvariantCulture) - 1);
        return Nodes.List([
            .. items.Take(at),
            .. change(items.ElementAtOrDefault(at)) is { } item ? new[] { item } : [],
            .. items.Skip(at + 1),
        ]);
    }

    private Node? InMap(Node? holder, Func<Node?, Node?> change)
    {
        var group = Within as GroupShape;
        List<Pair> pairs = [.. Nodes.PairsOf(Grouped(holder, group))];
        var at = pairs.FindIndex(pair => KeyText.Same(pair.Key, Key));
        if (change(at < 0 ? null : pairs[at].Value) is not { } value)
        {
            return at < 0 ? holder : new MapNode([.. pairs.Where((_, i) => i != at)], default);
        }

        if (at >= 0)
        {
            pairs[at] = pairs[at] with { Value = value };
        }
        else
        {
            // A new key goes after the last one that is declared before it.
            var before = pairs.FindLastIndex(pair =>
                group is null || group.Fields.TakeWhile(field => field != Field).Any(field => KeyText.Same(field.Key, pair.Key))
            );
            pairs.Insert(before + 1, new(Key, default, value));
        }

        pairs.RemoveAll(pair => group is not null && Field.Rivals.Any(rival => KeyText.Same(rival, pair.Key)));
        return new MapNode(pairs, default);
    }
}
