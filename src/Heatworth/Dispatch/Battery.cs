namespace Heatworth.Dispatch;

/// <summary>A battery's year.</summary>
/// <param name="Flow">The net kW into its terminals in each step, negative out of them.</param>
/// <param name="Level">The kWh that it holds at each step's end.</param>
internal sealed record BatterySteps(double[] Flow, double[] Level);

/// <summary>
/// A battery behind a netting meter. It starts empty, its size is in kWh and its capacity in kW at the terminals, and it loses
/// what its round-trip efficiency says on charging.
/// </summary>
internal static class Battery
{
    private const int Charge = 0,
        Discharge = 1;

    /// <summary>It takes what would be exported and gives what would be bought.</summary>
    /// <param name="load">The kW taken at the meter without it, negative if given.</param>
    public static BatterySteps SelfConsumption(ReadOnlySpan<double> load, double stepHours, double size, double capacity, double efficiency)
    {
        var (steps, level) = (new BatterySteps(new double[load.Length], new double[load.Length]), 0.0);
        for (var t = 0; t < load.Length; t++)
        {
            var charge = Math.Min(Math.Clamp(-load[t], 0, capacity), (size - level) / (efficiency * stepHours));
            var discharge = Math.Min(Math.Clamp(load[t], 0, capacity), level / stepHours);
            steps.Flow[t] = charge - discharge;
            steps.Level[t] = level = Math.Clamp(level + (((efficiency * charge) - discharge) * stepHours), 0, size);
        }

        return steps;
    }

    /// <summary>The least bill. Where using electricity pays, it may charge for a part of a step and discharge for the rest.</summary>
    /// <param name="meter">Its other load is all that is taken without the battery.</param>
    public static BatterySteps Cheapest(NetMeter meter, double stepHours, double size, double capacity, double efficiency)
    {
        var count = meter.Other.Length;
        var steps = new BatterySteps(new double[count], new double[count]);
        if (size == 0)
        {
            return steps;
        }

        // Without a capacity, it can at most be filled in a step.
        var power = double.IsFinite(capacity) ? capacity : size / (efficiency * stepHours);
        var tableau = new Tableau(2, 3, 0, meter.LargestPrice());
        using var year = YearOfOffers.Of(count, 2, 1, (step, curve) => Write(tableau, meter, step, power, efficiency).Solve(curve))!;
        using var cells = new Pooled<double>(2 * count);
        StoreSweep.Run(year, size / stepHours, null, cells.Span);
        var level = 0.0;
        for (var t = 0; t < count; t++)
        {
            var (charge, discharge) = (cells.Array[(Charge * count) + t], cells.Array[(Discharge * count) + t]);
            steps.Flow[t] = charge - discharge;
            steps.Level[t] = level = Math.Clamp(level + (((efficiency * charge) - discharge) * stepHours), 0, size);
        }

        return steps;
    }

    private static Tableau Write(Tableau tableau, NetMeter meter, int step, double capacity, double efficiency)
    {
        tableau.Clear();
        var bill = new MeterRow(tableau, meter, step, meter.Other[step]);
        var terminals = tableau.AddRow(capacity, double.PositiveInfinity);
        var charge = tableau.AddColumn(double.PositiveInfinity, Charge);
        (charge[terminals], charge[Tableau.Flow]) = (-1, efficiency);
        bill.Charge(charge, 1);
        var discharge = tableau.AddColumn(double.PositiveInfinity, Discharge);
        (discharge[terminals], discharge[Tableau.Flow]) = (-1, -1);
        bill.Charge(discharge, -1);
        return tableau;
    }
}
