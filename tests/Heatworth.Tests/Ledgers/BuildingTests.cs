using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Ledgers;

/// <summary>Measures, timing, VAT, grants and loans in a yearly study. The expected values are worked by hand.</summary>
public class BuildingTests
{
    private const string New = "variants.new";
    private const string Pump = $"{New}.sources.pump";

    /// <summary>Today's heat costs 10,000 a year, and a pump's 5,000.</summary>
    internal static Study Block =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 10
            discount_rate: 0%
            carriers:
              gas: {price: 100 EUR/MWh}
              power: {price: 200 EUR/MWh}
            variants:
              old:
                sources:
                  boiler: {type: boiler, carrier: gas, output: 100 MWh, efficiency: 100%}
              new:
                sources:
                  pump: {type: heat_pump, carrier: power, output: rest, cop: 4, investment: 20000 EUR}
            """
        );

    [Theory]
    [InlineData("saves: 30 MWh")]
    [InlineData("saves: 30%")]
    [InlineData("area: 500 m2, u_before: 0.8 W/m2K, u_after: 0.3 W/m2K, degree_days: 5000")]
    public void Heat_saved_counts_as_served(string saving)
    {
        var result = Block.Set($"{New}.measures.walls={{{saving}, investment: 6000 EUR}}").Appraise();
        Assert.Empty(result.Problems);
        Expect.Near(70, result.Figure($"{New}.output_mwh"));
        Expect.Near(30, result.Figure($"{New}.saved_mwh"));
        Expect.Near((26_000 + 35_000) / 1000.0, result.Figure($"{New}.levelised_cost_per_mwh"));
        Expect.Near(4, result.Figure($"{New}.measures.walls.simple_payback_years"));
    }

    [Fact]
    public void A_later_start_pays_a_grown_outlay_and_leaves_the_years_before_to_the_old_source()
    {
        var result = Block
            .Set(
                $"{Pump}={{type: heat_pump, carrier: power, output: 100 MWh, cop: 4, start_year: 5, investment: 20000 EUR, "
                    + "investment_escalation: 10%, subsidy: 25%, maintenance: 1%, life: 12}",
                $"{New}.sources.boiler={{type: boiler, carrier: gas, output: rest, efficiency: 100%}}"
            )
            .Appraise();
        var outlay = 20_000 * Math.Pow(1.1, 4);
        Assert.Empty(result.Problems);
        Expect.Near((4 * 10_000) + (6 * 5200) + (0.75 * outlay) - (outlay / 2), result.Figure($"{New}.life_cycle_cost"));
    }

    [Fact]
    public void A_variant_that_may_not_stay_is_never_the_best()
    {
        var study = Block.Set($"{Pump}.investment=90000 EUR", "variants.old.candidate=false");
        var result = study.Set("uncertain={draws: 200, inputs: {carriers.gas.price: {uniform: [50 EUR/MWh, 99 EUR/MWh]}}}").Appraise();
        Assert.Equal(("new", 1), (result.Best, result.Figure("risk.variants.new.probability_best")));
    }

    [Fact]
    public void Each_amount_bears_its_own_VAT()
    {
        var result = Block
            .Set("vat=20%", "carriers.power.vat=5%", $"{Pump}.vat=10%", $"{Pump}.maintenance=1%", $"{Pump}.subsidy=25%", $"{Pump}.life=20")
            .Appraise();
        Expect.Near(5250 + 240, result.Figure($"{New}.first_year.running_cost"));
        Expect.Near(22_000 - 5000 - 11_000 + 54_900, result.Figure($"{New}.life_cycle_cost"));
        Expect.Near(2000 - 1000 + 2900, result.Figure($"{New}.present_values.vat_paid"));
    }

    [Fact]
    public void A_relief_is_counted_after_the_grants_and_a_loan_of_the_rest_before_it()
    {
        var result = Block
            .Set(
                "vat=10%",
                $"{New}.measures.walls={{saves: 10%, investment: 30000 EUR}}",
                $"{New}.grants.state={{share: 40%, cost_cap: 40000 EUR}}",
                $"{New}.grants.town={{share: 50%, covers: [pump], cap: 3000 EUR}}",
                $"{New}.grants.relief={{share: 10%, covers: [walls], after_grants: true, year: 1}}",
                $"{New}.loan={{amount: rest, rate: 0%, years: 10}}"
            )
            .Appraise();
        Expect.Near(0.1 * (33_000 - (16_000 * 0.6)), result.Figure($"{New}.grants.relief.amount"));
        Expect.Near(55_000 - 19_000, result.Figure($"{New}.purchase.borrowed"));
        Expect.Near(300, result.Figure($"{New}.first_year.monthly_instalment"));
    }

    [Fact]
    public void What_is_granted_is_not_written_off()
    {
        var taxed = Block.Set("tax={rate: 20%, other_income: true}");
        var path = $"{New}.life_cycle_cost";
        Expect.Near(taxed.Set($"{Pump}.subsidy=30%").Figure(path), taxed.Set($"{New}.grants.aid.share=30%").Figure(path));
    }

    [Fact]
    public void An_invoice_of_district_heat_is_its_four_rates()
    {
        var study = Block.Set(
            "currency=PLN",
            "exchange_rates.EUR=4",
            "carriers.gas={price: 80 zł/GJ, distribution: 30 zł/GJ, capacity_charge: 18000 zł/MW/m-c}",
            "variants.old.ordered_capacity.gas=50 kW"
        );
        Expect.Near((360 * 110) + (0.05 * 18_000 * 12), study.Figure("variants.old.first_year.running_cost"));
    }

    [Fact]
    public void A_client_is_told_the_cost_per_flat_and_what_is_emitted()
    {
        var result = Block
            .Set("building={floor_area: 500 m2, flats: 8}", "carriers.gas.primary_energy_factor=1.1", "carriers.gas.pollutants.NOx=50 g/GJ")
            .Appraise();
        Expect.Near(1250, result.Figure("variants.old.first_year.running_cost_per_flat"));
        Expect.Near(220, result.Figure("variants.old.first_year.primary_energy_kwh_per_m2"));
        Expect.Near(18, result.Figure("variants.old.first_year.pollutants_kg.NOx"));
        Assert.Contains("power has no primary energy factor", result.Reason($"{New}.first_year.primary_energy_mwh"));
    }

    [Fact]
    public void Savings_above_the_whole_output_are_not_passed_as_a_gain() =>
        Assert.Contains(
            "more than the whole",
            Assert.Single(Assert.Throws<InputException>(Block.Set($"{New}.measures.walls.saves=130 MWh").Appraise).Errors)
        );

    [Theory]
    [InlineData("name of a source", $"{New}.measures.pump.saves=5%")]
    [InlineData("did you mean pump?", $"{New}.grants.aid={{share: 10%, covers: [pmup]}}")]
    [InlineData("2,000 EUR more for pump", $"{Pump}.subsidy=50%", $"{New}.grants.aid.share=60%")]
    [InlineData("at most 20,000", $"{New}.loan={{amount: 30000 EUR, rate: 5%, years: 5}}")]
    [InlineData("add vat at the top level", $"{Pump}.vat=8%")]
    [InlineData("at most 10", $"{Pump}.start_year=11")]
    [InlineData("write an energy here", "reference=new")]
    [
        InlineData(
            "does not use",
            $"{New}.ordered_capacity.gas=5 kW",
            "carriers.gas.capacity_charge=0",
            "variants.old.ordered_capacity.gas=5 kW"
        ),
    ]
    public void Impossible_input_gets_one_error_with_its_remedy(string words, params string[] changes) =>
        Expect.Error(() => Block.Set(changes), words);
}
