using Heatworth.Files.Series;
using Heatworth.Files.Text;
using Heatworth.Problems;

namespace Heatworth.Files;

/// <summary>Opens studies.</summary>
public static class StudyFile
{
    /// <summary>Reads a study in any usual encoding. The files that it names are looked for from its folder.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not YAML.</exception>
    public static Study Load(string path) =>
        Study.Parse(TextFile.Read(path, 2L * Limits.StudyBytes), path, new SeriesFiles(Path.GetDirectoryName(path) ?? ""));

    /// <summary>The series files that a study has read so far.</summary>
    internal static IReadOnlyList<string> SeriesUsed(Study study) => (study.Series as SeriesFiles)?.FilesUsed ?? [];

    /// <summary>An image that a study names. One that was not loaded from a file looks in the current folder.</summary>
    internal static Picture Picture(Study study, string file, Place place) =>
        (study.Series as SeriesFiles ?? new("")).ReadPicture(new([file]) { Place = place, Path = "report.logo" });
}
