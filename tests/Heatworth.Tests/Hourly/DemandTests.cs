using Heatworth.Climates;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>Expected values are worked out by hand from <see cref="MadeUpSeries"/>.</summary>
public class DemandTests
{
    [Fact]
    public void Heat_is_spread_by_degrees_below_the_heating_limit()
    {
        Assert.Equal(2, House.Figure("demand.peak_load_kw"), 1e-9);
        Assert.Equal(2 * 744 / 1000.0, House.Figure("demand.monthly_mwh.0"), 1e-9);
        Assert.Equal(0, House.Figure("demand.monthly_mwh.11"));
        Assert.Equal(3, House.Set("demand.heating_limit=5 °C").Figure("demand.peak_load_kw"), 1e-9);
    }

    [Fact]
    public void Hot_water_is_even_unless_it_has_a_daily_shape()
    {
        var water = House.Set("demand.hot_water=8760 kWh");
        Assert.Equal(3, water.Figure("demand.peak_load_kw"), 1e-9);
        var twoHours = string.Join(",", Enumerable.Range(0, 24).Select(hour => hour is 7 or 20 ? 1 : 0));
        Assert.Equal(2 + 12, water.Set($"demand.hot_water_shape=[{twoHours}]").Figure("demand.peak_load_kw"), 1e-9);
    }

    [Theory]
    [InlineData("{profile: flat}", 87.6, 60)]
    [InlineData("{profile: [flat]}", 87.6, 60)]
    [InlineData("{profile: meter}", 87.6, 15)]
    [InlineData("{profile: bare, heat: 43.8 MWh}", 43.8, 60)]
    public void A_profile_is_a_power_a_meters_energy_or_a_shape_to_scale(string demand, double mwh, int stepMinutes)
    {
        var appraisal = House.Set($"demand={demand}").Appraise();
        Assert.Equal(mwh, appraisal.Figure("variants.a.output_mwh").Value, 1e-9);
        Assert.Equal(mwh / 8.76, appraisal.Figure("demand.peak_load_kw").Value, 1e-9);
        Assert.Equal(stepMinutes, appraisal.Figure("calendar.step_minutes"));
    }

    [Theory]
    [InlineData("2000 m3", "true", 18)]
    [InlineData("20 MWh", "true", 18)]
    [InlineData("2100 EUR", "true", 18)]
    [InlineData("2000 m3", "false", 21)]
    public void A_fuel_bill_gives_the_heat_that_its_fuel_made(string amount, string includesHotWater, double mwh) =>
        Assert.Equal(
            mwh,
            House
                .Set(
                    "carriers.gas={price: 1 EUR/m3, heating_value: 36 MJ/m3, standing_charge: 100 EUR}",
                    "demand.hot_water=3 MWh",
                    $"demand.fuel_bill={{amount: {amount}, carrier: gas, efficiency: 90%, includes_hot_water: {includesHotWater}}}"
                )
                .Figure("demand.total_mwh"),
            1e-9
        );

    [Fact]
    public void A_climate_of_ones_own_means_is_marked_as_synthetic_and_follows_them()
    {
        var means = string.Join(
            ", ",
            BuiltInClimate.Find("suwalki").Temperatures.Select(mean => FormattableString.Invariant($"{mean} °C"))
        );
        var own = House.Set($"demand.climate={{temperature: [{means}]}}", "demand.latitude=54.13", "demand.longitude=22.95").Appraise();
        Assert.Equal(House.Set("demand.climate=suwalki").Figure("demand.degree_days"), own.Figure("demand.degree_days").Value, 1e-6);
        Assert.Contains("\"synthetic_weather\": true", own.ToJson(), StringComparison.Ordinal);
        Assert.Contains("\"synthetic_weather\": false", House.Appraise().ToJson(), StringComparison.Ordinal);
    }
}
