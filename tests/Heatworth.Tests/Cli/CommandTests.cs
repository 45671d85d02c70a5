using System.Text.Json;
using Heatworth.Files;
using Heatworth.Tests.Support;
using Json.Schema;

namespace Heatworth.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(Workplace.Run("schema").Output));
    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [MemberData(nameof(Project.Examples), MemberType = typeof(Project))]
    public void A_template_runs_as_it_is_in_80_plain_columns_and_without_a_warning(string template)
    {
        Assert.Equal(0, Workplace.Run("new", template, place["a.yaml"]).Code);
        foreach (
            var ran in new[]
            {
                Workplace.Run("run", place["a.yaml"]),
                Workplace.Run("run", place["a.yaml"], "--lang", "pl"),
                Workplace.Run("sensitivity", place["a.yaml"]),
            }
        )
        {
            Assert.Equal((0, ""), (ran.Code, ran.Error));
            Assert.All(ran.Output.Split('\n'), line => Assert.True(line.Length <= 80 && !line.Any(char.IsControl), line));
        }
    }

    [Fact]
    public void Every_example_is_a_template() =>
        Assert.Equal(
            Directory.GetFiles(Project.PathOf("examples"), "*.yaml").Select(Path.GetFileNameWithoutExtension).Order(),
            Templates.All.Select(template => template.Name).Order()
        );

    [Fact]
    public void New_never_writes_over_a_file()
    {
        Assert.Equal(2, Workplace.Run("new", "heat-pump", place.Write("mine.yaml", "mine")).Code);
        Assert.Equal("mine", File.ReadAllText(place["mine.yaml"]));
    }

    [Fact]
    public void The_verdict_comes_first() =>
        Assert.StartsWith(
            "Block of flats, 240 MWh a year hybrid is the best choice: over 20 years it saves 154,800 PLN against gas",
            string.Join(' ', Workplace.Run("run", Project.WorkedPath("hybrid")).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        );

    [Fact]
    public void A_warning_goes_to_standard_error_and_into_the_JSON()
    {
        var ran = Workplace.Run("run", Project.WorkedPath("hybrid"), "--json", "--set", "variants.hybrid.sources.heat_pump.cop=41");
        Assert.Contains("warning: variants.hybrid.sources.heat_pump.cop is 41", ran.Error);
        Assert.Equal(1, JsonDocument.Parse(ran.Output).RootElement.GetProperty("warnings").GetArrayLength());
    }

    [Theory]
    [InlineData("rnu", "Did you mean run?")]
    [InlineData("run", "--help")]
    [InlineData("run missing.yaml", "missing.yaml: there is no such file")]
    [InlineData("run STUDY --jsn", "Did you mean --json?")]
    [InlineData("run STUDY --set years", "not PATH=VALUE")]
    [InlineData("run STUDY --lang de", "write en or pl")]
    [InlineData("run STUDY --out a.pdf", "tells no format")]
    [InlineData("check STUDY --set discount_rate=5 --lang pl", "wpisz 5%")]
    [InlineData("explain STUDY variants.gaz", "did you mean gas?")]
    [InlineData("new heatpump", "did you mean heat-pump?")]
    [InlineData("cashflow STUDY --rate 10", "write 10%")]
    [InlineData("sensitivity STUDY --by 20", "write 20%")]
    [InlineData("break-even STUDY title", "not a number")]
    [InlineData("break-even STUDY years --variant gas", "is the reference")]
    public void Bad_usage_exits_with_2_and_a_remedy(string command, string words)
    {
        var ran = Workplace.Run([.. command.Split(' ').Select(word => word == "STUDY" ? Project.WorkedPath("hybrid") : word)]);
        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Assert.Contains(words, ran.Error);
    }

    [Fact]
    public void Cashflow_gives_the_criteria_of_a_column()
    {
        var result = JsonDocument
            .Parse(Workplace.Run("cashflow", place.Write("flows.csv", "-100\n230\n-132\n"), "--rate", "15%", "--json").Output)
            .RootElement;
        Expect.Near(-100 + (230 / 1.15) - (132 / 1.15 / 1.15), result.GetProperty("npv").GetDouble());
        Assert.Equal([0.1, 0.2], result.GetProperty("irr").EnumerateArray().Select(rate => Math.Round(rate.GetDouble(), 9)));
        Assert.Equal(JsonValueKind.Null, result.GetProperty("simple_payback_years").ValueKind);
    }

    [Theory]
    [MemberData(nameof(Project.Examples), MemberType = typeof(Project))]
    public void The_schema_takes_an_example_but_not_a_misspelt_key(string example)
    {
        static bool IsValid(Study study) => Schema.Value.Evaluate(JsonSerializer.SerializeToElement(Plain(study.Tree))).IsValid;
        var text = Templates.All.Single(template => template.Name == example).Text;
        Assert.True(IsValid(Study.Parse(text)));
        Assert.False(IsValid(Study.Parse(text.Replace("investment:", "investmnet:"))));
    }

    private static object Plain(Heatworth.Inputs.Trees.Node node) =>
        node switch
        {
            Heatworth.Inputs.Trees.MapNode map => map.Pairs.ToDictionary(pair => pair.Key, pair => Plain(pair.Value)),
            Heatworth.Inputs.Trees.ListNode list => list.Items.Select(Plain).ToList(),
            Heatworth.Inputs.Trees.Scalar { Text: var text } => double.TryParse(text, out var number) ? number
            : bool.TryParse(text, out var flag) ? flag
            : text,
            _ => null,
        };
}
