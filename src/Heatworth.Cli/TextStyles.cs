using Heatworth.Reports.Text;

namespace Heatworth.Cli;

/// <summary>Bold, teal and faint lines, by ANSI codes.</summary>
internal static class TextStyles
{
    /// <summary>Of Windows' consoles, only those that name themselves are sure to read the codes; the old one may print them.</summary>
    /// <param name="variable">Reads an environment variable.</param>
    public static bool AreWanted(Func<string, string?> variable) =>
        string.IsNullOrEmpty(variable("NO_COLOR"))
        && variable("TERM") != "dumb"
        && (variable("TERM") ?? variable("WT_SESSION") ?? variable("TERM_PROGRAM")) is not null;

    public static string Apply(TextLine line) =>
        line.Emphasis switch
        {
            Emphasis.Heading => $"\e[1m{line.Text}\e[0m",
            Emphasis.Verdict => $"\e[1;36m{line.Text}\e[0m",
            Emphasis.Faint => $"\e[2m{line.Text}\e[0m",
            _ => line.Text,
        };
}
