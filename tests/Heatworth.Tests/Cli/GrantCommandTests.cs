using Heatworth.Files;
using Heatworth.Studies.Presets;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Cli;

public class GrantCommandTests
{
    private const string House = """
        heatworth: 1
        currency: PLN
        exchange_rates: {EUR: 4 PLN}
        years: 10
        discount_rate: 5%
        demand: {heat: 20 MWh, climate: warsaw}
        carriers:
          grid: {price: 1 PLN/kWh} # a quote
        variants:
          new:
            sources:
              pump: {type: heat_pump, carrier: grid, capacity: 15 kW, cop: 3, investment: 50000 PLN}
            measures:
              walls: {saves: 4 MWh, investment: 30000 PLN}
        """;

    [Theory]
    [InlineData("clean-air-basic", 12_600 + 12_000)]
    [InlineData("clean-air-raised", 22_000 + 21_000)]
    [InlineData("premium", 0.26 * 80_000)]
    [InlineData("kfw-458", 0.3 * 50_000)]
    public void A_preset_writes_grants_that_pay_what_the_programme_does(string preset, double aid)
    {
        using var place = new Workplace();

        var ran = Workplace.Run("grant", preset, place.Write("a.yaml", House), "--variant", "new", "--out", place["b.yaml"]);

        Assert.Equal(0, ran.Code);
        Assert.Contains("# a quote", File.ReadAllText(place["b.yaml"]), StringComparison.Ordinal);
        var variant = ((Heatworth.Results.Comparison)StudyFile.Load(place["b.yaml"]).Appraise().Outcome).Variants[0];
        Assert.Equal(aid, variant.Client[Heatworth.Criteria.ClientFigures.Aid].Peek, 0.01);
    }

    [Fact]
    public void Alone_it_lists_every_preset() =>
        Assert.All(GrantPresets.All, preset => Assert.Contains(preset.Id, Workplace.Run("grant").Output, StringComparison.Ordinal));

    [Theory]
    [InlineData("premum", "new", "premium")]
    [InlineData("premium", "nwe", "new")]
    public void A_wrong_name_gets_the_right_one(string preset, string variant, string meant)
    {
        using var place = new Workplace();

        var ran = Workplace.Run("grant", preset, place.Write("a.yaml", House), "--variant", variant);

        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Assert.Contains(meant, ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Help_and_usage_errors_are_in_Polish_when_asked()
    {
        Assert.Contains("Plik analizy", Workplace.Run("grant", "--help", "--lang", "pl").Output, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\b(Required|missing|argument for)\b", Workplace.Run("run", "--lang", "pl").Error);
    }
}
