using Heatworth.Decisions;
using Heatworth.Decisions.Risks;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using MathNet.Numerics.Distributions;

namespace Heatworth.Tests.Decisions;

public class RiskTests
{
    private const string X = "variants.a.sources.s.costs.x",
        Y = "variants.a.sources.s.costs.y";

    /// <summary>The NPV of b is x + y − 1000, so its distribution is known.</summary>
    private static Study Sum =>
        Study.Empty.Set(
            "currency=EUR",
            "years=1",
            "discount_rate=0%",
            "uncertain.draws=400000",
            "variants={a: {sources: {s: {type: other, costs: {x: 0, y: 0}}}}, b: {sources: {s: {type: other, investment: 1000}}}}"
        );

    [Theory]
    [InlineData("{uniform: [500, 2000]}")]
    [InlineData("{triangular: [500, 800, 2000]}")]
    [InlineData("{normal: [1200, 300]}")]
    [InlineData("{lognormal: [1200, 300]}")]
    public void Each_distribution_gives_its_own_percentiles_within_the_stated_error(string written)
    {
        var logNormal = LogNormal.WithMeanVariance(1200, 300 * 300);
        var (mean, quantile, below) = written[1] switch
        {
            'u' => (1250, p => 500 + (1500 * p), 1 / 3.0),
            't' => (1100, p => Triangular.InvCDF(500, 2000, 800, p), Triangular.CDF(500, 2000, 800, 1000)),
            'n' => (1200, p => Normal.InvCDF(1200, 300, p), Normal.CDF(1200, 300, 1000)),
            _ => (1200, (Func<double, double>)logNormal.InverseCumulativeDistribution, logNormal.CumulativeDistribution(1000)),
        };
        var result = Sum.With($"uncertain.inputs.{X}", written).Appraise();
        Assert.All(
            new Dictionary<string, double>
            {
                ["npv_mean"] = mean - 1000,
                ["npv_p5"] = quantile(0.05) - 1000,
                ["npv_p50"] = quantile(0.5) - 1000,
                ["npv_p95"] = quantile(0.95) - 1000,
                ["probability_loss"] = below,
                ["probability_best"] = 1 - below,
            },
            pair =>
                Assert.Equal(
                    pair.Value,
                    result.Figure($"risk.variants.b.{pair.Key}").Value,
                    4 * result.Figure($"risk.variants.b.standard_errors.{pair.Key}").Value
                )
        );
        Assert.InRange(result.Figure("risk.variants.b.standard_errors.npv_p95").Value, 0.1, 3);
        Assert.InRange(result.Figures("risk.variants.b.histogram.shares").Sum(), 0.99, 1.000001);
    }

    /// <summary>For uniform inputs the rank correlation is the ordinary one.</summary>
    [Theory]
    [InlineData(0.7)]
    [InlineData(-0.5)]
    [InlineData(1)]
    public void Correlated_inputs_widen_or_narrow_their_sum(double correlation) =>
        Expect.Near(
            Math.Sqrt(2 * (1 + correlation) / 12) * 1000,
            Sum.Set(
                    $"uncertain.inputs={{{X}: {{uniform: [0, 1000]}}, {Y}: {{uniform: [0, 1000]}}}}",
                    $"uncertain.correlations=[{{between: [{X}, {Y}], coefficient: {correlation}}}]"
                )
                .Figure("risk.variants.b.npv_deviation"),
            0.005
        );

    [Fact]
    public void The_input_with_the_widest_effect_is_the_first_driver()
    {
        var drivers = Sum.With("uncertain.inputs", $"{{{X}: {{normal: [500, 300]}}, {Y}: {{normal: [500, 400]}}}}")
            .Appraise()
            .Answers.Risk.Spreads[1]
            .Drivers;
        Assert.Equal([Y, X], drivers.Select(driver => driver.Lever.Path));
        Assert.Equal(0.8, drivers[0].Correlation, 0.02);
    }

    [Fact]
    public void The_same_seed_gives_the_same_result_on_any_number_of_cores()
    {
        string On(int cores, int seed) =>
            Project.Worked("hybrid-risk").Set($"uncertain.seed={seed}").Appraise(new Job(null, default) { Cores = cores }).ToJson();
        Assert.Equal(On(1, 1), On(5, 1));
        Assert.NotEqual(On(1, 1).Replace("\"seed\": 1", "\"seed\": 2"), On(1, 2));
    }

    [Fact]
    public void Impossible_draws_are_left_out_counted_and_warned_of()
    {
        var result = Project
            .Hybrid.With("uncertain", "{draws: 50000, inputs: {variants.hybrid.sources.heat_pump.cop: {normal: [4, 4]}}}")
            .Appraise();
        Assert.Equal(Normal.CDF(4, 4, 0), result.Figure("risk.impossible_draws").Value / 50_000, 0.006);
        Assert.Contains("left out", Assert.Single(result.Warnings));
    }

    [Fact]
    public void The_normal_quantiles_are_those_of_MathNet()
    {
        double[] shares = [1e-12, 1e-5, 0.02, 0.03, 0.5, 0.8, 0.98, 1 - 1e-7],
            quantiles = new double[8];
        NormalQuantiles.Of(shares, quantiles);
        Assert.All(shares.Zip(quantiles), pair => Expect.Near(Normal.InvCDF(0, 1, pair.First), pair.Second, 1e-8));
    }

    [Theory]
    [InlineData("{inputs: {carriers.gas.price: {uniform: [2 PLN/m3, 1 PLN/m3]}}}", "does not rise")]
    [InlineData("{inputs: {carriers.gas.price: {uniform: [1 PLN/kWh, 2 PLN/m3]}}}", "must be a price per volume")]
    [InlineData("{inputs: {carriers.gas.price: {normal: [1 PLN/m3]}}}", "list of 2")]
    [InlineData("{inputs: {carriers.gas.prize: {normal: [1 PLN/m3, 0.1 PLN/m3]}}}", "did you mean price?")]
    [InlineData("{inputs: {discount_rate: {normal: [5,5%, 1%]}}}", "cut in two")]
    [InlineData("{inputs: {title: {uniform: [1, 2]}}}", "not a number")]
    [InlineData("{draws: 1e12, inputs: {inflation: {normal: [2%, 1%]}}}", "100,000,000")]
    [InlineData("{draws: 900000, inputs: {years: {uniform: [10, 20]}}}", "whole new calculation")]
    [InlineData(
        "{inputs: {inflation: &n {normal: [2%, 1%]}, discount_rate: *n, carriers.gas.escalation: *n}, correlations: [{between: "
            + "[inflation, discount_rate, carriers.gas.escalation], coefficient: -0.9}]}",
        "cannot all hold"
    )]
    public void A_bad_distribution_is_an_error(string uncertain, string words) =>
        Expect.Error(() => Project.Hybrid.With("uncertain", uncertain), words);

    [Fact]
    public void Cancelled_work_stops() =>
        Assert.Throws<OperationCanceledException>(() =>
            Project.Worked("hybrid-risk").Appraise(new Job(null, new CancellationToken(canceled: true)))
        );
}
