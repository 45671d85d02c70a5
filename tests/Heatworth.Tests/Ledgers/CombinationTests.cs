using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Ledgers;

/// <summary>Keys that are each sound, and that could give a wrong verdict together.</summary>
public class CombinationTests
{
    private const string New = "variants.new";
    private const string Pump = $"{New}.sources.pump";

    /// <summary>The pump saves nothing, so it cannot pay whenever it is bought.</summary>
    private static Study Aided =>
        BuildingTests.Block.Set(
            "discount_rate=5%",
            $"{Pump}={{type: heat_pump, carrier: power, output: 100 MWh, cop: 2, investment: 20000 EUR, life: 20}}",
            $"{New}.sources.boiler={{type: boiler, carrier: gas, output: rest, efficiency: 100%}}",
            $"{New}.grants.aid={{share: 40%}}"
        );

    /// <summary>Heat from gas costs twice the pump's. The second variant needs half the heat, and so half the pump.</summary>
    private static Study Family =>
        HourlyStudies.Level.Set(
            "carriers={gas: {price: 0.2 EUR/kWh}, power: {price: 0.3 EUR/kWh}}",
            "variants.a.sources={pump: {type: heat_pump, carrier: power, capacity: 1 kW, cop: 3, investment: 100 EUR/kW}, "
                + "boiler: {type: boiler, carrier: gas, capacity: 10 kW, efficiency: 100%}}",
            "variants.a.grants.aid={share: 10%, covers: [pump]}",
            "variants.insulated={based_on: a, measures: {walls: {saves: 50%, investment: 1 EUR}}}"
        );

    [Theory]
    [InlineData("")]
    [InlineData("aided_residual", $"{Pump}.start_year=10")]
    [InlineData("", $"{Pump}.start_year=10", "residual_value=false")]
    [InlineData("", $"{Pump}.start_year=10", $"{Pump}.cop=5", $"{Pump}.investment=5000 EUR")]
    [InlineData(
        "aided_residual",
        $"{New}.grants.aid.share=90%",
        $"{New}.measures.m={{saves: 0%, investment: 900, life: 40, optional: true}}"
    )]
    [InlineData("", $"{New}.measures.m={{saves: 9%, investment: 900, life: 40, optional: true}}")]
    [InlineData("grant_timing", $"{Pump}.start_year=3", $"{New}.grants.aid.year=1")]
    [InlineData("", $"{Pump}.start_year=3", $"{New}.grants.aid.year=3")]
    [InlineData("grant_timing", $"{New}.measures.m={{saves: 0%, investment: 900, start_year: 8}}")]
    [InlineData("", $"{Pump}.investment={{0: 9000, 1: 11000}}")]
    public void Aid_that_flatters_or_wrongs_a_variant_is_told(string kinds, params string[] changes) =>
        Assert.Equal(kinds, string.Join(' ', Aided.Set(changes).Appraise().Problems.Select(problem => problem.Kind.Key)));

    [Fact]
    public void The_best_year_to_start_is_found()
    {
        // Gas passes the pump's 100 EUR/MWh, with the interest on its outlay, only in year 5.
        var study = Aided.Set(
            $"{New}.grants=",
            "carriers.gas.price=[100 EUR/MWh, 100 EUR/MWh, 100 EUR/MWh, 100 EUR/MWh, 200 EUR/MWh]",
            $"optimize={{{Pump}.start_year: [1, 10]}}"
        );
        Assert.Equal(5, study.Figure($"optimum.{Pump}.start_year.value"));
    }

    [Fact]
    public void An_input_that_is_taken_over_is_sized_for_the_best_of_its_variants()
    {
        const string Capacity = "variants.a.sources.pump.capacity";
        var study = Family.Set($"optimize={{{Capacity}: [1 kW, 12 kW]}}");
        Expect.Near(5, study.Figure($"optimum.{Capacity}.value"), 1e-3);
        Expect.Near(10, study.Set("variants.insulated.without=[pump]").Figure($"optimum.{Capacity}.value"), 1e-3);
    }

    [Theory]
    [InlineData("size: 0 kWh, investment: 50 EUR/kWh", false)]
    [InlineData("size: 9 kWh", true)]
    public void A_store_that_is_sized_to_nothing_is_no_free_source(string keys, bool warns)
    {
        var study = Family.Set("reference=a", $"variants.insulated.sources.tank={{type: store, capacity: 3 kW, {keys}}}");
        Assert.Equal(warns, study.Appraise().Problems.Any(problem => problem.Kind.Key == "free_source"));
    }

    [Fact]
    public void One_key_of_a_source_that_is_taken_over_is_refused_with_the_true_cause() =>
        Expect.Error(() => Family.Set("variants.insulated.sources.pump.capacity=5 kW"), "replaces variants.a.sources.pump whole");

    [Theory]
    [InlineData("counts them twice", "distribution: 0.1 EUR/kWh")]
    [InlineData("a deposit never pays", "export_price: 0.1 EUR/kWh, net_billing: true")]
    [InlineData("", "price: 0.2 EUR/kWh, distribution: 0.1 EUR/kWh")]
    public void The_librarys_price_of_a_fuel_holds_the_networks_fees(string warning, string keys)
    {
        var warnings = HourlyStudies.House.Set($"carriers.power={{fuel: electricity, {keys}}}").Appraise().Warnings;
        Assert.Equal(warning.Length > 0, warnings.Any(text => text.Contains("network's fees") && text.Contains(warning)));
    }
}
