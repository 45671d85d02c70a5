using Heatworth.Climates;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Demands;

/// <summary>Binds a weather file or a climate, and refuses a study whose other keys need more of it than it has.</summary>
internal sealed class WeatherBinder
{
    private readonly Entry demand;
    private readonly Entry entry;
    private readonly YearBinder year;
    private readonly BuiltInClimate? builtIn;
    private readonly Weather? weather;
    private readonly Site? site;
    private Outdoors? outdoors;

    public WeatherBinder(Entry demand, YearBinder year)
    {
        (this.demand, this.year) = (demand, year);
        entry = demand[DemandKeys.Climate].IsGiven ? demand[DemandKeys.Climate] : demand[DemandKeys.Weather];
        site = GivenSite();
        builtIn = entry.Form is ChoiceShape ? BuiltInClimate.Find(entry.Text) : null;
        weather =
            entry.Field == DemandKeys.Weather ? year.Weather(entry)
            : entry.Form is GroupShape ? OwnClimate()
            : builtIn?.Year;
        site ??= weather is { Latitude: { } latitude, Longitude: { } longitude } ? new(latitude, longitude) : null;
        if (weather is not null)
        {
            year.Include(weather.Temperature);
        }
    }

    /// <summary>Null where there is no weather, or after an error.</summary>
    public Outdoors? Outdoors =>
        outdoors ??=
            weather is not null && !entry.IsBroken && year.Align(weather.Temperature, entry) is { } temperature
                ? new(weather, temperature, site, IsSynthetic: entry.Field == DemandKeys.Climate) { BuiltIn = builtIn }
                : null;

    /// <summary>Null where the study has been refused for the lack of them.</summary>
    public double[]? NeedTemperatures(Entry asker)
    {
        if (!entry.IsGiven && !entry.IsBroken)
        {
            entry.Refuse(
                Phrase.WithKeys(
                    "is missing, and {0} needs outdoor temperatures; add a weather file, or climate: warsaw",
                    "nie podano, a {0} wymaga temperatur zewnętrznych; dodaj plik pogodowy albo `climate`: `warsaw`"
                ).With(asker.Path)
            );
        }

        return Outdoors?.Temperature;
    }

    public void NeedSun(Entry asker)
    {
        if (NeedTemperatures(asker) is null || weather is null)
        {
            return;
        }

        TimeSeries[] readings = [.. new[] { weather.Global, weather.Direct, weather.Diffuse }.OfType<TimeSeries>()];
        if ((weather.Global is null && readings.Length < 2) || Array.Exists(readings, reading => reading.StepMinutes > 60))
        {
            entry.Refuse(
                Phrase.WithKeys(
                    "has no hourly radiation, which {0} needs; give a weather file that has it, or a climate with radiation",
                    "nie zawiera godzinowego promieniowania, którego wymaga {0}; "
                        + "podaj plik pogodowy, który je ma, albo `climate` z `radiation`"
                ).With(asker.Path)
            );
            return;
        }

        // Aligning them tells of their gaps now, with the study's other errors.
        Array.ForEach(readings, reading => year.Align(reading, entry));
        if (site is null)
        {
            NeedSite();
        }
        else if (
            entry is { IsBroken: false }
            && entry.Field == DemandKeys.Weather
            && SunCheck.Doubt(weather, site.Value, year.Calendar) is { } doubt
        )
        {
            entry.Warn(doubt, VerdictKinds.SuspectSeries);
        }

        if (builtIn is { DailyRadiation: null })
        {
            entry.Warn(
                new Phrase(
                    "has no radiation figures of its own, so collectors and PV get the cloudiness of {0}; "
                        + "decide on them with a local weather file",
                    "nie ma własnych danych o promieniowaniu, więc dla kolektorów i PV przyjęto zachmurzenie ze stacji {0}; "
                        + "decyzję o nich oprzyj na lokalnym pliku pogodowym"
                ).With(builtIn.RadiationFrom.Station)
            );
        }
    }

    private Site? GivenSite()
    {
        var (latitude, longitude) = (demand[DemandKeys.Latitude], demand[DemandKeys.Longitude]);
        if (latitude.IsGiven != longitude.IsGiven)
        {
            NeedSite();
        }

        if (latitude.IsGiven && entry.Form is ChoiceShape)
        {
            latitude.Refuse(
                Phrase.WithKeys(
                    "cannot move a built-in climate; remove latitude and longitude",
                    "nie może przenieść wbudowanego klimatu; usuń `latitude` i `longitude`"
                )
            );
        }

        return latitude.IsSound && longitude.IsSound ? new(latitude.Amount.Value, longitude.Amount.Value) : null;
    }

    private void NeedSite()
    {
        var why = new Phrase("the sun's position follows from it", "od tego zależy położenie słońca");
        demand.Need(DemandKeys.Latitude, why);
        demand.Need(DemandKeys.Longitude, why);
    }

    private Weather? OwnClimate()
    {
        var month = new Phrase("month", "każdy miesiąc");
        var radiation = ListBinder.Numbers(entry[DemandKeys.MonthlyRadiation], 12, month);
        if (radiation is not null && site is null)
        {
            NeedSite();
        }
        else if (radiation is not null && site is { } known)
        {
            RefuseImpossible(entry[DemandKeys.MonthlyRadiation], known);
        }

        return
            ListBinder.Numbers(entry[DemandKeys.MonthlyTemperature], 12, month) is { } temperatures
            && entry.IsWhollySound()
            && (radiation is null || site is not null)
            ? Memo.Shared.Get(
                new ClimateKey(temperatures, radiation, site),
                () => SyntheticYear.Of(temperatures, radiation, site),
                made => 16L * made.Temperature.Values.Length
            )
            : null;
    }

    private static void RefuseImpossible(Entry radiation, Site site)
    {
        const double ClearestSky = 0.85,
            DullestYear = 0.15;
        var above = Memo.Shared.Get(new ExtraterrestrialKey(site), () => SyntheticRadiation.Extraterrestrial(site, SyntheticYear.Start));
        foreach (var (month, most) in radiation.Items.Zip(above).Where(pair => pair.First.Amount.Peek > pair.Second * ClearestSky))
        {
            month.Refuse(
                new Phrase(
                    "is more than a clear sky gives there in that month, {0} kWh/m²; write the sum on a horizontal plane",
                    "przekracza to, co daje tam w tym miesiącu czyste niebo, {0} kWh/m²; wpisz sumę na płaszczyznę poziomą"
                ).With(Say.Number(most * ClearestSky, 3))
            );
        }

        if (radiation.Items.Sum(month => month.Amount.Peek) < above.Sum() * DullestYear)
        {
            radiation.Warn(
                new(
                    "is far less than any sky gives; write each month's sum, not its daily mean",
                    "jest dużo niższe niż pod jakimkolwiek niebem; wpisz sumy miesięczne, nie średnie dobowe"
                ),
                ProblemKind.ImplausibleValue
            );
        }
    }

    private sealed record ClimateKey(ValueList<double> Temperatures, ValueList<double>? Radiation, Site? Site);

    private sealed record ExtraterrestrialKey(Site Site);
}
