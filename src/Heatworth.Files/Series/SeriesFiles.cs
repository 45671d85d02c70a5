using System.Collections.Concurrent;
using Heatworth.Files.Series.Layouts;
using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Series;

namespace Heatworth.Files.Series;

/// <summary>
/// Series from the files in a study's folder. Each file is read once, so make a new one of these to see a file's changes.
/// </summary>
/// <param name="folder">What relative paths start from; empty for the current folder.</param>
/// <param name="isAllowed">Gets each full path before it is touched. Without it, any file may be read.</param>
internal sealed class SeriesFiles(string folder, Func<string, bool>? isAllowed = null) : ISeriesSource
{
    private const long Kept = 96 * FileLimits.Megabyte;
    private const int BytesInRow = 80;
    private readonly SeriesPaths paths = new(folder, isAllowed);
    private readonly BoundedCache<SeriesSheet> sheets = new(Kept, Size);
    private readonly BoundedCache<SeriesReading> readings = new(Kept / 2, reading => 16L * reading.Series.Values.Length);
    private readonly BoundedCache<Weather> weathers = new(Kept / 2, weather => 32L * weather.Temperature.Values.Length);
    private readonly ConcurrentDictionary<string, string> texts = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, bool> used = new(StringComparer.Ordinal);

    /// <summary>The full path of every file read so far.</summary>
    public IReadOnlyList<string> FilesUsed => [.. used.Keys.Order(StringComparer.Ordinal)];

    public TimeSeries ReadSeries(SeriesRequest request) => Reading(request, () => Sheets(request)).Series;

    public Weather ReadWeather(SeriesRequest request) => weathers.Get(Key(request), () => WeatherReading.Of(Sheets(request), request));

    public (string Text, string File)? ReadText(SeriesRequest request)
    {
        var path = paths.Resolve(request)[0];
        used[Path.GetFullPath(path)] = true;
        return (texts.GetOrAdd(path, _ => Text.TextFile.Read(path, Limits.StudyBytes)), path);
    }

    public Picture ReadPicture(SeriesRequest request)
    {
        var path = paths.Resolve(request)[0];
        using var stream = Text.InputFile.Open(path, Picture.MostBytes);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Picture.Of(bytes, path);
    }

    public SeriesSummary Summarise(SeriesRequest request)
    {
        var all = Sheets(request);
        var (series, given) = Reading(request, () => all);
        return new(
            series,
            given.Length,
            given.Average(),
            given.Min(),
            given.Max(),
            [.. ColumnChoice.Numeric(all[0]).Select(column => column.Name)]
        );
    }

    /// <summary>The first file's cells, for choosing a column and rows before a series can be made of them.</summary>
    public SeriesSheet SheetOf(SeriesRequest request) => Sheets(request)[0];

    private static long Size(SeriesSheet sheet) => sheet.Rows.Sum(row => BytesInRow + 2L * row.Letters);

    // The place is a part of it, since a remembered error points there.
    private static string Key(SeriesRequest request) =>
        string.Join(
            '\0',
            [
                request.Place.ToString(),
                request.Path,
                request.Column,
                request.Unit?.Symbol,
                request.IsRunningTotal?.ToString(),
                .. request.Files,
                .. request.Where.Select(pair => $"\n{pair.Key}\n{pair.Value}"),
            ]
        );

    private SeriesReading Reading(SeriesRequest request, Func<List<SeriesSheet>> from) =>
        readings.Get(Key(request), () => SeriesReading.Of(from(), request));

    private List<SeriesSheet> Sheets(SeriesRequest request)
    {
        var (all, rows, letters) = (new List<SeriesSheet>(), 0L, 0L);
        var files = paths.Resolve(request);
        SeriesBounds.Together(files);
        foreach (var path in files)
        {
            all.Add(sheets.Get(Path.GetFullPath(path), () => Read(path)));
            (rows, letters) = (rows + all[^1].Rows.Length, letters + all[^1].Rows.Sum(row => (long)row.Letters));
            if (rows > FileLimits.SeriesRows || letters > FileLimits.SeriesBytes)
            {
                throw rows > FileLimits.SeriesRows
                    ? SheetBuilder.TooLong(new(path))
                    : Text.InputFile.TooLarge(path, FileLimits.SeriesBytes);
            }
        }

        return all;
    }

    private SeriesSheet Read(string path)
    {
        using var table = TableReader.Open(path, FileLimits.SeriesBytes);
        used[Path.GetFullPath(path)] = true;
        return SheetReader.Read(table);
    }
}
