using Heatworth.Inputs.Fields;
using Heatworth.Studies.Keys;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Ledgers;
using Heatworth.Tests.Support;
using Heatworth.Tests.Tanks;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Decisions;

/// <summary>
/// An input that is read with Peek where Value is due replays wrongly, and nothing else would tell. So every numeric key stands in
/// one of these studies, in which it is the only thing to fix it, and its replay is compared with a rebuild.
/// </summary>
public class EveryKeyTests
{
    private const string A = "variants.a";
    private const string Months = "[-2 °C, -1 °C, 3 °C, 9 °C, 14 °C, 17 °C, 19 °C, 18 °C, 13 °C, 8 °C, 3 °C, -1 °C]";

    private static readonly int[] Radiation = [20, 37, 80, 123, 157, 166, 160, 137, 97, 56, 22, 14];

    private static readonly Dictionary<string, Func<Study>> Studies = new()
    {
        ["finance"] = () =>
            BuildingTests.Block.Set(
                "real_discount_rate=3%",
                "inflation=2%",
                "price_year=0",
                "own_contribution.recovered_over=4",
                "exchange_rates.USD=0.9",
                "vat=20%",
                "tax={rate: 19%, depreciation_years: 6, other_income: true}",
                "building={floor_area: 500 m2, flats: 8}",
                "equivalence={investment: 90 EUR/kW, energy_cost: {amount: 95 EUR/MWh, escalation: 1%}}",
                "consumers={first: {share: 100%}}",
                "carriers.gas={price: 1 USD/m3, heating_value: 10 kWh/m3, net_to_gross: 90%, distribution: 9 EUR/MWh, vat: 8%, "
                    + "capacity_charge: 5 EUR/kW/month, standing_charge: {amount: 90 EUR, escalation: 1%}, "
                    + "primary_energy_factor: 1.1, pollutants: {NOx: 40 g/GJ}}",
                "variants.old.ordered_capacity.gas=60 kW",
                "variants.old.sources.boiler.outage_damage={energy: 1 MWh, price: 2 EUR/kWh}",
                "variants.new.sources.pump={type: heat_pump, carrier: power, output: rest, cop: 4, investment: 20000 EUR, "
                    + "motor_efficiency: 95%, discount_rate: 4%, life: 6, investment_escalation: 1%, subsidy: {share: 20%, cap: 9000 EUR}, "
                    + "auxiliary: {power: 200 kWh}, retirement: {year: 9, salvage: 5%}}",
                "variants.new.measures.walls={area: 200 m2, u_before: 0.8 W/m2K, u_after: 0.3 W/m2K, degree_days: 3700, "
                    + "investment: 90 EUR/m2, start_year: 3}",
                "variants.new.measures.valves={saves: 5%, outage_damage: 40 EUR, investment: 900 EUR}",
                "variants.new.grants.aid={share: 30%, cost_cap: 30000 EUR, cap: 9500 EUR, year: 1}",
                "variants.new.loan={amount: 10000 EUR, rate: 6%, years: 5, commission: 1%}"
            ),
        ["a lone pump"] = () =>
            House.Set(
                "years=2",
                "calendar.year=2026",
                "demand={heat: 9 MWh, heating_limit: 16 °C, hot_water: 2 MWh, hot_water_temperature: 55 °C, weather: thirds, "
                    + "losses: 1 MWh, growth: -1%, indoor_temperature: 21 °C, flow_temperature: {outdoor: [-9 °C, 9 °C], flow: "
                    + "[50 °C, 35 °C]}}",
                $"demand.hot_water_shape=[{string.Join(", ", Enumerable.Range(1, 24))}]",
                "demand.electricity={carrier: power, use: 3 MWh}",
                "carriers.power={price: {tariff: G12, zones: [0.3 EUR/kWh, 0.1 EUR/kWh]}, distribution: {file: spot, factor: 1.1, "
                    + "plus: 9 EUR/MWh}}",
                $"{Pump}.cop={{carnot: 40%, source_temperature: 8 °C}}",
                $"{A}.measures.walls={{area: 50 m2, u_before: 0.8 W/m2K, u_after: 0.3 W/m2K}}",
                $"{A}.measures.taps={{saves: 300 kWh, of: hot_water}}"
            ),
        ["pumps in order"] = () =>
            House.Set(
                "demand.fuel_bill={amount: 9 MWh, carrier: power, efficiency: 90%}",
                "carriers.power.capacity_charge=5 EUR/kW/month",
                $"{A}.control=in_order",
                $"{A}.flow_temperature=43 °C",
                $"{Pump}={{type: heat_pump, carrier: power, capacity: 0.6 kW, min_outdoor_temperature: -5.5 °C, "
                    + "max_flow_temperature: 44 °C, capacity_curve: {outdoor: [-9 °C, 9 °C], share: [60%, 100%]}, "
                    + "cop: {outdoor: [-9 °C, 9 °C], flow: [35 °C, 55 °C], values: [[3, 5], [2, 3]]}}",
                $"{A}.sources.second={{type: heat_pump, carrier: power, capacity: 9 kW, "
                    + "cop: {en14825: {low: [3, 4.5, 5.9, 7.6], medium: [2.2, 3.3, 4.4, 5.9]}, field_factor: 0.9}}"
            ),
        ["sun and a store"] = () =>
            House.Set(
                $"demand={{heat: 9 MWh, hot_water: 3 MWh, flow_temperature: 45 °C, latitude: 52, longitude: 21}}",
                $"demand.climate.temperature={Months}",
                $"demand.climate.radiation=[{string.Join(", ", Radiation.Select(sum => $"{sum} kWh/m2"))}]",
                $"{A}.sources.sun={{type: solar, area: 6 m2, tilt: 40, azimuth: 170, peak_efficiency: 78%, a1: 3.6 W/m2K, "
                    + "a2: 0.014 W/m2K2, k50: 0.92, fluid_temperature: 50 °C}",
                $"{A}.sources.store={{type: store, volume: 0.4 m3, temperature_rise: 20 K, temperature: 50 °C, capacity: 4 kW, "
                    + "standing_loss: 0.4%/h, investment: 900 EUR/m3}"
            ),
        ["PV and a battery"] = () =>
            MeterTests.Shop.Set(
                "years=2",
                "demand.climate=warsaw",
                $"{A}.sources.roof={{type: pv, capacity: 6 kW, losses: 12%, temperature_coefficient: -0.35%/K, degradation: 0.5%, "
                    + "inverter: 4 kW, arrays: [{share: 100%, tilt: 30}]}",
                $"{A}.sources.battery={{type: battery, size: 6 kWh, capacity: 2 kW, efficiency: 90%}}"
            ),
        ["net-billing"] = () =>
            MeterTests.Shop.Set(
                "years=2",
                "vat=23%",
                "carriers.power.export_price=0.3 EUR/kWh",
                "carriers.power.net_billing={factor: 1.2, months: 6, refund: 20%, lag: 2}",
                $"{A}.sources.roof={{type: pv, profile: noon, profile_capacity: 5 kW, capacity: 6 kW}}"
            ),
        ["units"] = () =>
            Level.Set(
                "years=2",
                "carriers={gas: {price: 0.04 EUR/kWh}, power: {price: {file: spot}}}",
                "heat_share_thresholds=[{renewable: 9%, waste: 9%, chp: 9%, renewable_and_waste: 9%, together: 9%}]",
                $"{A}={{foresight: 36 h, sources: {{boiler: {{type: boiler, carrier: gas, capacity: 20 kW, efficiency: 90%}}}}}}",
                $"{A}.sources.engine={{type: chp, carrier: gas, capacity: 30 kW, power: 28 kW, credit: power, efficiency: 80%, units: 2, "
                    + "min_load: 50%, min_load_efficiency: 72%, start_cost: 0.5 EUR, min_run_time: 2 h, cooler: true, "
                    + "premium: {price: 30 EUR/MWh, full_load_hours: 2000 h, years: 2}, renewable_share: 20%, waste_share: 10%, "
                    + "reference_efficiencies: {electricity: 50%, heat: 90%}}"
            ),
        ["network"] = () => Network,
        ["learnt"] = () => LearningTests.Learnt.Set("demand.heat=90 kWh/m2", "building={floor_area: 500 m2, built: 1990}"),
        ["sized"] = () =>
            House.Set(
                $"{Pump}={{type: heat_pump, carrier: power, investment: {{amount: 9000 EUR, at: 5 kW, exponent: 0.7}}}}",
                $"{Pump}.cop={{en14825: {{low: [3, 4, 6, 8], medium: [2, 3, 4, 6], bivalent_temperature: 1 °C, bivalent_capacity: 2 kW, "
                    + "limit_temperature: -10 °C, limit_capacity: 1 kW}}",
                $"{A}.sources.engine={{type: chp, carrier: power, credit: power, capacity: 3 kW, power_to_heat: 0.5, efficiency: 90%}}",
                $"{A}.sources.tank={{type: store, size: 9 kWh, charging_time: 3 h}}"
            ),
        ["market tank"] = () => MarketTankTests.Tank.Set("tank.volume=9000 m3", "tank.price_escalation=1%"),
        ["paper tank"] = () =>
            Project
                .Worked("tank")
                .Set(
                    "tank.heating_steam=90 kg/s",
                    "tank.capital_rate=14%",
                    "tank.pumping_cost=1 PLN/MWh",
                    "tank.off_season_charging_hours=10 h"
                ),
    };

