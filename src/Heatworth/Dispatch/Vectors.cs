using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>Sums and scalings over a year's steps. They are optimised at once, as a short run never leaves the first tier.</summary>
internal static class Vectors
{
    private static int Width => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        var (sums, t) = (Vector<double>.Zero, 0);
        for (; t <= values.Length - Width; t += Width)
        {
            sums += new Vector<double>(values[t..]);
        }

        var sum = Vector.Sum(sums);
        for (; t < values.Length; t++)
        {
            sum += values[t];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var (sums, t) = (Vector<double>.Zero, 0);
        for (; t <= left.Length - Width; t += Width)
        {
            sums += new Vector<double>(left[t..]) * new Vector<double>(right[t..]);
        }

        var sum = Vector.Sum(sums);
        for (; t < left.Length; t++)
        {
            sum += left[t] * right[t];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        var (peaks, t) = (Vector<double>.Zero, 0);
        for (; t <= values.Length - Width; t += Width)
        {
            peaks = Vector.MaxNative(peaks, Vector.Abs(new Vector<double>(values[t..])));
        }

        var largest = 0.0;
        for (var lane = 0; lane < Width; lane++)
        {
            largest = Math.Max(largest, peaks[lane]);
        }

        for (; t < values.Length; t++)
        {
            largest = Math.Max(largest, Math.Abs(values[t]));
        }

        return largest;
    }

    /// <summary>sums += factor × values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> sums, ReadOnlySpan<double> values, double factor)
    {
        var t = 0;
        for (; t <= sums.Length - Width; t += Width)
        {
            (new Vector<double>(sums[t..]) + (new Vector<double>(values[t..]) * factor)).CopyTo(sums[t..]);
        }

        for (; t < sums.Length; t++)
        {
            sums[t] += values[t] * factor;
        }
    }

    /// <summary>sums += left × right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(Span<double> sums, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var t = 0;
        for (; t <= sums.Length - Width; t += Width)
        {
            (new Vector<double>(sums[t..]) + (new Vector<double>(left[t..]) * new Vector<double>(right[t..]))).CopyTo(sums[t..]);
        }

        for (; t < sums.Length; t++)
        {
            sums[t] += left[t] * right[t];
        }
    }

    /// <summary>Holds each value between nothing and its limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Clamp(Span<double> values, ReadOnlySpan<double> limits)
    {
        var t = 0;
        for (; t <= values.Length - Width; t += Width)
        {
            var limited = Vector.MinNative(new Vector<double>(values[t..]), new Vector<double>(limits[t..]));
            Vector.MaxNative(limited, Vector<double>.Zero).CopyTo(values[t..]);
        }

        for (; t < values.Length; t++)
        {
            values[t] = Math.Max(Math.Min(values[t], limits[t]), 0);
        }
    }
}
