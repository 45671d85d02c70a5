using Heatworth.Dispatch;
using Heatworth.Ledgers;

namespace Heatworth.Tests.Dispatch;

/// <summary>Small seeded problems. Whole numbers make ties and exact fits; zeros make idle steps and free heat.</summary>
internal sealed class RandomProblems
{
    private readonly Random random;
    private readonly int steps;

    public RandomProblems(int seed, int mostSteps = 20)
    {
        random = new(seed);
        steps = random.Next(1, mostSteps + 1);
    }

    /// <summary>One use and no meter.</summary>
    public DispatchProblem Plain() =>
        new(Each(Amount), Pick(1, 0.25), Some(0, 4, () => new Producer(Each(Amount), Each(Price))), Pick<double?>(null, null, 0, 3, 50));

    /// <summary>Two uses, meters, heat pumps and CHP units that serve some of the uses, and coolers.</summary>
    public DispatchProblem General()
    {
        var meters = Some(0, 2, Meter);
        Service Any() => new(Each(Price), Mask(), meters.Length == 0 ? null : Metered(meters.Length));
        Service Maybe() => random.Next(5) == 0 ? null : Any();
        Producer Alike(Service service) => new(Each(Amount), service, service, service);
        var allAlike = random.Next(4) == 0;
        Producer Producer() => allAlike || random.Next(4) == 0 ? Alike(Maybe()) : new(Each(Amount), Maybe(), Maybe(), Maybe());
        return Plain() with
        {
            HotWater = random.Next(4) == 0 ? null : Each(Amount),
            Meters = meters,
            Producers = Some(0, 4, () => Producer() with { Cooler = random.Next(8) == 0 ? Any() : null }),
        };
    }

    /// <summary>The problem with rules of starting on up to two of its producers.</summary>
    public DispatchProblem WithUnits(DispatchProblem problem)
    {
        Commitment Rules() =>
            new(Pick(1, 1, 2, 3), Pick(0, 0.3, 0.5, 0.7, 1), Pick(0, 0.5, 2, 7), Pick(1, 1, 2, 3))
            {
                IdleCost = random.Next(4) == 0 ? Each(Amount) : null,
                IdleMetered = random.Next(4) == 0 ? Metered(problem.Meters.Count) : null,
            };
        Producer Steady(Producer producer) => Amount() is > 0 and var size ? producer with { Capacity = Each(() => size) } : producer;
        var committed = random.Next(1, 3);
        return problem with
        {
            Producers =
            [
                .. problem.Producers.Select((producer, i) => i < committed ? Steady(producer) with { Commitment = Rules() } : producer),
            ],
        };
    }

    public Store Store() => new(Pick(Amount(), Amount(), 1000), Pick(Amount(), double.PositiveInfinity), Pick(0, 0, 0.001, 0.05, 0.2, 1));

    public Store WarmStore() => Store() with { ServesHeating = Mask(), ServesHotWater = Mask() };

    public NetMeter Meter()
    {
        var buy = Each(Price);
        return new(Each(() => Amount() - Amount()), buy, [.. buy.Select(price => price - Amount())]);
    }

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private double[][] Metered(int meters) => Some(meters, meters, () => random.Next(3) == 0 ? null : Each(() => Price() / 4));

    private double[] Mask() => random.Next(3) == 0 ? Each(() => Pick(0, 1, 1)) : null;

    private double Amount() => Pick(0, random.Next(7), random.Next(7), random.Next(10_000) / 997.0, random.Next(10_000) / 997.0);

    private double Price() => Pick(0, random.Next(-2, 5), random.Next(-3000, 9000) / 991.0);

    private double[] Each(Func<double> draw) => Some(steps, steps, draw);

    private T[] Some<T>(int least, int most, Func<T> draw) => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => draw())];
}
