using Heatworth.Formulas;
using Heatworth.Studies.Binding;
using MathNet.Numerics.Statistics;

namespace Heatworth.Decisions.Risks;

/// <summary>The first draws, kept whole. They set the range of the tallies, and show which inputs drive the spread.</summary>
internal sealed class Pilot
{
    public const int MostDraws = 16_384;

    private readonly List<double>[] values;
    private readonly List<double>[] npvs;
    private readonly List<int> best = [];

    public Pilot(DrawBlock block, int draws, Job job, Action<long> report)
    {
        (values, npvs, Draws) = (
            [.. block.Values.Select(_ => new List<double>())],
            [.. block.Npvs.Select(_ => new List<double>())],
            Math.Min(draws, MostDraws)
        );
        for (var first = 0; first < Draws; first += VectorTape.Block)
        {
            report(first);
            block.Work(first, Math.Min(VectorTape.Block, Draws - first), job);
            for (var draw = 0; draw < VectorTape.Block; draw++)
            {
                if (block.Best[draw] != DrawBlock.Impossible)
                {
                    best.Add(block.Best[draw]);
                    Keep(block.Values, values, draw);
                    Keep(block.Npvs, npvs, draw);
                }
            }
        }
    }

    public int Draws { get; }

    public int Possible => best.Count;

    /// <summary>The inputs' values in each possible draw.</summary>
    public IEnumerable<double[]> Cases => Enumerable.Range(0, Possible).Select(draw => Array.ConvertAll(values, input => input[draw]));

    /// <summary>A tally whose range holds the percentiles with room to spare, with these draws in it.</summary>
    public Tally Start(int contender, out (double Sum, double Squares) sums)
    {
        double[] sorted = [.. npvs[contender]];
        Array.Sort(sorted);
        var (low, high) = (sorted[sorted.Length / 500], sorted[^(1 + (sorted.Length / 500))]);
        var tally = new Tally(low - ((high - low) / 16), high + ((high - low) / 16), sorted[sorted.Length / 2]);
        sums = tally.Add([.. npvs[contender]], [.. best], contender);
        return tally;
    }

    /// <summary>Of each input with the contender's NPV; 0 where either never varies.</summary>
    public double[] Correlations(int contender) =>
        [.. values.Select(input => Correlation.Pearson(input, npvs[contender])).Select(r => double.IsFinite(r) ? r : 0)];

    private static void Keep(double[][] columns, List<double>[] kept, int draw)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            kept[i].Add(columns[i][draw]);
        }
    }
}
