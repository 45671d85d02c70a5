using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;

namespace Heatworth.Web.Yaml;

/// <summary>The single changes to a study's text. Each touches nothing but the member that it is about.</summary>
internal sealed class Splices(string text)
{
    private readonly YamlText writer = YamlText.For(text);

    public Splice Replace(Written parent, Member member, Node value)
    {
        var old = member.Value;
        // What the user has typed is no longer our assumption.
        var end = IsAssumed(member) ? LineEnd(old.End) : old.End;
        if (old.Kind == WrittenKind.Scalar && old.End > old.Start && value is Scalar scalar)
        {
            return new(old.Start, end, (old.Anchor is null ? "" : $"&{old.Anchor} ") + writer.Value(scalar, parent.IsFlow));
        }

        return member.Key is null
            ? new(member.Start, old.End, Line(parent, null, value))
            : new(member.KeyEnd, end, writer.AfterKey(value, IndentOf(parent)));
    }

    public bool IsAssumed(Member member) => Assumptions.IsMark(text[member.End..LineEnd(member.End)]);

    public Splice Rename(Member member, string key) => new(member.Start, member.KeyEnd, writer.Key(key));

    /// <param name="before">The member that the new one follows; null to put it first.</param>
    public Splice Insert(Written parent, Member? before, string? key, Node value)
    {
        var (line, gap) = (Line(parent, key, value), IndentOf(parent) is { } indent ? YamlText.NewLine(indent) : ", ");
        var at = before is null ? parent.Members[0].Start : EndOf(parent, before);
        return new(at, at, before is null ? line + gap : gap + line);
    }

    /// <summary>The parent must have another member. Comments on lines of their own stay.</summary>
    public Splice Remove(Written parent, Member member)
    {
        var lineStart = member.Start - ColumnOf(member.Start);
        if (!parent.IsFlow && text.AsSpan(lineStart, member.Start - lineStart).IsWhiteSpace())
        {
            return new(lineStart, Math.Min(text.Length, LineEnd(member.End) + 1), "");
        }

        var next = parent.Members.FirstOrDefault(other => other.Start > member.Start);
        return next is null ? new(parent.Members[^2].End, member.End, "") : new(member.Start, next.Start, "");
    }

    public Splice Swap(Written parent, Member first, Member second)
    {
        var (firstEnd, secondEnd) = (EndOf(parent, first), EndOf(parent, second));
        return new(first.Start, secondEnd, text[second.Start..secondEnd] + text[firstEnd..second.Start] + text[first.Start..firstEnd]);
    }

    public Splice ReplaceRoot(Written root, Node value) => new(root.Start, root.End, writer.Flow(value));

    private string Line(Written parent, string? key, Node value) =>
        key is not null ? writer.Key(key) + writer.AfterKey(value, IndentOf(parent)) : (parent.IsFlow ? "" : "- ") + writer.Flow(value);

    /// <summary>Outside brackets, a member's comment goes with it.</summary>
    private int EndOf(Written parent, Member member) => parent.IsFlow ? member.End : LineEnd(member.End);

    private int? IndentOf(Written parent) => parent.IsFlow ? null : ColumnOf(parent.Members[0].Start);

    private int ColumnOf(int offset) => offset - (text.AsSpan(0, offset).LastIndexOf('\n') + 1);

    private int LineEnd(int offset) => text.IndexOf('\n', offset) is >= 0 and var end ? end : text.Length;
}
