namespace Heatworth.Dispatch;

/// <summary>
/// The least-cost operation of producers with one store. Make it once, then <see cref="Run"/> it for any number of
/// sizes, from any thread. Disposing of it only lets its memory be reused.
/// </summary>
internal sealed class StoreDispatch : IDisposable
{
    private readonly DispatchProblem problem;
    private readonly Store store;
    private readonly ScheduleRows rows;
    private readonly YearOfOffers year;
    private bool disposed;

    /// <param name="store">Of any size.</param>
    public StoreDispatch(DispatchProblem problem, Store store)
    {
        (this.problem, this.store, rows) = (problem, store, new(problem, store));
        var retention = store.Retention(problem.StepHours);
        if (rows.IsMeritOrder)
        {
            using var order = new MeritOrder(problem);
            year = order.Offers(store.Capacity, retention);
        }
        else
        {
            var programme = new StepProgramme(problem, store, rows);
            year = YearOfOffers.Of(problem.Steps, rows.Count, retention, (step, curve) => programme.Find(step, [], curve))!;
        }
    }

    /// <summary>The memory that it holds.</summary>
    public long Bytes => year.Bytes;

    /// <param name="size">The most the store holds, in kWh.</param>
    public Schedule Run(double size, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (size == 0)
        {
            return Dispatcher.Cheapest(problem, null, cancellation);
        }

        var (schedule, room) = (new Schedule(problem, store, rows), size / problem.StepHours);
        if (!store.CarriesOver)
        {
            StoreSweep.Run(year, room, null, schedule.Cells);
            return schedule;
        }

        var unmetRank = problem.UnmetRank();
        (double, double) Sweep(double level)
        {
            var slope = StoreSweep.Run(year, room, level, schedule.Cells);
            return (schedule.RankedCost(unmetRank) / problem.StepHours, slope);
        }

        schedule.StartLevel = CarryOver.CheapestLevel(StartLevels.Of(year, room, true)!.Value, Sweep) * problem.StepHours;
        return schedule;
    }

    public void Dispose()
    {
        if (!disposed)
        {
            disposed = true;
            year.Dispose();
        }
    }
}
