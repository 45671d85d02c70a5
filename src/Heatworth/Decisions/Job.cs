using Heatworth.Hourly;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>How long work is watched and stopped.</summary>
/// <param name="report">Gets what is being done and the share of it that is finished, from any thread.</param>
internal sealed class Job(Action<Phrase, double>? report, CancellationToken cancellation) : IWorkers
{
    public static readonly Job Unwatched = new(null, default);

    /// <summary>The result never depends on it.</summary>
    public int Cores { get; init; } = Environment.ProcessorCount;

    public CancellationToken Cancellation => cancellation;

    public void Report(Phrase stage, double share)
    {
        cancellation.ThrowIfCancellationRequested();
        report?.Invoke(stage, share);
    }

    /// <summary>The same job, for work inside a step that reports for itself and already has a core.</summary>
    public Job Inner() => new(null, cancellation) { Cores = 1 };

    /// <summary>Works on all cores; the results keep the items' order.</summary>
    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, Phrase? stage = null)
    {
        var (results, next, done) = (new TResult[items.Count], -1, 0);
        void Work()
        {
            for (var i = Interlocked.Increment(ref next); i < items.Count; i = Interlocked.Increment(ref next))
            {
                cancellation.ThrowIfCancellationRequested();
                results[i] = work(items[i]);
                if (stage is not null)
                {
                    report?.Invoke(stage, (double)Interlocked.Increment(ref done) / items.Count);
                }
            }
        }

        Task[] helpers =
        [
            .. Enumerable.Range(0, Math.Max(0, Math.Min(Cores, items.Count) - 1)).Select(_ => Task.Run(Work, CancellationToken.None)),
        ];
        try
        {
            Work();
        }
        finally
        {
            Interlocked.Exchange(ref next, items.Count);
            Task.WhenAll(helpers).GetAwaiter().GetResult();
        }

        return results;
    }
}
