using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>
/// Puts a step before a cost to go: at each level m, the least over flows q of step(q) + toGo(m + q). Each convex run of the
/// cost to go is merged with the step by slope. The step is convex, so a later run is the cheaper from one level upwards,
/// and the time is linear in the lines.
/// </summary>
internal sealed class Convolution(Precision precision)
{
    private readonly double touch = precision.Touch;
    private readonly double same = precision.Same;
    private Line[] lowest = [];
    private Line[] merged = [];

    /// <returns>Valid until the next call.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Line> Of(ReadOnlySpan<Line> toGo, ReadOnlySpan<Line> step)
    {
        if (step.IsEmpty)
        {
            return [];
        }

        if (lowest.Length < toGo.Length * (step.Length + 1))
        {
            (lowest, merged) = (new Line[2 * toGo.Length * (step.Length + 1)], new Line[2 * toGo.Length * (step.Length + 1)]);
        }

        var all = new LineWriter(lowest, touch, same);
        for (int first = 0, end; first < toGo.Length; first = end)
        {
            for (end = first + 1; end < toGo.Length && IsConvex(toGo[end - 1], toGo[end]); end++) { }

            var run = Merge(toGo[first..end], step);
            var (kept, from) = Takeover(lowest.AsSpan(0, all.Count), run);
            all.Count = kept;
            foreach (ref readonly var line in run)
            {
                if (line.To > from)
                {
                    all.Add(double.MaxNative(line.From, from), line.To, line.Intercept, line.Slope);
                }
            }
        }

        return lowest.AsSpan(0, all.Count);
    }

    /// <summary>Cuts the earlier lines back to the level from which the run is cheaper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Kept, double From) Takeover(Span<Line> earlier, ReadOnlySpan<Line> run)
    {
        var (start, j) = (run[0].From, run.Length - 1);
        for (var i = earlier.Length - 1; i >= 0; i--)
        {
            ref var old = ref earlier[i];
            while (old.To > start)
            {
                while (run[j].From >= old.To)
                {
                    j--;
                }

                var from = double.MaxNative(old.From, run[j].From);
                var (lead, tilt) = (run[j].Intercept - old.Intercept, run[j].Slope - old.Slope);
                if (lead + (tilt * old.To) >= 0)
                {
                    return (i + 1, old.To);
                }

                if (lead + (tilt * from) > 0)
                {
                    old.To = double.MinNative(double.MaxNative(-lead / tilt, from), old.To);
                    return (old.To > old.From ? i + 1 : i, old.To);
                }

                old.To = from;
                if (from == old.From)
                {
                    break;
                }
            }

            if (old.To > old.From)
            {
                return (i + 1, start);
            }
        }

        return (0, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsConvex(in Line left, in Line right) =>
        right.Slope >= left.Slope && right.From - left.To <= touch && Math.Abs(right.At(right.From) - left.At(right.From)) <= same;

    /// <summary>As the level rises, either the level reached rises along the run or the flow falls along the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Line> Merge(ReadOnlySpan<Line> run, ReadOnlySpan<Line> step)
    {
        var lines = merged.AsSpan(0, run.Length + step.Length);
        var (i, k) = (0, step.Length - 1);
        var (reached, toGo) = (run[0].From, run[0].At(run[0].From));
        var (flow, cost) = (step[k].To, step[k].At(step[k].To));
        foreach (ref var line in lines)
        {
            var from = reached - flow;
            if (k < 0 || (i < run.Length && run[i].Slope <= -step[k].Slope))
            {
                ref readonly var along = ref run[i++];
                (reached, toGo) = (along.To, along.At(along.To));
                line = new(from, reached - flow, along.At(flow) + cost, along.Slope);
            }
            else
            {
                ref readonly var along = ref step[k--];
                (flow, cost) = (along.From, along.At(along.From));
                line = new(from, reached - flow, along.At(reached) + toGo, -along.Slope);
            }
        }

        return lines;
    }
}
