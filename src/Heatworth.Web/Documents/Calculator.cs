using Heatworth.Problems;

namespace Heatworth.Web.Documents;

/// <summary>What a page can show at one moment.</summary>
/// <param name="Result">The last good one, which with errors is stale.</param>
/// <param name="IsPending">A newer text is being worked out.</param>
internal sealed record Progress(Calculation? Result, IReadOnlyList<Problem> Errors, bool IsPending)
{
    /// <summary>The result, if it is that of the study as it now stands.</summary>
    public Calculation? Current => IsPending || Errors.Count > 0 ? null : Result;
}

/// <summary>Works out the newest text in the background. One that is overtaken is skipped, or stopped.</summary>
internal sealed class Calculator(Action changed)
{
    /// <summary>A quick study is left to finish, so that its figures follow steady typing.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(300);

    private readonly Lock gate = new();
    private Func<CancellationToken, Calculation>? waiting;
    private Action? stop;
    private bool isWorking;

    public Progress Progress { get; private set; } = new(null, [], IsPending: true);

    /// <summary>Ends when nothing is left to work out.</summary>
    public Task Settled { get; private set; } = Task.CompletedTask;

    public void Ask(Func<CancellationToken, Calculation> calculate)
    {
        lock (gate)
        {
            (waiting, Progress) = (calculate, Progress with { IsPending = true });
            stop?.Invoke();
            if (!isWorking)
            {
                (isWorking, Settled) = (true, Task.Run(Work));
            }
        }
    }

    /// <summary>Takes a fuller result of the same study, unless that has changed meanwhile.</summary>
    public void Complete(Calculation whole)
    {
        lock (gate)
        {
            Progress = Progress.Current?.Appraisal.Study == whole.Appraisal.Study ? Progress with { Result = whole } : Progress;
        }
    }

    private void Work()
    {
        while (Take() is { } calculate)
        {
            var (result, errors) = (default(Calculation), (IReadOnlyList<Problem>)[]);
            using var overtaken = new CancellationTokenSource();
            StopWith(() => overtaken.CancelAfter(Grace));
            try
            {
                result = calculate(overtaken.Token);
            }
            catch (OperationCanceledException)
            {
                // A newer text is waiting.
            }
            catch (Exception failure)
            {
                errors = Calculation.ProblemsOf(failure);
            }

            lock (gate)
            {
                stop = null;
                Progress = new(result ?? Progress.Result, errors, IsPending: waiting is not null);
            }

            changed();
        }
    }

    private void StopWith(Action action)
    {
        lock (gate)
        {
            stop = action;
            if (waiting is not null)
            {
                stop();
            }
        }
    }

    private Func<CancellationToken, Calculation>? Take()
    {
        lock (gate)
        {
            (var next, waiting) = (waiting, null);
            isWorking = next is not null;
            return next;
        }
    }
}
