using Heatworth.Decisions;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Studies;

public class BasedOnTests
{
    private const string Heater = "{type: boiler, carrier: power, capacity: 20 kW, efficiency: 100%, maintenance: 7 EUR}";

    private static Study Two => HourlyStudies.House.Set("variants.a.title=Today", "variants.b={based_on: a}");

    [Theory]
    [InlineData("variants.b.title=Same", 438)]
    [InlineData("variants.b.sources.heater=" + Heater, 438 + 7)]
    [InlineData("variants.b.sources.pump=" + Heater, 1752 + 7)]
    [InlineData("variants.b={based_on: a, without: [pump], sources: {heater: " + Heater + "}}", 1752 + 7)]
    [InlineData("variants.b.measures.valves={saves: 10%}", 438 * 0.9)]
    public void A_variant_takes_over_what_it_does_not_replace_or_leave_out(string change, double cost)
    {
        var result = Two.Set(change).Appraise();
        Expect.Near(438, result.Figure("variants.a.life_cycle_cost"));
        Expect.Near(cost, result.Figure("variants.b.life_cycle_cost"));
    }

    [Fact]
    public void An_input_that_is_moved_moves_in_every_variant_that_takes_it_over()
    {
        var study = Two.Set("variants.c={based_on: b}").Inputs;
        var outcome = study.Work();
        var variation = new Variation(study, outcome, [Lever.Find(outcome.Study, HourlyStudies.Pump + ".cop")]);
        Assert.All(variation.At([2]).Worth, worth => Expect.Near(-876, worth));
        Assert.Equal(["Today", null, null], outcome.Study.Variants.Select(variant => variant.Title));
    }

    [Theory]
    [InlineData("variants.b.based_on=b", "does not stand above")]
    [InlineData("variants.b.based_on=x", "not among the variants")]
    [InlineData("variants.b.without=[pomp]", "did you mean pump")]
    [InlineData("variants.a.measures.roof={saves: 5%, optional: true}", "would take over roof")]
    public void A_base_that_cannot_be_taken_over_is_one_error(string change, string said) => Expect.Error(() => Two.Set(change), said);
}
