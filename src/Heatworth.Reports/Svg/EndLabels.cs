using Heatworth.Ledgers;

namespace Heatworth.Reports.Svg;

/// <summary>Names each curve at its end, which needs no colour to be read and holds for many curves.</summary>
internal sealed class EndLabels(IReadOnlyList<string> names)
{
    private const double Leader = 30;

    /// <summary>Many names get longer lines, or the chart would grow too tall.</summary>
    private readonly string[][] labels = [.. names.Select(name => Lettering.Wrap(name, names.Count > 6 ? 250 : 170, 3))];

    public double Width => Leader + Lettering.Widest(labels.SelectMany(lines => lines)) + 2;

    public double Height => labels.Sum(HeightOf);

    public void Paint(Canvas canvas, IReadOnlyList<(double Y, Look Look)> ends, double left, double top, double bottom)
    {
        int[] order = [.. Enumerable.Range(0, labels.Length).OrderBy(i => ends[i].Y)];
        var middles = Spread([.. order.Select(i => ends[i].Y)], [.. order.Select(i => HeightOf(labels[i]))], top, bottom);
        foreach (var (i, y) in order.Zip(middles))
        {
            canvas.Line(left + 4, ends[i].Y, left + Leader - 9, y, ends[i].Look.Colour, 0.7);
            canvas.Symbol(ends[i].Look, left + Leader - 8, y);
            canvas.Text(left + Leader, y, labels[i]);
        }
    }

    private static double HeightOf(string[] lines) => (lines.Length * Lettering.LineHeight) + 3;

    /// <summary>Labels that would overlap form a block, centred on where they want to be.</summary>
    private static double[] Spread(double[] wanted, double[] heights, double top, double bottom)
    {
        var middles = new double[wanted.Length];
        var starts = new Stack<int>();
        for (var last = 0; last < wanted.Length; last++)
        {
            for (var first = last; ; first = starts.Pop())
            {
                var height = heights[first..(last + 1)].Sum();
                var y = Math.Max(top, Math.Min(wanted[first..(last + 1)].Average() - (height / 2), bottom - height));
                if (first == 0 || y >= middles[first - 1] + (heights[first - 1] / 2))
                {
                    for (var i = first; i <= last; y += heights[i++])
                    {
                        middles[i] = y + (heights[i] / 2);
                    }

                    starts.Push(first);
                    break;
                }
            }
        }

        return middles;
    }
}
