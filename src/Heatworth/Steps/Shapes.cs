using Heatworth.Dispatch;
using Heatworth.Inputs.Fields;
using Heatworth.Series;

namespace Heatworth.Steps;

/// <summary>Remembered arithmetic on arrays of steps. A shape that is null is 1 in every step.</summary>
internal static class Shapes
{
    private const double Rounding = 1e-9;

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

    /// <summary>Of the steps in which the weight is above zero.</summary>
    public static Extent ExtentWhere(double[] values, double[]? weights) =>
        weights is null
            ? ExtentOf(values)
            : Memo.Shared.Get(
                new ExtentKey(values, weights),
                () => Measured([.. values.Where((_, step) => weights[step] > 0).DefaultIfEmpty(values[0])]),
                _ => 0
            );

    /// <summary>1 in the steps where the value is at most the limit, and 0 in the others; null if it always is.</summary>
    public static double[]? AtMost(double[]? values, double? limit) =>
        values is null || limit is not { } most || ExtentOf(values).Most <= most + Rounding
            ? null
            : Memo.Shared.Get(new AtMostKey(values, most), () => Of(values.Length, step => values[step] <= most + Rounding ? 1 : 0));

    /// <summary>No more than the limit in any step.</summary>
    public static Scaled Capped(Scaled power, double limit) =>
        power.Shape is not { } shape
            ? new(Math.Min(power.Factor, limit), null)
            : new(
                1,
                Memo.Shared.Get(new CappedKey(power, limit), () => Of(shape.Length, step => Math.Min(power.Factor * shape[step], limit)))
            );

    /// <summary>Nothing in the steps where it is negative.</summary>
    public static double[] Floored(double[] values) =>
        ExtentOf(values).Least >= 0
            ? values
            : Memo.Shared.Get(new FlooredKey(values), () => Of(values.Length, step => Math.Max(0, values[step])));

    /// <summary>The same as <see cref="Sum"/>, but shared, so that it can be part of a key.</summary>
    public static double[] SharedSum(int steps, params IEnumerable<Scaled> terms)
    {
        var key = new SumKey(steps, new(terms.Where(term => term.Factor != 0)));
        return Memo.Shared.Get(key, () => Sum(steps, key.Terms));
    }

    public static Extent ExtentOf(double[] values) => Memo.Shared.Get(new ExtentKey(values, null), () => Measured(values), _ => 0);

    private static Extent Measured(double[] values) => new(Vectors.Sum(values), values.Min(), values.Max());

    private sealed record ProductKey(double[] Left, double[] Right);

    private sealed record ExtentKey(double[] Values, double[]? Weights);

    private sealed record AtMostKey(double[] Values, double Most);

    private sealed record CappedKey(Scaled Power, double Limit);

    private sealed record FlooredKey(double[] Values);

    private sealed record SumKey(int Steps, ValueList<Scaled> Terms);
}

/// <summary>A number times a shape.</summary>
internal readonly record struct Scaled(double Factor, double[]? Shape)
{
    public Scaled Times(double factor, double[]? shape = null) => new(Factor * factor, Shapes.Product(Shape, shape));

    /// <summary>The kWh of a year, if this is a power.</summary>
    public double Energy(YearCalendar calendar) =>
        Factor * calendar.StepHours * (Shape is null ? calendar.Steps : Shapes.ExtentOf(Shape).Sum);
}

internal sealed record Extent(double Sum, double Least, double Most);
