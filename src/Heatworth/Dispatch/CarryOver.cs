namespace Heatworth.Dispatch;

/// <summary>
/// Finds the cheapest level for a store to start and end at. The year's cost is convex and piecewise linear in that level,
/// so trying where the tangents from both sides meet ends at the optimum, after about a dozen sweeps.
/// </summary>
internal static class CarryOver
{
    private const int MostTries = 200;

    /// <param name="sweep">The cost at a level, and its slope. Its last call is for the level that is returned.</param>
    public static double CheapestLevel(StartLevels levels, Func<double, (double Cost, double Slope)> sweep)
    {
        Tangent At(double level)
        {
            var (cost, slope) = sweep(level);
            return new(level, cost, slope);
        }

        var left = At(levels.Lowest);
        if (left.Slope >= 0 || levels.Highest <= levels.Lowest)
        {
            return left.Level;
        }

        var right = At(levels.Highest);
        for (var tries = 0; right.Slope >= 0 && tries < MostTries; tries++)
        {
            var width = right.Level - left.Level;
            var meeting = Math.Clamp((left.Cost - right.Cost + (right.Slope * width)) / (right.Slope - left.Slope), 0, width);
            var bound = Math.Min(left.Cost + (left.Slope * meeting), right.Cost - (right.Slope * (width - meeting)));

            // A tangent that is almost upright moves its side very little, so every fourth try halves the range.
            var halves = tries % 4 == 3;
            var tried = At(left.Level + (halves ? width / 2 : meeting));
            var isLeast = !halves && tried.Cost - bound <= 1e-14 * Math.Abs(tried.Cost);
            if (isLeast || width <= 1e-14 * levels.Highest)
            {
                return tried.Level;
            }

            (left, right) = tried.Slope < 0 ? (tried, right) : (left, tried);
        }

        return right.Slope < 0 ? right.Level : At(left.Cost <= right.Cost ? left.Level : right.Level).Level;
    }

    private readonly record struct Tangent(double Level, double Cost, double Slope);
}
