using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Forms;

/// <summary>Mends what names a carrier, a variant, a source or the like, or a path through it, once that is renamed or removed.</summary>
/// <param name="before">The tree that still had it.</param>
/// <param name="name">Its new name; null if it is gone.</param>
internal sealed class References(MapNode before, Slot item, string? name)
{
    public static MapNode Following(MapNode renamed, MapNode before, Slot item, string name) =>
        new References(before, item, name).Mend(renamed);

    public static MapNode WithoutDangling(MapNode rest, MapNode before, Slot item) =>
        item.Within is NamedShape { Placeholder: "NAME" or "PATH" } ? new References(before, item, null).Mend(rest) : rest;

    private static string TextOf(Node? node) => (node as Scalar)?.Text ?? "";

    /// <summary>What was based on a variant that is gone takes what that had, so that it stays what it was.</summary>
    private static MapNode Inheriting(MapNode heir, MapNode gone)
    {
        Field[] own = [VariantKeys.Title, VariantKeys.Candidate, VariantKeys.BasedOn, VariantKeys.Without];
        string[] without = [.. Nodes.ItemsOf(heir.Find(VariantKeys.Without.Key)).Select(TextOf)];
        IEnumerable<Pair> Under(IEnumerable<Pair> upper, IEnumerable<Pair> lower) =>
            lower.ExceptBy(upper.Select(pair => pair.Key), pair => pair.Key, KeyText.Comparer);
        var pairs = heir
            .Pairs.Where(pair => VariantKeys.Variant.Find(pair.Key) is var key && key != VariantKeys.BasedOn && key != VariantKeys.Without)
            .ToList();
        foreach (var pair in gone.Pairs.Where(pair => !own.Contains(VariantKeys.Variant.Find(pair.Key))))
        {
            var mine = Nodes.PairsOf(heir.Find(pair.Key));
            var isNamed = VariantKeys.Variant.Find(pair.Key)?.Shape is NamedShape;
            Pair[] all = [.. Under(mine, Nodes.PairsOf(pair.Value)).Where(kept => !without.Contains(kept.Key, KeyText.Comparer)), .. mine];
            if (isNamed ? all.Length > 0 : heir.Find(pair.Key) is null)
            {
                pairs.RemoveAll(old => KeyText.Same(old.Key, pair.Key));
                pairs.Add(isNamed ? pair with { Value = new MapNode(all, default) } : pair);
            }
        }

        if (gone.Find(VariantKeys.BasedOn.Key) is { } elder)
        {
            bool IsOfGone(string left) => gone.Pairs.Any(group => (group.Value as MapNode)?.Find(left) is not null);
            Node[] left =
            [
                .. Nodes.ItemsOf(gone.Find(VariantKeys.Without.Key)),
                .. without.Where(one => !IsOfGone(one)).Select(Nodes.Text),
            ];
            pairs.Insert(0, new(VariantKeys.BasedOn.Key, default, elder));
            pairs.AddRange(left.Length == 0 ? [] : [new Pair(VariantKeys.Without.Key, default, Nodes.List(left))]);
        }

        return new(pairs, default);
    }

    private MapNode Mend(MapNode tree) => (MapNode)Mended(Slot.Root(tree))!;

    private string? Named(string old) => KeyText.Same(old, item.Key) ? name : old;

    private string? Moved(string path) =>
        !KeyText.Leads(item.Path, path) && !(item.Field == DecisionKeys.Inputs && KeyText.Same(item.Key, path)) ? path
        : name is null ? null
        : item.Field == DecisionKeys.Inputs ? name
        : $"{item.Parent!.Path}.{name}{path[item.Path.Length..]}";

