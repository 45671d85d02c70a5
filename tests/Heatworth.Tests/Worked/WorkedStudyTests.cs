using System.Text.Json;
using Heatworth.Studies.Model;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Worked;

/// <summary>The figures in expected.json come from a separate calculator or, where a case's name says so, from a publication.</summary>
public class WorkedStudyTests
{
    private static readonly JsonElement Cases = JsonDocument
        .Parse(File.ReadAllText(Project.PathOf("tests/Heatworth.Tests/Worked/expected.json")))
        .RootElement;

    public static TheoryData<string> Names() => [.. Cases.EnumerateObject().Select(named => named.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_worked_study_gives_the_figures_found_without_Heatworth(string name)
    {
        var worked = Cases.GetProperty(name);
        var study = Project.Worked(Path.GetFileNameWithoutExtension(worked.GetProperty("study").GetString()));
        var result = study.Set([.. worked.GetProperty("set").EnumerateArray().Select(change => change.GetString())]).Appraise();
        var tolerance = worked.GetProperty("tolerance").GetDouble();
        foreach (var (path, expected) in worked.GetProperty("figures").EnumerateObject().Select(figure => (figure.Name, figure.Value)))
        {
            switch (expected.ValueKind)
            {
                case JsonValueKind.String:
                    Assert.Equal(expected.GetString(), result.Best);
                    break;
                case JsonValueKind.Null:
                    Assert.NotEmpty(result.Reason(path));
                    break;
                case JsonValueKind.Array:
                    Assert.Equal(expected.GetArrayLength(), result.Figures(path).Count);
                    Assert.All(expected.EnumerateArray().Zip(result.Figures(path)), pair =>
                        Expect.Near(pair.First.GetDouble(), pair.Second, tolerance, path)
                    );
                    break;
                default:
                    Expect.Near(expected.GetDouble(), result.Figure(path), tolerance, path);
                    break;
            }
        }
    }

    /// <summary>
    /// The present values in NIST BLCC 5.3's comparative report on a heat pump for a house: 15 years at 3%. Each is entered as the
    /// level yearly cost, or the outlay, that has that present value. BLCC prints 2,582, 4.00 and 12.97%.
    /// </summary>
    [Fact]
    public void The_savings_ratio_and_adjusted_IRR_are_those_of_BLCC()
    {
        var annuity = (1 - Math.Pow(1.03, -15)) / 0.03;
        string Variant(double capital, double running) =>
            $"{{sources: {{s: {{type: other, investment: {capital}, maintenance: {running / annuity:0.000000} USD}}}}}}";
        var result = Study
            .Empty.Set(
                "currency=USD",
                "years=15",
                "discount_rate=3%",
                $"variants.base={Variant(1500 + 446 - 289, 13_784 + 746)}",
                $"variants.pump={Variant(3000 - 481, 9419 + 1668)}"
            )
            .Appraise();
        Assert.Equal(2582, result.Figure("variants.pump.versus_reference.npv").Value, tolerance: 1.5);
        Assert.Equal(4.00, result.Figure("variants.pump.versus_reference.savings_to_investment_ratio").Value, tolerance: 0.01);
        Assert.Equal(0.1297, result.Figure("variants.pump.versus_reference.adjusted_irr").Value, tolerance: 0.0002);
    }
}
