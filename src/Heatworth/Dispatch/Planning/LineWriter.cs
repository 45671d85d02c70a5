using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>Appends lines in rising order. One that continues the last, or is too short to matter, only lengthens the last.</summary>
internal ref struct LineWriter(Span<Line> lines, double touch, double same)
{
    private readonly Span<Line> lines = lines;

    public int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double from, double to, double intercept, double slope)
    {
        if (Count > 0)
        {
            ref var last = ref lines[Count - 1];
            if (((last.Slope == slope && Math.Abs(last.Intercept - intercept) <= same) || to - from <= touch) && from - last.To <= touch)
            {
                last.To = to;
                return;
            }
        }

        if (to > from)
        {
            lines[Count++] = new(from, to, intercept, slope);
        }
    }

    /// <summary>The lower of two lines over one range; the first where they are the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLower(double from, double to, double intercept, double slope, double otherIntercept, double otherSlope)
    {
        var (lead, tilt) = (intercept - otherIntercept, slope - otherSlope);
        var (atFrom, atTo) = (lead + (tilt * from), lead + (tilt * to));
        if (double.MaxNative(atFrom, atTo) <= same)
        {
            Add(from, to, intercept, slope);
        }
        else if (double.MinNative(atFrom, atTo) >= -same)
        {
            Add(from, to, otherIntercept, otherSlope);
        }
        else
        {
            var crossing = double.MinNative(double.MaxNative(-lead / tilt, from), to);
            Add(from, crossing, atFrom < 0 ? intercept : otherIntercept, atFrom < 0 ? slope : otherSlope);
            Add(crossing, to, atFrom < 0 ? otherIntercept : intercept, atFrom < 0 ? otherSlope : slope);
        }
    }
}
