namespace Heatworth.Dispatch;

/// <summary>
/// The least-cost operation of sources with one store. Make it once, then <see cref="Run(double)"/> it for any number of
/// sizes, from any thread. Disposing of it only lets its memory be reused.
/// </summary>
internal sealed class StoreDispatch : IDisposable
{
    private readonly DispatchProblem problem;
    private readonly Store store;
    private readonly YearOfOffers year;
    private int[]? ranks;
    private bool disposed;

    /// <param name="store">Of any size.</param>
    public StoreDispatch(DispatchProblem problem, Store store)
    {
        this.problem = problem;
        this.store = store;
        year = new(problem, store.Capacity, store.Retention(problem.StepHours));
    }

    /// <param name="size">The most the store holds, in kWh.</param>
    public Schedule Run(double size)
    {
        if (size == 0)
        {
            return MeritOrder.Cheapest(problem);
        }

        var schedule = new Schedule(problem, store with { Size = size });
        var room = size / problem.StepHours;

        // Only a large store leaves so many offers open that ranking them pays. Both ways give the same schedule.
        if (ranks is not null || !TrySweepFew(room, schedule.Cells))
        {
            SweepRanked(room, schedule.Cells);
        }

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

    private bool TrySweepFew(double room, Span<double> cells)
    {
        using var run = new Pooled<Offer>(year.Offers.Length + 1);
        year.Floor.Cells.CopyTo(cells);
        return StoreSweep.TryRun(year, room, new FewOffers(run.Span), cells);
    }

    private void SweepRanked(double room, Span<double> cells)
    {
        var known = LazyInitializer.EnsureInitialized(ref ranks, () => OfferRanks.Of(year.Offers));
        using var byRank = new Pooled<Offer>(known.Length);
        using var words = new Pooled<ulong>(RankedOffers.Words(known.Length));
        year.Floor.Cells.CopyTo(cells);
        StoreSweep.TryRun(year, room, new RankedOffers(known, byRank.Span, words.Span), cells);
    }
}
