using System.Collections.Concurrent;
using Heatworth.Files;
using Heatworth.Files.Series;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Steps;
using Heatworth.Web.Forms;

namespace Heatworth.Web.Documents;

/// <summary>
/// The files that a study may read from the browser: those under its folder, and those that it named on the command line.
/// </summary>
internal sealed class ReadableFiles
{
    private const int MostWatched = 2000;
    private readonly HashSet<string> named = [];
    private readonly ConcurrentDictionary<string, (DateTime, long)> touched = new();

    /// <param name="trusted">The study as the command line gave it; null for any other.</param>
    public ReadableFiles(string folder, MapNode? trusted = null)
    {
        Folder = folder;
        Series = new(folder, Allows);
        foreach (var slot in trusted is null ? [] : Slot.Root(trusted).Descendants())
        {
            if (
                slot is { Node: Scalar file, Form: TextShape or BorrowedShape }
                && (slot.Field == SeriesKeys.File || slot.Shape is BorrowedShape || FormChoice.SeriesForm(slot.Field.Shape) is not null)
            )
            {
                Admit(file.Text);
            }
        }
    }

    public string Folder { get; }

    /// <summary>It reads each file once.</summary>
    public SeriesFiles Series { get; private set; }

    /// <summary>Forgets what was read if any of it has changed on disk since, and says so.</summary>
    public bool Renew()
    {
        if (touched.All(file => DiskCopy.Stamp(file.Key) == file.Value))
        {
            return false;
        }

        touched.Clear();
        Series = new(Folder, Allows);
        return true;
    }

    private bool Allows(string path)
    {
        bool IsUnder(string root) =>
            path.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, FileNames.Comparison);

        // The folder may itself be reached through a link.
        var isAllowed = named.Contains(path) || IsUnder(Folder) || IsUnder(RealPath.Of(Folder));
        if (isAllowed && (touched.Count < MostWatched || File.Exists(path)))
        {
            touched.TryAdd(path, DiskCopy.Stamp(path));
        }

        return isAllowed;
    }

    /// <summary>Notes every path that is asked about on the way to a file, so that wildcards and links are covered.</summary>
    private void Admit(string written)
    {
        try
        {
            new SeriesPaths(Folder, path => Directory.Exists(path) || named.Add(path) || named.Contains(path)).Resolve(new([written]));
        }
        catch (InputException)
        {
            // The study's own reading tells of a missing file.
        }
    }
}
