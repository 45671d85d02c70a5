using Heatworth.Words;

namespace Heatworth.Inputs.Trees;

/// <summary>Which values of a study are assumed, as its comments tell. A comment survives saving, and changes no result.</summary>
internal sealed class Assumptions(string text)
{
    public static readonly Phrase Mark = new("# assumed", "# założenie");

    private readonly string[] lines = text.Split('\n');

    public int Count => lines.Count(IsMarked);

    /// <summary>The comment that opens the study says that its figures are assumptions, as a template's does.</summary>
    public bool AreDeclared =>
        lines.TakeWhile(line => line.StartsWith('#')).Any(line => line.Contains("assum", StringComparison.OrdinalIgnoreCase));

    public static bool IsMark(string comment) => comment.Trim() is var mark && (mark == Mark.English || mark == Mark.Polish);

    /// <summary>The study without the mark on one value.</summary>
    public static string Accept(string study, Node value) =>
        string.Join(
            '\n',
            study
                .Split('\n')
                .Select((line, i) => i + 1 == value.Place.Line && IsMarked(line) ? line[..line.LastIndexOf('#')].TrimEnd() : line)
        );

    /// <summary>The study with the lines of these values marked.</summary>
    public string Marking(IEnumerable<Node> values, Language language)
    {
        string[] marked = [.. lines];
        foreach (var line in values.Select(value => value.Place.Line).Where(line => !Covers(line)))
        {
            var written = lines[line - 1];
            marked[line - 1] = $"{written.TrimEnd()}  {Mark.In(language)}{(written.EndsWith('\r') ? "\r" : "")}";
        }

        return string.Join('\n', marked);
    }

    /// <summary>The study with each copy marked as its original is.</summary>
    public string Carry(IEnumerable<(Node Original, Node Copy)> pairs)
    {
        string[] marked = [.. lines];
        foreach (var (original, copy) in pairs.Where(pair => Covers(pair.Original)))
        {
            var (from, to) = (lines[original.Place.Line - 1], copy.Place.Line - 1);
            marked[to] = IsMarked(marked[to]) ? marked[to] : $"{marked[to].TrimEnd()}  {from[from.LastIndexOf('#')..]}";
        }

        return string.Join('\n', marked);
    }

    /// <summary>A mark covers its whole line, but a source's type and carrier are choices, not estimates.</summary>
    public static bool AppliesTo(string key) => key is not ("type" or "carrier" or "credit" or "technology" or "fuel" or "title");

    public bool Covers(Node? node) => node is not null && Covers(node.Place.Line);

    public bool Covers(int line) => lines.ElementAtOrDefault(line - 1) is { } written && IsMarked(written);

    private static bool IsMarked(string line) => line.LastIndexOf('#') is > 0 and var at && IsMark(line[at..]);
}
