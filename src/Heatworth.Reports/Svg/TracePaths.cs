using System.Text;
using Heatworth.Ledgers;
using Heatworth.Reports.Model;

namespace Heatworth.Reports.Svg;

/// <summary>A filled band of a stack, from one level to another at each point.</summary>
internal sealed record Band(Trace Trace, double[] From, double[] To);

/// <summary>Turns traces into the data of SVG paths.</summary>
internal static class TracePaths
{
    /// <summary>What is positive stacks upwards from zero, and what is negative downwards.</summary>
    public static List<Band> Stack(IReadOnlyList<Trace> traces)
    {
        var bands = new List<Band>();
        foreach (var sign in (int[])[1, -1])
        {
            var level = new double[traces.Select(trace => trace.Y.Length).DefaultIfEmpty().Max()];
            foreach (var trace in traces.Where(trace => Array.Exists(trace.Y, value => value * sign > 0)))
            {
                double[] next = [.. level.Select((below, i) => i < trace.Y.Length && trace.Y[i] * sign > 0 ? below + trace.Y[i] : below)];
                bands.Add(new(trace, level, next));
                level = next;
            }
        }

        return bands;
    }

    /// <summary>A value that does not exist breaks the line.</summary>
    public static string Line(Trace trace, Scale x, Scale y) => Through(Points(trace.X, trace.Y, trace.Style == TraceStyle.Steps, x, y));

    public static string Area(Band band, bool isStepped, Scale x, Scale y) =>
        Through(Points(band.Trace.X, band.To, isStepped, x, y).Concat(Points(band.Trace.X, band.From, isStepped, x, y).Reverse())) + "z";

    public static double ColumnWidth(Trace trace) =>
        trace.X.Length > 1 ? trace.X[1] - trace.X[0] : Math.Max(1e-3, Math.Abs(trace.X.FirstOrDefault()) / 10);

    private static IEnumerable<(double X, double Y)> Points(double[] across, double[] values, bool isStepped, Scale x, Scale y)
    {
        for (var i = 0; i < across.Length; i++)
        {
            if (isStepped && i > 0)
            {
                yield return (x[across[i]], y[values[i - 1]]);
            }

            yield return (x[across[i]], y[values[i]]);
        }
    }

    /// <summary>Points that the eye cannot tell from the last one drawn are left out, which keeps a year of hours small.</summary>
    private static string Through(IEnumerable<(double X, double Y)> points)
    {
        var (path, last) = (new StringBuilder(), (X: double.NaN, Y: double.NaN));
        foreach (var point in points.Where(point => !(Math.Abs(point.X - last.X) < 0.5 && Math.Abs(point.Y - last.Y) < 0.5)))
        {
            if (double.IsFinite(point.X + point.Y))
            {
                path.Append(double.IsFinite(last.X + last.Y) ? 'L' : 'M').Append(Canvas.Point(point.X, point.Y));
            }

            last = point;
        }

        return path.ToString();
    }
}
