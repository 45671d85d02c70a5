using System.Diagnostics;

namespace Heatworth.Decisions.Batches;

internal static class RowStream
{
    private const int LargestChunk = 512;

    /// <summary>
    /// Works on rows in chunks, on all cores, and gives the chunks' results in order. Only a few chunks are held at once.
    /// </summary>
    public static IEnumerable<TResult> Map<TResult>(IEnumerable<BatchRow> rows, Func<List<BatchRow>, TResult> work, Job job)
    {
        var (pending, chunk, size) = (new Queue<Task<TResult>>(), new List<BatchRow>(), 1);
        var scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, job.Cores).ConcurrentScheduler;
        void Start(List<BatchRow> full)
        {
            // Quick rows go in large chunks, and slow ones singly, so that no core waits.
            TResult Timed()
            {
                var started = Stopwatch.GetTimestamp();
                var result = work(full);
                Volatile.Write(
                    ref size,
                    (int)Math.Clamp(full.Count * 10 / Stopwatch.GetElapsedTime(started).TotalMilliseconds, 1, LargestChunk)
                );
                return result;
            }

            pending.Enqueue(
                job.Cores == 1
                    ? Task.FromResult(Timed())
                    : Task.Factory.StartNew(Timed, CancellationToken.None, TaskCreationOptions.None, scheduler)
            );
        }

        foreach (var row in rows)
        {
            chunk.Add(row);
            if (chunk.Count >= Volatile.Read(ref size))
            {
                Start(chunk);
                chunk = [];
            }

            if (pending.Count > 3 * job.Cores)
            {
                yield return pending.Dequeue().GetAwaiter().GetResult();
            }
        }

        Start(chunk);
        while (pending.TryDequeue(out var task))
        {
            yield return task.GetAwaiter().GetResult();
        }
    }
}
