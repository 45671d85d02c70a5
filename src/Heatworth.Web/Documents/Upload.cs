using Heatworth.Files;
using Heatworth.Files.Output;
using Heatworth.Files.Text;

namespace Heatworth.Web.Documents;

/// <summary>Files from the browser. They wait in a temporary folder, and are put beside the study only when the user takes them.</summary>
internal sealed class Upload : IDisposable
{
    /// <summary>Of all together.</summary>
    public const long MostBytes = FileLimits.SeriesBytes;

    public static readonly string[] Endings = [".txt", ".csv", ".tsv", ".dat", ".epw", ".json", ".xlsx", ".xls", ".ods"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("heatworth-");
    private readonly List<string> names = [];
    private long room = MostBytes;

    public IReadOnlyList<string> Names => names;

    public string Folder => folder.FullName;

    /// <param name="open">Gets the limit, and must hold to it, since the size is only the browser's word.</param>
    public async Task Receive(string name, long size, Func<long, Stream> open)
    {
        if (size > room || names.Count == FileLimits.FilesInSeries)
        {
            throw InputFile.TooLarge(name, MostBytes);
        }

        var free = FileNames.Free(FileNames.Safe(name, Endings), Folder).First();
        await using var source = open(room);
        await using var target = File.Create(Path.Combine(Folder, free));
        await source.CopyToAsync(target);
        room -= target.Length;
        names.Add(free);
    }

    /// <summary>Copies them, never over other files, and gives the names that they got.</summary>
    public string[] PutIn(string studyFolder) => [.. names.Select(name => Put(name, studyFolder))];

    public void Dispose()
    {
        if (Directory.Exists(Folder))
        {
            folder.Delete(recursive: true);
        }
    }

    private string Put(string name, string studyFolder)
    {
        var bytes = File.ReadAllBytes(Path.Combine(Folder, name));
        bool Holds(string path) =>
            new FileInfo(path) is { Exists: true, LinkTarget: null } file
            && file.Length == bytes.Length
            && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);
        var target = FileNames.Numbered(name)
            .Select(free => Path.Combine(studyFolder, free))
            .First(path => !Path.Exists(path) || Holds(path));
        if (!Path.Exists(target))
        {
            OutputFile.Write(target, stream => stream.Write(bytes), mayReplace: false);
        }

        return Path.GetFileName(target);
    }
}
