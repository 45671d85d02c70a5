using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

/// <summary>Holds a schedule to every rule in every step and prices it, from its outputs alone and with no code of the dispatch.</summary>
internal static class Rules
{
    public static void AssertKept(DispatchProblem problem, Store? store, Schedule schedule, double tolerance = 1e-8)
    {
        var (hours, tank) = (problem.StepHours, store is { Size: > 0 } ? store.Value : default);
        var heat = problem.Producers.Select((_, producer) => Outlets(schedule, producer)).ToArray();
        var (level, levels, hourly) = (schedule.StartLevel, schedule.StoreLevel(), 0.0);
        for (var t = 0; t < problem.Steps; t++)
        {
            var taken = problem.Meters.Select(meter => meter.Other[t]).ToArray();
            for (var producer = 0; producer < heat.Length; producer++)
            {
                var on = schedule.UnitsOn(producer) is { IsEmpty: false } units ? units[t] : 0;
                hourly += Produce(problem.Producers[producer], t, [.. heat[producer].Select(row => row[t])], on, taken, tolerance);
                Assert.Equal(heat[producer][..3].Sum(row => row[t]), schedule.Output(producer)[t], tolerance);
            }

            double Made(int use) => heat.Sum(rows => rows[use][t]);
            var (heatingLeft, hotWaterLeft) = (problem.Heating[t] - Made(0), (problem.HotWater?[t] ?? 0) - Made(1));
            var given = heatingLeft + hotWaterLeft - schedule.Unmet[t];
            var hotEnoughFor = (heatingLeft * (tank.ServesHeating?[t] ?? 1)) + (hotWaterLeft * (tank.ServesHotWater?[t] ?? 1));
            Assert.True(heatingLeft >= -tolerance && hotWaterLeft >= -tolerance && schedule.Unmet[t] >= 0);
            Assert.InRange(given, -tolerance, Math.Min(hotEnoughFor, tank.Capacity) + tolerance);
            Assert.InRange(Made(2), 0, tank.Capacity + tolerance);
            level = (level * Math.Pow(1 - tank.StandingLoss, hours)) + ((Made(2) - given) * hours);
            Assert.InRange(level, -tolerance, tank.Size + tolerance);
            Assert.Equal(level, levels[t], tolerance);
            hourly += schedule.Unmet[t] * (problem.UnmetPrice ?? 0);
            hourly += problem.Meters.Zip(taken, (meter, power) => power * (power > 0 ? meter.Buy[t] : meter.Sell[t])).Sum();
        }

        Assert.Equal(tank.CarriesOver ? level : 0, schedule.StartLevel, tolerance);
        var cost = (hourly * hours) + problem.Producers.Select((producer, index) => StartCosts(producer, index, schedule)).Sum();
        Assert.Equal(cost, schedule.Cost(), tolerance + (Math.Abs(cost) * 1e-10));
    }

    private static double[][] Outlets(Schedule schedule, int producer) =>
        [.. Enum.GetValues<HeatUse>().Select(use => schedule.Output(producer, use).ToArray()), schedule.Dumped(producer).ToArray()];

    /// <returns>The cost of an hour, without the meters, to which it adds what it takes.</returns>
    private static double Produce(Producer producer, int t, double[] heat, double on, double[] taken, double tolerance)
    {
        var cost = 0.0;
        void Run(double amount, double[] price, IReadOnlyList<double[]> metered)
        {
            cost += amount * (price?[t] ?? 0);
            for (var meter = 0; meter < taken.Length; meter++)
            {
                taken[meter] += amount * (metered?[meter]?[t] ?? 0);
            }
        }

        foreach (var (power, service) in heat.Zip([producer.Heating, producer.HotWater, producer.Store, producer.Cooler]))
        {
            Assert.InRange(power, 0, service is null || service.Allowed?[t] == 0 ? tolerance : double.MaxValue);
            Run(power, service?.Cost, service?.Metered);
        }

        var rules = producer.Commitment;
        var capacity = producer.Capacity[t] * (rules is null ? 1 : on / rules.Units);
        Assert.InRange(heat.Sum(), (capacity * (rules?.MinLoad ?? 0)) - tolerance, capacity + tolerance);
        Run(on, rules?.IdleCost, rules?.IdleMetered);
        return cost;
    }

    /// <summary>Follows each unit, and stops the one that has run longest.</summary>
    private static double StartCosts(Producer producer, int index, Schedule schedule)
    {
        var (startedIn, starts) = (new Queue<int>(), 0);
        foreach (var (t, on) in schedule.UnitsOn(index).ToArray().Index())
        {
            Assert.Equal(Math.Round(on), on);
            Assert.InRange(on, 0, producer.Capacity[t] > 0 ? producer.Commitment.Units : 0);
            for (; startedIn.Count < on; starts++)
            {
                startedIn.Enqueue(t);
            }

            while (startedIn.Count > on)
            {
                Assert.True(t - startedIn.Dequeue() >= producer.Commitment.MinRunSteps || producer.Capacity[t] == 0);
            }
        }

        Assert.Equal(starts, schedule.Starts(index));
        return starts * (producer.Commitment?.StartCost ?? 0);
    }
}
