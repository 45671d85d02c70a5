using Events = YamlDotNet.Core.Events;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;
using YamlDotNet.Core;

namespace Heatworth.Inputs.Trees;

/// <summary>Reads YAML, and so JSON, into nodes, within the limits on nesting and on what aliases expand to.</summary>
internal sealed class YamlTree
{
    private readonly Parser parser;
    private readonly Place origin;
    private readonly bool hasLines;
    private readonly bool isJson;
    private readonly Dictionary<string, Anchored> anchors = [];
    private int values;
    private int deepest;

    private YamlTree(string text, Place origin, bool hasLines) =>
        (parser, this.origin, this.hasLines, isJson) = (
            new(new StringReader(text)),
            origin,
            hasLines,
            text.AsSpan().TrimStart() is ['{', .. var rest] && rest.TrimStart() is ['"', ..]
        );

    public static Node Parse(string text, string file) => Parse(text, new(file), hasLines: true);

    /// <summary>One value, as it would stand after a key. All its parts get the same place.</summary>
    public static Node ParseValue(string text, Place place) =>
        text.Trim() is ['[' or '{' or '"' or '\'', ..] ? Parse(text, place, hasLines: false) : new Scalar(text.Trim(), place);

    private static Node Parse(string text, Place origin, bool hasLines)
    {
        if (text.Length > Limits.StudyBytes)
        {
            throw new InputException(ProblemKind.TooLarge, origin, YamlErrors.TooLong);
        }

        text = YamlSlips.Mended(text.TrimStart('\ufeff'));
        if (YamlErrors.DeepBrackets(text) is { } line)
        {
            throw new InputException(ProblemKind.TooLarge, hasLines ? origin with { Line = line } : origin, YamlErrors.TooDeep);
        }

        var tree = new YamlTree(text, origin, hasLines);
        try
        {
            return tree.Document();
        }
        catch (YamlException error)
        {
            // Some of the scanner's errors carry no place; the last thing read is then the nearest.
            var mark = error.Start.Index > 0 ? error.Start : tree.parser.Current?.End ?? error.Start;
            throw YamlErrors.TabbedLine(text, (int)mark.Line) is { } tabbed && hasLines
                ? new InputException(ProblemKind.Syntax, origin with { Line = tabbed }, YamlErrors.Tab)
                : new InputException(ProblemKind.Syntax, tree.At(mark), YamlErrors.Explain(error));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The scanner fails this way on a few broken escapes and brackets.
            throw new InputException(ProblemKind.Syntax, tree.At(tree.parser.Current?.End ?? Mark.Empty), YamlErrors.General);
        }
    }

    private Node Document()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            throw new InputException(ProblemKind.Syntax, origin, YamlErrors.Empty);
        }

        var root = Value(1, inFlow: false);
        parser.Consume<Events.DocumentEnd>();
        return parser.TryConsume<Events.DocumentStart>(out var second) && Value(1, inFlow: false) is not Scalar { Text: "" }
            ? throw new InputException(ProblemKind.Syntax, At(second.Start), YamlErrors.SecondDocument)
            : root;
    }

    private Node Value(int depth, bool inFlow)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
        {
            var target = anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw new InputException(ProblemKind.Syntax, At(alias.Start), YamlErrors.NoAnchor(alias.Value.Value));
            Count(target.Values, depth + target.Depth, alias.Start);
            return target.Node;
        }

        var start = parser.Consume<Events.NodeEvent>();
        var (valuesBefore, deepestBefore) = (values, deepest);
        deepest = 0;
        Count(1, depth, start.Start);
        Node node = start switch
        {
            Events.Scalar scalar => Text(scalar, inFlow),
            Events.SequenceStart list => List(list, depth),
            _ => Map((Events.MappingStart)start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = new(node, values - valuesBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Scalar Text(Events.Scalar scalar, bool inFlow)
    {
        var isPlain = scalar.Style == ScalarStyle.Plain;
        var text = isPlain && scalar.Value is "~" or "null" ? "" : scalar.Value.Trim();
        var split =
            inFlow
            && !isJson
            && isPlain
            && parser.Accept<Events.Scalar>(out var next)
            && next.Start.Index == scalar.End.Index + 1
            && LooksLikeOneNumber(text, next.Value)
                ? $"{text},{next.Value}"
                : null;
        return new(text, At(scalar.Start)) { SplitFrom = split, IsExact = isJson && isPlain };
    }

    /// <summary>True for 4,1 and 1,250.5 PLN, but not for 2.4,3.0 or 22-6,13-15.</summary>
    private static bool LooksLikeOneNumber(string left, string right) =>
        left is [.., >= '0' and <= '9'] && right is [>= '0' and <= '9', ..] && QuantityText.TryRead($"{left},{right}", out _, out _);

    private ListNode List(Events.SequenceStart start, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Value(depth + 1, start.Style == Events.SequenceStyle.Flow));
        }

        return new(items, At(start.Start));
    }

    private MapNode Map(Events.MappingStart start, int depth)
    {
        var (pairs, merged) = (new List<Pair>(), new List<Pair>());
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var keyNode = Value(depth + 1, inFlow: false);
            var key = keyNode as Scalar ?? throw new InputException(ProblemKind.Syntax, keyNode.Place, YamlErrors.KeyNotText);
            var value = Value(depth + 1, start.Style == Events.MappingStyle.Flow);
            if (key.Text == "<<")
            {
                merged.AddRange(
                    ((value as ListNode)?.Items ?? [value]).SelectMany(item =>
                        (item as MapNode)?.Pairs ?? throw new InputException(ProblemKind.Syntax, key.Place, YamlErrors.BadMerge)
                    )
                );
            }
            else
            {
                pairs.Add(new(key.Text, key.Place, value));
            }
        }

        var own = pairs.Select(pair => KeyText.Folded(pair.Key)).ToHashSet();
        return new([.. merged.Where(pair => own.Add(KeyText.Folded(pair.Key))), .. pairs], At(start.Start));
    }

    private void Count(int more, int depth, Mark mark)
    {
        (values, deepest) = (values + more, Math.Max(deepest, depth));
        if (values > Limits.StudyValues || depth > Limits.Nesting)
        {
            throw new InputException(ProblemKind.TooLarge, At(mark), depth > Limits.Nesting ? YamlErrors.TooDeep : YamlErrors.TooMany);
        }
    }

    private Place At(Mark mark) => hasLines ? new(origin.File, (int)mark.Line, (int)mark.Column) : origin;

    private sealed record Anchored(Node Node, int Values, int Depth);
}
