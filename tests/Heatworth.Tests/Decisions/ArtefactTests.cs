using Heatworth.Decisions;
using Heatworth.Decisions.Risks;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Workbooks;
using Heatworth.Tests.Support;
using Heatworth.Words;

namespace Heatworth.Tests.Decisions;

/// <summary>Ten years undiscounted: gas costs 10 × 100 MWh × 100 = 100,000, and sun 80,000 with its outlay of 15,000 on top.</summary>
public class ArtefactTests
{
    private const string Yield = "variants.sun.sources.collectors.output";
    private const string Outlay = "variants.sun.sources.collectors.investment";

    private static readonly Study Sun = Study.Parse(
        """
        heatworth: 1
        currency: EUR
        years: 10
        discount_rate: 0%
        carriers: {gas: {price: 90 EUR/MWh}}
        variants:
          gas:
            sources:
              boiler: {type: boiler, carrier: gas, output: 100 MWh, efficiency: 90%}
          sun:
            title: Sunny
            sources:
              collectors: {type: solar, output: 20 MWh, investment: 15000 EUR}
              boiler: {type: boiler, carrier: gas, output: 80 MWh, efficiency: 90%}
        """
    );

    private static Study UncertainYield => Sun.With("uncertain", $"{{draws: 1000, inputs: {{{Yield}: {{uniform: [16 MWh, 20 MWh]}}}}}}");

    /// <summary>Outputs are equal within 1 MWh, which a quarter of the range is.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Draws_that_make_the_variants_unequal_are_counted(bool mayReplay)
    {
        var study = UncertainYield;
        var risk = new Risk(study.Inputs.WithoutQuestions(), study.Bind().Questions.Uncertainty, Job.Unwatched, mayReplay);

        var warning = Assert.Single(risk.Warnings);
        Assert.Equal(VerdictKinds.UnequalOutput, warning.Kind);
        Assert.InRange(warning.Text.Meanings<ShownNumber>().First().Value, 71, 79);
    }

    [Fact]
    public void Draws_of_a_price_earn_no_warning() =>
        Assert.Empty(Sun.With("uncertain", "{inputs: {carriers.gas.price: {uniform: [40 EUR/MWh, 140 EUR/MWh]}}}").Appraise().Problems);

    [Fact]
    public void A_scenario_that_makes_the_variants_unequal_is_warned_of() =>
        Assert.Equal(
            VerdictKinds.UnequalOutput,
            Assert.Single(Sun.With("scenarios", $"{{dull: {{{Yield}: 10 MWh}}}}").Appraise().Problems).Kind
        );

    [Fact]
    public void A_move_that_wins_by_delivering_less_is_no_turn_of_the_verdict()
    {
        var sensitivity = new Sensitivity(Sun.Inputs, 0.2, Job.Unwatched);
        var swing = sensitivity.Swings.Single(swing => swing.Lever.Path == "variants.gas.sources.boiler.output");

        Assert.True(sensitivity.ChangesBest(swing));
        Assert.False(sensitivity.Turns(swing));
        Assert.Equal([VerdictKinds.UnequalOutput], swing.Artefacts);
    }

    [Fact]
    public void A_break_even_at_unequal_outputs_says_so()
    {
        Assert.Equal(
            [VerdictKinds.UnequalOutput],
            new BreakEven(Sun.Inputs, "variants.sun.sources.boiler.output", null, Job.Unwatched).ArtefactsAtValue
        );
        Assert.Empty(new BreakEven(Sun.Inputs, Outlay, null, Job.Unwatched).ArtefactsAtValue);
    }

    [Theory]
    [InlineData("88%", 100)]
    [InlineData("80%", 96)]
    [InlineData("102%", 111)]
    public void No_move_makes_a_boiler_more_efficient_than_its_kind_can_be(string efficiency, double raised)
    {
        const string Path = "variants.gas.sources.boiler.efficiency";
        var swings = new Sensitivity(Sun.With(Path, efficiency).Inputs, 0.2, Job.Unwatched).Swings;
        Expect.Near(raised, swings.Single(swing => swing.Lever.Path == Path).High.Value);
    }

    /// <summary>A lead of 5,000 takes a quarter off the price to undo. One of 900 takes 4.5% off it, or 4.7% on the outlay.</summary>
    [Fact]
    public void It_is_close_only_where_a_small_move_turns_the_verdict()
    {
        Assert.Empty(Verdict(Sun).OfType<Paragraph>());
        Assert.Equal(
            "It is close: gas would be the best if the price (gas) were 5% lower, at 85.5 EUR/MWh.",
            Assert.Single(Verdict(Sun.With(Outlay, "19100 EUR")).OfType<Paragraph>()).Text.English
        );
    }

    [Fact]
    public void Costs_that_both_variants_bear_do_not_make_it_close() =>
        Assert.Empty(
            Verdict(
                    Sun.With("variants.gas.sources.boiler.maintenance", "1000000 EUR")
                        .With("variants.sun.sources.boiler.maintenance", "1000000 EUR")
                )
                .OfType<Paragraph>()
        );

    [Fact]
    public void A_runner_up_that_is_as_good_is_named()
    {
        var study = Sun.With("variants.other.sources.collectors", "{type: solar, output: 20 MWh, investment: 15050 EUR}")
            .With("variants.other.sources.boiler", "{type: boiler, carrier: gas, output: 80 MWh, efficiency: 90%}");
        Assert.Equal("other is as good: it is only 50.00 EUR behind.", Verdict(study).OfType<Paragraph>().First().Text.English);
    }

    [Fact]
    public void What_may_change_the_winner_stands_beside_the_verdict_once_in_every_output()
    {
        const string Note = "This may change which variant wins: the variant “Sunny” delivers 90 MWh";
        var appraisal = Sun.With(Yield, "10 MWh").Appraise();
        var sections = Document.Of(appraisal).Sections;
        var summary = Workbook.Of(appraisal, Language.English).Book.Sheets[0];

        var onPage = Assert.Single(sections[0].Blocks.OfType<Notes>().Single().Items).English;
        Assert.StartsWith("This may change which variant wins. Sunny delivers 90 MWh", onPage);
        Assert.DoesNotContain(sections, section => section.Id == "warnings");
        Assert.Contains(
            Enumerable.Range(1, 8),
            row => (summary.Find(row, 1)?.Value as string)?.StartsWith(Note, StringComparison.Ordinal) == true
        );
    }

    private static IEnumerable<Block> Verdict(Study study) => ReportBuilder.Of(study.Appraise()).Sections[0].Blocks;
}
