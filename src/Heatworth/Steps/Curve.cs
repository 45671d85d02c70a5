using Heatworth.Series;

namespace Heatworth.Steps;

/// <summary>Straight between its points and level beyond them.</summary>
/// <param name="X">Rising or falling throughout.</param>
internal sealed record Curve(ValueList<double> X, ValueList<double> Y)
{
    public double At(double x)
    {
        var (before, after, weight) = Locate(X, x);
        return double.Lerp(Y[before], Y[after], weight);
    }

    /// <summary>The two points around a value, and how far it lies from the first to the second.</summary>
    public static (int Before, int After, double Weight) Locate(ValueList<double> points, double x)
    {
        for (var after = 1; after < points.Count; after++)
        {
            var weight = (x - points[after - 1]) / (points[after] - points[after - 1]);
            if (weight <= 1)
            {
                return (after - 1, after, Math.Max(0, weight));
            }
        }

        return (points.Count - 1, points.Count - 1, 0);
    }
}
