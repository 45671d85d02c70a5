using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Studies.Model;

namespace Heatworth.Decisions.Risks;

/// <summary>A block of draws and what they lead to. One thread may use it at a time.</summary>
internal sealed class DrawBlock
{
    /// <summary>In <see cref="Best"/>: the draw is impossible, and is left out.</summary>
    public const int Impossible = -2;

    private const int Size = VectorTape.Block;
    private readonly Variation variation;
    private readonly Sampler sampler;
    private readonly VectorTape? tape;
    private readonly int margins;
    private readonly DrawLog? log;

    /// <param name="program">Null where each draw must be worked out anew.</param>
    public DrawBlock(Variation variation, Uncertainty uncertainty, VectorProgram? program, DrawLog? log = null)
    {
        this.log = log;
        (this.variation, sampler, tape) = (variation, new(uncertainty), program is null ? null : new(program));
        Values = [.. variation.Levers.Select(_ => new double[Size])];
        Npvs = [.. variation.Base.Npv.Select(_ => new double[Size])];
        margins = program is null ? 0 : program.Outputs.Length - Npvs.Length;
    }

    /// <summary>For each input, in the unit that it is written in.</summary>
    public double[][] Values { get; }

    /// <summary>For each contender.</summary>
    public double[][] Npvs { get; }

    /// <summary>For each draw, the best contender's index; −1 where none is eligible.</summary>
    public int[] Best { get; } = new int[Size];

    /// <summary>Null where a drawn input changes the graph's shape or a dispatch.</summary>
    public static VectorProgram? Compile(Variation variation)
    {
        if (variation.Levers.Any(lever => lever.IsFixed))
        {
            return null;
        }

        Formula[] variables = [.. variation.Levers.Select(lever => lever.Lead)],
            margins = [.. variation.Margins];
        var ofMargins = new Tape(variables, margins);
        return new(new(variables, [.. Variation.NpvsOf(variation.Outcome), .. margins.Where((_, i) => ofMargins.Varies(i))]));
    }

    /// <summary>Works out the draws with these numbers; any more in the block count as impossible.</summary>
    public void Work(long first, int count, Job job)
    {
        for (var i = 0; i < Values.Length; i++)
        {
            sampler.Draw(i, first, Values[i]);
        }

        if (tape is null)
        {
            Rebuild(count, job);
        }
        else
        {
            Replay(tape);
        }

        Best.AsSpan(count).Fill(Impossible);
    }

    private void Rebuild(int count, Job job)
    {
        foreach (
            var (draw, standing) in job.Map([.. Enumerable.Range(0, count)], draw =>
                    variation.At([.. Values.Select(values => values[draw])])
                )
                .Index()
        )
        {
            Best[draw] = standing?.Best ?? Impossible;
            for (var i = 0; i < Npvs.Length; i++)
            {
                Npvs[i][draw] = standing?.Npv[i] ?? 0;
            }

            if (standing is not null)
            {
                log?.Add(standing, isRebuilt: true);
            }
        }
    }

    private void Replay(VectorTape vectors)
    {
        for (var i = 0; i < Values.Length; i++)
        {
            Columns.Scale(Values[i], variation.Levers[i].Lead.Unit.Scale, vectors.Variable(i));
        }

        vectors.Run();
        Span<double> highest = stackalloc double[Size];
        Span<double> best = stackalloc double[Size];
        highest.Fill(double.NegativeInfinity);
        best.Fill(-1);
        for (var i = 0; i < Npvs.Length; i++)
        {
            vectors.Output(i).CopyTo(Npvs[i]);
            if (variation.Base.MayBeBest(i))
            {
                Columns.KeepHighest(Npvs[i], i, highest, best);
            }
        }

        for (var i = 0; i < Values.Length; i++)
        {
            var range = variation.Levers[i].Lead.Range;
            Columns.MarkOutside(
                vectors.Variable(i),
                range.ExcludesLow ? Math.BitIncrement(range.Low) : range.Low,
                range.ExcludesHigh ? Math.BitDecrement(range.High) : range.High,
                best,
                Impossible
            );
        }

        for (var i = 0; i < Npvs.Length + margins; i++)
        {
            Columns.MarkOutside(vectors.Output(i), i < Npvs.Length ? -Limits.Result : 0, Limits.Result, best, Impossible);
        }

        Columns.ToWhole(best, Best);
    }
}
