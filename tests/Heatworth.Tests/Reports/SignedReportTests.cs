using System.Text.RegularExpressions;
using Heatworth.Inputs.Fields;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Signed;
using Heatworth.Results;
using Heatworth.Tests.Hourly;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

public class SignedReportTests
{
    private static readonly Lazy<Report> House = new(() => SignedReport.ForHtml(Reported.StudyOf("house").Appraise()));

    public static TheoryData<string> Examples =>
        [.. Heatworth.Files.Templates.All.Select(template => template.Name), "Tangled", "MarketTank"];

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Examples))]
    public void A_reader_meets_no_key_path_or_command(string name)
    {
        var texts = ReportTexts
            .Of(SignedReport.Whole(Reported.StudyOf(name).Appraise()))
            .SelectMany(text => new[] { text.English, text.Polish });

        Assert.Empty(
            texts.Where(text => Regex.IsMatch(text, @"[a-z]_[a-zA-Z]|`|[a-z]{3}\.[a-z]{3}|heatworth |--[a-z]|JSON|YAML")).Distinct()
        );
    }

    [Fact]
    public void The_answer_ranks_the_replacements_and_gives_an_owners_figures()
    {
        var answer = House.Value.Sections[0].Blocks;

        Assert.StartsWith(
            "Insulation and heat pump is the best replacement",
            answer.OfType<Verdict>().Single().Text.English,
            StringComparison.Ordinal
        );
        Assert.Equal(
            ["Outlay after aid", "Running cost of year 1", "Monthly instalment", "Simple payback", "NPV", "CO2 a year"],
            answer.OfType<KeyFigures>().Single().Items.Select(figure => figure.Label.English.Split(" (")[0])
        );
        Assert.DoesNotContain(
            ReportTexts.Of(House.Value with { Sections = [House.Value.Sections[0]] }),
            text => text.English.Contains("EEES")
        );
    }

    [Fact]
    public void The_money_adds_up_as_printed()
    {
        double[] Row(string label) =>
            [
                .. House
                    .Value.Sections.Single(section => section.Id == "money")
                    .Blocks.OfType<Table>()
                    .SelectMany(table => table.Rows)
                    .Single(row => row[0].Text.English.StartsWith(label + ",", StringComparison.Ordinal))
                    .Skip(1)
                    .Select(cell => cell.Text.English == "–" ? 0 : double.Parse(cell.Text.English, Say.Digits(Language.English))),
            ];
        var (bills, costs) = (Row("Running cost of year 1"), Row("Life-cycle cost"));

        Assert.Equal(Row("Outlay").Zip(Row("Subsidies"), (outlay, aid) => outlay - aid), Row("Outlay after aid"));
        Assert.Equal(bills.Select(bill => bills[0] - bill), Row("Saving in year 1"));
        Assert.Equal(costs.Select(cost => costs[0] - cost), Row("NPV"));
    }

    [Theory]
    [InlineData("report.depth=client", "answer building variants money environment risks signature")]
    [InlineData("report.sections=[ledger, answer]", "answer ledger")]
    public void The_study_picks_the_parts(string change, string parts) =>
        Assert.Equal(
            parts.Split(' '),
            SignedReport.ForHtml(Reported.StudyOf("heat-pump-yearly").Set(change).Appraise()).Sections.Select(section => section.Id)
        );

    [Theory]
    [InlineData("pv-house")]
    [InlineData("hotel-chp")]
    [InlineData("network")]
    public void What_flows_into_a_source_or_the_meter_flows_out(string name)
    {
        FlowDiagram[] diagrams = [.. EnergyFlows.OfAll((Comparison)Reported.StudyOf(name).Appraise().Outcome)];

        Assert.NotEmpty(diagrams);
        Assert.All(
            diagrams,
            diagram =>
                Assert.All(
                    diagram.Flows.Select(flow => flow.To).Intersect(diagram.Flows.Select(flow => flow.From)),
                    node =>
                    {
                        // A flow too thin to draw is left out.
                        var hairline = diagram.Flows.Max(flow => flow.Amount) / 500;
                        var taken = diagram.Flows.Where(flow => flow.To == node).Sum(flow => flow.Amount);
                        Assert.Equal(taken, diagram.Flows.Where(flow => flow.From == node).Sum(flow => flow.Amount), hairline);
                    }
                )
        );
    }

    [Fact]
    public void A_source_that_is_taken_over_from_another_variant_keeps_its_size()
    {
        var study = Reported.StudyOf("heat-pump-yearly").Set("variants.copy={based_on: gas}");
        var rows = SignedReport
            .ForWord(study.Appraise())
            .Sections.Single(section => section.Id == "variants")
            .Blocks.OfType<Table>()
            .First()
            .Rows;

        Assert.Equal(rows[1].Select(cell => cell.Text), rows[^1].Select(cell => cell.Text));
    }
}
