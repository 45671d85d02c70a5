using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

public class BatteryTests
{
    [Fact]
    public void For_self_consumption_it_takes_the_surplus_until_full_and_gives_until_empty()
    {
        var steps = Battery.SelfConsumption([1, -5, -5, 1, 5, 5], stepHours: 0.5, size: 2.5, capacity: 3.5, efficiency: 0.8);
        Assert.Equal([0, 3.5, 2.75, -1, -3.5, -0.5], steps.Flow, (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal([0, 1.4, 2.5, 2, 0.25, 0], steps.Level, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void The_cheapest_control_pays_the_bill_that_the_LP_solver_finds() => Seeds.ForEach(600, draw =>
        {
            var (meter, hours) = (draw.Meter(), draw.Pick(1, 0.25));
            var (size, capacity, efficiency) = (draw.Pick(0.5, 3, 7.3, 100), draw.Pick(0, 1, 2.2, 20), draw.Pick(1, 0.9, 0.5));
            var steps = Battery.Cheapest(meter, hours, size, capacity, efficiency);
            using var judge = new LinearProgramme(new(new double[meter.Other.Length], hours, [], 0) { Meters = [meter] }, null);
            judge.AddBattery(size, capacity, efficiency);
            Assert.Equal(judge.Solve().Cost, Bill(meter, steps) * hours, 1e-6);
            foreach (var (flow, before, after) in steps.Flow.Zip([0, .. steps.Level], steps.Level))
            {
                Assert.InRange(Math.Abs(flow), 0, capacity + 1e-9);
                Assert.True(after - before <= (Math.Min(flow, flow * efficiency) * hours) + 1e-9);
            }
        });

    [Fact]
    public void Acting_after_the_heat_gains_most_of_what_one_joint_optimum_does()
    {
        var (without, after, joint) = SyntheticHouse.BillsWithBattery(steps: 720);
        Assert.InRange((without - after) / (without - joint), 0.8, 1);
    }

    private static double Bill(NetMeter meter, BatterySteps steps) =>
        meter.Bill([.. meter.Other.Zip(steps.Flow, (load, flow) => load + flow)]);
}
