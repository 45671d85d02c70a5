using Heatworth.Ledgers;
using Heatworth.Reports.Model;

namespace Heatworth.Reports.Svg;

/// <summary>Rings the points worth naming, and puts each name where it covers no other, and as little of the curves as it can.</summary>
internal static class MarkerLabels
{
    private static readonly double[] Rises = [-19, 19, -37, 37, -55, 55, -73, 73];

    public static void Paint(Canvas canvas, Plot plot, Scale x, Scale y)
    {
        Marker[] shown = [.. plot.Markers.Where(marker => marker.X >= x.Low && marker.X <= x.High && double.IsFinite(marker.Y))];
        List<(double X, double Y, double Half)> taken = [.. shown.Select(marker => (x[marker.X], y[marker.Y], 4.0))];
        foreach (var marker in shown)
        {
            var (across, down, label) = (x[marker.X], y[marker.Y], Lettering.Wrap(marker.Label.In(canvas.Language), x.To - x.From - 8, 1));
            var half = (Lettering.Widest(label) / 2) + 3;
            var centre = Math.Max(x.From + half + 1, Math.Min(across, x.To - half));
            double[] curves =
            [
                .. Enumerable
                    .Range(-2, 5)
                    .SelectMany(step => plot.Traces.Select(trace => y[PlotHover.ValueAt(trace, x.ValueAt(centre + (half * step / 2)))])),
            ];
            var middle = Rises
                .Select(rise => down + rise)
                .Where(at =>
                    at > y.To
                    && at < y.From - 8
                    && !taken.Exists(other => Math.Abs(other.Y - at) < 17 && Math.Abs(other.X - centre) < other.Half + half)
                )
                .DefaultIfEmpty(down + Rises[0])
                .MinBy(at => curves.Count(height => Math.Abs(height - at) < 10));
            taken.Add((centre, middle, half));
            canvas.Line(across, down, across, middle, Palette.Ink, 0.6);
            canvas.Svg.Empty(
                "circle",
                ("cx", across),
                ("cy", down),
                ("r", 4.5),
                ("fill", "#fff"),
                ("stroke", Palette.Ink),
                ("stroke-width", 1.5)
            );
            canvas.Svg.Empty(
                "rect",
                ("x", centre - half),
                ("y", middle - 8),
                ("width", 2 * half),
                ("height", 16),
                ("rx", 3),
                ("fill", "#fff"),
                ("stroke", Palette.Faint),
                ("stroke-width", 0.5)
            );
            canvas.Text(centre, middle, label, "middle");
        }
    }
}
