using Heatworth.Decisions;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Hourly;

public class PlantRuleTests
{
    private const string Engine = "variants.a.sources.engine";

    /// <summary>
    /// A level 10 kW. A kWh of the engine's heat costs 0.06 from midnight to noon and −0.02 after it, and the boiler's 0.04.
    /// So a day costs 2.40 if the engine runs by day, and 4.80 if it runs through.
    /// </summary>
    private static Study Plant =>
        HourlyStudies.Level.Set(
            "carriers={gas: {price: 0.04 EUR/kWh}, power: {price: {file: spot}}}",
            "variants.a.sources={}",
            Engine + "={type: chp, carrier: gas, capacity: 20 kW, power: 20 kW, credit: power, efficiency: 80%, min_load: 50%}",
            "variants.a.sources.boiler={type: boiler, carrier: gas, capacity: 20 kW, efficiency: 100%}"
        );

    [Theory]
    [InlineData(1, 365, 4380, 365 * 3.4)]
    [InlineData(3, 1, 8748, (364 * 4.8) + 2.4 + 3)]
    public void An_engine_stops_for_the_night_only_if_a_start_costs_less(double startCost, int starts, double hours, double cost)
    {
        var result = Plant.Set($"{Engine}.start_cost={startCost} EUR").Appraise();
        Expect.Near(cost, result.Figure("variants.a.life_cycle_cost"));
        Assert.Equal(starts, result.Figure(Engine + ".starts"));
        Assert.Equal(hours, result.Figure(Engine + ".running_hours"));
        Expect.Near(hours / starts, result.Figure(Engine + ".mean_run_hours"));
        Assert.Equal(0, result.Figure("variants.a.dispatch_gap"));
    }

    [Fact]
    public void A_start_grows_with_inflation_and_bears_VAT()
    {
        var study = Plant.Set("years=2", "inflation=10%", "vat=20%");
        Expect.Near(365 * 0.5 * 1.2 * (1 + 1.1), study.Set(Engine + ".start_cost=0.5 EUR").Cost() - study.Cost());
    }

    [Fact]
    public void A_run_time_is_rounded_up_to_whole_steps_and_an_outage_takes_both_its_days()
    {
        // Each of the 14th hours costs 0.20 more than the boiler, and the year's end cuts the last run short.
        Expect.Near((365 * 2.4) + (364 * 2 * 0.2), Plant.Set(Engine + ".min_run_time=13.5 h").Cost());
        var withOutages = Plant.Set(Engine + ".unavailable=[{from: 07-01, to: 07-14}, {from: 12-30, to: 01-01}]");
        Assert.Equal(365 - 14 - 3, withOutages.Figure(Engine + ".starts"));
    }

    [Fact]
    public void A_least_load_above_the_demand_needs_smaller_units_or_a_cooler()
    {
        var large = Plant.Set(Engine + ".min_load=60%", Engine + ".maintenance=5 EUR/MWh");
        Assert.Equal(0, large.Figure(Engine + ".output_mwh"));
        Expect.Near(43.8, large.Set(Engine + ".units=2").Figure(Engine + ".output_mwh"));
        var cooled = large.Set(Engine + ".cooler=true", Engine + ".reference_efficiencies=natural_gas").Appraise();
        Expect.Near(43.8, cooled.Figure(Engine + ".dumped_mwh"));
        Expect.Near(87.6, cooled.Figure(Engine + ".electricity_mwh"));
        Expect.Near(4380 * ((20 * (-0.02 + 0.005)) + (10 * 0.04)), cooled.Figure("variants.a.life_cycle_cost"));
        Expect.Near(1 - (50 / ((10 / 0.92) + (20 / 0.53))), cooled.Figure(Engine + ".primary_energy_saving"));
    }

    /// <summary>At 40 kW it would burn 100 kW; at its least load 20 / 0.64 kW. The dispatch must know, and the meter too.</summary>
    [Theory]
    [InlineData("64%", 20 / 0.64, false)]
    [InlineData("64%", 20 / 0.64, true)]
    [InlineData("45%", 0, false)]
    [InlineData("45%", 0, true)]
    public void At_its_least_load_a_unit_has_the_efficiency_given_for_that(string efficiency, double fuel, bool isNetted)
    {
        var study = Plant.Set($"{Engine}.min_load_efficiency={efficiency}", isNetted ? "carriers.gas.export_price=0 EUR/kWh" : "years=1");
        Expect.Near(fuel * 4.38, study.Figure(Engine + ".energy_taken_mwh"));
        Expect.Near(4380 * (0.4 + (fuel > 0 ? (fuel * 0.04) - 1.2 : 0.4)), study.Cost());
    }

