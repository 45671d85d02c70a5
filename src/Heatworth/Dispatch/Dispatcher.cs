using Heatworth.Dispatch.Planning;

namespace Heatworth.Dispatch;

/// <summary>The ways to run a year. The methods are in docs/methods/dispatch.md.</summary>
internal static class Dispatcher
{
    /// <summary>The least cost; of two producers that cost the same, the one listed first runs.</summary>
    public static Schedule Cheapest(DispatchProblem problem, Store? store, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        store = Sized(store);
        if (problem.Foresight is { } steps)
        {
            return store is { CarriesOver: true }
                ? throw new ArgumentException("A plan of a few steps cannot choose the level that a store carries over.", nameof(store))
                : RollingPlan.Run(problem, store, steps, cancellation);
        }

        if (problem.NeedsPlanning)
        {
            return ProvenPlan.Find(problem, store, cancellation);
        }

        if (store is null && new ScheduleRows(problem, null) is { IsMeritOrder: true } rows)
        {
            var schedule = new Schedule(problem, null, rows);
            using var order = new MeritOrder(problem);
            order.Meet(order.Demand, schedule.Cells);
            return schedule;
        }

        using var year = PreparedYear.Of(problem, store, null)!;
        return year.Cheapest(store?.Size ?? 0)!;
    }

    /// <summary>The least cost with the units on and off as in another dispatch. Null if their heat would have nowhere to go.</summary>
    public static Schedule? WithPlan(DispatchProblem problem, Store? store, UnitPlan plan)
    {
        using var year = PreparedYear.Of(problem, Sized(store), plan);
        var schedule = year?.Cheapest(store?.Size ?? 0);
        schedule?.Gap = null;
        return schedule;
    }

    /// <summary>The producers as listed, whatever they cost, and hot water before heating.</summary>
    public static Schedule InOrder(DispatchProblem problem)
    {
        var (rows, steps) = (new ScheduleRows(problem, null), problem.Steps);
        var schedule = new Schedule(problem, null, rows) { Gap = null };
        var cells = schedule.Cells;
        cells.Clear();
        (HeatUse Use, double[] Left)[] loads = rows.IsPlain
            ? [(HeatUse.Heating, [.. problem.Demand()])]
            : [(HeatUse.HotWater, [.. problem.HotWater!]), (HeatUse.Heating, [.. problem.Heating])];
        using var spare = new Pooled<double>(steps);
        foreach (var (index, producer) in problem.Producers.Index())
        {
            producer.Capacity.CopyTo(spare.Span);
            foreach (var (use, left) in loads.Where(load => producer.For(load.Use) is not null))
            {
                var output = cells.Slice(rows.Of(index, use) * steps, steps);
                if (producer.For(use)!.Allowed is { } allowed)
                {
                    Vectors.AddProducts(output, left, allowed);
                }
                else
                {
                    left.CopyTo(output);
                }

                Vectors.Clamp(output, spare.Span);
                Vectors.AddScaled(left, output, -1);
                Vectors.AddScaled(spare.Span, output, -1);
            }
        }

        foreach (var (_, left) in loads)
        {
            Vectors.AddScaled(cells.Slice(rows.Unmet * steps, steps), left, 1);
        }

        return schedule;
    }

    /// <summary>A store that holds nothing is none, or heat could pass through it to a use that its producer does not serve.</summary>
    private static Store? Sized(Store? store) => store is { Size: > 0 } ? store : null;
}
