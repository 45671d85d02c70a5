using Heatworth.Ledgers;

namespace Heatworth.Criteria;

/// <summary>A stretch over which one of several lines is the lowest.</summary>
internal sealed record Stretch(int Line, double From, double To);

internal static class LowerEnvelope
{
    /// <summary>Of straight lines given by their values at the two ends of a span. The earlier line wins a tie.</summary>
    public static List<Stretch> Of(double[] atStart, double[] atEnd, double from, double to)
    {
        var stretches = new List<Stretch>();
        var (lowest, reached) = (0, 0.0);
        for (var i = 1; i < atStart.Length; i++)
        {
            lowest = atStart[i] < atStart[lowest] || (atStart[i] == atStart[lowest] && atEnd[i] < atEnd[lowest]) ? i : lowest;
        }

        while (lowest >= 0)
        {
            var (next, crossing) = (-1, 1.0);
            for (var i = 0; i < atStart.Length; i++)
            {
                var (lead, lag) = (atStart[i] - atStart[lowest], atEnd[lowest] - atEnd[i]);
                if (lag > 0 && Math.Max(reached, lead / (lead + lag)) is var share && share < crossing)
                {
                    (next, crossing) = (i, share);
                }
            }

            if (crossing > reached)
            {
                stretches.Add(new(lowest, from + (reached * (to - from)), from + (crossing * (to - from))));
            }

            (lowest, reached) = (next, crossing);
        }

        return stretches;
    }
}
