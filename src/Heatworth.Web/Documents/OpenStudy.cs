using Heatworth.Files.Output;
using Heatworth.Inputs.Trees;
using Heatworth.Web.Yaml;

namespace Heatworth.Web.Documents;

/// <summary>
/// A study that is being edited. Its text is the only truth. All tabs share it, and each change is made to the newest text,
/// so one tab cannot undo another's work unseen.
/// </summary>
internal sealed class OpenStudy
{
    private readonly Lock gate = new();
    private readonly Drafts drafts;
    private readonly History history;
    private FileInfo? draftFile;
    private (DateTime, long) fileStamp;

    /// <param name="draftFile">Where unsaved work was found, if it was.</param>
    public OpenStudy(Draft draft, FileInfo? draftFile, ReadableFiles files, Drafts drafts)
    {
        (Draft, this.draftFile, Files, this.drafts) = (draft, draftFile, files, drafts);
        (history, RestoredFrom) = (new(draft.Text), draftFile?.LastWriteTime);
        Calculator = new(Notify);
        Inquiries = new(Calculator, Notify);
        Recalculate();
    }

    /// <summary>From any thread.</summary>
    public event Action? Changed;

    public Draft Draft { get; private set; }

    public string Name => Path.GetFileName(Draft.Path);

    /// <summary>Null while the text is not YAML.</summary>
    public MapNode? Tree { get; private set; }

    public ReadableFiles Files { get; }

    public Calculator Calculator { get; }

    public Inquiries Inquiries { get; }

    public bool CanUndo => history.CanUndo;

    public bool CanRedo => history.CanRedo;

    /// <summary>When the unsaved work that it was opened with was last changed; null once that has been saved or given up.</summary>
    public DateTime? RestoredFrom { get; private set; }

    /// <summary>The drafts' folder cannot be written, so unsaved work would not outlive the server.</summary>
    public bool IsUnprotected { get; private set; }

    /// <summary>Another program has changed or removed the file since it was read.</summary>
    public bool HasConflict { get; private set; }

    /// <param name="run">See <see cref="History.Change"/>.</param>
    public void Edit(Func<MapNode, MapNode> change, object? run = null) =>
        Rewrite(text => YamlPatch.Apply(text, change(Study.Parse(text, Name).Tree)), run);

    /// <param name="isKept">False for a change that is not the user's work, and so makes no draft.</param>
    public void Rewrite(Func<string, string> change, object? run = null, bool isKept = true)
    {
        var before = Tree;
        Update(() => history.Change(change, run), isKept);
        if (isKept && before is not null && Tree is { } after)
        {
            new AuthorDetails(drafts).Notice(before, after);
        }
    }

    public void EndRun() => Update(history.EndRun);

    public void Undo() => Update(history.Undo);

    public void Redo() => Update(history.Redo);

    /// <summary>False, with nothing written, if the file has changed on disk and may not be written over.</summary>
    public bool Save(bool overwrites = false)
    {
        Update(() =>
        {
            HasConflict = !overwrites && DiskCopy.TryRead(Draft.Path) is var onDisk && onDisk != Draft.Saved && onDisk != Draft.Text;
            if (!HasConflict)
            {
                Write(Draft.Path, mayReplace: true);
            }
        });
        return !HasConflict;
    }

    /// <summary>Never over another file.</summary>
    public void SaveAs(string path) => Update(() => Write(path, mayReplace: false));

    /// <summary>Goes back to the file. That can be undone.</summary>
    public void Revert() => Update(() => Adopt(DiskCopy.Read(Draft.Path)));

    /// <summary>Gives up the unsaved work for good.</summary>
    public void Discard() => Update(() => Adopt(Draft.Saved ?? Draft.Text));

    /// <summary>Follows changes that other programs have made to the study and its series, unless that would lose work.</summary>
    public void Refresh()
    {
        lock (gate)
        {
            if (Draft.Saved is not null && DiskCopy.Stamp(Draft.Path) is var stamp && (stamp != fileStamp || stamp == default))
            {
                (fileStamp, var onDisk) = (stamp, DiskCopy.TryRead(Draft.Path));
                HasConflict = onDisk != Draft.Saved;
                Update(HasConflict && onDisk is not null && (!Draft.IsUnsaved || onDisk == Draft.Text) ? () => Adopt(onDisk) : () => { });
            }

            if (Files.Renew())
            {
                Recalculate();
            }
        }
    }

    /// <summary>Writes the draft.</summary>
    public void Keep()
    {
        lock (gate)
        {
            try
            {
                (draftFile, IsUnprotected) = (drafts.Keep(Draft, draftFile), false);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutputException or InputException)
            {
                IsUnprotected = true;
            }
        }
    }

    private void Write(string path, bool mayReplace)
    {
        DiskCopy.Write(path, Draft.Text, mayReplace);
        var isRenamed = path != Draft.Path;
        Draft = Draft with { Id = FileNames.IdOf(path), Path = path };
        Adopt(Draft.Text);
        if (isRenamed)
        {
            Recalculate();
        }
    }

    private void Adopt(string saved)
    {
        history.Change(_ => saved);
        (Draft, HasConflict, RestoredFrom) = (Draft with { Saved = saved }, false, null);
    }

    private void Update(Action change, bool isKept = true)
    {
        lock (gate)
        {
            var before = Draft;
            change();
            Draft = Draft with { Text = history.Text };
            if (Draft.Text != before.Text)
            {
                Recalculate();
            }

            if (isKept && Draft != before)
            {
                Keep();
            }
        }

        Notify();
    }

    private void Recalculate()
    {
        Inquiries.CancelAll();
        Files.Renew();
        try
        {
            var study = Study.Parse(Draft.Text, Name, Files.Series);
            Tree = study.Tree;
            Calculator.Ask(overtaken => Calculation.Quick(study, overtaken));
        }
        catch (InputException refusal)
        {
            Tree = null;
            Calculator.Ask(_ => throw refusal);
        }
    }

    private void Notify() => Changed?.Invoke();
}
