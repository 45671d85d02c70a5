using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

/// <summary>A house with a heat pump, a gas boiler, two temperatures and PV behind a meter, on made-up weather and prices.</summary>
internal static class SyntheticHouse
{
    public static readonly Store Buffer = new(Size: 12, Capacity: 6, StandingLoss: 0.005);

    public static DispatchProblem Year(int steps = 8760)
    {
        var (random, weather) = (new Random(1), 0.0);
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, steps).Select(value)];
        double Winter(int t) => Math.Cos(2 * Math.PI * t / steps);
        double Night(int t) => Math.Cos(2 * Math.PI * t / 24);
        var outdoor = Each(t => 9 - (10 * Winter(t)) - (3 * Night(t)) + (2.5 * (weather = (0.98 * weather) + random.NextDouble() - 0.5)));
        var sun = Each(t => Math.Max(0, -Night(t) - (0.4 * Winter(t))) * 4 * random.NextDouble());
        var household = Each(t => (t % 24 is >= 17 and < 22 ? 0.5 : 0.15) + (0.3 * random.NextDouble()));
        Service Pump(Func<int, double> flow) =>
            new(new double[steps], Metered: [Each(t => Math.Max(flow(t) - outdoor[t], 10) / (0.38 * (flow(t) + 273.15)))]);
        return new(
            Each(t => 0.22 * Math.Max(0, 15 - outdoor[t])),
            1,
            [new(Each(_ => 5), Pump(t => 36.5 - (0.55 * outdoor[t])), Pump(_ => 50), Pump(_ => 55)), new(Each(_ => 15), Each(_ => 0.36))],
            UnmetPrice: 10
        )
        {
            HotWater = Each(t => t % 24 is 6 or 7 or 19 or 20 ? 1.5 : 0.1),
            Meters = [new(Each(t => household[t] - sun[t]), Each(t => t % 24 is >= 22 or < 6 ? 0.73 : 1.12), Each(_ => 0.2))],
        };
    }

    /// <summary>Without a battery, with one of 10 kWh that acts after the heat's dispatch, and with both in one LP.</summary>
    public static (double Without, double After, double Joint) BillsWithBattery(int steps = 8760)
    {
        var house = Year(steps);
        using var schedule = Dispatcher.Cheapest(house, Buffer);
        var meter = house.Meters[0] with { Other = new double[steps] };
        schedule.Metered(0, meter.Other);
        var flow = Battery.Cheapest(meter, 1, 10, 5, 0.9).Flow;
        var saved = meter.Bill(meter.Other) - meter.Bill([.. meter.Other.Zip(flow, (load, charge) => load + charge)]);
        using var joint = new LinearProgramme(house, Buffer, "CLP");
        joint.AddBattery(10, 5, 0.9);
        return (schedule.Cost(), schedule.Cost() - saved, joint.Solve().Cost);
    }
}
