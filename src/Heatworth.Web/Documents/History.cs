using Heatworth.Studies.Model;

namespace Heatworth.Web.Documents;

/// <summary>A study's text, and those that undo and redo lead to.</summary>
internal sealed class History(string text)
{
    public const int MostSteps = 200;

    private readonly List<string> past = [];
    private readonly List<string> future = [];
    private (object Key, string Start)? run;

    public string Text { get; private set; } = text;

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    /// <param name="runKey">
    /// Changes in a row with one key are one step, and each starts from the text before the first.
    /// So a box that is emptied and filled again keeps its key's place and comment.
    /// </param>
    public void Change(Func<string, string> change, object? runKey = null)
    {
        var start = run is { } open && open.Key.Equals(runKey) ? open.Start : Text;
        var changed = change(start);
        if (start != Text)
        {
            past.RemoveAt(past.Count - 1);
        }

        if (changed != start)
        {
            past.Add(start);
            past.RemoveRange(0, Math.Max(0, past.Count - MostSteps));
            future.Clear();
        }

        (Text, run) = (changed, runKey is null ? null : (runKey, start));
    }

    public void EndRun() => run = null;

    public void Undo() => Move(past, future);

    public void Redo() => Move(future, past);

    private void Move(List<string> from, List<string> to)
    {
        EndRun();
        if (from.Count > 0)
        {
            to.Add(Text);
            Text = from[^1];
            from.RemoveAt(from.Count - 1);
        }
    }
}
