using Heatworth.Climates;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Technologies;
using Heatworth.Tests.Support;
using NodaTime;

namespace Heatworth.Tests.Hourly;

/// <summary>The readings follow a known law, 2 kW + 0.5 kW for each kelvin below 16 °C, which the fit must find again.</summary>
public class LearningTests
{
    private static readonly double[] Mild = [.. BuiltInClimate.Find("hamburg").Year.Temperature.Values];
    private static readonly double[] Cold = [.. BuiltInClimate.Find("suwalki").Year.Temperature.Values];
    private static readonly Meters Source = new();

    internal static Study Learnt =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 1
            discount_rate: 0%
            demand: {weather: cold, learn_from: {load: hours, weather: mild}}
            carriers: {gas: {price: 0.1 EUR/kWh}}
            variants: {a: {sources: {boiler: {type: boiler, carrier: gas, capacity: 90 kW, efficiency: 100%}}}}
            """,
            "study.yaml",
            Source
        );

    [Theory]
    [InlineData("hours")]
    [InlineData("days")]
    [InlineData("months")]
    public void A_law_is_found_again_from_hours_days_or_months(string readings)
    {
        var appraisal = Learnt.Set($"demand.learn_from.load={readings}").Appraise();
        Expect.Near(Cold.Sum(Law) / 1000, appraisal.Figure("demand.total_mwh"), 1e-6);
        Expect.Near(2, appraisal.Figure("demand.base_load_kw"), 1e-6);
        Expect.Near(16, appraisal.Figure("demand.heating_limit_c"));
        Expect.Near(Law(-20), appraisal.Figure("demand.design_load_kw"), 1e-6);
        Expect.Near(0, appraisal.Figure("demand.fit_error"), 1e-6);
    }

    [Fact]
    public void Twelve_bills_with_twelve_mean_temperatures_come_within_three_per_cent() =>
        Expect.Near(Cold.Sum(Law) / 1000, Learnt.Set("demand.learn_from={load: months, weather: means}").Figure("demand.total_mwh"), 0.03);

    [Fact]
    public void Weekends_stay_weekends_in_another_year()
    {
        var demand = Learnt.Set("demand.learn_from.load=office").Bind().Demand;
        Assert.All(
            Enumerable.Range(0, 365).Select(day => (24 * day) + 12),
            step =>
                Expect.Near(Law(Cold[step]) * (demand.Calendar.DayOfWeek(step) >= IsoDayOfWeek.Saturday ? 0.5 : 1), demand.Load[step], 0.1)
        );
    }

    [Fact]
    public void Heat_is_the_whole_years_total_and_hot_water_a_part_of_it()
    {
        Expect.Near(70, Learnt.Set("demand.heat=70 MWh").Figure("demand.total_mwh"));
        Expect.Near(70, Learnt.Set("demand.heat=70 MWh", "demand.hot_water=5 MWh").Figure("variants.a.output_mwh"));
        Expect.Error(() => Learnt.Set("demand.hot_water=500 MWh"), "demand.hot_water", "a part");
    }

    [Fact]
    public void A_bill_is_corrected_for_its_years_weather_and_not_in_its_own()
    {
        var billed = Learnt.Set("demand.fuel_bill={amount: 50 MWh, carrier: gas, efficiency: 80%}", "demand.learn_from.load=months");
        Expect.Near(40 * Cold.Sum(Law) / Mild.Sum(Law), billed.Figure("demand.total_mwh"), 1e-6);
        Expect.Near(40, billed.Set("demand.weather=mild").Figure("demand.total_mwh"), 1e-6);
    }

    [Fact]
    public void Long_gaps_are_filled_only_when_asked_and_the_result_says_how_much()
    {
        var gappy = Learnt.Set("demand={weather: mild, profile: gappy}");
        Expect.Error(() => gappy, "has no values");
        var filled = gappy.Set("demand.fill_gaps=true").Appraise();
        Expect.Near(Mild.Sum(Law) / 1000, filled.Figure("demand.total_mwh"), 1e-6);
        Expect.Near(500 + 760, filled.Figure("demand.filled_hours"));
    }

    [Fact]
    public void Readings_without_their_own_weather_are_refused() =>
        Expect.Error(() => Learnt.Set("demand.learn_from.weather=cold"), "demand.learn_from.load", "the same period");

    [Fact]
    public void A_networks_load_keeps_its_sum_but_is_flatter_and_higher_by_day()
    {
        var building = Learnt.Set("demand={weather: cold, heat: 40 MWh}");
        var (lagging, prompt) = (building.Set("demand.shape=network").Bind().Demand.Load, building.Bind().Demand.Load);
        static double AtHour(double[] load, int hour) => load.Where((_, step) => step % 24 == hour).Sum();
        Expect.Near(40_000, lagging.Sum());
        Assert.True(AtHour(lagging, 9) > AtHour(lagging, 2) && AtHour(prompt, 9) < AtHour(prompt, 2));
    }

    [Theory]
    [InlineData("2.6 kW", true)]
    [InlineData("2.8 kW", false)]
    public void A_capacity_near_a_simulated_peak_of_two_kilowatts_is_warned_of(string capacity, bool isWarned) =>
        Assert.Equal(
            isWarned,
            HourlyStudies.House.Set($"{HourlyStudies.Pump}.capacity={capacity}")
                .Appraise()
                .Warnings.Any(text => text.Contains("simulated peak"))
        );

    [Theory]
    [InlineData("Kraków", "krakow")]
    [InlineData("Zielona Góra", "zielona_gora")]
    [InlineData("München", "muehldorf")]
    [InlineData("Gdańsk", "lebork")]
    public void A_climate_is_chosen_by_town(string town, string station) =>
        Assert.Equal(station, HourlyStudies.House.Set($"demand.climate={town}").Bind().Demand.Outdoors.BuiltIn.Name);

    private static double Law(double outdoor) => 2 + (0.5 * Math.Max(0, 16 - outdoor));

    private sealed class Meters : ISeriesSource
    {
        private static readonly LocalDate First = new(2023, 1, 1);

        private readonly Dictionary<string, TimeSeries> series = new()
        {
            ["hours"] = Dated("kW", 60, Mild.Select(Law)),
            ["days"] = Dated("kWh", 1440, Mild.Chunk(24).Select(day => day.Sum(Law))),
            ["months"] = Dated("kWh", 1440, ByMonth(hours => 24 * hours.Average(Law))),
            ["office"] = Dated(
                "kW",
                60,
                Mild.Select((air, hour) => Law(air) * (First.PlusDays(hour / 24).DayOfWeek >= IsoDayOfWeek.Saturday ? 0.5 : 1))
            ),
            ["gappy"] = Dated("kW", 60, Mild.Take(8000).Select((air, hour) => hour is >= 300 and < 800 ? double.NaN : Law(air))),
            ["mild"] = Dated("°C", 60, Mild),
            ["means"] = Dated("°C", 1440, ByMonth(hours => hours.Average())),
            ["cold"] = TimeSeries.TypicalYear(Cold),
        };

        public TimeSeries ReadSeries(SeriesRequest request) => series[request.Files[0]];

        public Weather ReadWeather(SeriesRequest request) => new(ReadSeries(request));

        private static IEnumerable<double> ByMonth(Func<IEnumerable<double>, double> value) =>
            Mild.Index()
                .GroupBy(hour => First.PlusDays(hour.Index / 24).Month, hour => hour.Item)
                .SelectMany(month => Enumerable.Repeat(value(month), month.Count() / 24));

        private static TimeSeries Dated(string unit, int step, IEnumerable<double> values) =>
            new([.. values], step, Instant.FromUtc(2023, 1, 1, 0, 0)) { Unit = Unit.Parse(unit) };
    }
}
