using Heatworth.Formulas;
using Heatworth.Problems;

namespace Heatworth.Inputs.Trees;

/// <summary>A value of a study as it was written, before it has any meaning. Nodes never change.</summary>
internal abstract class Node(Place place)
{
    public Place Place { get; } = place;

    /// <summary>Null for what the study itself gives.</summary>
    public Provenance? Provenance { get; init; }
}

internal sealed class Scalar(string text, Place place) : Node(place)
{
    public string Text { get; } = text;

    /// <summary>Written by a program, so a point is a decimal point.</summary>
    public bool IsExact { get; init; }

    /// <summary>In [2,5%] the comma parts two values, though it looks decimal. This is the whole "2,5%", on the first.</summary>
    public string? SplitFrom { get; init; }
}

internal sealed class ListNode(IReadOnlyList<Node> items, Place place) : Node(place)
{
    public IReadOnlyList<Node> Items { get; } = items;
}

internal sealed class MapNode(IReadOnlyList<Pair> pairs, Place place) : Node(place)
{
    public IReadOnlyList<Pair> Pairs { get; } = pairs;

    public Node? Find(string key) => Pairs.FirstOrDefault(pair => KeyText.Same(pair.Key, key))?.Value;
}

/// <param name="IsAdded">Made by setting a path, not written in the file.</param>
internal sealed record Pair(string Key, Place Place, Node Value, bool IsAdded = false);
