using System.Runtime.InteropServices;
using Heatworth.Decisions;
using Heatworth.Files.Output;
using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Cli;

/// <summary>
/// While it lasts, work that takes more than a moment shows a bar on a terminal, and Ctrl-C ends it with no half-written file.
/// </summary>
internal sealed class LongWork : IDisposable
{
    private const int BarWidth = 40;
    private const int PatienceMs = 400;
    private const int RedrawMs = 100;
    private readonly Terminal terminal;
    private readonly PosixSignalRegistration[] signals;
    private readonly Lock drawing = new();
    private long nextDraw = Environment.TickCount64 + PatienceMs;
    private bool isShown;

    public LongWork(Terminal terminal)
    {
        this.terminal = terminal;
        Job = terminal.IsErrorOnScreen ? new(ShowBar, default) : Job.Unwatched;
        signals = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop)];
    }

    public Job Job { get; }

    public static T Run<T>(Terminal terminal, Func<Job, T> work)
    {
        using var watch = new LongWork(terminal);
        return work(watch.Job);
    }

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        Clear();
    }

    private void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        Clear();
        OutputFile.DiscardTemporaries();
        terminal.Tell(new Phrase("Stopped.", "Przerwano."));
        Environment.Exit(CommandLine.Failure);
    }

    private void ShowBar(Phrase stage, double share)
    {
        lock (drawing)
        {
            if (Environment.TickCount64 >= nextDraw)
            {
                var done = (int)(BarWidth * Math.Clamp(share, 0, 1));
                terminal.Error.Write(
                    $"\r{stage.In(terminal.Language),-20} {new string('█', done)}{new string('░', BarWidth - done)} "
                        + $"{Say.Percent(Math.Clamp(share, 0, 1), 0).English,4}"
                );
                (isShown, nextDraw) = (true, Environment.TickCount64 + RedrawMs);
            }
        }
    }

    private void Clear()
    {
        lock (drawing)
        {
            terminal.Error.Write(isShown ? $"\r{new string(' ', BarWidth + 30)}\r" : "");
            (isShown, nextDraw) = (false, long.MaxValue);
        }
    }
}
