using Heatworth.Tests.Support;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>
/// The expected values are worked by hand, on 10 kW of heating at 35 °C and 1 kW of hot water at 60 °C from a source at 10 °C.
/// </summary>
public class TemperatureTests
{
    private const double Price = 0.2 * 8760;
    private const string Store = "variants.a.sources.store";

    private static readonly double RoomCop = 0.4 * 308.15 / 25;
    private static readonly double WaterCop = 0.4 * 333.15 / 50;

    private static Study TwoUses =>
        House.Set(
            "demand={profile: flat, hot_water: 8760 kWh, hot_water_temperature: 60 °C, flow_temperature: 35 °C}",
            $"{Pump}.cop={{carnot: 40%, source_temperature: 10 °C}}",
            "variants.a.sources.heater={type: boiler, carrier: power, capacity: 20 kW, efficiency: 100%}"
        );

    [Fact]
    public void Each_use_has_the_COP_of_its_own_temperature() => Expect.Near(Price * ((10 / RoomCop) + (1 / WaterCop)), TwoUses.Cost());

    [Theory]
    [InlineData("serves=[heating]")]
    [InlineData("max_flow_temperature=55 °C")]
    public void A_pump_that_may_not_make_hot_water_leaves_it_to_the_heater(string limit) =>
        Expect.Near(Price * ((10 / RoomCop) + 1), TwoUses.Set($"{Pump}.{limit}").Cost());

    [Fact]
    public void A_small_pump_serves_the_rooms_when_cheapest_and_the_water_first_when_in_order()
    {
        var small = TwoUses.Set($"{Pump}.capacity=5 kW");
        Expect.Near(Price * ((5 / RoomCop) + 6), small.Cost());
        Expect.Near(Price * ((4 / RoomCop) + (1 / WaterCop) + 6), small.Set("variants.a.control=in_order").Cost());
    }

    [Fact]
    public void A_store_is_filled_at_the_highest_temperature_unless_it_has_its_own()
    {
        // Nights are 30% cheaper: too little to pay for heat at 60 °C for rooms at 35 °C, but enough for the hot water.
        var study = TwoUses.Set(
            "carriers.power.price={default: 0.2 EUR/kWh, periods: [{hours: [0-12], price: 0.14 EUR/kWh}]}",
            $"{Pump}.capacity=30 kW",
            $"{Store}={{type: store, size: 200 kWh, capacity: 20 kW}}"
        );
        Expect.Near(8760 * ((0.17 * 10 / RoomCop) + (0.14 / WaterCop)), study.Cost());
        Expect.Near(8760 * ((0.14 * 10 / RoomCop) + (0.17 / WaterCop)), study.Set($"{Store}.temperature=35 °C").Cost());
    }

    [Fact]
    public void A_store_in_cubic_metres_holds_what_its_water_does()
    {
        var study = Level.Set("carriers.power.price={file: spot}", $"{Store}={{type: store, size: 41.9 kWh, capacity: 10 kW}}");
        var byVolume = study.Set($"{Store}.volume=2 m3", $"{Store}.temperature_rise=18 K", $"{Store}.investment=500 EUR/m3");
        Expect.Near(study.Cost() + 1000, byVolume.Cost());
    }

    [Fact]
    public void A_store_that_carries_over_serves_January_from_December()
    {
        var study = Level.Set(
            "carriers.power.price={default: 0.2 EUR/kWh, periods: [{months: [12], price: 0.04 EUR/kWh}]}",
            $"{Store}={{type: store, size: 4000 kWh, capacity: 10 kW}}"
        );
        Assert.Contains(study.Appraise().Problems, problem => problem.Kind.Key == "seasonal_store");
        Expect.Near(study.Cost() - (4000 / 4 * 0.16), study.Set($"{Store}.carry_over=true").Cost());
    }

    [Fact]
    public void A_bill_in_gross_kWh_gives_the_heat_and_the_cost_of_the_same_bill_in_cubic_metres()
    {
        var study = House.Set(
            "carriers.gas={price: 1.1 EUR/m3, heating_value: 9.9 kWh/m3}",
            "demand.fuel_bill={amount: 2000 m3, carrier: gas, efficiency: 90%}",
            $"{Pump}={{type: boiler, carrier: gas, capacity: 20 kW, efficiency: 90%}}"
        );
        var gross = study.Set("carriers.gas={price: 0.1 EUR/kWh, net_to_gross: 90%}", "demand.fuel_bill.amount=22000 kWh");
        Expect.Near(study.Figure("demand.total_mwh"), gross.Figure("demand.total_mwh"));
        Expect.Near(2200, gross.Cost());
    }
}
