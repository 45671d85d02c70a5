using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>Dispatch without a store, where no step depends on another.</summary>
internal static class MeritOrder
{
    /// <summary>The cheapest source first; of two that cost the same, the one listed first.</summary>
    public static Schedule Cheapest(DispatchProblem problem) => Cheapest(problem, problem.Demand(), problem.UnmetRank());

    /// <summary>The sources as listed, whatever they cost.</summary>
    public static Schedule InOrder(DispatchProblem problem)
    {
        var schedule = new Schedule(problem);
        var left = schedule.Unmet;
        problem.Demand().CopyTo(left);
        for (var source = 0; source < problem.Producers.Count; source++)
        {
            var output = schedule.Output(source);
            left.CopyTo(output);
            Vectors.Clamp(output, problem.Producers[source].Capacity);
            Vectors.AddScaled(left, output, -1);
        }

        return schedule;
    }

    /// <summary>
    /// Meets another load than the demand. Each source gets what those before it leave, so nothing has to be sorted.
    /// Unmet heat is a last source as large as the demand.
    /// </summary>
    public static Schedule Cheapest(DispatchProblem problem, ReadOnlySpan<double> load, double unmetRank)
    {
        using var unmetCost = new Pooled<double>(problem.Steps);
        unmetCost.Span.Fill(unmetRank);
        Producer[] supplies = [.. problem.Producers, new(problem.Demand(), unmetCost.Array)];
        var schedule = new Schedule(problem);
        for (var source = 0; source < supplies.Length; source++)
        {
            var left = schedule.Output(source);
            load.CopyTo(left);
            for (var rival = 0; rival < supplies.Length; rival++)
            {
                if (rival != source)
                {
                    SubtractWhereCheaper(left, supplies[rival], supplies[source].Heating!.Cost, winsTies: rival < source);
                }
            }

            Vectors.Clamp(left, supplies[source].Capacity);
        }

        return schedule;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractWhereCheaper(Span<double> left, Producer rival, double[] cost, bool winsTies)
    {
        var t = 0;
        for (; t <= left.Length - Vector<double>.Count; t += Vector<double>.Count)
        {
            var (theirs, ours) = (new Vector<double>(rival.Heating!.Cost, t), new Vector<double>(cost, t));
            var cheaper = winsTies ? Vector.LessThanOrEqual(theirs, ours) : Vector.LessThan(theirs, ours);
            var taken = Vector.ConditionalSelect(cheaper, new Vector<double>(rival.Capacity, t), Vector<double>.Zero);
            (new Vector<double>(left[t..]) - taken).CopyTo(left[t..]);
        }

        for (; t < left.Length; t++)
        {
            left[t] -= rival.Heating!.Cost[t] < cost[t] || (winsTies && rival.Heating!.Cost[t] == cost[t]) ? rival.Capacity[t] : 0;
        }
    }
}
