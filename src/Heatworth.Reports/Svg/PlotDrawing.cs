using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Steps;

namespace Heatworth.Reports.Svg;

/// <summary>Draws curves, stacks and histograms over a numeric axis.</summary>
internal sealed class PlotDrawing(Canvas canvas, Plot plot)
{
    private const double Top = 12;
    private const int SymbolsOnALine = 5;
    private readonly Trace[] stacked = [.. plot.Traces.Where(trace => trace.Style == TraceStyle.Stacked)];
    private readonly Trace[] columns = [.. plot.Traces.Where(trace => trace.Style == TraceStyle.Columns)];
    private readonly Trace[] lines = [.. plot.Traces.Where(trace => trace.Style is TraceStyle.Line or TraceStyle.Steps)];

    private bool HasOnlyCurves => lines.Length == plot.Traces.Count && plot.SecondY is null;

    /// <summary>Gives the height that it took.</summary>
    public double Paint()
    {
        var labels = HasOnlyCurves && lines.Length > 0 ? new EndLabels([.. lines.Select(trace => trace.Name.In(canvas.Language))]) : null;
        var height = Math.Max(
            labels is null ? 190
                : lines.Length > 6 ? 340
                : 250,
            labels?.Height ?? 0
        );
        var bottom = Top + height;
        var bands = TracePaths.Stack(stacked);
        var y = Vertical(
            plot.Traces.Except(stacked)
                .Where(trace => !IsOnRight(trace))
                .SelectMany(trace => trace.Y)
                .Concat(bands.SelectMany(band => band.To)),
            bottom
        );
        var second = Vertical(plot.Traces.Where(IsOnRight).SelectMany(trace => trace.Y), bottom);
        var x = Scale.Within([.. plot.Traces.SelectMany(Extent)], plot.X.Ticks) with
        {
            From = Axes.Breadth(y, plot.Y.Title, height, canvas.Language),
            To =
                Canvas.Width
                - (labels?.Width ?? (plot.SecondY is { } right ? Axes.Breadth(second, right.Title, height, canvas.Language) : 16)),
        };

        Axes.Left(canvas, y, plot.Y.Title, x.From, x.To);
        if (plot.SecondY is not null)
        {
            Axes.Right(canvas, second, plot.SecondY.Title, x.To);
        }

        var isStepped = Array.Exists(lines, trace => trace.Style == TraceStyle.Steps && !IsOnRight(trace));
        bands.ForEach(band => canvas.Area(TracePaths.Area(band, isStepped, x, y), LookOf(band.Trace)));
        Array.ForEach(columns, trace => PaintColumns(trace, x, y));
        Axes.Horizontal(canvas, x, plot.X.Title, Top, bottom, hasGrid: false);
        Array.ForEach(lines, trace => PaintLine(trace, x, IsOnRight(trace) ? second : y));
        labels?.Paint(
            canvas,
            [.. lines.Select(trace => (y[trace.Y.LastOrDefault(double.IsFinite, y.Low)], LookOf(trace)))],
            x.To,
            Top - 8,
            bottom + 4
        );
        MarkerLabels.Paint(canvas, plot, x, y);
        PlotHover.Paint(canvas, plot, x, y);
        // A lone histogram is named by its title.
        return labels is null && plot.Traces is not [{ Style: TraceStyle.Columns }]
            ? Legend.Paint(canvas, plot.Traces.Select(EntryOf), x.From, bottom + Axes.Depth)
            : bottom + Axes.Depth;
    }

    private static IEnumerable<double> Extent(Trace trace) =>
        trace is { Style: TraceStyle.Columns, X.Length: > 0 }
            ? [trace.X[0] - (TracePaths.ColumnWidth(trace) / 2), trace.X[^1] + (TracePaths.ColumnWidth(trace) / 2)]
            : trace.X;

    private bool IsOnRight(Trace trace) => trace.IsOnSecondAxis && plot.SecondY is not null;

    /// <summary>Zero is left off only where it would flatten curves that lie far from it.</summary>
    private Scale Vertical(IEnumerable<double> values, double bottom)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        var isFarFromZero = HasOnlyCurves && finite.Max() - finite.Min() < finite.Max(Math.Abs) / 2;
        return Scale.Around(isFarFromZero ? finite : finite.Append(0), 7) with { From = bottom, To = Top };
    }

    private Look LookOf(Trace trace) => Palette.Of(plot, trace);

    private LegendEntry EntryOf(Trace trace) =>
        new(
            (IsOnRight(trace) ? trace.Name + new Words.Phrase(" (right axis)", " (prawa oś)") : trace.Name).In(canvas.Language),
            LookOf(trace),
            lines.Contains(trace) ? Swatch.Line : Swatch.Box
        );

    private void PaintColumns(Trace trace, Scale x, Scale y)
    {
        var half = TracePaths.ColumnWidth(trace) / 2;
        canvas.Svg.Open("g", ("opacity", columns.Length > 1 ? 0.6 : 0.9));
        foreach (var (at, value) in trace.X.Zip(trace.Y).Where(column => double.IsFinite(column.Second) && column.Second != 0))
        {
            canvas.Box(x[at - half], y[0], x[at + half], y[value], LookOf(trace));
        }

        canvas.Svg.Close();
    }

    private void PaintLine(Trace trace, Scale x, Scale y)
    {
        var look = LookOf(trace);
        canvas.Stroke(TracePaths.Line(trace, x, y), look, HasOnlyCurves ? 2 : 1.4);
        if (HasOnlyCurves && lines.Length > 1)
        {
            // Each curve starts its symbols at another point, so that curves which run together still show theirs.
            var stride = Math.Max(1, trace.X.Length / SymbolsOnALine);
            foreach (
                var i in Enumerable.Range(0, trace.X.Length).Where(i => (i + trace.Colour) % stride == 0 && double.IsFinite(trace.Y[i]))
            )
            {
                canvas.Symbol(look, x[trace.X[i]], y[trace.Y[i]]);
            }
        }
    }
}
