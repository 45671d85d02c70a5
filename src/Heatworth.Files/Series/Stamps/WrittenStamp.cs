namespace Heatworth.Files.Series.Stamps;

/// <summary>A stamp's parts, before the whole file has shown whether 01/02 is in January or February.</summary>
/// <param name="Minute">Of the day; null for a date alone.</param>
/// <param name="MaySwap">True where <paramref name="Day"/> may be the month and <paramref name="Month"/> the day.</param>
internal readonly record struct WrittenStamp(int Year, int Month, int Day, int? Minute = null, int? Offset = null, bool MaySwap = false)
{
    /// <summary>Written as three short numbers, such as 23-01-31, of which the last is taken for the year.</summary>
    public bool HasShortYear { get; init; }

    /// <summary>Written as 31.01.2025, with the day first as a rule.</summary>
    public bool HasPoints { get; init; }

    public Stamp? Resolve(bool monthFirst) =>
        MaySwap && monthFirst ? Stamp.Of(Year, Day, Month, Minute ?? 0, Offset) : Stamp.Of(Year, Month, Day, Minute ?? 0, Offset);
}
