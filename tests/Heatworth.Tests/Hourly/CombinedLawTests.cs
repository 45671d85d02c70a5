using Heatworth.Results;
using Heatworth.Tests.Decisions;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Hourly;

/// <summary>Laws that hold however timing, aid, VAT, tax, units and a meter meet. HEATWORTH_SITES sets how many are tried.</summary>
public class CombinedLawTests
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("HEATWORTH_SITES"), out var count) ? count : 4;

    private static IEnumerable<RandomSite> Sites =>
        Enumerable.Range(0, Count).Select(seed => new RandomSite(seed) { HasEngine = seed % 8 == 7 });

    [Fact]
    public void Net_amounts_with_VAT_cost_what_gross_ones_do() =>
        Assert.All(Sites, site => AssertAlike(site, site with { IsGross = true }));

    [Fact]
    public void A_variant_based_on_another_costs_what_its_copy_does() =>
        Assert.All(Sites, site => AssertAlike(site, site with { IsWrittenOut = true }));

    [Fact]
    public void Inflation_with_the_nominal_rate_changes_nothing_that_grows_with_it() =>
        Assert.All(Sites.Select(site => site with { IsIndexed = true }), site => AssertAlike(site, site with { IsReal = true }));

    [Fact]
    public void The_discounted_cash_flows_are_the_life_cycle_cost() => Assert.All(Sites, site =>
        {
            var ledger = ((Comparison)site.Make().Appraise().Outcome)["b"].Ledger;
            var flows = ledger.CashFlow.Cells.Select((flow, year) => flow.Peek / Math.Pow(1.04 * 1.06, year));
            Expect.Near(-flows.Sum(), ledger.LifeCycleCost.Peek);
        });

    [Fact]
    public void The_best_package_is_the_cheapest_of_those_chosen_by_hand() => Assert.All(Sites, site =>
        {
            static Study With(Study study, string key, bool roof, bool walls) =>
                study.Set($"variants.b.sources.roof.{key}={roof}", $"variants.b.measures.walls.{key}={walls}");
            static double Cost(Study study) => study.Figure("variants.b.life_cycle_cost");
            var study = site.Make();
            var least = Enumerable.Range(0, 4).Min(i => Cost(With(study, "included", i % 2 == 1, i > 1)));
            Expect.Near(least, Cost(With(study, "optional", true, true)));
        });

    [Fact]
    public void Every_input_replays_as_it_rebuilds() => Assert.All(Sites.Take(Count / 4), site => ReplayTests.AssertReplays(site.Make()));

    private static void AssertAlike(RandomSite one, RandomSite other)
    {
        var (first, second) = (one.Make().Appraise(), other.Make().Appraise());
        foreach (var path in first.Variants.Select(name => $"variants.{name}.life_cycle_cost"))
        {
            Expect.Near(first.Figure(path).Value, second.Figure(path), one.HasEngine ? 1e-4 : 1e-7, path);
        }
    }
}
