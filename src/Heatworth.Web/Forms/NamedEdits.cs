using Heatworth.Carriers;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Forms;

/// <summary>Adds, copies, renames and moves what has a name of the user's own: variants, sources, carriers and the like.</summary>
internal static class NamedEdits
{
    public static MapNode Add(MapNode tree, Slot holder, NamedShape names, string name, Node value) =>
        holder.Child(names, name).Change(tree, old => old is null ? value : throw Taken(name));

    /// <summary>The copy has no title, or reports would show two things under one.</summary>
    public static MapNode Copy(MapNode tree, Slot item, string name) =>
        Rearrange(tree, item, (pairs, at) =>
            pairs.Insert(
                at + 1,
                new(
                    Free(pairs, name, -1),
                    default,
                    item.Form is GroupShape
                        ? new MapNode(
                            [.. Nodes.PairsOf(pairs[at].Value).Where(pair => !KeyText.Same(pair.Key, VariantKeys.Title.Key))],
                            default
                        )
                        : pairs[at].Value
                )
            )
        );

    /// <summary>A copy is written without comments, but what was assumed in the original is still assumed in it.</summary>
    public static string MarkCopy(string text, Slot item, string name)
    {
        var values = Slot.Root(Study.Parse(text).Tree).Descendants().Where(slot => slot.Node is Scalar).ToList();
        IEnumerable<(string Tail, Node Value)> Under(string path) =>
            values.Where(slot => KeyText.Leads(path, slot.Path)).Select(slot => (slot.Path[path.Length..], slot.Node!));
        var pairs = Under(item.Path)
            .Join(Under($"{item.Parent!.Path}.{name}"), from => from.Tail, to => to.Tail, (from, to) => (from.Value, to.Value));
        return new Assumptions(text).Carry(pairs);
    }

    public static MapNode MoveUp(MapNode tree, Slot item) =>
        Rearrange(tree, item, (pairs, at) => pairs.Reverse(Math.Max(0, at - 1), at == 0 ? 1 : 2));

    /// <summary>Whatever refers to it by its name, or by a path through it, follows.</summary>
    public static MapNode Rename(MapNode tree, Slot item, string name) =>
        References.Following(
            Rearrange(tree, item, (pairs, at) => pairs[at] = pairs[at] with { Key = Free(pairs, name, at) }),
            tree,
            item,
            name
        );

    /// <summary>The name, or the first like it that is not taken.</summary>
    public static string Suggest(Slot holder, string name) =>
        Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? name : $"{name}_{count}")
            .First(candidate => (holder.Node as MapNode)?.Find(candidate) is null);

    private static MapNode Rearrange(MapNode tree, Slot item, Action<List<Pair>, int> change) => item.Parent!.Change(tree, holder =>
        {
            List<Pair> pairs = [.. Nodes.PairsOf(holder)];
            var at = pairs.FindIndex(pair => KeyText.Same(pair.Key, item.Key));
            change(
                pairs,
                at >= 0
                    ? at
                    : throw new InputException(
                        new Place(""),
                        new Phrase(
                            "{0} is no longer in the study; choose another",
                            "{0} nie występuje już w analizie; wybierz co innego"
                        ).With(item.Key)
                    )
            );
            return new MapNode(pairs, default);
        });

    private static string Free(List<Pair> pairs, string name, int own) =>
        pairs.Where((_, i) => i != own).Any(pair => KeyText.Same(pair.Key, name)) ? throw Taken(name) : name;

    private static InputException Taken(string name) =>
        new(new Place(""), new Phrase("{0} is there already; choose another", "{0} już występuje; wybierz co innego").With(name));
}
