using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;

namespace Heatworth.Library;

/// <summary>Gives a group of a study the keys of one entry that it leaves out.</summary>
/// <param name="place">Where the study names the entry.</param>
internal sealed class KeyFiller(LibraryEntry entry, IReadOnlyCollection<string> conditions, StudyKinds kind, Place place)
{
    public MapNode Fill(MapNode given, GroupShape shape) =>
        entry.FiguresFor(conditions).Aggregate(given, (map, group) => Merged(map, group.Keys, shape, group, ""));

    private static bool AreRivals(Field? one, Field other) =>
        one is not null && (one.Rivals.Contains(other.Key) || other.Rivals.Contains(one.Key));

    private MapNode Merged(MapNode given, MapNode offered, Shape shape, FigureGroup from, string above)
    {
        List<Pair> pairs = [.. given.Pairs];
        var group = shape as GroupShape;
        foreach (var pair in offered.Pairs)
        {
            var (field, path) = (group?.Find(pair.Key), above + pair.Key);
            var index = pairs.FindIndex(own => KeyText.Same(own.Key, pair.Key));
            if (index >= 0)
            {
                pairs[index] = pairs[index] with { Value = Completed(pairs[index].Value, pair.Value, field, from, path) };
            }
            else if (
                field is null
                || (
                    field.AppliesTo(kind, from.IsAssumed ? group!.TypeOf(given) : null)
                    && !given.Pairs.Any(own => AreRivals(group!.Find(own.Key), field))
                )
            )
            {
                pairs.Add(new(pair.Key, from.IsAssumed ? place : pair.Place, Stamped(pair.Value, from, path)));
            }
        }

        return new(pairs, given.Place) { Provenance = given.Provenance };
    }

    /// <summary>A group is completed only from one of the same form. Stages of an outlay are never mixed.</summary>
    private Node Completed(Node given, Node offered, Field? field, FigureGroup from, string path) =>
        (given, offered) is (MapNode own, MapNode more)
        && field is not null
        && EntryReader.FormOf(field.Shape, own) is { } form and not NamedShape { Placeholder: "YEAR" }
        && form == EntryReader.FormOf(field.Shape, more)
            ? Merged(own, more, form, from, path + ".")
            : given;

    /// <summary>The library's figures get the place that names their entry; a price list's keep their own.</summary>
    private Node Stamped(Node node, FigureGroup from, string path)
    {
        var at = from.IsAssumed ? place : node.Place;
        var provenance = entry.ProvenanceOf(path, from, conditions);
        Pair Inner(Pair pair) => new(pair.Key, from.IsAssumed ? place : pair.Place, Stamped(pair.Value, from, $"{path}.{pair.Key}"));
        return node switch
        {
            Scalar scalar => new Scalar(scalar.Text, at)
            {
                IsExact = from.IsAssumed || scalar.IsExact,
                SplitFrom = scalar.SplitFrom,
                Provenance = provenance,
            },
            ListNode list => new ListNode([.. list.Items.Select(item => Stamped(item, from, path + "."))], at) { Provenance = provenance },
            _ => new MapNode([.. ((MapNode)node).Pairs.Select(Inner)], at) { Provenance = provenance },
        };
    }
}
