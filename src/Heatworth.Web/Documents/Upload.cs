using Heatworth.Files;
using Heatworth.Files.Output;
using Heatworth.Files.Text;

namespace Heatworth.Web.Documents;

/// <summary>A file from the browser. It waits in a temporary folder, and is put beside the study only when the user takes it.</summary>
internal sealed class Upload : IDisposable
{
    public const long MostBytes = FileLimits.SeriesBytes;

    public static readonly string[] Endings = [".txt", ".csv", ".tsv", ".dat", ".epw", ".json", ".xlsx", ".xls", ".ods"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("heatworth-");

    private Upload(string name) => Name = FileNames.Safe(name, Endings);

    public string Name { get; }

    public string Folder => folder.FullName;

    private string FullPath => Path.Combine(Folder, Name);

    /// <param name="open">Gets the limit, and must hold to it, since the size is only the browser's word.</param>
    public static async Task<Upload> Receive(string name, long size, Func<long, Stream> open)
    {
        var upload = size <= MostBytes ? new Upload(name) : throw InputFile.TooLarge(name, MostBytes);
        try
        {
            await using var source = open(MostBytes);
            await using var target = File.Create(upload.FullPath);
            await source.CopyToAsync(target);
            return upload;
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    /// <summary>Copies it, never over another file, and gives the name that it got.</summary>
    public string PutIn(string studyFolder)
    {
        var bytes = File.ReadAllBytes(FullPath);
        bool Holds(string path) =>
            new FileInfo(path) is { Exists: true, LinkTarget: null } file
            && file.Length == bytes.Length
            && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);
        var target = FileNames
            .Numbered(Name)
            .Select(name => Path.Combine(studyFolder, name))
            .First(path => !Path.Exists(path) || Holds(path));
        if (!Path.Exists(target))
        {
            OutputFile.Write(target, stream => stream.Write(bytes), mayReplace: false);
        }

        return Path.GetFileName(target);
    }

    public void Dispose()
    {
        if (Directory.Exists(Folder))
        {
            folder.Delete(recursive: true);
        }
    }
}
