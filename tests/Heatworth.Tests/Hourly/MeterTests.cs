using Heatworth.Hourly;
using Heatworth.Series;
using Heatworth.Tests.Support;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>The expected values are worked by hand, unless a test names their source.</summary>
public class MeterTests
{
    private const string Roof = "variants.a.sources.roof";
    private const string Battery = "variants.a.sources.battery";
    private const string Electricity = "variants.a.electricity";

    /// <summary>A steady 1 kW and no heat. Each day PV gives 16 kWh, of which 12 are exported, and 20 are bought.</summary>
    internal static Study Shop =>
        House.Set(
            "demand={electricity: {carrier: power, use: 8760 kWh, profile: flat}}",
            "carriers.power={price: 0.2 EUR/kWh, distribution: 0.1 EUR/kWh, export_price: 0.05 EUR/kWh, co2: 500 kg/MWh}",
            "variants.a={sources: {roof: {type: pv, profile: noon}}}"
        );

    [Fact]
    public void Each_step_is_netted_and_only_what_is_bought_bears_CO2()
    {
        var result = Shop.Set("variants.none={title: No PV}").Appraise();
        Expect.Near(365 * ((20 * 0.3) - (12 * 0.05)), result.Figure("variants.a.life_cycle_cost"));
        Expect.Near(365 * 24 * 0.3, result.Figure("variants.none.life_cycle_cost"));
        Expect.Near(365 * 20 * 0.5 / 1000, result.Figure("variants.a.co2_tonnes"));
        Expect.Near(0.25, result.Figure($"{Electricity}.self_consumption"));
        Expect.Near(4 / 24.0, result.Figure($"{Electricity}.self_sufficiency"));
    }

