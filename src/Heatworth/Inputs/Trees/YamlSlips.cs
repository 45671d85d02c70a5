using System.Text.RegularExpressions;

namespace Heatworth.Inputs.Trees;

/// <summary>Mends what has one meaning to its writer and none in YAML. Each letter gives way to one, so that places stay true.</summary>
internal static partial class YamlSlips
{
    public static string Mended(string text)
    {
        // A word processor's no-break space after a colon or in an indent would join the words around it.
        text = text.Replace('\u00a0', ' ').Replace('\u202f', ' ');
        if (text.AsSpan().ContainsAnyInRange('\uff10', '\uff19'))
        {
            text = string.Concat(text.Select(letter => letter is >= '\uff10' and <= '\uff19' ? (char)(letter - '\uff10' + '0') : letter));
        }

        text = text.Contains("```", StringComparison.Ordinal) ? Fence().Replace(text, "#") : text;
        text = text.Contains('\\', StringComparison.Ordinal) ? QuotedPath().Replace(text, path => path.Value.Replace('\\', '/')) : text;

        // Beside spaces, a tab's depth is anybody's guess.
        return text.Contains("\n\t", StringComparison.Ordinal) && !SpaceIndent().IsMatch(text)
            ? TabIndent().Replace(text, tabs => new(' ', tabs.Length))
            : text;
    }

    /// <summary>The first mark of a Markdown fence, which makes its line a comment.</summary>
    [GeneratedRegex(@"^`(?=``\w*\s*$)", RegexOptions.Multiline)]
    private static partial Regex Fence();

    /// <summary>A Windows path as the Explorer copies it, whose backslashes are no escapes. One that doubles them is left alone.</summary>
    [GeneratedRegex(
        @"(?<=[:\[,-] ?|^)""(\\\\)?[^""\\\n]{1,260}(\\(?!u[0-9a-fA-F]{4})[^""\\\n]{1,260})+\.(?i:csv|tsv|txt|dat|epw|json|xlsx?|ods)"""
    )]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"^\t* [ \t]*[^\s#]", RegexOptions.Multiline)]
    private static partial Regex SpaceIndent();

    [GeneratedRegex(@"^\t+", RegexOptions.Multiline)]
    private static partial Regex TabIndent();
}
