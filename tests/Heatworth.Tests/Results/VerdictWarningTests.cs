using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Results;

public class VerdictWarningTests
{
    private const string New = "variants.new.sources.b";

    private static readonly string Collectors =
        "{type: solar, area: 2 m2, tilt: 35, peak_efficiency: 78%, a1: 3.6 W/m2K, a2: 0.01 W/m2K2, fluid_temperature: 20 °C}";

    private static Study Fair =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 20
            discount_rate: 6%
            carriers:
              gas: {price: 80 EUR/MWh}
            variants:
              old:
                sources:
                  b: {type: boiler, carrier: gas, capacity: 100 kW, output: 200 MWh, efficiency: 90%}
              new:
                sources:
                  b: {type: boiler, carrier: gas, capacity: 100 kW, output: 200 MWh, efficiency: 88%, investment: 9000 EUR}
            """
        );

    [Theory]
    [InlineData("", $"{New}.output=201 MWh")]
    [InlineData("unequal_output", $"{New}.output=180 MWh")]
    [InlineData("unequal_output", "variants.new.sales={price: 90 EUR/MWh, share: 20%}")]
    [InlineData("", "variants.new.sales={price: 90 EUR/MWh, share: 20%}", $"{New}.output=250 MWh")]
    [InlineData("unequal_capacity", $"{New}.capacity=30 kW")]
    [InlineData("", $"{New}.capacity=30 kW", "equivalence={investment: 100 EUR/kW, energy_cost: 90 EUR/MWh}")]
    [InlineData("runs_before_bought", $"{New}.investment={{5: 9000 EUR}}")]
    [InlineData("", $"{New}.investment={{0: 4000 EUR, 5: 5000 EUR}}")]
    [InlineData("free_source", $"{New}={{type: heat_pump, carrier: gas, output: 200 MWh, cop: 1.5}}")]
    [InlineData("", $"{New}={{type: boiler, carrier: gas, output: 200 MWh, efficiency: 99%}}")]
    [InlineData("mixed_discount_rates", $"{New}.discount_rate=9%")]
    [InlineData("", $"{New}.discount_rate=6.1%")]
    [InlineData("implausible_value", $"{New}.motor_efficiency=42%")]
    [InlineData("implausible_value", $"{New}.investment=9 EUR")]
    [InlineData("implausible_value", $"{New}.investment=9000000 EUR")]
    public void A_yearly_study_is_warned_of_just_what_is_unfair(string kind, params string[] changes) =>
        Assert.Equal(kind, Kinds(Fair.Set(changes)));

    [Theory]
    [InlineData("no_base_load", "demand.heat=3 GWh", "variants.a.sources.pump.capacity=2 MW")]
    [InlineData("", "demand.heat=3 GWh", "demand.hot_water=1 GWh", "variants.a.sources.pump.capacity=2 MW")]
    [InlineData("profile_rescaled", "demand={profile: flat, heat: 20 MWh}")]
    [InlineData("", "demand={profile: flat, heat: 80 MWh}")]
    [InlineData("", "demand={profile: bare, heat: 20 MWh}")]
    [InlineData("weekdays_shifted", "demand={profile: office}", "calendar.year=2025")]
    [InlineData("", "demand={profile: office}", "calendar={year: 2025, align: weekday}")]
    [
        InlineData(
            "summer_time",
            "demand={profile: office}",
            "carriers.power.price={default: 0.2 EUR/kWh, periods: [{hours: [22-6], price: 0}]}"
        ),
    ]
    public void An_hourly_study_is_warned_of_just_what_misleads(string kind, params string[] changes) =>
        Assert.Equal(kind, Kinds(HourlyStudies.House.Set(changes)));

    [Fact]
    public void Collectors_must_be_about_as_hot_as_what_they_serve()
    {
        var study = HourlyStudies.House.Set("demand.climate=warsaw", $"variants.a.sources.sun={Collectors}");
        Assert.Equal("too_cold", Kinds(study));
        Assert.Equal("", Kinds(study.Set("variants.a.sources.sun.fluid_temperature=40 °C")));
    }

    [Fact]
    public void A_load_kept_on_its_weekdays_pays_the_working_days_price() =>
        Expect.Near(
            600,
            HourlyStudies
                .House.Set(
                    "demand={profile: office}",
                    "calendar={year: 2024, align: weekday}",
                    "variants.a.sources.pump.cop=1",
                    "carriers.power.price={default: 600 EUR/MWh, periods: [{days: [sat, sun], price: 100 EUR/MWh}]}"
                )
                .Figure("variants.a.levelised_cost_per_mwh")
        );

    [Fact]
    public void A_residual_value_is_taxed_less_what_is_not_yet_written_off()
    {
        var study = Fair.Set(
            "years=10",
            "discount_rate=0%",
            "tax={rate: 20%, depreciation_years: 20, other_income: true}",
            $"{New}={{type: other, output: 200 MWh, investment: 50000 EUR, life: 50}}"
        );

        // A fifth of it is used up, and in the end only that has been set against tax.
        Expect.Near(10_000 * 0.8, study.Figure("variants.new.life_cycle_cost"));
    }

    [Fact]
    public void Capacity_that_is_retired_is_bought_again()
    {
        var study = Fair.Set("discount_rate=0%", "inflation=2%", $"{New}.retirement.year=5");
        double Cost(int perKw) =>
            study.Set($"equivalence={{investment: {perKw} EUR/kW, energy_cost: 90 EUR/MWh}}").Figure("variants.new.life_cycle_cost");
        Expect.Near(100 * 200 * Math.Pow(1.02, 5) * 15 / 20, Cost(300) - Cost(100));
    }

    [Fact]
    public void The_real_cost_of_fuel_alone_is_its_price_over_the_efficiency_whatever_the_inflation_and_the_tax() =>
        Expect.Near(
            80 / 0.9,
            Fair.Set("inflation=4%", "tax={rate: 19%, other_income: true}").Figure("variants.old.real_levelised_cost_per_mwh")
        );

    private static string Kinds(Study study) =>
        string.Join(' ', study.Appraise().Problems.Select(problem => problem.Kind).Where(kind => kind.MayTurnVerdict).Distinct());
}
