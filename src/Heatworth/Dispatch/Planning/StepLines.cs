using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>A step's curve as lines over the store's net flow, cut to the flows that the store has room for.</summary>
internal sealed class StepLines
{
    private Line[] lines = new Line[8];
    private int count;

    /// <summary>None if the step cannot be got through; one of no length if the flow has no play.</summary>
    public ReadOnlySpan<Line> Lines => lines.AsSpan(0, count);

    /// <param name="curve">Null if there is none.</param>
    /// <param name="less">Taken off every cost.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(StepCurve? curve, double largestFlow, double less)
    {
        count = 0;
        if (curve is null || curve.LeastFlow > largestFlow)
        {
            return;
        }

        var segments = curve.Segments;
        lines = segments.Length <= lines.Length ? lines : new Line[2 * segments.Length];
        var (flow, cost) = (curve.LeastFlow, curve.FloorCost - less);
        foreach (var (width, slope) in segments)
        {
            var (from, to) = (double.MaxNative(flow, -largestFlow), double.MinNative(flow + width, largestFlow));
            lines[count] = new(from, to, cost - (slope * flow), slope);
            count += to > from ? 1 : 0;
            (flow, cost) = (flow + width, cost + (width * slope));
        }

        if (count == 0)
        {
            lines[count++] = new(curve.LeastFlow, curve.LeastFlow, curve.FloorCost - less, 0);
        }
    }

    /// <summary>The level to go to from this one, at which the step and all that follows cost least; NaN if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Cost, double Level) Cheapest(ReadOnlySpan<Line> toGo, double level, double touch)
    {
        var (best, first) = ((Cost: double.PositiveInfinity, Level: double.NaN), 0);
        foreach (ref readonly var step in Lines)
        {
            var (lowest, highest) = (level + step.From, level + step.To);
            while (first < toGo.Length && toGo[first].To < lowest - touch)
            {
                first++;
            }

            for (var i = first; i < toGo.Length && toGo[i].From <= highest + touch; i++)
            {
                ref readonly var line = ref toGo[i];
                var slope = line.Slope + step.Slope;
                var wanted =
                    slope > 0 ? lowest
                    : slope < 0 ? highest
                    : Math.Clamp(level, lowest, highest);
                var reached = double.MinNative(double.MaxNative(wanted, line.From), line.To);
                var cost = line.At(reached) + step.At(reached - level);
                best = cost < best.Cost ? (cost, reached) : best;
            }
        }

        return best;
    }
}