    public static TheoryData<string> Names() => [.. Studies.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_input_replays_as_it_rebuilds(string name) => ReplayTests.AssertReplays(Studies[name]());

    /// <summary>The examples are replayed in <see cref="ReplayTests"/>.</summary>
    [Fact]
    public void Every_numeric_key_stands_in_a_study_that_is_replayed()
    {
        var studies = Studies
            .Values.Select(make => make())
            .Concat(Heatworth.Files.Templates.All.Select(template => Project.Example(template.Name)));
        var covered = studies
            .SelectMany(study => study.Bind().Settings)
            .Where(setting => setting.Input is not null)
            .Select(setting => setting.Field);
        var declared = StudyKeys
            .Top.Fields.Where(field => !DecisionKeys.IsQuestion(field.Key))
            .SelectMany(field => Numeric(field, field.Key));
        string[] uncovered = [.. declared.ExceptBy(covered, key => key.Field).Select(key => key.Path)];
        Assert.True(uncovered.Length == 0, $"No study here has {string.Join(", ", uncovered)}");
    }

    private static IEnumerable<(Field Field, string Path)> Numeric(Field field, string path)
    {
        IEnumerable<(Field, string)> Of(Shape shape) =>
            shape switch
            {
                NumberShape => [(field, path)],
                GroupShape group => group.Fields.SelectMany(inner => Numeric(inner, $"{path}.{inner.Key}")),
                NamedShape named => Of(named.Item),
                ListShape list => Of(list.Item),
                EitherShape either => either.Forms.SelectMany(Of),
                _ => [],
            };
        return Of(field.Shape);
    }
}
