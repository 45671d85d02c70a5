using Heatworth.Decisions;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using Heatworth.Tests.Tanks;

namespace Heatworth.Tests.Decisions;

public class DecisionTests
{
    private const string Npv = "variants.hybrid.versus_reference.npv";
    private const string Pump = "variants.hybrid.sources.heat_pump";

    [Fact]
    public void Sensitivity_gives_the_figures_of_a_separate_calculator_ranked()
    {
        var swings = new Sensitivity(Project.Hybrid.Inputs, 0.2, Job.Unwatched).Ranked(1).ToList();
        var gas = swings.Single(swing => swing.Lever.Path == "carriers.gas.price");
        Expect.Near(17_880.519832, gas.Low.Standing.Npv[1]);
        Expect.Near(291_709.09126, gas.High.Standing.Npv[1]);
        Assert.Equal(swings.Select(swing => swing.Width(1)).OrderDescending(), swings.Select(swing => swing.Width(1)));
        Expect.Near(Project.Hybrid.Set("years=24").Figure(Npv), swings.Single(swing => swing.Lever.Path == "years").High.Standing.Npv[1]);
    }

    [Fact]
    public void A_value_pushed_past_the_possible_is_held_and_a_change_of_the_best_is_marked()
    {
        var sensitivity = new Sensitivity(Project.Hybrid.Set($"{Pump}.subsidy=150000 PLN", $"{Pump}.loan=").Inputs, 0.5, Job.Unwatched);
        Swing Of(string path) => sensitivity.Swings.Single(swing => swing.Lever.Path == path);
        Assert.Equal((100, true), (Math.Round(Of($"{Pump}.motor_efficiency").High.Value, 6), Of($"{Pump}.motor_efficiency").High.IsHeld));
        Assert.Equal((160_000, true), (Math.Round(Of($"{Pump}.subsidy").High.Value), Of($"{Pump}.subsidy").High.IsHeld));
        Assert.Equal(
            (true, false),
            (sensitivity.ChangesBest(Of("carriers.gas.price")), sensitivity.ChangesBest(Of($"{Pump}.maintenance")))
        );
    }

    [Theory]
    [InlineData("carriers.gas.price", "PLN/m3")]
    [InlineData("discount_rate", "%")]
    [InlineData("carriers.electricity.escalation", "%")]
    [InlineData("carriers.electricity.carbon_price", "PLN/t")]
    [InlineData($"{Pump}.cop", "")]
    [InlineData($"{Pump}.costs.rent", "PLN")]
    public void At_the_break_even_value_the_NPV_is_zero(string path, string unit)
    {
        var found = new BreakEven(Project.Hybrid.Inputs, path, "hybrid", Job.Unwatched);
        Assert.Equal(unit, found.Lever.Unit);
        Assert.Equal(0, Project.Hybrid.With(path, found.Value, unit).Figure(Npv), 1e-3);
    }

    [Theory]
    [InlineData($"{Pump}.subsidy", "pays at every")]
    [InlineData("carriers.gas.co2", "does not depend")]
    public void Break_even_says_what_it_found(string path, string words) =>
        Assert.Contains(words, new BreakEven(Project.Hybrid.Inputs, path, null, Job.Unwatched).Sentence.English);

    [Theory]
    [InlineData("variants.gas.sources.boiler.efficiency", 114, true)]
    [InlineData("variants.gas.sources.boiler.efficiency", 105, false)]
    [InlineData("carriers.gas.price", -1, true)]
    [InlineData("carriers.gas.price", 2, false)]
    public void A_value_that_is_possible_but_unheard_of_is_called_unusual(string path, double value, bool isUnusual) =>
        Assert.Equal(isUnusual, Lever.Find(Project.Hybrid.Inputs.Work().Study, path)!.IsUnusual(value));

    [Fact]
    public void Break_even_at_a_negative_price_says_that_it_is_unusual()
    {
        var found = new BreakEven(
            Project.Hybrid.Set($"{Pump}.investment=900000 PLN").Inputs,
            "carriers.electricity.price",
            null,
            Job.Unwatched
        );
        Assert.True(found.Value < 0);
        Assert.Contains("Outside the usual range: -", found.Sentence.English);
    }

    [Fact]
    public void Sensitivity_moves_a_cost_whatever_its_name()
    {
        var sensitivity = new Sensitivity(Project.Hybrid.Set($"{Pump}.costs.months_rent=5000").Inputs, 0.2, Job.Unwatched);
        var rent = sensitivity.Swings.Single(swing => swing.Lever.Path == $"{Pump}.costs.months_rent");
        Expect.Near(Project.Hybrid.Set($"{Pump}.costs.months_rent=6000").Figure(Npv), rent.High.Standing.Npv[1]);
    }

    [Fact]
    public void A_count_breaks_even_at_the_first_whole_number_that_pays()
    {
        var years = new BreakEven(Project.Hybrid.Inputs, "years", null, Job.Unwatched).Value;
        Assert.True(Project.Hybrid.With("years", years - 1, "").Figure(Npv) < 0 && Project.Hybrid.With("years", years, "").Figure(Npv) > 0);
    }

    [Fact]
    public void Break_even_finds_both_of_two_close_roots()
    {
        // The added flows are −10,000, 22,100 and −12,210, whose rates are 10% and 11%.
        var study = Study.Empty.Set(
            "currency=EUR",
            "years=2",
            "discount_rate=3%",
            "variants={a: {sources: {s: {type: other}}}, b: {sources: {s: {type: other, investment: 10000, maintenance: [-22100, 12210]}}}}"
        );
        var found = new BreakEven(study.Inputs, "discount_rate", "b", Job.Unwatched);
        Assert.Equal([10, 11], found.Values.Select(value => Math.Round(value, 6)));
        Assert.Contains("more than one", found.Sentence.English);
        Assert.Contains("The nearest to that is 10%", found.Sentence.English);
    }

    [Fact]
    public void Break_even_works_on_a_tank() =>
        Expect.Near(6296.8225719, new BreakEven(Project.Worked("tank").Inputs, "tank.volume", null, Job.Unwatched).Value, 1e-8);

    [Fact]
    public void A_searched_tank_keeps_its_volume_in_a_scenario()
    {
        var result = MarketTankTests.Tank.With("scenarios.dear", "{tank.investment.coefficient: 900000}").Appraise();
        Assert.True(result.Figure("tank.npv") > 0 && result.Figure("scenarios.dear.tank.npv") < 0);
    }

    [Fact]
    public void A_scenario_is_the_study_with_its_changes() =>
        Expect.Near(
            Project.Hybrid.Set("carriers.gas.price=1 PLN/m3", "years=10").Figure(Npv),
            Project
                .Hybrid.With("scenarios.worst", "{carriers.gas.price: 1 PLN/m3, years: 10}")
                .Figure("scenarios.worst.variants.hybrid.npv")
        );

    [Fact]
    public void An_error_in_a_scenario_is_found_by_reading_alone() =>
        Assert.Contains(
            "write 7%",
            Assert.Throws<InputException>(() => Project.Hybrid.With("scenarios.worst", "{discount_rate: 7}").Bind()).Message
        );
}
