namespace Heatworth.Dispatch;

/// <summary>The ways to run a year. The methods are in docs/methods/dispatch.md.</summary>
internal static class Dispatcher
{
    /// <summary>The least cost; of two producers that cost the same, the one listed first runs.</summary>
    public static Schedule Cheapest(DispatchProblem problem, Store? store, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (store is { Size: > 0 } sized)
        {
            using var dispatch = new StoreDispatch(problem, sized);
            return dispatch.Run(sized.Size, cancellation);
        }

        var rows = new ScheduleRows(problem, null);
        var schedule = new Schedule(problem, null, rows);
        if (rows.IsMeritOrder)
        {
            using var order = new MeritOrder(problem);
            order.Meet(order.Demand, schedule.Cells);
        }
        else
        {
            var programme = new StepProgramme(problem, null, rows);
            using var year = YearOfOffers.Of(problem.Steps, rows.Count, 1, (step, curve) => programme.Find(step, [], curve))!;
            year.Floor.CopyTo(schedule.Cells);
        }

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
}