    /// <summary>Whether a variant has the source, measure or grant from the variant that held it, and not one of its own.</summary>
    private bool Shares(Slot? slot)
    {
        while (slot is not null && slot.Shape != VariantKeys.Variant)
        {
            slot = slot.Parent;
        }

        var variants = Nodes.PairsOf(before.Find(StudyKeys.Variants.Key));
        var (key, holder) = (slot?.Key, item.Parent?.Parent);
        for (var i = 0; i < variants.Count && key is not null && holder?.Shape == VariantKeys.Variant; i++)
        {
            var variant = variants.FirstOrDefault(pair => KeyText.Same(pair.Key, key))?.Value as MapNode;
            if ((variant?.Find(item.Parent!.Key) as MapNode)?.Find(item.Key) is not null)
            {
                return KeyText.Same(key, holder.Key);
            }

            key = TextOf(variant?.Find(VariantKeys.BasedOn.Key));
        }

        return false;
    }

    private bool NamesIt(Shape? shape) => (shape as TextShape)?.NamesFrom == item.Parent!.Path;

    /// <summary>Null where it has lost its meaning, and goes too.</summary>
    private Node? Mended(Slot slot)
    {
        static Node? Text(string? text) => text is null ? null : Nodes.Text(text);
        if (
            (slot.Node, item.Node) is (MapNode heir, MapNode gone)
            && item.Shape == VariantKeys.Variant
            && slot.Shape == item.Shape
            && Named(TextOf(heir.Find(VariantKeys.BasedOn.Key))) is null
        )
        {
            return Inheriting(heir, gone);
        }

        var isListed = (slot.Field == GrantKeys.Covers && item.Field != GrantKeys.Grants) || slot.Field == VariantKeys.Without;
        return (slot.Form, slot.Node) switch
        {
            (_, Scalar old) when NamesIt(slot.Form) || (isListed && Shares(slot)) => Text(Named(old.Text)),
            (_, Scalar old) when slot.Field == DecisionKeys.Between => Text(Moved(old.Text)),
            (BorrowedShape, Scalar old)
                when Slot.Root(before).Descendants().Any(other => KeyText.Same(other.Path, slot.Key) && NamesIt(other.Shape)) => Text(
                Named(old.Text)
            ),
            (ListShape, ListNode list) => MendedList(slot, list),
            (GroupShape or NamedShape, MapNode map) => MendedMap(slot, map),
            _ => slot.Node,
        };
    }

    private ListNode? MendedList(Slot slot, ListNode list)
    {
        Node[] items = [.. slot.Children(slot.Form).Select(Mended).OfType<Node>()];
        var least = slot.Field == DecisionKeys.Between ? 2 : 1;
        return items.Length < list.Items.Count && items.Length < least ? null : Nodes.List(items);
    }

    private MapNode? MendedMap(Slot slot, MapNode map)
    {
        var children = slot.Children(slot.Form).Where(child => child.Node is not null).ToList();
        string? Key(string key) =>
            slot.Form switch
            {
                NamedShape { Placeholder: "CARRIER" } when item.Shape == CarrierKeys.Carrier => Named(key),
                NamedShape { Placeholder: "PATH" } when item.Field != DecisionKeys.Inputs => Moved(key),
                _ => key,
            };
        Node? Value(Pair pair) =>
            children.Find(child => child.Node == pair.Value && KeyText.Same(child.Key, pair.Key)) is { } child ? Mended(child) : pair.Value;
        var pairs = map.Pairs.Select(pair => (Old: pair.Key, Key: Key(pair.Key), Value: Value(pair))).ToList();
        var lost = pairs.FindAll(pair => pair.Key is null || pair.Value is null);
        var kept = Nodes.Map(pairs.Except(lost).Select(pair => (pair.Key!, pair.Value!)));

        // A grant without its list would cover everything.
        Field[] vital =
        [
            GrantKeys.Covers,
            DecisionKeys.Between,
            .. kept.Find(DecisionKeys.LibraryRanges.Key) is null ? new[] { DecisionKeys.Inputs } : [],
        ];
        var isVoid = slot.Form is GroupShape group
            ? lost.Exists(pair => vital.Contains(group.Find(pair.Old)))
            : lost.Count > 0 && kept.Pairs.Count == 0;
        return isVoid ? null : kept;
    }
}
