using Heatworth.Climates;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Tests.Dispatch;
using Heatworth.Words;

namespace Heatworth.Tests.Hourly;

/// <summary>Series that are simple enough to work a year out by hand, under the names of files.</summary>
internal sealed class MadeUpSeries : ISeriesSource
{
    public static readonly MadeUpSeries Source = new();

    private static readonly Dictionary<string, TimeSeries> Series = new()
    {
        ["flat"] = Year("kW", _ => 10),
        ["meter"] = Year("kWh", _ => 2.5, stepMinutes: 15),
        ["bare"] = Year(null, _ => 10),
        ["negative"] = Year("kW", step => step == 30 ? -1 : 10),
        // 10 kW from 8 to 16 on the working days of 2023, which began on a Sunday.
        ["office"] = new(
            Year("kW", step => step / 24 % 7 is > 0 and < 6 && step % 24 is >= 8 and < 16 ? 10 : 0).Values,
            60,
            NodaTime.Instant.FromUtc(2022, 12, 31, 23, 0)
        )
        {
            Unit = Unit.Parse("kW"),
            Zone = TimeZones.Find("Europe/Warsaw"),
        },

        // 4 kW from 10 to 14.
        ["noon"] = Year("kW", step => step % 24 is >= 10 and < 14 ? 4 : 0),

        // 40 at night and 120 by day.
        ["spot"] = Year("EUR/MWh", step => step % 24 < 12 ? 40 : 120),
        ["network"] = TimeSeries.TypicalYear(SyntheticNetwork.Year(8760).Heating) with { Unit = Unit.Parse("kW") },
        ["market"] = TimeSeries.TypicalYear(SyntheticNetwork.Year(8760).Producers[2].Heating.Cost) with { Unit = Unit.Parse("EUR/kWh") },
    };

    private static readonly Dictionary<string, Weather> Weathers = new()
    {
        // A third of the year each at −5, 5 and 20 °C.
        ["thirds"] = new(Year("°C", step => new[] { -5, 5, 20 }[step / 2920])),
        ["two"] = new(Year("°C", _ => 2)),
        ["utc"] = new(TimeSeries.TypicalYear(Year(null, _ => 5).Values, zone: NodaTime.DateTimeZone.Utc)),
        ["sunny"] = BuiltInClimate.Find("warsaw").Year with { Latitude = null, Longitude = null },
    };

    public TimeSeries ReadSeries(SeriesRequest request) => Series.GetValueOrDefault(request.Files[0]) ?? throw Absent(request);

    public Weather ReadWeather(SeriesRequest request) => Weathers.GetValueOrDefault(request.Files[0]) ?? throw Absent(request);

    private static InputException Absent(SeriesRequest request) => new(new Place(request.Files[0]), Phrase.Verbatim("no such file"));

    private static TimeSeries Year(string unit, Func<int, double> value, int stepMinutes = 60) =>
        TimeSeries.TypicalYear([.. Enumerable.Range(0, 8760 * 60 / stepMinutes).Select(value)], stepMinutes) with
        {
            Unit = unit is null ? null : Unit.Parse(unit),
        };
}
