using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>
/// The least cost of the steps still to come, as a function of the store's level: lines in rising order of level. It may
/// jump, and the lower line then counts. It has no line where the steps cannot be got through.
/// </summary>
internal sealed class CostToGo(Precision precision)
{
    private readonly double touch = precision.Touch;
    private readonly double same = precision.Same;
    private Line[] lines = new Line[16];

    public int Count { get; private set; }

    public ReadOnlySpan<Line> Lines => lines.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(ReadOnlySpan<Line> source)
    {
        source.CopyTo(Room(source.Length));
        Count = source.Length;
    }

    /// <summary>Becomes the lower of two costs at each level, with so much added to the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetLower(ReadOnlySpan<Line> first, ReadOnlySpan<Line> second, double added)
    {
        var lower = new LineWriter(Room(4 * (first.Length + second.Length)), touch, same);
        var (i, j, done) = (0, 0, double.MinValue);
        while (i < first.Length && j < second.Length)
        {
            ref readonly var a = ref first[i];
            ref readonly var b = ref second[j];
            var (fromA, fromB, intercept) = (double.MaxNative(a.From, done), double.MaxNative(b.From, done), b.Intercept + added);
            if (fromA < fromB)
            {
                lower.Add(fromA, done = double.MinNative(a.To, fromB), a.Intercept, a.Slope);
            }
            else if (fromB < fromA)
            {
                lower.Add(fromB, done = double.MinNative(b.To, fromA), intercept, b.Slope);
            }
            else
            {
                lower.AddLower(fromA, done = double.MinNative(a.To, b.To), a.Intercept, a.Slope, intercept, b.Slope);
            }

            (i, j) = (i + (a.To <= done ? 1 : 0), j + (b.To <= done ? 1 : 0));
        }

        foreach (ref readonly var line in i < first.Length ? first[i..] : second[j..])
        {
            lower.Add(double.MaxNative(line.From, done), line.To, line.Intercept + (i < first.Length ? 0 : added), line.Slope);
        }

        Count = lower.Count;
    }

    /// <summary>Becomes the cost at the level that is left after the standing loss, for levels in a range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetBeforeLoss(ReadOnlySpan<Line> after, double retention, double lowest, double highest)
    {
        var before = Room(after.Length);
        var (count, inverse) = (0, 1 / retention);
        foreach (ref readonly var line in after)
        {
            var (from, to) = (double.MaxNative(line.From * inverse, lowest), double.MinNative(line.To * inverse, highest));
            before[count] = new(from, to, line.Intercept, line.Slope * retention);
            count += to > from ? 1 : 0;
        }

        Count = count;
    }

    /// <summary>Replaces runs of lines by one that is never above them and at most this far below, so a lower bound stays one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Simplify(double tolerance)
    {
        var all = lines.AsSpan(0, Count);
        var kept = 0;
        for (int first = 0, end; first < all.Length; first = end)
        {
            end = first + RunWithin(all[first..], tolerance, out var slope);
            var merged = new Line(all[first].From, all[end - 1].To, double.MaxValue, slope);
            foreach (ref readonly var line in all[first..end])
            {
                var tilt = line.Slope - slope;
                merged.Intercept = double.MinNative(merged.Intercept, line.Intercept + double.MinNative(tilt * line.From, tilt * line.To));
            }

            all[kept++] = merged;
        }

        Count = kept;
    }

    /// <summary>How many lines one slope can follow, from half the tolerance below the first one's start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RunWithin(ReadOnlySpan<Line> run, double tolerance, out double slope)
    {
        var (origin, height) = (run[0].From, run[0].At(run[0].From) - (tolerance / 2));
        var play = tolerance / 2 / (run[0].To - origin);
        var (least, most, count) = (run[0].Slope - play, run[0].Slope + play, 1);
        for (; count < run.Length && run[count].From - run[count - 1].To <= touch; count++)
        {
            ref readonly var line = ref run[count];
            var (near, far) = (1 / (line.From - origin), 1 / (line.To - origin));
            var (start, end) = (line.At(line.From) - height, line.At(line.To) - height);
            var low = double.MaxNative(least, double.MaxNative((start - tolerance) * near, (end - tolerance) * far));
            var high = double.MinNative(most, double.MinNative(start * near, end * far));
            if (low > high)
            {
                break;
            }

            (least, most) = (low, high);
        }

        ref readonly var last = ref run[count - 1];
        var chord = (last.At(last.To) - run[0].At(origin)) / (last.To - origin);
        slope = count == 1 ? last.Slope : double.MinNative(double.MaxNative(chord, least), most);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Line> Room(int count) => count <= lines.Length ? lines : lines = new Line[2 * count];
}
