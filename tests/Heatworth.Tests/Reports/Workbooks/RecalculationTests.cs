using Heatworth.Formulas;
using Heatworth.Reports.Workbooks;

namespace Heatworth.Tests.Reports.Workbooks;

/// <summary>LibreOffice is the second route: it works every formula out again, and must get the engine's figures.</summary>
[Trait("Speed", "Slow")]
public class RecalculationTests
{
    private const string TwoBoilers = """
        heatworth: 1
        currency: EUR
        years: 10
        discount_rate: 5%
        carriers: {gas: {price: 50 EUR/MWh}}
        variants:
          old: {sources: {boiler: {type: boiler, carrier: gas, output: 100 MWh, efficiency: 80%, investment: 1000}}}
          new: {sources: {boiler: {type: boiler, carrier: gas, output: 100 MWh, efficiency: 70%, investment: {0: 5000, 10: 0}}}}
        """;

    [Theory]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void Every_figure_follows_edits_as_the_engine_does(string name) => AssertFollows(Reported.StudyOf(name));

    [Fact]
    public void So_it_does_where_timing_aid_tax_and_a_meter_are_combined() =>
        AssertFollows(new Hourly.RandomSite(7) { HasEngine = true }.Make());

    private static void AssertFollows(Study study)
    {
        var (trial, random) = (new Trial(study), new Random(7));
        List<(Input Input, double Written)>[] edits =
        [
            [],
            trial.EditsOf(Liveness.Live, input => input.Written == 0 ? 0.02 : input.Written * (0.9 + (0.2 * random.NextDouble()))),
            trial.EditsOf(Liveness.Live, input => input.Written * Math.Pow(3, (2 * random.NextDouble()) - 1)),
            trial.EditsOf(Liveness.Live, input => random.Next(4) == 0 ? 0 : input.Written),
        ];
        var partial = trial.EditsOf(Liveness.Partial, input => input.Written * 1.05);
        var results = Spreadsheet.Recalculated([.. edits.Append(partial).Select(trial.Edited)]);

        Assert.NotEmpty(edits[1]);
        foreach (var (edit, sheets) in edits.Zip(results))
        {
            AssertNone(sheets.Errors);
            AssertNone(trial.Faults(sheets, trial.Engine(edit), edit.Exists(one => one.Written != one.Input.Written)));
            Assert.DoesNotContain("figures", (string)sheets[trial[EditNotice.Name]] ?? "", StringComparison.Ordinal);
        }

        // What a viewer that does not calculate shows is what the formulas give.
        var stored = new Spreadsheet(trial.File);
        AssertNone(
            stored
                .Values.Where(cell =>
                    stored.Formulas[cell.Key] is not null
                    && results[0].Values.GetValueOrDefault(cell.Key) is var again
                    && !(cell.Value is double number ? Trial.AreClose(number, again) : Equals(cell.Value ?? "", again ?? ""))
                )
                .Select(cell => $"{cell} against {results[0].Values.GetValueOrDefault(cell.Key)}")
        );

        // With the simulation held as it was, the graph's own tape is the judge.
        Cell[] npvs = [.. trial.Context.Appraisal.Outcome.Contenders.Select(contender => contender.Npv).OfType<Cell>()];
        var replayed = new Tape([.. partial.Select(edit => edit.Input)], npvs).Evaluate([
            .. partial.Select(edit => edit.Written * edit.Input.Unit.Scale),
        ]);
        Assert.All(npvs.Zip(replayed), npv => Assert.True(Trial.AreClose(npv.Second, results[^1][trial.Context.Places.Of(npv.First)])));
        Assert.Equal(
            partial.Exists(edit => edit.Written != 0),
            results[^1][trial[EditNotice.Name]] is string notice && notice.StartsWith("These figures keep", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Figures_that_do_not_exist_are_words_until_an_edit_brings_them_about()
    {
        var trial = new Trial(Study.Parse(TwoBoilers));
        var (efficiency, lastStage, firstStage) = (
            trial.Input("variants.new.sources.boiler.efficiency"),
            trial.Input("variants.new.sources.boiler.investment.10"),
            trial.Input("variants.new.sources.boiler.investment.0")
        );
        (Input, double)[][] edits =
        [
            [],
            [(efficiency, 100)],
            [(efficiency, 100), (lastStage, 9000)],
            [(firstStage, 0)],
            [(trial.Input("years"), 20)],
        ];
        var results = Spreadsheet.Recalculated([.. edits.Select(trial.Edited)]);

        Assert.Equal(
            ["none", "never", "Best variant: old"],
            ((string[])["new_irr", "new_simple_payback_years", "best_variant"]).Select(name => results[0][trial[name]])
        );
        // 4000 more at the start saves 25 MWh at 50 EUR a year.
        Assert.Equal(3.2, (double)results[1][trial["new_simple_payback_years"]], 9);
        Assert.Equal("Best variant: new", results[1][trial["best_variant"]]);
        Assert.Equal("several", results[2][trial["new_irr"]]);
        Assert.Contains("cost of a loan", results[3].Values.Values);
        Assert.All(edits[..4].Zip(results), run => Assert.Empty(trial.Faults(run.Second, trial.Engine(run.First), isEdited: true)));
        Assert.StartsWith("A fixed input was edited", (string)results[4][trial[EditNotice.Name]], StringComparison.Ordinal);
    }

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Take(6)));
}
