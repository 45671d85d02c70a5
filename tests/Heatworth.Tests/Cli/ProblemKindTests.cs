using System.Reflection;
using System.Text.Json.Nodes;
using Heatworth.Problems;
using Heatworth.Technologies.Boilers;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Cli;

public sealed class ProblemKindTests : IDisposable
{
    private const string Boiler = "variants.gas.sources.boiler";
    private static readonly string Yearly = Project.PathOf("examples/heat-pump-yearly.yaml");
    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("years", "", "missing_key")]
    [InlineData("years", "-3", "invalid_value")]
    [InlineData("yaers", "3", "unknown_key")]
    [InlineData("carriers.gas.price", "3 kW", "invalid_unit")]
    [InlineData("carriers.gas.price", "1 USD/m3", "missing_exchange_rate")]
    [InlineData(Boiler + ".tilt", "30", "needless_key")]
    public void Check_lists_an_error_by_its_kind_and_path(string path, string value, string kind)
    {
        var ran = Workplace.Run("check", Yearly, "--json", "--set", $"{path}={value}");

        Assert.Equal(2, ran.Code);
        var problem = Assert.Single(ProblemsOf(ran));
        Assert.Equal((kind, path, "error"), ((string)problem["kind"], (string)problem["path"], (string)problem["severity"]));
        Assert.Equal((string)problem["text"], ran.Error.Trim());
    }

    [Fact]
    public void Check_lists_warnings_and_succeeds()
    {
        Assert.Empty(ProblemsOf(Workplace.Run("check", Yearly, "--json")));

        var ran = Workplace.Run("check", Yearly, "--json", "--set", "discount_rate=60%");
        var problem = Assert.Single(ProblemsOf(ran));
        Assert.Equal((0, "implausible_value", "warning"), (ran.Code, (string)problem["kind"], (string)problem["severity"]));
    }

    [Theory]
    [InlineData("", "unreadable_file")]
    [InlineData("heatworth: [1", "syntax")]
    public void Check_lists_a_study_that_cannot_be_read(string text, string kind)
    {
        var file = text == "" ? place["absent.yaml"] : place.Write("a.yaml", text);
        Assert.Equal(kind, (string)Assert.Single(ProblemsOf(Workplace.Run("check", file, "--json")))["kind"]);
    }

    [Fact]
    public void Series_lists_its_warnings()
    {
        var rows = Enumerable.Range(0, 24).Where(hour => hour != 5).Select(hour => $"2025-01-01 {hour:00}:00;{hour}\n");
        var file = place.Write("load.csv", "time;load [kW]\n" + string.Concat(rows));
        Assert.Equal("missing_values", (string)Assert.Single(ProblemsOf(Workplace.Run("series", file, "--json")))["kind"]);
    }

    [Fact]
    public void Every_kind_is_in_the_docs()
    {
        var page = File.ReadAllText(Project.PathOf("docs/problems.md"));
        var kinds = typeof(ProblemKind)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(ProblemKind))
            .Select(field => ((ProblemKind)field.GetValue(null)).Key)
            .ToList();

        Assert.Contains("syntax", kinds);
        Assert.DoesNotContain(kinds, kind => !page.Contains($"| `{kind}` |"));
    }

    private static JsonArray ProblemsOf(Ran ran) => JsonNode.Parse(ran.Output)["problems"].AsArray();
}
