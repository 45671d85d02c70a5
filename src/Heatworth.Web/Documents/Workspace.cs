using System.Text.RegularExpressions;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Studies.Keys;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Documents;

/// <summary>The folder that the server was started for, and the studies that are open.</summary>
internal sealed partial class Workspace(string folder, Drafts drafts)
{
    public static readonly string[] StudyEndings = [".yaml", ".yml", ".json"];

    private const int MostLookedAt = 5000;
    private readonly Lock gate = new();
    private readonly Dictionary<string, OpenStudy> open = [];

    public string Folder => folder;

    public Drafts Drafts => drafts;

    /// <summary>The study named on the command line.</summary>
    public OpenStudy? First { get; private set; }

    /// <param name="changes">Those of --set. They become unsaved edits.</param>
    public static Workspace Around(string path, Func<Study, Study>? changes, Drafts drafts)
    {
        var (text, full) = (DiskCopy.Read(path), Path.GetFullPath(path));
        var workspace = new Workspace(Path.GetDirectoryName(full)!, drafts);
        Study Changed(string study) =>
            (changes ?? (same => same))(Study.Parse(study, path, new Files.Series.SeriesFiles(workspace.Folder)));
        var files = new ReadableFiles(workspace.Folder, changes is null && !IsYaml(text) ? null : Changed(text).Tree);
        var first = workspace.First = workspace.Restore(FileNames.IdOf(full), files)
            ?? workspace.Add(new(FileNames.IdOf(full), full, text, text), null, files);
        if (changes is not null)
        {
            first.Rewrite(study => YamlPatch.Apply(study, Changed(study).Tree), isKept: false);
        }

        return workspace;
    }

    /// <summary>Whether it is meant as one, though it may have errors.</summary>
    public static bool IsStudy(string text) => VersionKey().IsMatch(text);

    public static string? TitleOf(string text) =>
        TreeOf(text)?.Find(StudyKeys.Title.Key) is Scalar title && !string.IsNullOrWhiteSpace(title.Text) ? title.Text : null;

    /// <summary>The studies in the folder and two levels under it. Links are not followed.</summary>
    public IReadOnlyList<(FileInfo File, string? Title)> Studies() =>
        [
            .. from file in Candidates()
               let text = file.Length <= DiskCopy.MostBytes ? DiskCopy.TryRead(file.FullName) ?? "" : ""
               where IsStudy(text)
               orderby file.LastWriteTimeUtc descending
               select (file, TitleOf(text)),
        ];

    /// <summary>One that is open, else a draft, else a file of the folder.</summary>
    public OpenStudy? Find(string id)
    {
        lock (gate)
        {
            return !id.All(char.IsAsciiHexDigit)
                ? null
                : open.GetValueOrDefault(id)
                    ?? Restore(id, null)
                    ?? (
                        Candidates().FirstOrDefault(file => FileNames.IdOf(file.FullName) == id) is { } file
                        && DiskCopy.TryRead(file.FullName) is { } text
                        && IsStudy(text)
                            ? Add(new(id, file.FullName, text, text), null, null)
                            : null
                    );
        }
    }

    /// <summary>A new study of the user's own, which has no file yet.</summary>
    /// <param name="isKept">False for a template, which is no one's work until it is edited.</param>
    public OpenStudy Create(string name, string text, bool isKept = true) =>
        Import(name, IsYaml(text) ? new AuthorDetails(drafts).AddedTo(text, folder) : text, isKept);

    /// <summary>A copy of a study from elsewhere, as it is.</summary>
    public OpenStudy Import(string name, string text, bool isKept = true)
    {
        var proposed = drafts.All().Select(found => found.Draft.Path).ToHashSet();
        var path = FileNames
            .Free(FileNames.Safe(name, StudyEndings), folder)
            .Select(candidate => Path.Combine(folder, candidate))
            .First(candidate => !proposed.Contains(candidate));
        var study = Add(new(FileNames.NewId(), path, text, null), null, null);
        if (isKept)
        {
            study.Keep();
        }

        return study;
    }

    /// <summary>In the study's own folder, so that the files which it names are still found.</summary>
    public void SaveAs(OpenStudy study, string name)
    {
        var path = Path.Combine(study.Files.Folder, FileNames.Safe(name, StudyEndings));
        lock (gate)
        {
            if (open.GetValueOrDefault(FileNames.IdOf(path)) is { } other && other != study && other.Draft.IsUnsaved)
            {
                throw new InputException(
                    new Place(""),
                    new Phrase(
                        "a study of that name is open with unsaved changes; choose another name",
                        "analiza o tej nazwie jest otwarta i ma niezapisane zmiany; wybierz inną nazwę"
                    )
                );
            }

            var before = study.Draft;
            study.SaveAs(path);
            // The old id must lead to the old file again.
            open.Remove(before.Saved is null ? "" : before.Id);
            open[study.Draft.Id] = study;
        }
    }

    public void Discard(Draft draft)
    {
        lock (gate)
        {
            Find(draft.Id)?.Discard();
            if (draft.Saved is null)
            {
                open.Remove(draft.Id);
            }
        }
    }

    private static bool IsYaml(string text) => TreeOf(text) is not null;

    private static MapNode? TreeOf(string text)
    {
        try
        {
            return Study.Parse(text).Tree;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private IEnumerable<FileInfo> Candidates() =>
        new DirectoryInfo(folder)
            .EnumerateFiles(
                "*",
                new EnumerationOptions
                {
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = 2,
                    AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
                }
            )
            .Take(MostLookedAt)
            .Where(file => StudyEndings.Contains(file.Extension, StringComparer.OrdinalIgnoreCase));

    private OpenStudy? Restore(string id, ReadableFiles? files) =>
        drafts.All(id).FirstOrDefault() is ({ } draft, var file) ? Add(draft, file, files) : null;

    private OpenStudy Add(Draft draft, FileInfo? draftFile, ReadableFiles? files)
    {
        var study = new OpenStudy(draft, draftFile, files ?? new(Path.GetDirectoryName(draft.Path)!), drafts);
        study.Refresh();
        lock (gate)
        {
            return open[draft.Id] = study;
        }
    }

    [GeneratedRegex("""(^ *|[{,] *)"?heatworth"? *:""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex VersionKey();
}
