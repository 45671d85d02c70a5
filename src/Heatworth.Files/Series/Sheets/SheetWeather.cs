namespace Heatworth.Files.Series.Sheets;

/// <summary>
/// Which columns of a weather file hold its radiation, and where it was taken. See <see cref="Heatworth.Series.Weather"/>.
/// </summary>
internal sealed record SheetWeather(string? Global = null, string? Direct = null, string? Diffuse = null, bool DirectIsNormal = false)
{
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public double SunShiftMinutes { get; init; }
}