    [Theory]
    [InlineData("full_load_hours: 6000 h", (2 * 1752) + 876 - (6000 * 20 * 0.03))]
    [InlineData("years: 1", 1752 + (2 * 876) - (87_600 * 0.03))]
    [InlineData("full_load_hours: 0 h", 3 * 876)]
    public void A_premium_keeps_the_engine_on_at_night_until_it_ends(string limit, double cost) =>
        Expect.Near(cost, Plant.Set("years=3", $"{Engine}.premium={{price: 30 EUR/MWh, {limit}}}").Cost());

    [Fact]
    public void No_premium_is_paid_at_a_negative_price() =>
        Expect.Near(
            43_800 * (0.04 + (0.10 - 0.07 - 0.2)),
            Plant.Set("carriers.power.price.plus=-50 EUR/MWh", Engine + ".premium={price: 200 EUR/MWh}").Cost()
        );

    [Fact]
    public void The_cost_of_a_foresight_is_what_knowing_the_whole_year_would_save()
    {
        var known = HourlyStudies.Network.Set("years=1", "discount_rate=0%", "variants.a.sources.chp.min_load=40%");
        var rolling = known.Set("variants.a.foresight=36 h").Appraise();
        var more = rolling.Figure("variants.a.life_cycle_cost").Value - known.Cost();
        Assert.True(more > 1000);
        Expect.Near(more, rolling.Figure("variants.a.foresight_cost"), 1e-6);
        Assert.Contains("seeks no optimum", rolling.Reason("variants.a.dispatch_gap"));
    }

    [Theory]
    [InlineData("[{renewable: 50%}, {chp: 75%}]", false)]
    [InlineData("[{renewable: 50%}, {together: 60%, renewable_and_waste: 35%}]", true)]
    [InlineData("[{together: 60%, waste: 35%}]", false)]
    public void Heat_that_is_both_renewable_and_from_CHP_counts_once_together(string thresholds, bool isMet)
    {
        var result = Plant
            .Set(Engine + ".renewable_share=40%", "variants.a.sources.boiler.waste_share=30%", "heat_share_thresholds=" + thresholds)
            .Appraise();
        string[] kinds = ["renewable", "waste", "chp", "renewable_and_waste", "together"];
        Assert.Equal(
            [0.2, 0.15, 0.5, 0.35, 0.65],
            kinds.Select(kind => Math.Round(result.Figure($"variants.a.heat_shares.{kind}").Value, 9))
        );
        Assert.Contains($"\"meets_thresholds\": {(isMet ? "true" : "false")}", result.ToJson());
    }

    [Fact]
    public void A_held_plan_keeps_its_starts_where_a_new_one_would_not()
    {
        var study = Plant.Set(Engine + ".start_cost=1 EUR");
        var held = new Heatworth.Hourly.Dispatching(null) { Held = ((Comparison)study.Appraise().Outcome).Simulations };
        double CostWith(string change) => -(study.Set(change).Inputs with { Dispatching = held }).Work().Contenders[0].Worth.Peek;
        Expect.Near(365 * 5.4, CostWith(Engine + ".start_cost=3 EUR"));
        Expect.Near(365 * 9.6, CostWith(Engine + ".min_load=60%"));
    }

    [Fact]
    public void A_report_draws_the_hours_in_which_the_engine_runs()
    {
        var carpet = Assert.Single(Document.Of(Plant.Appraise()).Charts.OfType<Carpet>());
        Assert.Equal(Enumerable.Range(0, 8760).Select(step => step % 24 < 12 ? 0 : 0.5), carpet.Loads);
    }

    [Fact]
    public void Planning_reports_its_progress_and_can_be_stopped()
    {
        using var stop = new CancellationTokenSource();
        var job = new Job((_, _) => stop.Cancel(), stop.Token) { Cores = 1 };
        Assert.Throws<OperationCanceledException>(() => Plant.Set("years=3", "carriers.gas.escalation=1.23%").Appraise(job));
    }

    [Theory]
    [InlineData("variants.a.control=in_order", "plans no starts")]
    [InlineData(Engine + ".unavailable=[{from: 14-07, to: 07-20}]", "no day of the year")]
    [InlineData(Engine + ".min_load_efficiency=30%", "write at least 40%")]
    [InlineData(Engine + ".units=6;" + Engine + ".min_run_time=8 h", "3,003 states")]
    [InlineData(Engine + ".renewable_share=60%;" + Engine + ".waste_share=60%", "more than 100%")]
    [
        InlineData(
            "variants.a.foresight=36 h;variants.a.sources.tank={type: store, size: 9 kWh, capacity: 9 kW, carry_over: true}",
            "whole year"
        ),
    ]
    public void What_cannot_be_planned_is_refused_with_the_remedy(string changes, string said) =>
        Expect.Error(() => Plant.Set(changes.Split(';')), said);
}
