using Heatworth.Dispatch;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>What passes a meter in each step, in kW, after the heat's dispatch, the batteries and any curtailment.</summary>
internal sealed class MeterSteps
{
    public MeterSteps(DispatchedYear year, int index)
    {
        var (given, meter) = (year.Case, year.Case.Meters[index]);
        var net = meter.Unchosen(given.Steps);
        foreach (var (i, producer) in given.Producers.Index())
        {
            foreach (var tap in producer.Taps.Where(tap => tap.Meter == index))
            {
                year.AddFlow(net, i, tap.FollowsIntake ? producer.Intake : default, tap.PerHeat, tap.FollowsIntake);
            }
        }

        Batteries = [.. meter.Batteries.Select(battery => Run(battery, net, meter, given.StepHours))];
        Curtailed = meter.Curtailable.Count > 0 ? Curtail(net, meter) : null;
        (Bought, Exported) = (net, new double[net.Length]);
        for (var step = 0; step < net.Length; step++)
        {
            (Bought[step], Exported[step]) = (Math.Max(0, net[step]), Math.Max(0, -net[step]));
        }
    }

    public double[] Bought { get; }

    public double[] Exported { get; }

    public IReadOnlyList<BatterySteps> Batteries { get; }

    /// <summary>Null where nothing may be.</summary>
    public double[]? Curtailed { get; }

    /// <summary>Adds its flow to the net load.</summary>
    private static BatterySteps Run(BatteryCase battery, double[] net, MeterCase meter, double hours)
    {
        var steps = battery.SeeksLeastBill
            ? Battery.Cheapest(
                meter.ForDispatch(net.Length) with { Other = net },
                hours,
                battery.Size,
                battery.Capacity,
                battery.Efficiency
            )
            : Battery.SelfConsumption(net, hours, battery.Size, battery.Capacity, battery.Efficiency);
        Vectors.AddScaled(net, steps.Flow, 1);
        return steps;
    }

    /// <summary>Adds what is held back to the net load.</summary>
    private static double[] Curtail(double[] net, MeterCase meter)
    {
        var (held, price) = (Shapes.Sum(net.Length, meter.Curtailable), Shapes.SharedSum(net.Length, meter.Export));
        for (var step = 0; step < net.Length; step++)
        {
            held[step] = price[step] < 0 ? Math.Clamp(-net[step], 0, held[step]) : 0;
            net[step] += held[step];
        }

        return held;
    }
}
