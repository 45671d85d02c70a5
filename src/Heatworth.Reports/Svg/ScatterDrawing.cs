using Heatworth.Inputs.Reading;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>Draws a cloud of points, with a line through those of its front.</summary>
internal sealed class ScatterDrawing(Canvas canvas, Scatter scatter)
{
    private const double Top = 12;
    private const double Height = 280;
    private static readonly Look Behind = new("#9aa5b1");

    /// <summary>Gives the height that it took.</summary>
    public double Paint()
    {
        Marker[] all = [.. scatter.Others, .. scatter.Front];
        var y = Scale.Around(all.Select(point => point.Y), 7) with { From = Top + Height, To = Top };
        var x = Scale.Around(all.Select(point => point.X), 8) with
        {
            From = Axes.Breadth(y, scatter.Y.Title, Height, canvas.Language),
            To = Canvas.Width - 16,
        };
        Axes.Left(canvas, y, scatter.Y.Title, x.From, x.To);
        Axes.Horizontal(canvas, x, scatter.X.Title, Top, Top + Height, hasGrid: false);

        // One path, since there may be thousands.
        var cloud = scatter.Others.Select(point => $"M{Canvas.Point(x[point.X], y[point.Y])}h0").Distinct();
        canvas.Svg.Empty("path", ("d", string.Concat(cloud)), ("stroke", Behind.Colour), ("stroke-width", 5), ("stroke-linecap", "round"));
        var look = Palette.OfVariant(scatter.Colour) with { Dashes = null };
        canvas.Stroke("M" + string.Join('L', scatter.Front.Select(point => Canvas.Point(x[point.X], y[point.Y]))), look);
        foreach (var point in scatter.Front)
        {
            canvas.Symbol(look, x[point.X], y[point.Y]);
        }

        MarkerLabels.Paint(canvas, new(scatter.Id, scatter.Title, scatter.X, scatter.Y, []) { Markers = scatter.Markers }, x, y);
        foreach (var point in scatter.Front)
        {
            canvas.Hover(x[point.X] - 6, y[point.Y] - 6, x[point.X] + 6, y[point.Y] + 6, point.Label.In(canvas.Language));
        }

        LegendEntry Entry(Phrase name, Look shown) => new(name.In(canvas.Language), shown, Swatch.Symbol);
        LegendEntry[] legend = [Entry(scatter.FrontName, look), .. scatter.Others.Take(1).Select(_ => Entry(scatter.OthersName, Behind))];
        return Legend.Paint(canvas, legend, x.From, Top + Height + Axes.Depth);
    }
}
