using Heatworth.Inputs.Trees;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Heatworth.Web.Yaml;

internal enum WrittenKind
{
    Scalar,
    Alias,
    List,
    Map,
}

/// <summary>A key with its value, or a list's item with its dash.</summary>
/// <param name="Key">Null in a list.</param>
internal sealed record Member(int Start, string? Key, int KeyEnd, Written Value)
{
    public int End => Value.End;
}

/// <summary>Where a value stands in a study's text, as offsets.</summary>
internal sealed record Written(WrittenKind Kind, int Start, int End)
{
    /// <summary>It is in brackets.</summary>
    public bool IsFlow { get; init; }

    public string? Anchor { get; init; }

    public IReadOnlyList<Member> Members { get; init; } = [];

    public bool HasAlias => Kind == WrittenKind.Alias || Members.Any(member => member.Value.HasAlias);

    /// <param name="text">One that has been read as a study, so it is sound and within the limits.</param>
    public static Written In(string text)
    {
        text = text.Replace('\u00a0', ' ').Replace('\u202f', ' ');
        var parser = new Parser(new StringReader(text));
        parser.Consume<Events.StreamStart>();
        parser.Consume<Events.DocumentStart>();
        return Read(parser, text);
    }

    private static Written Read(Parser parser, string text)
    {
        var first = parser.Consume<Events.ParsingEvent>();
        var (start, end) = ((int)first.Start.Index, (int)first.End.Index);
        var anchor = first is Events.NodeEvent { Anchor.IsEmpty: false } node ? node.Anchor.Value : null;
        if (first is Events.AnchorAlias or Events.Scalar)
        {
            // A block of text takes the line ends after it.
            return new(
                first is Events.Scalar ? WrittenKind.Scalar : WrittenKind.Alias,
                start,
                start + text.AsSpan(start, end - start).TrimEnd().Length
            )
            {
                Anchor = anchor,
            };
        }

        var isFlow =
            first is Events.MappingStart { Style: Events.MappingStyle.Flow } or Events.SequenceStart { Style: Events.SequenceStyle.Flow };
        var members = new List<Member>();
        while (parser.Current is not (Events.MappingEnd or Events.SequenceEnd))
        {
            members.Add(first is Events.MappingStart ? ReadPair(parser, text) : ReadItem(parser, text, isFlow));
        }

        var last = parser.Consume<Events.ParsingEvent>();
        return new(
            first is Events.MappingStart ? WrittenKind.Map : WrittenKind.List,
            start,
            isFlow ? (int)last.Start.Index + 1 : members[^1].End
        )
        {
            IsFlow = isFlow,
            Anchor = anchor,
            Members = members,
        };
    }

    private static Member ReadPair(Parser parser, string text)
    {
        var name = (parser.Current as Events.Scalar)?.Value.Trim() ?? "";
        var (key, value) = (Read(parser, text), Read(parser, text));
        if (value.Start == value.End)
        {
            // A missing value has no place of its own, so it is put just after the colon.
            var after = text.AsSpan(key.End).TrimStart(' ') is [':', .. var rest] ? text.Length - rest.Length : key.End;
            value = value with { Start = after, End = after };
        }

        return new(key.Start, name, key.End, value);
    }

    private static Member ReadItem(Parser parser, string text, bool isFlow)
    {
        var value = Read(parser, text);
        return new(isFlow ? value.Start : text.LastIndexOf('-', value.Start - 1), null, value.Start, value);
    }
}
