using Heatworth.Decisions;
using Heatworth.Decisions.Risks;
using Heatworth.Formulas;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using Heatworth.Tests.Tanks;

namespace Heatworth.Tests.Decisions;

/// <summary>The quick routes, the tape and its vector form, must give what working the study out anew gives.</summary>
public class ReplayTests
{
    [Theory]
    [MemberData(nameof(Project.Examples), MemberType = typeof(Project))]
    public void Every_input_of_an_example_replays_as_it_rebuilds(string example) => AssertReplays(Project.Example(example));

    [Fact]
    public void Every_input_of_a_simulation_or_a_tank_on_real_prices_replays_as_it_rebuilds()
    {
        AssertReplays(HourlyStudies.Network);
        AssertReplays(
            HourlyStudies.House.Set(
                "years=5",
                "demand.hot_water=1 MWh",
                $"{HourlyStudies.Pump}.capacity=1.5 kW",
                "demand.unmet_price=1 EUR/kWh"
            )
        );
        AssertReplays(MarketTankTests.Tank.With("tank.volume", "9000 m3"));
        Assert.All(Vary(MarketTankTests.Tank).Levers, lever => Assert.True(lever.IsFixed, lever.Path));
    }

    [Fact]
    public void Every_input_of_a_random_study_replays_as_it_rebuilds() =>
        Assert.All(RandomStudy.Seeds(6), seed => AssertReplays(new RandomStudy(seed).Make()));

    [Fact]
    public void The_vector_path_agrees_with_the_plain_one_on_random_studies() =>
        Assert.All(
            RandomStudy
                .Seeds(40)
                .Select(seed => new RandomStudy(seed).Make())
                .Append(Project.Worked("tank"))
                .Append(Project.Example("plants"))
                .Index(),
            pair =>
            {
                var (variation, random) = (Vary(pair.Item), new Random(pair.Index));
                Formula[] inputs = [.. variation.Levers.Where(lever => !lever.IsFixed && random.Next(3) > 0).Select(lever => lever.Lead)];
                var tape = new Tape(inputs, [.. variation.Outcome.Contenders.Select(contender => contender.Worth)]);
                var vectors = new VectorTape(new(tape));
                double[][] cases =
                [
                    .. Enumerable
                        .Range(0, VectorTape.Block)
                        .Select(_ => inputs.Select(input => input.Peek * (0.98 + (0.04 * random.NextDouble()))).ToArray()),
                ];
                for (var i = 0; i < inputs.Length; i++)
                {
                    cases.Select(values => values[i]).ToArray().CopyTo(vectors.Variable(i));
                }

                vectors.Run();
                Assert.All(cases.Index().Where(one => one.Index % 9 == 0), one =>
                    Assert.All(tape.Evaluate(one.Item).Index(), output =>
                        Expect.Near(output.Item, vectors.Output(output.Index)[one.Index], 1e-8)
                    )
                );
            }
        );

    [Fact]
    public void Replayed_draws_give_the_risk_of_rebuilt_ones()
    {
        var study = Project
            .Worked("hybrid-risk")
            .Set("uncertain.draws=300", "uncertain.inputs.variants.hybrid.sources.heat_pump.subsidy={normal: [130000 PLN, 40000 PLN]}");
        Risk Of(bool mayReplay) => new(study.Inputs.WithoutQuestions(), study.Bind().Questions.Uncertainty, Job.Unwatched, mayReplay);
        var (replayed, rebuilt) = (Of(true), Of(false));
        Assert.InRange(rebuilt.Impossible, 20, 150);
        Assert.Equal((rebuilt.Impossible, rebuilt.Spreads[1].ChanceOfBest), (replayed.Impossible, replayed.Spreads[1].ChanceOfBest));
        Expect.Near(rebuilt.Spreads[1].Mean, replayed.Spreads[1].Mean);
    }

    internal static Variation Vary(Study study)
    {
        var inputs = study.Inputs.WithoutQuestions();
        var outcome = inputs.Work();
        return new(
            inputs,
            outcome,
            [
                .. outcome
                    .Study.Settings.Where(setting => setting.Input is not null)
                    .Select(setting => new Lever(outcome.Study, setting.Path, [setting])),
            ]
        );
    }

    internal static void AssertReplays(Study study)
    {
        var variation = Vary(study);
        Lever[] free = [.. variation.Levers.Where(lever => !lever.IsFixed)];
        Assert.NotEmpty(free);
        foreach (var lever in free)
        {
            var value = lever.Value == 0 ? 0.02 / lever.Lead.Unit.Scale : lever.Value * 0.83;
            var (replayed, rebuilt) = (variation.At(lever, value), variation.Rebuilt([(lever, value)]));
            Assert.True(replayed is null == rebuilt is null, lever.Path);
            Assert.All(rebuilt?.Worth.Zip(replayed.Worth) ?? [], pair => Expect.Near(pair.First, pair.Second, 1e-9, lever.Path));
        }
    }
}
