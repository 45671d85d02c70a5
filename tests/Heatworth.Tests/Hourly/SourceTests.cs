using Heatworth.Climates;
using NodaTime;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>The house needs 5,840 kWh at −5 °C and 2,920 kWh at 5 °C.</summary>
public class SourceTests
{
    private const string Heater = "variants.a.sources.heater={type: boiler, carrier: power, capacity: 20 kW, efficiency: 100%}";
    private const string Collectors =
        "variants.a.sources.sun={type: solar, area: 5 m2, tilt: 40, peak_efficiency: 80%, a1: 3.5 W/m2K, a2: 0.015 W/m2K2, "
            + "fluid_temperature: 50 °C}";

    [Theory]
    [InlineData("{carnot: 50%}", "45 °C", 0.5 * 318.15 / 50, 0.5 * 318.15 / 40)]
    [InlineData("{carnot: 50%}", "{outdoor: [15 °C, 0 °C], flow: [30 °C, 45 °C]}", 0.5 * 318.15 / 50, 0.5 * 313.15 / 35)]
    [InlineData("{carnot: 30%, source_temperature: 43 °C}", "45 °C", 0.3 * 318.15 / 5, 0.3 * 318.15 / 5)]
    [InlineData("{outdoor: [0 °C, 10 °C], flow: [35 °C, 55 °C], values: [[4, 6], [2, 3]]}", "45 °C", 3, 3.75)]
    [InlineData("{outdoor: [0 °C, 10 °C], flow: [35 °C, 55 °C], values: [[4, 6], [2, 3]]}", "60 °C", 2, 2.5)]
    public void The_seasonal_COP_is_the_heat_over_each_steps_intake(string cop, string flow, double whenCold, double whenMild) =>
        Assert.Equal(
            8760 / ((5840 / whenCold) + (2920 / whenMild)),
            House.Set($"{Pump}.cop={cop}", $"demand.flow_temperature={flow}").Figure($"{Pump}.seasonal_cop"),
            1e-9
        );

    [Fact]
    public void Hot_water_is_made_at_the_COP_of_its_own_temperature()
    {
        var study = House.Set($"{Pump}.cop={{carnot: 50%}}");
        var added = study.Set("demand.hot_water=3000 kWh", "demand.hot_water_temperature=60 °C").Cost() - study.Cost();
        Assert.Equal(0.2 * 1000 * (65 + 55 + 40) / (0.5 * 333.15), added, 1e-6);
    }

    [Theory]
    [InlineData("min_outdoor_temperature=0 °C", 5.84)]
    [InlineData("capacity_curve={outdoor: [-10 °C, 0 °C], share: [0%, 15%]}", 0.5 * 2.92)]
    public void A_backup_takes_what_the_weather_denies_the_pump(string limit, double mwh)
    {
        var appraisal = House.Set($"{Pump}.{limit}", Heater).Appraise();
        Assert.Equal(mwh, appraisal.Figure("variants.a.sources.heater.output_mwh").Value, 1e-9);
        Assert.Equal(mwh / 8.76, appraisal.Figure("variants.a.sources.heater.share_of_heat").Value, 1e-9);
        Assert.Equal(-5, appraisal.Figure("variants.a.bivalence_temperature_c"));
    }

    [Fact]
    public void In_order_control_runs_the_first_source_even_where_it_is_dearer()
    {
        var study = House.Set($"{Pump}.cop=0.5", Heater);
        Assert.Equal(8760 * 0.2, study.Cost(), 1e-6);
        Assert.Equal(8760 * 0.4, study.Set("variants.a.control=in_order").Cost(), 1e-6);
    }

    [Fact]
    public void Unmet_heat_bars_a_variant_unless_it_has_a_price()
    {
        var small = House.Set($"{Pump}.capacity=1.5 kW");
        var appraisal = small.Appraise();
        Assert.Null(appraisal.Best);
        Assert.Equal(1.46, appraisal.Figure("variants.a.unmet_mwh").Value, 1e-9);
        Assert.Equal(2920, appraisal.Figure("variants.a.unmet_hours"));
        Assert.Contains(appraisal.Warnings, warning => warning.Contains("cannot be the best", StringComparison.Ordinal));

        var priced = small.Set("demand.unmet_price=2 EUR/kWh");
        Assert.Equal("a", priced.Appraise().Best);
        Assert.Equal((7300 * 0.05) + (1460 * 2), priced.Cost(), 1e-6);
    }

    [Fact]
    public void A_store_moves_a_days_purchases_into_the_night()
    {
        var study = Level.Set("carriers.power.price={file: spot}", "variants.a.sources.tank={type: store, size: 120 kWh, capacity: 10 kW}");
        Assert.Equal(21.9 * 40, study.Cost(), 1e-6);
        Assert.Equal(365, study.Figure("variants.a.sources.tank.cycles"), 1e-6);
    }

    [Fact]
    public void Collectors_yield_what_their_curve_gives_hour_by_hour()
    {
        var warsaw = BuiltInClimate.Find("warsaw");
        var collector = new Collector(0.8, 3.5, 0.015, 0.94);
        var perSquareMetre =
            warsaw
                .Year.Global.Values.Select(
                    (global, hour) =>
                        collector.Yield(
                            collector.Absorbed(
                                new Plane(40, 180).Under(
                                    Sky.Of(
                                        Sun.At(warsaw.Site, SyntheticYear.Start + Duration.FromHours(hour + 0.5)),
                                        global,
                                        null,
                                        false,
                                        null
                                    )
                                )
                            ),
                            50 - warsaw.Year.Temperature.Values[hour]
                        )
                )
                .Sum() / 1000;
        Assert.Equal(
            perSquareMetre,
            Level.Set("demand.climate=warsaw", Collectors).Figure("variants.a.sources.sun.yield_kwh_per_m2"),
            1e-6
        );
        Assert.Equal(
            perSquareMetre,
            House
                .Set("demand={profile: meter, weather: sunny, latitude: 52.2, longitude: 21}", Collectors)
                .Figure("variants.a.sources.sun.yield_kwh_per_m2"),
            1e-6
        );

        var large = Level.Set("demand.climate=warsaw", Collectors, "variants.a.sources.sun.area=100 m2").Appraise();
        Assert.InRange(large.Figure("variants.a.sources.sun.unused_mwh").Value, 10, 50);
        Assert.Equal(
            perSquareMetre / 10,
            large.Figure("variants.a.sources.sun.output_mwh").Value + large.Figure("variants.a.sources.sun.unused_mwh").Value,
            1e-6
        );
    }
}
