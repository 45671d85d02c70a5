using System.Globalization;
using Heatworth.Ledgers;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>
/// The shapes that charts are made of. They carry attributes and no style, so a page's content policy can forbid inline styles.
/// </summary>
/// <param name="id">Keeps one chart's patterns apart from those of another on the same page.</param>
internal sealed class Canvas(string id, Language language)
{
    public const double Width = 720;

    private static readonly string?[] Hatches =
    [
        null,
        "M-1 1l2-2M0 6l6-6M5 7l2-2",
        "M2.4 3h1.2",
        "M-1 5l2 2M0 0l6 6M5-1l2 2",
        "M0 3h6",
        "M0 6l6-6M0 0l6 6",
        "M3 0v6",
    ];

    private static readonly string[] Symbols =
    [
        "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
        "m-3-3h6v6h-6z",
        "m0-4.2l4 7h-8z",
        "m0-4.3l4.3 4.3l-4.3 4.3l-4.3-4.3z",
        "m0 4.2l4-7h-8z",
    ];

    private readonly HashSet<Look> hatched = [];

    public Markup Svg { get; } = new("0.##");

    public Language Language => language;

    /// <summary>Rounding first and printing the shortest form is several times as quick as a custom format.</summary>
    public static string Point(double x, double y) =>
        string.Create(CultureInfo.InvariantCulture, $"{Math.Round(x * 10) / 10} {Math.Round(y * 10) / 10}");

    public static string SymbolPath(Look look, double x, double y) => $"M{Point(x, y)}{Symbols[look.Symbol % Symbols.Length]}";

    public void Line(double x1, double y1, double x2, double y2, string colour, double width = 1) =>
        Svg.Empty("path", ("d", $"M{Point(x1, y1)}L{Point(x2, y2)}"), ("stroke", colour), ("stroke-width", width), ("fill", "none"));

    public void Stroke(string path, Look look, double width = 2) =>
        Svg.Empty(
            "path",
            ("d", path),
            ("fill", "none"),
            ("stroke", look.Colour),
            ("stroke-width", width),
            ("stroke-dasharray", look.Dashes),
            ("stroke-linejoin", "round")
        );

    public void Symbol(Look look, double x, double y) =>
        Svg.Empty("path", ("d", SymbolPath(look, x, y)), ("fill", look.Colour), ("stroke", "#fff"), ("stroke-width", 0.6));

    public void Area(string path, Look look)
    {
        var fill = Fill(look);
        Svg.Empty("path", ("d", path), ("fill", fill));
    }

    /// <summary>A filled box between two corners.</summary>
    public void Box(double x1, double y1, double x2, double y2, Look look, string? hover = null)
    {
        var fill = Fill(look);
        Svg.Open("path", ("d", Rectangle(x1, y1, x2, y2)), ("fill", fill), ("stroke", Palette.Faint), ("stroke-width", 0.4));
        (hover is null ? Svg : Svg.Leaf("title", hover)).Close();
    }

    /// <summary>An unseen box that tells its values to the pointer.</summary>
    public void Hover(double x1, double y1, double x2, double y2, string text) =>
        Svg.Open("path", ("class", "hover"), ("d", Rectangle(x1, y1, x2, y2)), ("fill-opacity", 0)).Leaf("title", text).Close();

    /// <summary>Lines of text whose middle is at the given height.</summary>
    public void Text(double x, double y, IReadOnlyList<string> lines, string anchor = "start", string colour = Palette.Ink)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            Svg.Leaf(
                "text",
                lines[i],
                ("x", x),
                ("y", y + 4 + ((i - ((lines.Count - 1) / 2.0)) * Lettering.LineHeight)),
                ("text-anchor", anchor),
                ("fill", colour)
            );
        }
    }

    public void UprightText(double x, double y, IReadOnlyList<string> lines)
    {
        Svg.Open("g", ("transform", $"translate({Point(x, y)}) rotate(-90)"));
        Text(0, 0, lines, "middle");
        Svg.Close();
    }

    private static string Rectangle(double x1, double y1, double x2, double y2) =>
        $"M{Point(x1, y1)}L{Point(x2, y1)} {Point(x2, y2)} {Point(x1, y2)}z";

    private string Fill(Look look)
    {
        if (Hatches[look.Hatch % Hatches.Length] is not { } hatch)
        {
            return look.Colour;
        }

        var name = string.Create(CultureInfo.InvariantCulture, $"{id}-{look.Colour[1..]}-{look.Hatch}");
        if (hatched.Add(look))
        {
            Svg.Open("pattern", ("id", name), ("width", 6), ("height", 6), ("patternUnits", "userSpaceOnUse"))
                .Empty("rect", ("width", 6), ("height", 6), ("fill", look.Colour))
                .Empty("path", ("d", hatch), ("stroke", Palette.Ink), ("stroke-opacity", 0.55), ("stroke-width", 0.9))
                .Close();
        }

        return $"url(#{name})";
    }
}
