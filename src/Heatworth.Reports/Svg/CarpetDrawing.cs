using System.Globalization;
using System.Text;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>Draws a year as days by hours. Each shade is one path of upright strokes, which keeps a year to a few kilobytes.</summary>
internal sealed class CarpetDrawing(Canvas canvas, Carpet carpet)
{
    private const double Top = 8;
    private const double Height = 144;

    /// <summary>From light to dark, so that they keep their order in grey.</summary>
    private static readonly string[] Shades = ["#b5d4ea", "#6aa9d2", "#2676b0", "#0b3a66"];

    /// <summary>Gives the height that it took.</summary>
    public double Paint()
    {
        var hours = new Phrase("Hour of the day", "Godzina doby");
        var y = new Scale(0, 24, [.. Enumerable.Range(0, 5).Select(i => new Tick(6 * i, Say.Fixed(6 * i)))])
        {
            From = Top + Height,
            To = Top,
        };
        var x = new Scale(0, carpet.Loads.Length / carpet.StepsInDay, carpet.Days.Ticks!)
        {
            From = Axes.Breadth(y, hours, Height, canvas.Language),
            To = Canvas.Width - 16,
        };
        Axes.Left(canvas, y, hours, x.From, x.To);
        var transform = string.Create(
            CultureInfo.InvariantCulture,
            $"translate({x[0.5]:0.##} {y[0]}) scale({x[1] - x[0]:0.####} {-Height / carpet.StepsInDay})"
        );
        canvas.Svg.Open("g", ("transform", transform), ("fill", "none"), ("shape-rendering", "crispEdges"));
        foreach (var (shade, path) in Paths().Index().Where(shade => shade.Item.Length > 0))
        {
            canvas.Svg.Empty("path", ("d", path.ToString()), ("stroke", Shades[shade]));
        }

        canvas.Svg.Close();
        Axes.Horizontal(canvas, x, carpet.Days.Title, Top, Top + Height, hasGrid: false);
        var upTo = new Phrase("up to {0} of capacity", "do {0} mocy");
        var legend = Shades.Select(
            (colour, i) =>
                new LegendEntry(upTo.With(Say.Percent((i + 1.0) / Shades.Length, 0)).In(canvas.Language), new(colour), Swatch.Box)
        );
        return Legend.Paint(canvas, legend, x.From, Top + Height + Axes.Depth);
    }

    /// <summary>−1 for a step in which it is off.</summary>
    private int ShadeOf(int step) => Math.Min(Shades.Length, (int)Math.Ceiling((carpet.Loads[step] * Shades.Length) - 1e-6)) - 1;

    private StringBuilder[] Paths()
    {
        StringBuilder[] paths = [.. Shades.Select(_ => new StringBuilder())];
        for (int first = 0, end; first < carpet.Loads.Length; first = end)
        {
            var (day, time) = Math.DivRem(first, carpet.StepsInDay);
            for (end = first + 1; end % carpet.StepsInDay != 0 && ShadeOf(end) == ShadeOf(first); end++) { }

            paths.ElementAtOrDefault(ShadeOf(first))?.Append(CultureInfo.InvariantCulture, $"M{day} {time}v{end - first}");
        }

        return paths;
    }
}
