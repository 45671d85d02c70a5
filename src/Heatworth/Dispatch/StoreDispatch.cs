namespace Heatworth.Dispatch;

/// <summary>
/// The least-cost operation of producers with one store. Make it once, then <see cref="Run"/> it for any number of
/// sizes, from any thread. Disposing of it only lets its memory be reused.
/// </summary>
/// <param name="store">Of any size.</param>
internal sealed class StoreDispatch(DispatchProblem problem, Store store) : IDisposable
{
    /// <summary>Null where each size needs a plan of its own.</summary>
    private PreparedYear? year = problem.NeedsPlanning ? null : PreparedYear.Of(problem, store, null);

    /// <summary>The memory that it holds.</summary>
    public long Bytes => year?.Bytes ?? 0;

    /// <param name="size">The most the store holds, in kWh.</param>
    public Schedule Run(double size, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return size > 0 && year is not null ? year.Cheapest(size)! : Dispatcher.Cheapest(problem, store with { Size = size }, cancellation);
    }

    public void Dispose()
    {
        year?.Dispose();
        year = null;
    }
}
