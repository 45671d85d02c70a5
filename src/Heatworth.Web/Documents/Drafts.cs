using System.Text.Json;
using Heatworth.Files.Output;

namespace Heatworth.Web.Documents;

/// <summary>A study that is being edited.</summary>
/// <param name="Path">Its file, or the one proposed for it.</param>
/// <param name="Saved">The file's text when it was last read or saved; null if it has no file yet.</param>
internal sealed record Draft(string Id, string Path, string Text, string? Saved)
{
    public bool IsUnsaved => Text != Saved;
}

/// <summary>
/// Unsaved work, kept on disk. Each server writes files of its own, so two that edit one study cannot write over each other.
/// </summary>
internal sealed class Drafts(string folder)
{
    public const string FolderVariable = "HEATWORTH_DRAFTS";

    private readonly string server = FileNames.NewId();

    public static string UsualFolder =>
        Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } chosen
            ? Path.GetFullPath(chosen)
            : Path.Combine(
                Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
                "Heatworth",
                "drafts"
            );

    public string Folder => folder;

    /// <summary>For this user alone, as the home folder is on Windows.</summary>
    public void MakeFolder() =>
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

    /// <summary>The newest first.</summary>
    public IEnumerable<(Draft Draft, FileInfo File)> All(string id = "*") =>
        !Directory.Exists(folder)
            ? []
            : new DirectoryInfo(folder)
                .EnumerateFiles($"{id}-*.json", new EnumerationOptions())
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .SelectMany(file => Read(file) is { } draft ? new[] { (draft, file) } : []);

    /// <summary>Writes the draft, or removes it if nothing in it is unsaved.</summary>
    /// <param name="replaced">The file that held it before, which may be an earlier server's.</param>
    /// <returns>The file that holds it now.</returns>
    public FileInfo? Keep(Draft draft, FileInfo? replaced)
    {
        var path = draft.IsUnsaved ? Path.Combine(folder, $"{draft.Id}-{server}.json") : null;
        if (path is not null)
        {
            MakeFolder();
            OutputFile.Write(path, stream => JsonSerializer.Serialize(stream, draft));
        }

        var kept = path is null ? null : new FileInfo(path);
        // If another server has written it since, it holds work that this one has not seen.
        if (
            replaced is not null
            && replaced.Name != kept?.Name
            && DiskCopy.Stamp(replaced.FullName) == (replaced.LastWriteTimeUtc, replaced.Length)
        )
        {
            replaced.Delete();
        }

        kept?.Refresh();
        return kept;
    }

    private static Draft? Read(FileInfo file)
    {
        try
        {
            return
                JsonSerializer.Deserialize<Draft>(File.ReadAllBytes(file.FullName))
                    is { Id: not null, Path: not null, Text: not null } draft
                ? draft
                : null;
        }
        catch (Exception error) when (error is IOException or JsonException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
