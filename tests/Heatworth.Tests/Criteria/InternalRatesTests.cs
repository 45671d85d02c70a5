using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Criteria;

public class InternalRatesTests
{
    [Fact]
    public void Flows_made_from_known_roots_give_exactly_those() => Assert.All(RandomStudy.Seeds(300), seed =>
        {
            var random = new Random(seed);
            double[] rates = [.. Enumerable.Range(0, random.Next(0, 6)).Select(_ => random.Next(-18, 60) / 20.0).Distinct().Order()];
            // Factors with only positive coefficients add years, but no root.
            var flows = rates
                .Select(rate => new[] { -1, 1 + rate })
                .Concat(Enumerable.Range(0, random.Next(1, 20)).Select(_ => new[] { 1, random.NextDouble() }))
                .Aggregate(Product);
            Assert.Equal(rates, InternalRates.Of(flows), (a, b) => Math.Abs(a - b) < 1e-6);
        });

    [Fact]
    public void On_random_flows_every_rate_is_a_root_and_a_fine_scan_finds_no_other() => Assert.All(RandomStudy.Seeds(200), seed =>
        {
            var random = new Random(seed);
            double[] flows = [.. Enumerable.Range(0, random.Next(2, 30)).Select(_ => (double)random.Next(-100, 100))];
            double Worth(double rate) => flows.Select((flow, year) => flow / Math.Pow(1 + rate, year)).Sum();
            var rates = InternalRates.Of(flows);
            Assert.All(rates, rate => Assert.True(Worth(rate - 1e-7) * Worth(rate + 1e-7) <= 0));
            double[] scan = [.. Enumerable.Range(-300, 600).Select(step => Math.Exp((step + 0.37) / 60) - 1)];
            Assert.All(scan.Zip(scan.Skip(1)).Where(pair => Worth(pair.First) * Worth(pair.Second) < 0), pair =>
                Assert.Contains(rates, rate => rate >= pair.First && rate <= pair.Second)
            );
        });

    [Fact]
    public void A_rate_that_only_touches_zero_is_found_once() => Expect.Near(0.1, Assert.Single(InternalRates.Of([-100, 220, -121])), 1e-7);

    [Theory]
    [InlineData(new[] { -100.0, 50, 70 }, "")]
    [InlineData(new[] { 100.0, -50, -70 }, "borrowing")]
    [InlineData(new[] { -100.0, 230, -132 }, "have 2 IRRs")]
    [InlineData(new[] { -100.0, -5 }, "lose at every rate")]
    [InlineData(new[] { 0.0, 5 }, "gain at every rate")]
    [InlineData(new[] { 0.0, 0 }, "all zero")]
    public void An_IRR_that_would_mislead_is_said_in_words(double[] flows, string words)
    {
        var note = Returns(flows).RateNote?.English;
        Assert.True(words == "" ? note is null : note.Contains(words), note);
    }

    [Theory]
    [InlineData(new[] { -100.0, 150, -100, 100 }, 2.5)]
    [InlineData(new[] { 100.0, 5 }, 0)]
    [InlineData(new[] { -0.3, 0.1, 0.1, 0.1, 0 }, 3)]
    [InlineData(new[] { -100.0, 150, -60 }, double.NaN)]
    public void Payback_is_the_last_crossing_of_zero(double[] flows, double years) =>
        Assert.Equal(years, Returns(flows).SimplePayback.Peek, 9);

    private static FlowReturns Returns(double[] flows) =>
        new(Scope.Study, Scope.Study.Row(LedgerTerms.CashFlow, 0, flows.Length - 1, year => flows[year]));

    private static double[] Product(double[] a, double[] b) =>
        [
            .. Enumerable
                .Range(0, a.Length + b.Length - 1)
                .Select(power => a.Select((value, i) => value * b.ElementAtOrDefault(power - i)).Sum()),
        ];
}