    [Fact]
    public void An_export_earns_no_more_than_a_purchase_costs()
    {
        var result = Shop.Set("carriers.power.export_price=0.5 EUR/kWh").Appraise();
        Expect.Near(365 * 8 * 0.3, result.Figure("variants.a.life_cycle_cost"));
        Assert.Contains("above the full buying price", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Curtailment_exports_nothing_at_a_negative_price()
    {
        var study = Shop.Set("carriers.power.export_price={default: 0.05 EUR/kWh, periods: [{hours: [12-14], price: -0.1 EUR/kWh}]}");
        Expect.Near(365 * 6 * 0.1, study.Cost() - study.Set($"{Roof}.curtail=true").Cost());
    }

    [Fact]
    public void PV_is_scaled_limited_and_aged()
    {
        var study = Shop.Set($"{Roof}.profile_capacity=5 kW", $"{Roof}.capacity=2.5 kW");
        Expect.Near(365 * 8 / 1000.0, study.Figure($"{Roof}.electricity_mwh"));
        Expect.Near(365 * 6 / 1000.0, study.Set($"{Roof}.inverter=1.5 kW").Figure($"{Roof}.electricity_mwh"));
        Expect.Near(365 * 0.8 * 0.05, study.Set("years=2", $"{Roof}.degradation=10%").Cost() - (2 * study.Cost()));
    }

    [Fact]
    public void A_series_that_does_not_follow_its_capacity_is_warned_of() =>
        Assert.Contains("add profile_capacity", Assert.Single(Shop.Set($"{Roof}.capacity=1 kW").Appraise().Warnings));

    [Fact]
    public void Two_arrays_give_what_two_systems_do_until_their_inverter_limits_them()
    {
        var study = Shop.Set("demand.climate=warsaw", $"{Roof}={{type: pv, capacity: 3 kW, tilt: 30, azimuth: 90}}");
        var apart = study.Set("variants.a.sources.west={type: pv, capacity: 3 kW, tilt: 30, azimuth: 270}");
        var joined = study.Set(
            $"{Roof}={{type: pv, capacity: 6 kW, arrays: [{{share: 50%, tilt: 30, azimuth: 90}}, {{share: 50%, tilt: 30, azimuth: 270}}]}}"
        );
        Expect.Near(apart.Cost(), joined.Cost());
        Assert.InRange(joined.Figure($"{Roof}.yield_kwh_per_kw"), 720, 880);
        Assert.True(joined.Set($"{Roof}.inverter=2 kW").Cost() > joined.Cost());
    }

    [Fact]
    public void A_battery_loses_on_charging_and_one_of_no_size_changes_nothing()
    {
        var study = Shop.Set($"{Battery}={{type: battery, size: 6 kWh, capacity: 5 kW, efficiency: 75%}}");
        Expect.Near(365 * ((6 * 0.3) - (8 * 0.05)), Shop.Cost() - study.Cost());
        Expect.Near(Shop.Cost(), study.Set($"{Battery}.size=0 kWh").Cost());
        Expect.Near(Shop.Cost(), study.Set($"{Battery}.size=0 kWh", $"{Battery}.control=cheapest").Cost());
    }

    [Fact]
    public void A_clever_battery_charges_from_the_grid_when_that_is_cheap()
    {
        var study = Shop.Set(
            "carriers.power.distribution={default: 0.1 EUR/kWh, periods: [{hours: [0-4], price: 0}]}",
            $"{Battery}={{type: battery, size: 6 kWh, capacity: 5 kW, efficiency: 100%}}"
        );
        Expect.Near(365 * 6 * 0.1, study.Cost() - study.Set($"{Battery}.control=cheapest").Cost());
    }

    [Fact]
    public void A_heat_pump_fills_its_store_from_spare_sun()
    {
        // The pump takes 1 kW more, so 8 kWh a day are spare, and a store of 20 kWh takes 5 of them.
        var study = Shop.Set("demand.hot_water=35040 kWh", $"{Pump}={{type: heat_pump, carrier: power, capacity: 20 kW, cop: 4}}");
        Expect.Near(
            365 * 5 * 0.25,
            study.Cost() - study.Set("variants.a.sources.store={type: store, size: 20 kWh, capacity: 20 kW}").Cost()
        );
    }

    [Fact]
    public void A_CHP_unit_follows_the_sites_own_use_where_exports_do_not_pay()
    {
        var study = Shop.Set(
            "demand.hot_water=87600 kWh",
            "carriers.gas.price=0.1 EUR/kWh",
            "variants.a.sources={boiler: {type: boiler, carrier: gas, capacity: 10 kW, efficiency: 100%}, "
                + "unit: {type: chp, carrier: gas, capacity: 8 kW, power: 4 kW, credit: power, efficiency: 100%}}"
        );
        Expect.Near(8760 * 11 * 0.1, study.Cost());
        Expect.Near(0, study.Figure($"{Electricity}.exported_mwh"));
    }

    [Fact]
    public void The_cost_of_heat_leaves_out_the_other_electricity()
    {
        var study = House.Set("carriers.power.standing_charge=100 EUR", "demand.electricity={carrier: power, use: 3000 kWh}");
        Expect.Near(438 + 700, study.Cost());
        Expect.Near(50, study.Figure("variants.a.levelised_cost_per_mwh"));
        Expect.Near(5.19, study.Figure($"{Electricity}.bought_mwh"));
    }

    [Fact]
    public void A_deposit_pays_only_for_energy_and_what_is_left_is_refunded_in_part()
    {
        // December's deposit comes too late to be used, and 30% of its value is paid out.
        var study = Shop.Set("carriers.power.net_billing={factor: 1.25}");
        Expect.Near((365 * 6) - (334 * 0.6 * 1.25) - (31 * 0.6 * 0.3), study.Cost());

        // At 0.4 a month's deposit exceeds its bill for energy.
        var rich = study.Set("carriers.power.export_price=0.4 EUR/kWh", "carriers.power.net_billing={lag: 0, refund: 0%}");
        Expect.Near(365 * 20 * 0.1, rich.Cost());
    }

    [Fact]
    public void A_deposit_is_used_oldest_first_and_expires()
    {
        var months = Deposit.Run([100, 10, 0, 0, 0], [50, 30, 40, 5, 0], new(Factor: 1.2, Months: 2, Refund: 0.3, Lag: 1));
        Assert.Equal([0, 30, 40, 5, 0], months.Select(month => month.Used));
        Assert.Equal([0, 0, 30, 3, 0], months.Select(month => month.Refunded));
        Assert.Equal([0, 0, 20, 4, 0], months.Select(month => month.Lost));
    }

    /// <summary>
    /// Three invoices of Energa of 2026, as the tests of lkusinski/hass-energa-my-meter-api-net give their figures. Each line of an
    /// invoice is rounded to the grosz. The excise on what is netted within the hour is added to the price of energy.
    /// </summary>
    [Theory]
    [InlineData(398, 309, 0.6107 + (61 * 0.005 / 398), 0.399, 0.4017, 0.0851, 44.96, 435 * 0.29453, 0, 615.53)]
    [InlineData(164, 237, 0.6107 + (69 * 0.005 / 164), 0.399, 0.4017, 0.0851, 44.96, 456 * 0.26288, 0, 275.08)]
    [InlineData(30, 0, 0.605286 + (149 * 0.005 / 30), 0, 0.3485, 0, 56.88, 192 * 0.1988, 129.82, 84.44)]
    public void A_month_of_net_billing_comes_to_what_its_invoice_asks(
        double day,
        double night,
        double dayPrice,
        double nightPrice,
        double dayNetwork,
        double nightNetwork,
        double fixedCharges,
        double exported,
        double opening,
        double due
    )
    {
        // The whole month is laid into three hours of 2 January, with the opening deposit as an export.
        const double Levies = 0.0332 + 0.0073 + 0.003;
        static string Zones(double day, double night) => $"{{tariff: G12, zones: [{day:0.000000} PLN/kWh, {night:0.000000} PLN/kWh]}}";
        var (use, made) = (new double[8760], new double[8760]);
        (use[24 + 8], use[24 + 2], made[24 + 12]) = (day, night, exported + (opening / 1.23));
        var study = Study
            .Parse("heatworth: 1", "invoice.yaml", new TwoSeries(use, made))
            .Set(
                "currency=PLN",
                "years=1",
                "discount_rate=0%",
                "vat=23%",
                "demand.electricity={carrier: grid, profile: use}",
                $"carriers.grid={{price: {Zones(dayPrice, nightPrice)}, export_price: 1 PLN/kWh, net_billing: {{lag: 0, refund: 0%}}}}",
                $"carriers.grid.distribution={Zones(dayNetwork + Levies, nightNetwork + Levies)}",
                $"carriers.grid.standing_charge={fixedCharges:0.0000} PLN",
                $"{Roof}={{type: pv, profile: made}}"
            );
        Assert.Equal(due, study.Figure("variants.a.first_year.running_cost"), 0.03);
    }

    [Theory]
    [InlineData("add export_price to it", "carriers.power.export_price=")]
    [InlineData("has no hourly radiation", "demand.weather=thirds", $"{Roof}={{type: pv, capacity: 4 kW, tilt: 30}}")]
    [InlineData("needs a meter", "demand={hot_water: 1 MWh}", $"{Pump}={{type: heat_pump, carrier: power, capacity: 2 kW, cop: 4}}")]
    [InlineData("above 100%", $"{Battery}={{type: battery, size: 6 kWh, capacity: 5 kW, efficiency: 105%}}")]
    public void Impossible_input_gets_one_error_with_its_remedy(string words, params string[] changes) =>
        Expect.Error(() => Shop.Set(changes), words);

    private sealed class TwoSeries(double[] use, double[] made) : ISeriesSource
    {
        public TimeSeries ReadSeries(SeriesRequest request) =>
            TimeSeries.TypicalYear(request.Files[0] == "use" ? use : made) with { Unit = Heatworth.Quantities.Unit.Parse("kW") };

        public Weather ReadWeather(SeriesRequest request) => throw new NotSupportedException();
    }
}
