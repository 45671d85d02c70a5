namespace Heatworth.Reports.Svg;

/// <summary>Measures and wraps text with no font at hand. The widths are a little over those of Arial, which the charts ask for.</summary>
internal static class Lettering
{
    public const double Size = 12;
    public const double LineHeight = 14;

    public static double Width(string text) =>
        text.Sum(letter =>
            letter switch
            {
                'i' or 'j' or 'l' or 'ł' or '\'' or '|' => 0.25,
                ' ' or '\u00a0' or '.' or ',' or ':' or ';' or 'f' or 't' or 'I' or '/' or '!' => 0.29,
                'r' or '(' or ')' or '-' => 0.35,
                'm' or 'M' or 'w' or '%' => 0.86,
                'W' or '@' or '…' or >= '\u2e80' => 1,
                _ => char.IsUpper(letter) ? 0.72 : 0.57,
            }
        ) * Size;

    public static double Widest(IEnumerable<string> texts) => texts.Select(Width).DefaultIfEmpty().Max();

    /// <summary>
    /// Breaks between words where it can. What does not fit in the lines allowed loses its middle, as names often differ only at the end.
    /// </summary>
    public static string[] Wrap(string text, double width, int mostLines = 4)
    {
        var (lines, rest) = (new List<string>(), text.Trim());
        while (Width(rest) > width && rest.Length > 1)
        {
            if (lines.Count == mostLines - 1)
            {
                return [.. lines, "…" + rest[^Fitting(rest.Reverse(), width - Size)..]];
            }

            var fits = Fitting(rest, width);
            var gap = rest[..Math.Min(rest.Length, fits + 1)].LastIndexOf(' ');
            var cut =
                gap > 0 ? gap
                : rest[..fits].LastIndexOfAny(['_', '-', '.', '/']) is > 0 and var joint ? joint + 1
                : fits;
            lines.Add(rest[..cut]);
            rest = rest[cut..].TrimStart();
        }

        return [.. lines, rest];
    }

    private static int Fitting(IEnumerable<char> letters, double width) =>
        Math.Max(1, letters.TakeWhile(letter => (width -= Width(letter.ToString())) >= 0).Count());
}
