using Heatworth.Studies.Model;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Ledgers;

/// <summary>Ledgers small enough to add up by hand.</summary>
public class LedgerTests
{
    private const string S = "variants.a.sources.s";

    private static Study Blank => Study.Empty.Set("currency=EUR", "years=4", "discount_rate=0%", $"{S}.type=other");

    [Fact]
    public void A_rate_equal_to_the_escalation_makes_every_year_cost_the_same() =>
        Expect.Near(4000, Blank.Set("discount_rate=5%", "inflation=5%", "price_year=0", $"{S}.maintenance=1000").Cost());

    [Fact]
    public void Prices_of_a_later_year_are_deflated_to_earlier_ones() =>
        Assert.Equal(
            [0, 250, 750, 1750, 3750],
            Blank.Set("inflation=100%", "price_year=3", $"{S}.maintenance=1000").Appraise().Figures("variants.a.cumulative_cost")
        );

    [Fact]
    public void Inflation_by_year_compounds_year_by_year() =>
        Expect.Near(1100 + 1320 + 1716 + 2230.8, Blank.Set("inflation=[10%, 20%, 30%]", "price_year=0", $"{S}.maintenance=1000").Cost());

    [Fact]
    public void An_earlier_stage_compounds_and_a_later_one_is_discounted_into_the_start() =>
        Expect.Near(
            1210 + 1000,
            Blank.Set("discount_rate=10%", $"{S}.investment={{-2: 1000, 2: 1210}}").Appraise().Figures("variants.a.cumulative_cost")[0]
        );

    [Fact]
    public void A_renewal_keeps_its_staging_and_its_unexpired_share_is_credited()
    {
        // Bought again in years 2 and 3, at 10% a year more; two thirds of that is left after year 4.
        var curve = Blank
            .Set($"{S}.investment={{-1: 1000, 0: 2000}}", $"{S}.life=3", $"{S}.investment_escalation=10%")
            .Appraise()
            .Figures("variants.a.cumulative_cost");
        Assert.Equal([3000, 3000, 4210, 6872, 6872 - (3872 * 2 / 3.0)], curve, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void A_loan_longer_than_the_study_is_paid_off_in_the_last_year() =>
        Assert.Equal(
            [0, 200, 390, 570, 1340],
            Blank
                .Set($"{S}.investment=1000", $"{S}.loan={{share: 100%, rate: 10%, years: 10}}")
                .Appraise()
                .Figures("variants.a.cumulative_cost"),
            (a, b) => Math.Abs(a - b) < 1e-9
        );

    [Fact]
    public void A_business_saves_tax_on_its_costs_and_its_depreciation() =>
        Expect.Near(
            0.8 * (2000 + 4000),
            Blank.Set("tax={rate: 20%, other_income: true, depreciation_years: 2}", $"{S}.investment=2000", $"{S}.maintenance=1000").Cost()
        );

    [Fact]
    public void A_loss_earns_no_tax_back_without_other_income() =>
        // Revenue is 1,000 a year. The outlay is written off in year 1, which so pays nothing; three years pay 200.
        Expect.Near(
            3000 + 600,
            Blank
                .Set(
                    "tax={rate: 20%, depreciation_years: 1}",
                    $"{S}.investment=3000",
                    $"{S}.output=10 MWh",
                    "variants.a.sales.price=100 EUR/MWh"
                )
                .Cost()
        );

    [Fact]
    public void A_standing_charge_is_paid_once_by_each_variant() =>
        Expect.Near(
            4 * (500 + 200),
            Blank
                .Set(
                    "carriers.p={price: 0.1 EUR/kWh, standing_charge: 500}",
                    $"{S}.auxiliary.p=1 MWh",
                    "variants.a.sources.t={type: other, auxiliary: {p: 1 MWh}}"
                )
                .Cost()
        );

    [Fact]
    public void A_retired_source_stops_and_is_credited_with_its_unexpired_value_and_its_materials() =>
        Assert.Equal(
            [10_000, 11_000, 12_000 - 8000 - 500, 3500, 3500],
            Blank
                .Set($"{S}.investment=10000", $"{S}.life=10", $"{S}.maintenance=1000", $"{S}.retirement={{year: 2, salvage: 5%}}")
                .Appraise()
                .Figures("variants.a.cumulative_cost")
        );

    [Theory]
    [InlineData("600 EUR")]
    [InlineData("{energy: 300 kWh, price: 2 EUR/kWh}")]
    public void Damage_from_outages_is_an_amount_or_energy_times_its_price(string damage) =>
        Expect.Near(2400, Blank.With($"{S}.outage_damage", damage).Cost());

    [Fact]
    public void Credited_electricity_lowers_both_the_cost_and_the_CO2()
    {
        var result = Blank
            .Set(
                "years=1",
                "carriers={gas: {price: 40 EUR/MWh, co2: 200 kg/MWh}, grid: {price: 100 EUR/MWh, co2: 700 kg/MWh}}",
                $"{S}={{type: chp, carrier: gas, credit: grid, capacity: 100 kW, power: 60 kW, full_load_hours: 1000 h, efficiency: 80%}}"
            )
            .Appraise();
        Expect.Near((200 * 40) - (60 * 100), result.Figure("variants.a.life_cycle_cost"));
        Expect.Near((200 * 0.2) - (60 * 0.7), result.Figure("variants.a.co2_tonnes"));
    }

    [Fact]
    public void The_cheapest_variant_changes_where_the_curves_cross()
    {
        string Variant(int outlay, int yearly) =>
            $"{{sources: {{s: {{type: other, investment: {outlay} EUR, maintenance: {yearly} EUR}}}}}}";
        var result = Blank
            .Set("years=10", $"variants={{a: {Variant(0, 1000)}, b: {Variant(1000, 600)}, c: {Variant(4000, 200)}}}")
            .Appraise();
        Assert.Equal((2.5, 7.5, "c"), (result.Figure("horizons.0.to_year"), result.Figure("horizons.1.to_year"), result.Best));
    }

    [Theory]
    [InlineData("2400 kg/t")]
    [InlineData("2.4 kg/kg")]
    [InlineData("2.4 t/t")]
    public void A_fuel_sold_by_mass_may_give_its_co2_by_mass(string co2) =>
        Expect.Near(
            4 * 10 * 2.4,
            Blank
                .Set($"carriers.coal={{price: 200 EUR/t, heating_value: 25 MJ/kg, co2: {co2}}}", $"{S}.auxiliary.coal=250 GJ")
                .Figure("variants.a.co2_tonnes")
        );

    [Fact]
    public void A_percentage_is_no_co2_factor() =>
        Expect.Error(() => Blank.Set("carriers.coal={price: 200 EUR/t, heating_value: 25 MJ/kg, co2: 70%}"), "co2 is a share");

    [Fact]
    public void A_standing_charge_may_have_a_growth_of_its_own() =>
        Expect.Near(
            500 + 550 + 605 + 665.5,
            Blank
                .Set("inflation=3%", "carriers.p={price: 0, standing_charge: {amount: 500, escalation: 10%}}", $"{S}.auxiliary.p=1 MWh")
                .Cost()
        );

    [Fact]
    public void The_standard_plants_energy_may_have_a_growth_of_its_own() =>
        Expect.Near(
            500 + 550 + 605 + 665.5,
            Blank
                .Set(
                    "inflation=3%",
                    "equivalence={investment: 0, energy_cost: {amount: 50 EUR/MWh, escalation: 10%}}",
                    "variants.b.sources.s={type: solar, output: 10 MWh}"
                )
                .Cost()
        );
}
