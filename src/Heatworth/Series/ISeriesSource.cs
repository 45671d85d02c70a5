namespace Heatworth.Series;

/// <summary>
/// How the core, which touches no file, gets a series. It may be asked from many threads, and throws <see cref="InputException"/>.
/// </summary>
internal interface ISeriesSource
{
    /// <summary>Prices or a load. Asking again is cheap and gives the same object.</summary>
    TimeSeries ReadSeries(SeriesRequest request);

    /// <summary>A weather file, or any table with a column of outdoor temperatures.</summary>
    Weather ReadWeather(SeriesRequest request);

    /// <summary>A small text file, such as a price list, with its name for errors; null from a source that has only series.</summary>
    (string Text, string File)? ReadText(SeriesRequest request) => null;
}
