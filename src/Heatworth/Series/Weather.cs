namespace Heatworth.Series;

/// <summary>A weather file. Align each of its series by itself: they may start at different instants.</summary>
/// <param name="Temperature">Outdoor air, in °C.</param>
internal sealed record Weather(TimeSeries Temperature)
{
    /// <summary>All radiation on a horizontal plane, in W/m².</summary>
    public TimeSeries? Global { get; init; }

    /// <summary>The sun's beam in W/m², on the plane that <see cref="DirectIsNormal"/> tells.</summary>
    public TimeSeries? Direct { get; init; }

    /// <summary>True where <see cref="Direct"/> is on a plane facing the sun, false where on a horizontal one.</summary>
    public bool DirectIsNormal { get; init; }

    /// <summary>The sky's radiation on a horizontal plane, in W/m².</summary>
    public TimeSeries? Diffuse { get; init; }

    /// <summary>Degrees north.</summary>
    public double? Latitude { get; init; }

    /// <summary>Degrees east.</summary>
    public double? Longitude { get; init; }

    /// <summary>
    /// Add this to the middle of a step to get the instant for which its radiation holds. Satellites read at a fixed minute.
    /// </summary>
    public double SunShiftMinutes { get; init; }
}
