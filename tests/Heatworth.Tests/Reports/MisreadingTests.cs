using System.Text.RegularExpressions;
using Heatworth.Technologies.Boilers;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Reports;

/// <summary>Figures that are right but easily misread are put into words.</summary>
public class MisreadingTests
{
    private const string Pump = "variants.new.sources.pump";

    /// <summary>Undiscounted, the pump saves 10,000 − 4,000 a year, so 60,000 in all.</summary>
    private const string Text = """
        heatworth: 1
        currency: EUR
        years: 10
        discount_rate: 0%
        carriers:
          oil: {price: 100 EUR/MWh}
          power: {price: 160 EUR/MWh}
        variants:
          old:
            sources:
              boiler: {type: boiler, carrier: oil, output: 100 MWh, efficiency: 100%}
          new:
            sources:
              pump: {type: heat_pump, carrier: power, output: 100 MWh, cop: 4, investment: 80000}
        """;

    [Theory]
    [InlineData(80_000, true)]
    [InlineData(59_000, false)]
    public void A_payback_that_rests_on_the_residual_value_says_so(int outlay, bool rests)
    {
        var report = Report($"{Pump}.life=20", $"{Pump}.investment={outlay}");
        Assert.Equal(rests, report.Contains("pays back only by the residual value", StringComparison.Ordinal));
        Assert.Equal(rests, report.Contains("But for the residual value", StringComparison.Ordinal));
    }

    [Fact]
    public void A_simple_payback_is_not_contradicted_by_the_note_on_the_discounted_one() =>
        Assert.Contains("With discounting it never pays back", Report($"{Pump}.investment=59000", "discount_rate=5%"));

    [Fact]
    public void A_return_after_a_loan_is_called_the_owners() =>
        Assert.Contains("owner's own money", Report($"{Pump}.loan={{share: 50%, rate: 5%, years: 5}}"));

    [Fact]
    public void CO2_that_is_not_given_is_not_called_none()
    {
        Assert.Contains("the CO2 avoided is not known", Report());
        Assert.Contains("it avoids no CO2", Report("carriers.oil.co2=100 kg/MWh", "carriers.power.co2=500 kg/MWh"));
    }

    /// <summary>At a COP of 1.5 the pump costs more to run than the boiler.</summary>
    [Theory]
    [InlineData("1.5", true)]
    [InlineData("1.7", false)]
    public void A_least_subsidy_above_the_investment_says_so(string cop, bool exceeds) =>
        Assert.Equal(exceeds, Report($"{Pump}.cop={cop}").Contains("whole investment", StringComparison.Ordinal));

    [Fact]
    public void A_variant_without_an_EEES_still_gets_its_least_subsidy()
    {
        var report = Report(
            "variants.new.sources={works: {type: other, investment: 7000}, boiler: {type: boiler, carrier: oil, output: 100 MWh, "
                + "efficiency: 100%}}"
        );
        Assert.Contains("new none none 7,000", report);
        Assert.Contains("its first source takes no energy", report);
    }

    /// <summary>Two boilers that burn what one does: the sums differ only by rounding.</summary>
    [Fact]
    public void Rounding_has_no_IRR_and_no_payback() => Assert.All(Enumerable.Range(1, 20), part =>
        {
            static string Boiler(double gwh, int outlay) =>
                $"{{type: boiler, carrier: oil, output: {gwh * 1000} MWh, efficiency: 93%, investment: {outlay}}}";
            Study Split(int more) =>
                Study
                    .Parse(Text)
                    .Set(
                        "inflation=2.7%",
                        "discount_rate=6%",
                        $"variants.old.sources={{a: {Boiler(300, 90_000)}}}",
                        $"variants.new.sources={{a: {Boiler(7 * part, 30_000)}, b: {Boiler(300 - (7 * part), 60_000 + more)}}}"
                    );
            const string Versus = "variants.new.versus_reference";
            var same = Split(0).Appraise();
            Assert.Equal(
                ("old", 0, 0, 0),
                (
                    same.Best,
                    same.Figure($"{Versus}.npv"),
                    same.Figure($"{Versus}.discounted_payback_years"),
                    same.Figure($"{Versus}.simple_payback_years")
                )
            );
            Assert.Empty(same.Figures($"{Versus}.irr"));
            Assert.Empty(Split(1000).Appraise().Figures($"{Versus}.irr"));
        });

    [Fact]
    public void A_tie_is_called_one() => Assert.Contains("It is a tie", Report($"{Pump}.investment=60000"));

    private static string Report(params string[] changes)
    {
        using var place = new Workplace();
        var ran = Workplace.Run(["run", place.Write("a.yaml", Text), .. changes.SelectMany(change => new[] { "--set", change })]);
        Assert.Equal(0, ran.Code);
        return Regex.Replace(ran.Output, @"\s+", " ");
    }
}
