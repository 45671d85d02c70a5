using Heatworth.Inputs.Trees;

namespace Heatworth.Web.Yaml;

/// <summary>Makes and compares the nodes of a study that is being edited.</summary>
internal static class Nodes
{
    /// <summary>As it will be read back: trimmed, and with plain spaces.</summary>
    public static Scalar Text(string text) => new(text.Replace('\u00a0', ' ').Replace('\u202f', ' ').Trim(), default);

    public static ListNode List(IEnumerable<Node> items) => new([.. items], default);

    public static MapNode Map(params IEnumerable<(string Key, Node Value)> pairs) =>
        new([.. pairs.Select(pair => new Pair(pair.Key, default, pair.Value))], default);

    public static IReadOnlyList<Pair> PairsOf(Node? node) => (node as MapNode)?.Pairs ?? [];

    /// <summary>A lone value is a list of one.</summary>
    public static IReadOnlyList<Node> ItemsOf(Node? node) => node is null ? [] : (node as ListNode)?.Items ?? [node];

    /// <summary>The values directly under a list or a map.</summary>
    public static IEnumerable<Node> Under(Node? node) => (node as ListNode)?.Items ?? PairsOf(node).Select(pair => pair.Value);

    public static bool Same(Node one, Node other, bool inOrder = true) =>
        (one, other) switch
        {
            (Scalar a, Scalar b) => a.Text == b.Text,
            (ListNode a, ListNode b) => a.Items.Count == b.Items.Count
                && a.Items.Zip(b.Items).All(pair => Same(pair.First, pair.Second, inOrder)),
            (MapNode a, MapNode b) => a.Pairs.Count == b.Pairs.Count
                && Ordered(a, inOrder)
                    .Zip(Ordered(b, inOrder))
                    .All(pair => pair.First.Key == pair.Second.Key && Same(pair.First.Value, pair.Second.Value, inOrder)),
            _ => false,
        };

    private static IEnumerable<Pair> Ordered(MapNode map, bool asWritten) =>
        asWritten ? map.Pairs : map.Pairs.OrderBy(pair => pair.Key, StringComparer.Ordinal);
}
