using Heatworth.Dispatch;
using Heatworth.Inputs.Fields;
using Heatworth.Series;

namespace Heatworth.Steps;

/// <summary>Remembered arithmetic on arrays of steps. A shape that is null is 1 in every step.</summary>
internal static class Shapes
{
    public static double[] Of(int steps, Func<int, double> value)
    {
        var values = new double[steps];
        for (var step = 0; step < steps; step++)
        {
            values[step] = value(step);
        }

        return values;
    }

    public static double[]? Product(double[]? left, double[]? right) =>
        left is null || right is null
            ? left ?? right
            : Memo.Shared.Get(new ProductKey(left, right), () => Of(left.Length, step => left[step] * right[step]));

    /// <summary>The sum of the terms in each step, in a new array.</summary>
    public static double[] Sum(int steps, IEnumerable<Scaled> terms)
    {
        var sums = GC.AllocateUninitializedArray<double>(steps);
        sums.AsSpan().Fill(terms.Where(term => term.Shape is null).Sum(term => term.Factor));
        foreach (var (factor, shape) in terms.Where(term => term.Shape is not null))
        {
            Vectors.AddScaled(sums, shape, factor);
        }

        return sums;
    }

    public static Extent ExtentOf(double[] values) =>
        Memo.Shared.Get(new ExtentKey(values), () => new Extent(Vectors.Sum(values), values.Min(), values.Max()), _ => 0);

    private sealed record ProductKey(double[] Left, double[] Right);

    private sealed record ExtentKey(double[] Values);
}

/// <summary>A number times a shape.</summary>
internal readonly record struct Scaled(double Factor, double[]? Shape);

internal sealed record Extent(double Sum, double Least, double Most);
