using Heatworth.Problems;

namespace Heatworth.Tests.Hourly;

internal static class HourlyStudies
{
    public const string Pump = "variants.a.sources.pump";

    /// <summary>8,760 kWh of heat, which this weather spreads as 2 kW at −5 °C and 1 kW at 5 °C.</summary>
    public static Study House =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 1
            discount_rate: 0%
            demand: {heat: 8760 kWh, weather: thirds, flow_temperature: 45 °C}
            carriers:
              power: {price: 0.2 EUR/kWh}
            variants:
              a:
                sources:
                  pump: {type: heat_pump, carrier: power, capacity: 20 kW, cop: 4}
            """,
            "house.yaml",
            MadeUpSeries.Source
        );

    /// <summary>The house with a level load of 10 kW.</summary>
    public static Study Level => House.Set("demand={profile: flat}");

    public static Study Network =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 3
            discount_rate: 5%
            inflation: 2%
            demand: {profile: network, unmet_price: 1 EUR/kWh}
            carriers:
              gas: {price: 17 EUR/MWh, escalation: 12%, co2: 200 kg/MWh, carbon_price: 8 EUR/t}
              sold: {price: {file: market}, co2: 100 kg/MWh, carbon_price: 10 EUR/t}
              bought: {price: {file: market, plus: 2 EUR/MWh}}
            variants:
              a:
                sources:
                  chp: {type: chp, carrier: gas, capacity: 170 MW, power: 150 MW, credit: sold, efficiency: 88%,
                      own_use: 3%, maintenance: 1 EUR/MWh}
                  boilers: {type: boiler, carrier: gas, capacity: 400 MW, efficiency: 92%, consumables_factor: 1.04}
                  electric: {type: boiler, carrier: bought, capacity: 30 MW, efficiency: 99%}
                  tank: {type: store, size: 1100 MWh, capacity: 120 MW, standing_loss: 0.02%/h}
            """,
            "network.yaml",
            MadeUpSeries.Source
        );

    /// <param name="changes">Each is path=value.</param>
    public static Study Set(this Study study, params string[] changes) =>
        changes
            .Select(change => change.Split('=', 2))
            .Aggregate(study, (edited, change) => edited.With(change[0], change[1], new Place("set")));

    public static double Figure(this Study study, string path) => study.Appraise().Figure(path).Value;

    public static double Cost(this Study study) => study.Figure("variants.a.life_cycle_cost");
}
