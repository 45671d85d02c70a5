namespace Heatworth.Dispatch;

/// <summary>The ways to run a year. The methods are in docs/methods/dispatch.md.</summary>
internal static class Dispatcher
{
    /// <summary>The least cost; of two producers that cost the same, the one listed first runs.</summary>
    public static Schedule Cheapest(DispatchProblem problem, Store? store, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (store is not { Size: > 0 } sized)
        {
            return MeritOrder.Cheapest(problem);
        }

        using var dispatch = new StoreDispatch(problem, sized);
        return dispatch.Run(sized.Size);
    }

    /// <summary>The producers as listed, whatever they cost.</summary>
    public static Schedule InOrder(DispatchProblem problem) => MeritOrder.InOrder(problem);
}
