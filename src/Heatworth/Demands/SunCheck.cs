using System.Numerics;
using Heatworth.Climates;
using Heatworth.Inputs.Reading;
using Heatworth.Series;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Demands;

/// <summary>Holds a file's radiation to the sun at its place, which shows a wrong clock, longitude or unit.</summary>
internal static class SunCheck
{
    /// <summary>
    /// Cloudy afternoons move the middle of a year's radiation by a quarter of an hour at most; a wrong zone, by an hour.
    /// </summary>
    private const double MostMinutesOff = 40;

    private const double DullestYear = 0.15;
    private const double ClearestYear = 0.85;

    /// <summary>Null where it fits.</summary>
    public static Phrase? Doubt(Weather weather, Site site, YearCalendar calendar)
    {
        var found = Memo.Shared.Get(new Key(weather, site, calendar.StandardOffset), () =>
            Measured(weather, site, calendar.StandardOffset)
        );
        var (minutesLate, clearness) = (found[0], found[1]);
        if (Math.Abs(minutesLate) > MostMinutesOff)
        {
            return Phrase
                .WithKeys(
                    "has radiation whose noon is {0} h {1} than the sun's at longitude {2}°, which misplaces the sun on a slope; check "
                        + "`longitude`, and name the file's zone in its header, such as time (UTC)",
                    "zawiera promieniowanie, którego południe wypada o {0} h {1} niż słoneczne na długości {2}°, co przesuwa słońce "
                        + "względem połaci; sprawdź `longitude` i podaj strefę pliku w jego nagłówku, np. time (UTC)"
                )
                .With(
                    Say.Fixed(Math.Abs(minutesLate) / 60, 1),
                    minutesLate > 0 ? new Phrase("later", "później") : new("earlier", "wcześniej"),
                    Say.Number(site.Longitude)
                );
        }

        return weather.Global is not null && clearness is < DullestYear or > ClearestYear
            ? Phrase
                .WithKeys(
                    "has radiation of {0} of that above the atmosphere, as no place does; check that it is in W/m², and check `latitude`",
                    "zawiera promieniowanie równe {0} tego nad atmosferą, co nie zdarza się nigdzie; "
                        + "sprawdź, czy jest w W/m², oraz `latitude`"
                )
                .With(Say.Percent(clearness, 0))
            : null;
    }

    /// <summary>Noon is the mean time of day of the radiation, taken on a circle, against that of the sun above the atmosphere.</summary>
    private static double[] Measured(Weather weather, Site site, Offset standard)
    {
        var (series, toSun) = ((weather.Global ?? weather.Diffuse)!, Sunlight.ToSun(weather, standard));
        var (given, above) = (default(Complex), default(Complex));
        var (sum, sumAbove) = (0.0, 0.0);
        foreach (var (step, value) in series.Values.Index().Where(reading => !double.IsNaN(reading.Item)))
        {
            var instant = series.Start + Duration.FromMinutes((step + 0.5) * series.StepMinutes) + toSun;
            var hand = Complex.FromPolarCoordinates(1, 2 * Math.PI * (instant - NodaConstants.UnixEpoch).TotalDays);
            var sun = Sun.At(site, instant).OnHorizontal;
            (given, above, sum, sumAbove) = (given + (hand * value), above + (hand * sun), sum + value, sumAbove + sun);
        }

        return [sum > 0 ? (given / above).Phase / (2 * Math.PI) * NodaConstants.MinutesPerDay : 0, sum / sumAbove];
    }

    private sealed record Key(Weather Weather, Site Site, Offset Standard);
}
