using Heatworth.Tests.Support;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>Measures, timing and bills in an hourly study. The expected values are worked by hand.</summary>
public class BuildingBillTests
{
    private const string Measures = "variants.a.measures";

    [Fact]
    public void Walls_come_off_first_then_energies_then_shares()
    {
        // 0.07 kW/K saves 1.75 kW of 2 at −5 °C, and the whole 1 kW at 5 °C: 730 kWh are left.
        var result = House
            .Set(
                $"{Measures}.valves.saves=10%",
                $"{Measures}.roof.saves=230 kWh",
                $"{Measures}.walls={{area: 100 m2, u_before: 0.9 W/m2K, u_after: 0.2 W/m2K}}"
            )
            .Appraise();
        Expect.Near(0.45, result.Figure("variants.a.output_mwh"));
        Expect.Near(0.05, result.Figure($"{Measures}.valves.saved_mwh"));
        Expect.Near(0.876, result.Figure($"{Measures}.valves.saved_alone_mwh"));
        Expect.Near(450 / 2920.0, result.Figure("variants.a.peak_load_kw"));
    }

    [Fact]
    public void Half_the_load_needs_a_cooler_flow() =>
        Expect.Near(20 + (25 * Math.Pow(0.5, 1 / 1.3)), House.Set($"{Measures}.all.saves=50%").Figure("variants.a.sufficient_flow_c"));

    [Fact]
    public void A_source_and_a_measure_serve_only_in_their_years()
    {
        var study = House.Set(
            "years=4",
            $"{Pump}.start_year=2",
            "variants.a.sources.old={type: boiler, carrier: power, capacity: 5 kW, efficiency: 100%, retirement: {year: 1}}",
            $"{Measures}.walls={{saves: 50%, start_year: 4}}"
        );
        Expect.Near(0.2 * 8760 * (1 + 0.25 + 0.25 + 0.125), study.Cost());
    }

    [Fact]
    public void A_growing_demand_is_met_and_losses_are_made_but_not_sold()
    {
        var result = Level.Set("years=2", "demand.growth=10%", "demand.losses=8760 kWh", "variants.a.sales.price=0.1 EUR/kWh").Appraise();
        Expect.Near(0.05 * 8760 * (11 + 12), result.Figure("variants.a.life_cycle_cost"));
        Expect.Near(0.1 * 8760 * (10 + 11), result.Figure("variants.a.discounted_revenue"));
    }

    [Fact]
    public void A_capacity_charge_is_paid_on_the_order_or_on_a_higher_draw()
    {
        var study = House.Set("carriers.power={price: 0, capacity_charge: 10 EUR/kW/month}");
        Expect.Near(120 * 0.5, study.Cost());
        Expect.Near(120 * 3, study.Set("variants.a.ordered_capacity.power=3 kW").Cost());
        var tooLow = study.Set("variants.a.ordered_capacity.power=0.4 kW").Appraise();
        Expect.Near(120 * 0.5, tooLow.Figure("variants.a.life_cycle_cost"));
        Assert.Contains("highest draw of 0.5 kW", Assert.Single(tooLow.Warnings));
    }

    // 2026 has 261 days from Monday to Friday, of which 8 are holidays in Poland, 24 December among them.
    [Theory]
    [InlineData("{tariff: G12, zones: [1 EUR/kWh, 0]}", 365 * 14)]
    [InlineData("{tariff: G12w, zones: [1 EUR/kWh, 0]}", 253 * 14)]
    [InlineData("{tariff: G13, zones: [1 EUR/kWh, 0, 0]}", 253 * 6)]
    [InlineData("{tariff: G13, zones: [0, 1 EUR/kWh, 0]}", (128 * 3) + (125 * 5))]
    [InlineData("{tariff: G11, zones: [1 EUR/kWh]}", 8760)]
    [InlineData("{default: 0, periods: [{days: [holiday], price: 1 EUR/kWh}]}", 14 * 24)]
    [InlineData("{default: 1 EUR/kWh, periods: [{days: [sat-sun], price: 0}]}", 253 * 24)]
    public void A_tariff_holds_for_its_hours_and_a_holiday_counts_as_a_Sunday(string tariff, double hours) =>
        Expect.Near(
            2.5 * hours,
            Level.Set("calendar={year: 2026, holidays: PL}", "carriers.power.price=0", $"carriers.power.distribution={tariff}").Cost()
        );

    [Fact]
    public void Every_country_offered_has_New_Years_Day() =>
        Assert.All(Heatworth.Series.Holidays.Countries, country => Assert.Contains(1, Heatworth.Series.Holidays.Of(country, 2026)));

    [Fact]
    public void VAT_decides_a_dispatch_as_it_does_the_bill()
    {
        // The pump's heat costs 0.05 net, and the boiler's 0.055.
        var study = Level.Set(
            "vat=0%",
            "carriers.gas.price=0.055 EUR/kWh",
            "variants.a.sources.boiler={type: boiler, carrier: gas, capacity: 20 kW, efficiency: 100%}"
        );
        Expect.Near(87_600 * 0.055, study.Set("carriers.power.vat=23%").Cost());
    }

    [Fact]
    public void A_pump_has_its_certified_COP_at_a_test_point_times_the_field_factor() =>
        Expect.Near(
            0.88 * 3.3,
            House
                .Set(
                    "demand={profile: flat, weather: two, flow_temperature: 42 °C}",
                    $"{Pump}.cop={{en14825: {{low: [3.0, 4.5, 5.9, 7.6], medium: [2.2, 3.3, 4.4, 5.9]}}}}"
                )
                .Figure($"{Pump}.seasonal_cop")
        );
}
