using Heatworth.Dispatch;
using Heatworth.Technologies;

namespace Heatworth.Tests.Dispatch;

/// <summary>A town's network with a CHP plant, gas boilers and an electric boiler, on made-up load and spot prices.</summary>
internal static class SyntheticNetwork
{
    public static readonly Store Tank = new(Size: 1_100_000, Capacity: 120_000, StandingLoss: 0.0002);

    public static DispatchProblem Year(int steps = 8784, double stepHours = 1)
    {
        var random = new Random(1);
        var (load, spot) = (new double[steps], new double[steps]);
        var (weather, market) = (0.0, 0.0);
        for (var t = 0; t < steps; t++)
        {
            var (season, day) = (Math.Cos(2 * Math.PI * t / steps), 2 * Math.PI * t * stepHours / 24);
            weather = (0.98 * weather) + random.NextDouble() - 0.5;
            market = (0.95 * market) + random.NextDouble() - 0.5;
            load[t] = Math.Max(20_000, 140_000 + (100_000 * season) + (20_000 * weather) - (15_000 * Math.Cos(day)));
            spot[t] = 0.029 + (0.011 * market) - (0.005 * Math.Cos(day)) - (0.005 * Math.Cos(2 * day));
        }

        const double Gas = 0.0186,
            PowerToHeat = 150.0 / 170;
        Producer Source(double capacity, Func<double, double> cost) => new([.. load.Select(_ => capacity)], [.. spot.Select(cost)]);
        return new(
            load,
            stepHours,
            UnmetPrice: 1,
            Producers:
            [
                Source(170_000, price => ((1 + PowerToHeat) / 0.88 * Gas) - (PowerToHeat * price)),
                Source(400_000, _ => Gas / 0.92),
                Source(30_000, price => (price + 0.006) / 0.99),
            ]
        );
    }
}
