using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>
/// Every state's cost to go after some steps of a backward pass. It keeps those of every step until its memory is full, then
/// those of every second step, of every fourth, and so on. The steps between are worked out again when they are needed.
/// </summary>
internal sealed class Checkpoints(int states, int mostLines) : IDisposable
{
    private const int FewestLayers = 8;

    private readonly PooledList<Line> lines = new();

    /// <summary>Where each layer's each state begins in the lines, and then where the last ends.</summary>
    private readonly PooledList<int> starts = new();

    public int First { get; private set; }

    public int Last { get; private set; }

    /// <summary>Layer k is that after step <see cref="Last"/> − k × this.</summary>
    public int Stride { get; private set; }

    public ReadOnlySpan<Line> this[int layer, int state]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => lines.Span[starts.Span[(layer * states) + state]..starts.Span[(layer * states) + state + 1]];
    }

    public int Count => (starts.Count - 1) / states;

    public void Begin(int first, int last, int linesEach)
    {
        (First, Last, Stride, lines.Count, starts.Count) = (first, last, 1, 0, 0);

        // Memory that is borrowed and not written to costs nothing, and growing into it would.
        lines.Extend((int)Math.Min(mostLines, (last - first + 1L) * states * linesEach));
        lines.Count = starts.Extend(1)[0] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(int step, CostToGo[] costs)
    {
        if ((Last - step) % Stride != 0)
        {
            return;
        }

        var needed = 0;
        foreach (var cost in costs)
        {
            needed += cost.Count;
        }

        if (lines.Count + needed > mostLines && Count >= FewestLayers)
        {
            DropEverySecond();
            Offer(step, costs);
            return;
        }

        var ends = starts.Extend(states);
        for (var state = 0; state < costs.Length; state++)
        {
            costs[state].Lines.CopyTo(lines.Extend(costs[state].Count));
            ends[state] = lines.Count;
        }
    }

    public void Dispose()
    {
        lines.Dispose();
        starts.Dispose();
    }

    private void DropEverySecond()
    {
        var (kept, end) = (states, starts.Span[states]);
        for (var layer = 2; layer < Count; layer += 2)
        {
            for (var state = 0; state < states; state++)
            {
                var cost = this[layer, state];
                cost.CopyTo(lines.Span[end..]);
                starts.Span[++kept] = end += cost.Length;
            }
        }

        (lines.Count, starts.Count, Stride) = (end, kept + 1, 2 * Stride);
    }
}
