using Heatworth.Decisions;
using Heatworth.Finance;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Web.Documents;

public enum Topic
{
    /// <summary>The scenarios, risk and sizing that the study itself asks for.</summary>
    Questions,
    Sensitivity,
    BreakEven,
}

/// <summary>One run of long work on a study, which can be watched and cancelled.</summary>
internal sealed class Inquiry : IDisposable
{
    private const double ShareBetweenReports = 0.02;
    private readonly CancellationTokenSource cancellation = new();
    private readonly Action changed;

    public Inquiry(Study study, Func<Job, IReadOnlyList<Section>> work, Action changed)
    {
        (Study, this.changed) = (study, changed);
        var job = new Job(Report, cancellation.Token);
        Finished = Task.Run(() => Run(() => work(job)));
    }

    /// <summary>The one that it is about. Its findings are stale for any other.</summary>
    public Study Study { get; }

    public Task Finished { get; }

    public bool IsRunning { get; private set; } = true;

    public bool WasCancelled { get; private set; }

    public Phrase Stage { get; private set; } = new("Starting", "Rozpoczynanie");

    public double Share { get; private set; }

    public IReadOnlyList<Section> Findings { get; private set; } = [];

    public IReadOnlyList<Problem> Errors { get; private set; } = [];

    /// <summary>Cancels it, if it is still running.</summary>
    public void Dispose() => cancellation.Cancel();

    private void Report(Phrase stage, double share)
    {
        if (stage != Stage || Math.Abs(share - Share) >= ShareBetweenReports)
        {
            (Stage, Share) = (stage, share);
            changed();
        }
    }

    private void Run(Func<IReadOnlyList<Section>> work)
    {
        try
        {
            Findings = work();
        }
        catch (OperationCanceledException)
        {
            WasCancelled = true;
        }
        catch (Exception failure)
        {
            Errors = Calculation.ProblemsOf(failure);
        }

        IsRunning = false;
        changed();
    }
}
