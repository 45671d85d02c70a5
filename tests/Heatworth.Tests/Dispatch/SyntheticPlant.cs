using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

/// <summary>A small town's plant with gas engines and a boiler, on the made-up network's load and prices.</summary>
internal static class SyntheticPlant
{
    public static readonly Store Tank = new(Size: 12_000, Capacity: 4000, StandingLoss: 0.0005);

    public static readonly Commitment Engine = new(Units: 1, MinLoad: 0.7, StartCost: 40, MinRunSteps: 3);

    /// <summary>Each commitment is a producer of 2.1 MW a unit, a little smaller and dearer than the one before.</summary>
    public static DispatchProblem Year(Commitment[] engines, int steps = 8784, double stepHours = 1)
    {
        var network = SyntheticNetwork.Year(steps, stepHours);
        double[] Level(double value) => [.. network.Heating.Select(_ => value)];
        Producer Engines(Commitment rules, int index) =>
            new(
                Level(rules.Units * (2100 - (170 * index))),
                [.. network.Producers[2].Heating.Cost.Select(price => 0.053 + (0.0004 * index) - price)]
            )
            {
                Commitment = rules,
            };
        var scale = engines.Sum(rules => rules.Units) / 60.0;
        return new(
            [.. network.Heating.Select(load => load * scale)],
            stepHours,
            [.. engines.Select(Engines), new(Level(4e5 * scale), Level(0.0202))]
        );
    }
}
