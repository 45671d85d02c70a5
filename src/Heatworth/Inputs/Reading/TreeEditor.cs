using System.Globalization;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Sets or removes the value at a path. The new tree shares all else with the old.</summary>
internal sealed class TreeEditor
{
    private readonly string path;
    private readonly Node? value;
    private readonly Place place;

    private TreeEditor(string path, Node? value, Place place) => (this.path, this.value, this.place) = (KeyText.Dotted(path), value, place);

    /// <param name="value">Null removes the key.</param>
    /// <param name="place">Where the change was asked for, for errors.</param>
    public static MapNode Set(MapNode root, GroupShape keys, string path, Node? value, Place place) =>
        new TreeEditor(path, value, place).Edit(root, keys, 0) as MapNode ?? root;

    private Node? Edit(Node? node, Shape shape, int at)
    {
        if (at > path.Length)
        {
            return value;
        }

        var rest = path[at..];
        var segment = rest.Split('.')[0];
        var isPosition = int.TryParse(segment, NumberStyles.None, CultureInfo.InvariantCulture, out var position);
        var written = EntryReader.FormOf(shape, node);
        var groups = shape.Forms.OfType<GroupShape>().OrderBy(form => form != written).ToArray();
        if (Array.Find(groups, form => form.Find(segment) is not null) is { } group)
        {
            // A short form, such as subsidy: 30%, becomes the group's main key.
            var map =
                written == group ? node as MapNode
                : node is null or MapNode || group.Main is null ? null
                : new([new(group.Main.Key, node.Place, node)], node.Place);
            return EditGroup(map, group.Find(segment)!, at + segment.Length + 1);
        }

        if (shape.Forms.OfType<NamedShape>().FirstOrDefault() is { } named && segment.Length > 0)
        {
            // A lone investment is the stage of year 0.
            return EditNamed(
                node as MapNode ?? (node is Scalar && named.Placeholder == "YEAR" ? new([new("0", node.Place, node)], node.Place) : null),
                named,
                rest,
                at
            );
        }

        if (isPosition && written is NumberShape { IsByYear: true } or ListShape && node is not null)
        {
            return EditList(node, written, position, at + segment.Length + 1);
        }

        var text =
            groups.Length > 0
                ? KeyReader.UnknownKey(segment, groups.SelectMany(form => form.Fields))
                : new Phrase(
                    "does not exist, as nothing stands under {0}; end the path there",
                    "nie istnieje, bo pod {0} nie ma dalszych kluczy; zakończ na tym ścieżkę"
                ).With(path[..Math.Max(0, at - 1)]);
        var unknown = Spelling.Quote(path[..at]) + Spelling.Quote(segment);
        throw new InputException([StudyReading.About(place, unknown, text, ProblemKind.UnknownKey)]);
    }

    private MapNode? EditGroup(MapNode? map, Field field, int next)
    {
        var edited = Edit(map?.Find(field.Key), field.Shape, next);
        var kept =
            edited is null || field.Rivals.Length == 0 || map is null
                ? map
                : new([.. map.Pairs.Where(pair => !field.Rivals.Any(rival => KeyText.Same(rival, pair.Key)))], map.Place);
        return Put(kept, field.Key, edited);
    }

    private MapNode? EditNamed(MapNode? map, NamedShape shape, string rest, int at)
    {
        // A name may hold dots, so the longest one that the path begins with wins.
        var known = map?.Pairs.Where(pair => KeyText.Leads(pair.Key, rest)).MaxBy(pair => pair.Key.Length);
        var key = known?.Key ?? (shape.Placeholder == "PATH" ? NewPathKey(shape, rest) : rest.Split('.')[0]);
        return Put(map, key, Edit(known?.Value, shape.Item, at + key.Length + 1));
    }

    /// <summary>In uncertain.inputs.a.b.uniform the key is a.b.</summary>
    private static string NewPathKey(NamedShape shape, string rest) =>
        rest.LastIndexOf('.') is > 0 and var dot && shape.Item is GroupShape group && group.Find(rest[(dot + 1)..]) is not null
            ? rest[..dot]
            : rest;

    private ListNode EditList(Node node, Shape shape, int position, int next)
    {
        List<Node> items = node is ListNode list ? [.. list.Items] : [node];
        var last = shape is NumberShape ? Limits.Years : items.Count + 1;
        if (position < 1 || position > last || items.Count == 0)
        {
            throw new InputException([
                StudyReading.About(
                    place,
                    Spelling.Quote(path),
                    new Phrase("is outside its list; count from 1 to {0}", "wykracza poza listę; licz od 1 do {0}").With(last),
                    ProblemKind.InvalidValue
                ),
            ]);
        }

        // A year that the list does not reach is set alone: the value that held fills the years before it and the one after.
        var isBeyond = shape is NumberShape && (node is not ListNode || position > items.Count);
        while (isBeyond && items.Count <= position)
        {
            items.Add(items[^1]);
        }

        var edited = Edit(items.ElementAtOrDefault(position - 1), shape is ListShape of ? of.Item : new BorrowedShape(), next);
        return new([.. items.Take(position - 1), .. edited is null ? Array.Empty<Node>() : [edited], .. items.Skip(position)], node.Place);
    }

    private MapNode? Put(MapNode? map, string key, Node? edited)
    {
        List<Pair> pairs = [.. map?.Pairs ?? []];
        var index = pairs.FindIndex(pair => KeyText.Same(pair.Key, key));
        if (edited is null)
        {
            return index < 0 ? map : new([.. pairs.Where((_, i) => i != index)], map?.Place ?? place);
        }

        if (index < 0)
        {
            pairs.Add(new(key, place, edited, IsAdded: true));
        }
        else
        {
            pairs[index] = pairs[index] with { Value = edited, Place = edited == value ? place : pairs[index].Place };
        }

        return new(pairs, map?.Place ?? place);
    }
}
