using Heatworth.Climates;
using Heatworth.Files;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Files.Series;

/// <summary>What only a study can tell of a file: its currencies' worth, and where its sun should stand.</summary>
public sealed class SeriesInStudyTests : IDisposable
{
    private const string Text = """
        heatworth: 1
        currency: PLN
        exchange_rates: {EUR: 4 PLN}
        years: 1
        discount_rate: 0%
        demand: {hot_water: 8760 MWh}
        carriers:
          grid: {price: 100 PLN/MWh}
        variants:
          a:
            sources:
              heater: {type: boiler, carrier: grid, capacity: 2 MW, efficiency: 100%}
        """;

    private const string Collectors =
        "variants.a.sources.sun={type: solar, area: 1 m2, tilt: 45, azimuth: 90, peak_efficiency: 78%, a1: 3.6 W/m2K, "
        + "a2: 0.014 W/m2K2, fluid_temperature: 50 °C}";

    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("time;price [EUR/MWh];Currency", "200;PLN", "60;EUR")]
    [InlineData("time;price", "200 PLN/MWh", "60 EUR/MWh")]
    public void Each_row_is_converted_by_its_own_currency(string header, string early, string late)
    {
        var study = Priced(header, hour => hour < 6000 ? early : late);
        Expect.Near((6000 * 200) + (2760 * 60 * 4), study.Cost());
        Expect.Near((6000 * 200) + (2760 * 60 * 5), study.Set("exchange_rates.EUR=5 PLN").Cost());
        Expect.Error(() => study.Set("exchange_rates={}"), "EUR", "exchange_rates");
    }

    [Theory]
    [InlineData(24, false)]
    [InlineData(24 * 7, true)]
    public void A_week_of_prices_of_exactly_zero_is_suspect(int hours, bool warns) =>
        Assert.Equal(warns, IsSuspect(Priced("time;price [EUR/MWh]", hour => hour < 8760 - hours ? "50" : "0")));

    [Fact]
    public void A_header_such_as_price_kwh_is_no_energy() =>
        Expect.Near(8760 * 500, Priced("time;price_kwh", _ => "0.5", ", unit: PLN/kWh").Cost());

    [Theory]
    [InlineData("time (UTC+1);temperature;GHI", 21, 1, false)]
    [InlineData("# Units: time in UTC+1\ntime;temperature;radiation_global_horizontal", 21, 1, false)]
    [InlineData("time (UTC);temperature;GHI", 21, 1, true)]
    [InlineData("# Units: time in UTC\ntime;temperature;radiation_global_horizontal", 21, 1, true)]
    [InlineData("time (UTC+1);temperature;GHI", -21, 1, true)]
    [InlineData("time (UTC+1);temperature;GHI", 21, 0.001, true)]
    public void Radiation_is_held_to_the_sun(string header, int longitude, double scale, bool warns)
    {
        var global = BuiltInClimate.Find("warsaw").Year.Global.Values;
        var study = With(header, hour => $"5;{global[hour] * scale:F4}")
            .Set("demand.weather=a.csv", "demand.latitude=52.2", $"demand.longitude={longitude}", Collectors);
        Assert.Equal(warns, IsSuspect(study));
    }

    [Fact]
    public void A_year_of_365_days_may_span_a_leap_day()
    {
        var study = With("time;load [kW]", _ => "1000", new(2023, 6, 22)).Set("demand={profile: a.csv}", "calendar.year=2025");
        Expect.Near(876_000, study.Cost());
    }

    private static bool IsSuspect(Study study) => study.Appraise().Problems.Any(problem => problem.Kind.Key == "suspect_series");

    private Study Priced(string header, Func<int, string> cells, string keys = "") =>
        With(header, cells).Set($"carriers.grid.price={{file: a.csv{keys}}}");

    private Study With(string header, Func<int, string> cells, DateTime? from = null)
    {
        var rows = Enumerable.Range(0, 8760).Select(hour => $"{(from ?? new(2025, 1, 1)).AddHours(hour):s};{cells(hour)}\n");
        place.Write("a.csv", header + "\n" + string.Concat(rows));
        return StudyFile.Load(place.Write("study.yaml", Text));
    }
}
