using System.Globalization;
using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>Covers a plot with upright strips, each of which tells every trace's value there.</summary>
internal static class PlotHover
{
    private const int MostStrips = 170;
    private const int StripsOfStraightLines = 25;

    public static void Paint(Canvas canvas, Plot plot, Scale x, Scale y)
    {
        double[] all = [.. plot.Traces.SelectMany(trace => trace.X).Where(double.IsFinite).Distinct().Order()];
        var stride = (all.Length / MostStrips) + 1;
        double[] stops =
            all.Length == 2 && all[1] - all[0] > StripsOfStraightLines
                ?
                [
                    .. Enumerable
                        .Range(0, StripsOfStraightLines)
                        .Select(i => double.Lerp(all[0], all[1], i / (StripsOfStraightLines - 1.0))),
                ]
                : [.. all.Where((_, i) => i % stride == 0)];
        for (var i = 0; i < stops.Length; i++)
        {
            var (from, to) = (
                i == 0 ? x.Low : (stops[i - 1] + stops[i]) / 2,
                i == stops.Length - 1 ? x.High : (stops[i] + stops[i + 1]) / 2
            );
            canvas.Hover(x[from], y.To, x[to], y.From, string.Join('\n', Lines(plot, stops[i], canvas.Language)));
        }
    }

    private static IEnumerable<string> Lines(Plot plot, double at, Language language)
    {
        var time = plot.X.IsInDays
            ? TimeSpan.FromMinutes(Math.Round(at % 1 * 24 * 60)).ToString(@"\ hh\:mm", CultureInfo.InvariantCulture)
            : "";
        yield return (
            plot.X.Ticks?.LastOrDefault(tick => tick.At <= at) is { } last ? last.Label + time : plot.X.Title + ": " + Say.Number(at)
        ).In(language);
        foreach (var axis in plot.Traces.GroupBy(trace => trace.IsOnSecondAxis && plot.SecondY is { } second ? second : plot.Y))
        {
            yield return axis.Key.Title.In(language);
            foreach (
                var (name, value) in axis.Select(trace => (trace.Name, ValueAt(trace, at))).Where(found => double.IsFinite(found.Item2))
            )
            {
                yield return $"  {name.In(language)}: {Say.Number(Math.Round(value, 9)).In(language)}";
            }
        }
    }

    public static double ValueAt(Trace trace, double at)
    {
        var found = Array.BinarySearch(trace.X, at);
        var next = ~found;
        return found >= 0 ? trace.Y[found]
            : next == 0 || next == trace.X.Length || trace.Style == TraceStyle.Columns ? double.NaN
            : trace.Style == TraceStyle.Steps ? trace.Y[next - 1]
            : double.Lerp(trace.Y[next - 1], trace.Y[next], (at - trace.X[next - 1]) / (trace.X[next] - trace.X[next - 1]));
    }
}
