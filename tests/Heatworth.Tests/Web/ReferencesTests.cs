using Heatworth.Tests.Support;
using Heatworth.Web.Forms;

namespace Heatworth.Tests.Web;

public class ReferencesTests
{
    private const string Text = """
        heatworth: 1
        currency: EUR
        years: 5
        discount_rate: 5%
        reference: old
        carriers:
          gas: {price: 0.1 EUR/kWh}
          power: {price: 0.3 EUR/kWh}
        variants:
          old:
            sources:
              boiler: {type: boiler, carrier: gas, output: 9 MWh, efficiency: 80%, auxiliary: {power: 90 kWh}}
              shed: {type: other, investment: 100 EUR}
          middle:
            based_on: old
            without: [shed]
            sources:
              flue: {type: other, investment: 500 EUR}
            grants:
              aid: {share: 50%, covers: [flue]}
          last:
            based_on: middle
            sources:
              meter: {type: other, investment: 70 EUR}
        scenarios:
          dear: {variants.middle.sources.flue.investment: 900 EUR}
        uncertain:
          draws: 10
          inputs:
            carriers.power.price: {uniform: [0.2 EUR/kWh, 0.4 EUR/kWh]}
            variants.middle.sources.flue.investment: {uniform: [400 EUR, 600 EUR]}
          correlations:
            - {between: [carriers.power.price, variants.middle.sources.flue.investment], coefficient: 0.5}
        """;

    [Theory]
    [InlineData("variants.old.sources.shed")]
    [InlineData("variants.middle.sources.flue")]
    [InlineData("variants.middle")]
    [InlineData("carriers.power")]
    public void A_new_name_is_followed_and_changes_no_figure(string path) =>
        Expect.Near(Cost(Text), Cost(Text.Edited(tree => NamedEdits.Rename(tree, tree.At(path), "other name"))));

    [Theory]
    [InlineData("variants.old")]
    [InlineData("variants.middle")]
    [InlineData("variants.old.sources.shed")]
    public void What_was_based_on_something_that_is_removed_stays_what_it_was(string path) => Expect.Near(Cost(Text), Cost(Without(path)));

    [Fact]
    public void A_grant_goes_with_the_last_thing_that_it_covered_and_does_not_spread_to_the_rest() =>
        Expect.Near(Cost(Text) - 250, Cost(Without("variants.middle.sources.flue")));

    [Theory]
    [InlineData("carriers.power")]
    [InlineData("uncertain.inputs.carriers.power.price")]
    public void Risk_forgets_an_input_that_is_gone(string path)
    {
        var rest = Without(path);
        Assert.DoesNotContain("carriers.power", rest);
        Assert.Single(Study.Parse(rest).Bind().Questions.Uncertainty.Inputs);
    }

    private static string Without(string path) =>
        Text.Edited(tree => References.WithoutDangling(tree.At(path).Change(tree, _ => null), tree, tree.At(path)));

    private static double Cost(string text) => Study.Parse(text).Appraise().Figure("variants.last.life_cycle_cost").Value;
}
