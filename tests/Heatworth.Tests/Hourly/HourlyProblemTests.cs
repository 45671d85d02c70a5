using Heatworth.Studies.Model;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>Changes to the house are parted by |.</summary>
public class HourlyProblemTests
{
    private const string Sun =
        "variants.a.sources.sun={type: solar, area: 5 m2, tilt: 40, peak_efficiency: 80%, a1: 3.5 W/m2K, a2: 0.015 W/m2K2, "
            + "fluid_temperature: 50 °C}";
    private const string Tank = "{type: store, size: 9 kWh, capacity: 5 kW}";

    [Theory]
    [InlineData("demand.weather=", "demand.heat needs outdoor temperatures")]
    [InlineData("demand.heat=", "demand.heat is missing")]
    [InlineData("demand.hot_water=9 kWh/d", "write 3 MWh")]
    [InlineData("demand.heat=0", "no heat at all")]
    [InlineData("demand.weather=lost", "no such file")]
    [InlineData("demand.climate=warsow", "did you mean warsaw?")]
    [InlineData("demand.climate={temperature: [1 °C, 2 °C]}", "give 12, one for each month")]
    [InlineData("demand.heating_limit=-20 °C", "no hours to fall in")]
    [InlineData("demand={profile: bare}", "add its unit")]
    [InlineData("demand={profile: negative}", "below zero at 2025-01-02 06:00")]
    [InlineData("demand={profile: {file: flat, unit: horses}}", "not a known unit")]
    [InlineData("demand.hot_water=1 MWh|demand.hot_water_shape=[1, 2]", "give 24")]
    [InlineData("demand.hot_water_temperature=55 °C", "has no effect")]
    [InlineData("demand.flow_temperature={outdoor: [0 °C, 5 °C, 2 °C], flow: [50 °C, 40 °C, 45 °C]}", "out of order")]
    [InlineData("demand.fuel_bill={amount: 5 t, carrier: power, efficiency: 80%}", "heating_value is missing")]
    [InlineData("demand.hot_water=3 MWh|demand.fuel_bill={amount: 2 MWh, carrier: power, efficiency: 80%}", "too little")]
    [InlineData("calendar.time_zone=Mars/Olympus", "not a time zone")]
    [InlineData("carriers.power.price={file: flat}", "not a price of energy")]
    [InlineData("currency=PLN|carriers.power.price={file: spot}", "add exchange_rates")]
    [InlineData("carriers.power.price={default: 1 EUR/kWh, periods: [{hours: 22-25, price: 1 EUR/kWh}]}", "not a span of hours")]
    [InlineData("carriers.power.price={default: 1 EUR/kWh, periods: [{months: 13, price: 1 EUR/kWh}]}", "not a month")]
    [InlineData($"{Pump}.capacity=", "capacity is missing")]
    [InlineData($"{Pump}.output=5 MWh", "simulated step by step")]
    [InlineData($"demand.flow_temperature=|{Pump}.cop={{carnot: 45%}}", "flow_temperature is missing")]
    [InlineData($"{Pump}.cop={{outdoor: [0 °C, 7 °C], flow: [35 °C, 55 °C], values: [[3, 4]]}}", "one for each flow temperature")]
    [InlineData($"{Pump}.cop={{outdoor: [0 °C, 7 °C], flow: [35 °C], values: [[3]]}}", "one for each outdoor temperature")]
    [InlineData($"demand=|{Pump}.output=5 MWh|{Pump}.cop={{carnot: 45%}}", "only to a study with demand")]
    [InlineData($"demand=|{Pump}.output=5 MWh|carriers.power.price={{file: spot}}", "only to a study with demand")]
    [InlineData($"variants.a.sources.tank={Tank}|variants.a.sources.tank.maintenance=2 EUR/kWh", "would cost nothing")]
    [InlineData("variants.a.sources.pipes={type: other, costs: {fee: {amount: 2 EUR/MWh}}}", "would cost nothing")]
    [InlineData($"variants.a.sources.tank={Tank}|variants.a.sources.tank.size=500 l", "write 20 kWh")]
    [InlineData($"variants.a.sources.tank={Tank}|variants.a.control=in_order", "cannot run the store")]
    [InlineData($"variants.a.sources.tank={Tank}|variants.a.sources.other={Tank}", "second store")]
    [InlineData("variants.a.sources.wind={type: generator, capacity: 5 kW}", "gives no heat")]
    [InlineData(Sun, "no hourly radiation")]
    public void A_mistake_is_one_error_that_says_what_to_do(string changes, string expected) =>
        Assert.Contains(
            expected,
            Assert.Single(Assert.Throws<InputException>(House.Set(changes.Split('|')).Appraise).Errors),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData($"demand.hot_water=2 MWh|demand.flow_temperature=35 °C|{Pump}.cop={{carnot: 45%}}", "add hot_water_temperature")]
    [InlineData($"{Pump}.cop={{carnot: 65%, source_temperature: 30 °C}}", "seasonal COP of 14")]
    [InlineData($"{Pump}.cop={{outdoor: [2 °C, 7 °C], flow: [45 °C], values: [[3, 4]]}}", "makes 67% of its heat")]
    [InlineData("demand.flow_temperature={outdoor: [-15 °C, 15 °C], flow: [35 °C, 55 °C]}", "cooler in the cold")]
    [InlineData(
        "demand.weather=utc|carriers.power.price={default: 0.3 EUR/kWh, periods: [{hours: 22-6, price: 0.1 EUR/kWh}]}",
        "which is UTC"
    )]
    [InlineData(
        "carriers.power.price={default: 0.3 EUR/kWh, periods: [{hours: 20-8, price: 0.2 EUR/kWh}, {hours: 22-6, price: 0.1 EUR/kWh}]}",
        "never holds"
    )]
    [InlineData(
        $"{Pump}.cop=1|variants.a.sources.boiler={{type: boiler, carrier: gas, capacity: 9 kW, efficiency: 90%}}"
            + "|carriers.gas.price=0.05 EUR/kWh",
        "never runs"
    )]
    [InlineData($"{Pump}.capacity=1 kW|demand.unmet_price=1 EUR/kWh", "what going cold really costs")]
    [InlineData($"demand={{profile: flat, climate: krakow}}|{Sun}", "cloudiness of Warszawa")]
    [InlineData($"demand={{profile: flat, climate: warsaw}}|{Sun}|variants.a.sources.sun.azimuth=0", "faces north")]
    [InlineData($"demand.climate=warsaw|{Sun}", "of its yield")]
    public void A_doubtful_study_gets_one_warning(string changes, string expected) =>
        Assert.Contains(expected, Assert.Single(House.Set(changes.Split('|')).Appraise().Warnings), StringComparison.Ordinal);

    [Fact]
    public void More_sources_than_the_steps_leave_room_for_are_refused()
    {
        var sources = string.Join(
            ", ",
            Enumerable.Range(0, 39).Select(i => $"s{i}: {{type: boiler, carrier: power, capacity: 1 kW, efficiency: 99%}}")
        );
        var variants = string.Join(", ", Enumerable.Range(0, 29).Select(i => $"v{i}: {{sources: {{{sources}}}}}"));
        var error = Assert.Throws<InputException>(() => House.Set($"variants={{{variants}}}").Appraise());
        Assert.Contains("number 1,160, but a year of 8,760 steps admits 1,141", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sound_study_gets_no_warning() => Assert.Empty(House.Appraise().Warnings);
}
