namespace Heatworth.Decisions.Packages;

/// <summary>A package that no other beats on both cost and CO2.</summary>
/// <param name="CostPerKg">What each kg avoided beyond the step before costs; null for the first, and for one that is no step.</param>
internal sealed record FrontPoint(Package Package, double? CostPerKg);

internal static class PackageFront
{
    /// <summary>
    /// From the cheapest to the cleanest. The steps are those that avoid further CO2 most cheaply, so their cost per kg rises;
    /// no price of carbon makes any other the best.
    /// </summary>
    public static IReadOnlyList<FrontPoint> Of(IEnumerable<Package> packages)
    {
        List<Package> front = [];
        foreach (var package in Package.ByCost(packages))
        {
            if (front.Count == 0 || package.Co2 < front[^1].Co2 - (1e-9 * Math.Abs(front[^1].Co2)))
            {
                front.Add(package);
            }
        }

        var costs = new double?[front.Count];
        for (var step = 0; step < front.Count - 1;)
        {
            var from = front[step];
            double CostPerKg(int to) => (front[to].NetCost - from.NetCost) / (from.Co2 - front[to].Co2);
            step = Enumerable.Range(step + 1, front.Count - step - 1).MinBy(CostPerKg);
            costs[step] = CostPerKg(step);
        }

        return [.. front.Zip(costs, (package, cost) => new FrontPoint(package, cost))];
    }
}
