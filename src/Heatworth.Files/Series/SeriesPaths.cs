using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>Turns the paths that a study writes into files, within what is allowed.</summary>
internal sealed class SeriesPaths(string folder, Func<string, bool>? isAllowed)
{
    /// <summary>Paths as the user would type them from the current folder.</summary>
    public string[] Resolve(SeriesRequest request)
    {
        string[] paths = [.. request.Files.SelectMany(written => Expand(written, request)).Distinct().Take(FileLimits.FilesInSeries + 1)];
        return paths.Length is > 0 and <= FileLimits.FilesInSeries
            ? paths
            : throw new InputException(
                ProblemKind.InvalidValue,
                request.Place,
                new Phrase(
                    "a series needs from 1 to {0} files; name one, or join the short ones",
                    "szereg wymaga od 1 do {0} plików; wskaż plik albo połącz te krótkie"
                ).With(FileLimits.FilesInSeries),
                request.Path
            );
    }

    private string[] Expand(string written, SeriesRequest request)
    {
        InputException Error(Phrase text) => ColumnChoice.Error(ProblemKind.UnreadableFile, Spelling.Quote(written), request, text);
        var outside = new Phrase(
            "the file is outside the folder that may be read; copy it beside the study",
            "plik leży poza folderem, który wolno czytać; skopiuj go obok analizy"
        );
        try
        {
            // A study written on Windows must run elsewhere too.
            var path = Path.Combine(folder, written.Replace('\\', Path.DirectorySeparatorChar));
            var (parent, name) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
            if (!IsAllowed(path))
            {
                throw Error(outside);
            }

            string[] paths =
                Path.Exists(path) ? [path]
                : name.AsSpan().ContainsAny('*', '?')
                    ?
                    [
                        .. Directory
                            .EnumerateFiles(parent.Length == 0 ? "." : parent, name)
                            .Take(FileLimits.FilesInSeries + 1)
                            .Select(file => Path.Combine(parent, Path.GetFileName(file)))
                            .Order(StringComparer.Ordinal),
                    ]
                : [];
            return paths.Length == 0 ? throw new FileNotFoundException()
                : paths.All(IsAllowed) ? paths
                : throw Error(outside);
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            throw Error(Text.InputFile.Unreadable(written, error).Problems[0].Text);
        }
    }

    /// <summary>No link, to the file or to a folder on the way, may lead out of what is allowed.</summary>
    private bool IsAllowed(string path) => isAllowed is null || (isAllowed(Path.GetFullPath(path)) && isAllowed(RealPath.Of(path)));
}
