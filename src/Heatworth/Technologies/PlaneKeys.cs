using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies;

/// <summary>How collectors or PV modules face the sun.</summary>
internal static class PlaneKeys
{
    public static readonly Field Tilt = new(
        "tilt",
        One(DemandKeys.Degrees("45", 0, 90)),
        new("tilt", "nachylenie"),
        new("Degrees from the horizontal.", "W stopniach od poziomu.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Azimuth = new(
        "azimuth",
        One(DemandKeys.Degrees("180", 0, 360)),
        new("azimuth", "azymut"),
        new("Degrees clockwise from north: 90 is east, 180 south.", "W stopniach od północy: 90 to wschód, 180 południe.")
    )
    {
        Default = "180",
        Kinds = StudyKinds.Hourly,
    };

    public static Plane Bind(Entry source, WeatherBinder weather, Phrase why)
    {
        weather.NeedSun(source);
        var azimuth = source[Azimuth];
        if (weather.Outdoors?.Site?.Latitude > 23.5 && azimuth is { IsSound: true, Amount.Value: < 60 or > 300 })
        {
            azimuth.Warn(
                new(
                    "faces north, as it counts from there; for south write 180",
                    "wskazuje północ, bo od niej się go liczy; dla południa wpisz 180"
                ),
                ProblemKind.ImplausibleValue
            );
        }

        return new(source.Need(Tilt, why).Amount.Value, azimuth.Amount.Value);
    }
}
