using System.Globalization;
using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

internal static class ChartSvg
{
    private const string Fonts = "Arial, 'Liberation Sans', Helvetica, sans-serif";

    /// <summary>For a page, which gives the title itself.</summary>
    public static string Inline(Chart chart, Language language)
    {
        var (drawing, height) = Paint(chart, language);
        return Root(chart, language, 0, height, isFile: false).Add(drawing).Finish();
    }

    /// <summary>A file of its own, with the title and a white ground.</summary>
    public static string File(Chart chart, Language language)
    {
        const double Margin = 14;
        var (drawing, height) = Paint(chart, language);
        var title = Lettering.Wrap(chart.Title.In(language), Canvas.Width * 0.78, 3);
        var head = (title.Length * 18) + 8;
        var svg = Root(chart, language, Margin, head + height, isFile: true)
            .Empty("rect", ("x", -Margin), ("y", -Margin), ("width", "100%"), ("height", "100%"), ("fill", "#fff"));
        foreach (var (i, line) in title.Index())
        {
            svg.Leaf("text", line, ("y", 13 + (i * 18)), ("font-size", 14), ("font-weight", "bold"), ("fill", Palette.Ink));
        }

        return svg.Open("g", ("transform", $"translate({Canvas.Point(0, head)})")).Add(drawing).Finish() + "\n";
    }

    /// <summary>A variant's symbol in its colour, to stand beside its name.</summary>
    public static string Key(int variant) =>
        new Markup()
            .Open("svg", ("class", "key"), ("viewBox", "-5 -5 10 10"), ("aria-hidden", "true"))
            .Empty("path", ("d", Canvas.SymbolPath(Palette.OfVariant(variant), 0, 0)), ("fill", Palette.OfVariant(variant).Colour))
            .Finish();

    private static (Markup Drawing, double Height) Paint(Chart chart, Language language)
    {
        // An id may hold a user's name, which a reference to a pattern could not.
        var canvas = new Canvas(
            string.Concat(
                chart.Id.Select(letter =>
                    char.IsAsciiLetterOrDigit(letter) ? letter.ToString() : "_" + ((int)letter).ToString("x", CultureInfo.InvariantCulture)
                )
            ),
            language
        );
        var height = chart switch
        {
            Plot plot => new PlotDrawing(canvas, plot).Paint(),
            Bars bars => new BarsDrawing(canvas, bars).Paint(),
            Scatter scatter => new ScatterDrawing(canvas, scatter).Paint(),
            Carpet carpet => new CarpetDrawing(canvas, carpet).Paint(),
            FlowDiagram flows => new FlowDrawing(canvas, flows).Paint(),
            _ => throw new ArgumentOutOfRangeException(nameof(chart)),
        };
        return (canvas.Svg, Math.Ceiling(height));
    }

    private static Markup Root(Chart chart, Language language, double margin, double height, bool isFile) =>
        new Markup("0.##").Open(
            "svg",
            ("xmlns", isFile ? "http://www.w3.org/2000/svg" : null),
            ("viewBox", $"{Canvas.Point(0 - margin, 0 - margin)} {Canvas.Point(Canvas.Width + (2 * margin), height + (2 * margin))}"),
            ("width", Canvas.Width + (2 * margin)),
            ("height", height + (2 * margin)),
            ("role", "img"),
            ("aria-label", chart.Title.In(language)),
            ("font-family", Fonts),
            ("font-size", Lettering.Size)
        );
}
