using System.Text;
using Heatworth.Files;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Studies;

/// <summary>Ways of writing the same study, which must all give the clean one's NPV.</summary>
public class StudySpellingTests
{
    private const string Npv = "variants.hybrid.versus_reference.npv";
    private const double Clean = 154_794.80555;

    private static readonly string Text = File.ReadAllText(Project.WorkedPath("hybrid"));

    [Theory]
    [InlineData("160000 PLN", "160 000 zł")]
    [InlineData("160000 PLN", "160\u00a0000,00 PLN")]
    [InlineData("160000 PLN", "160,000 PLN")]
    [InlineData("160000 PLN", "160.000 PLN")]
    [InlineData("160000 PLN", "160 tys. zł")]
    [InlineData("160000 PLN", "160000")]
    [InlineData("160000 PLN", "{0: 160000}")]
    [InlineData("1.32 PLN/m3", "\"1,32 zł/m³\"")]
    [InlineData("1.32 PLN/m3", "1.320 PLN/m3")]
    [InlineData("1.32 PLN/m3", "44 PLN/GJ")]
    [InlineData("0.49 PLN/kWh", "49 gr/kwh")]
    [InlineData("4100 h", "4.100 h")]
    [InlineData("cop: 4.1", "COP: 4,1")]
    [InlineData("cop: 4.1", "cop: 4.100")]
    [InlineData("title: Block of flats, 240 MWh a year", "title:")]
    [InlineData("2.5%", "2,5 %")]
    [InlineData("discount_rate: 5%", "Discount Rate: 0.05")]
    [InlineData("subsidy: 30%", "subsidy: 0.3")]
    [InlineData("years: 20", "years:\u00a020 lat")]
    [InlineData("120 kW", "0,12MW")]
    [InlineData("type: heat_pump", "type: Heat Pump")]
    [InlineData("carrier: gas", "carrier: Gas")]
    [InlineData("currency: PLN", "currency: zł")]
    [InlineData("years: 20", "years: ２０")]
    [InlineData("heatworth: 1", "```yaml\nheatworth: 1")]
    [InlineData("  ", "\t")]
    [InlineData("maintenance: 1.5%", "maintenance: 200 PLN/month")]
    public void Another_spelling_gives_the_same_result_and_no_warning(string old, string other)
    {
        Assert.Contains(old, Text);
        var result = Study.Parse(Text.Replace(old, other)).Appraise();
        Expect.Near(Clean, result.Figure(Npv));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_Windows_path_in_double_quotes_holds_no_escapes()
    {
        using var place = new Workplace();
        Directory.CreateDirectory(place["data"]);
        place.Write("data/new.csv", string.Join('\n', Enumerable.Repeat(2, 8760)));
        var text = """
            heatworth: 1
            currency: EUR
            years: 1
            discount_rate: 0%
            demand: {profile: {file: "data\new.csv", unit: kW}}
            carriers: {gas: {price: 1 EUR/kWh}}
            variants: {a: {sources: {boiler: {type: boiler, carrier: gas, capacity: 2 kW, efficiency: 100%}}}}
            """;
        Expect.Near(2 * 8760, StudyFile.Load(place.Write("a.yaml", text)).Cost());
    }

    [Theory]
    [InlineData(65001, "\r\n")]
    [InlineData(1200, "\r\n")]
    [InlineData(1201, "\n")]
    [InlineData(1250, "\r")]
    public void Any_usual_encoding_and_line_end_gives_the_same_result(int codePage, string lineEnd)
    {
        using var place = new Workplace();
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(place["żółć.yaml"], Text.Replace(" PLN/", " zł/").Replace("\n", lineEnd), encoding);
        Expect.Near(Clean, StudyFile.Load(place["żółć.yaml"]).Figure(Npv));
    }

    [Fact]
    public void JSON_is_a_study_too() =>
        Expect.Near(
            1.125 + 2.25,
            Study
                .Parse(
                    """{"heatworth":1,"currency":"EUR","years":2,"discount_rate":[0,0],"""
                        + """ "variants":{"a":{"sources":{"s":{"type":"other","maintenance":[1.125,2.25]}}}}}"""
                )
                .Cost()
        );

    [Fact]
    public void Setting_a_key_under_a_short_form_keeps_its_value() =>
        Expect.Near(
            Clean,
            Project
                .Hybrid.Set(
                    "variants.hybrid.sources.heat_pump.subsidy.cap=50000",
                    "variants.hybrid.sources.heat_pump.maintenance.escalation=2.5%"
                )
                .Figure(Npv)
        );

    [Fact]
    public void Setting_one_year_of_a_rate_leaves_the_others() =>
        Expect.Near(
            Project.Hybrid.Set("discount_rate=[5%, 5%, 9%, 5%]").Figure(Npv),
            Project.Hybrid.Set("discount_rate[3]=9%").Figure(Npv)
        );

    [Fact]
    public void A_name_may_hold_a_dot() =>
        Expect.Near(
            Clean,
            Study
                .Parse(Text.Replace("heat_pump:\n", "pump 2.5:\n").Replace("cop: 4.1", "cop: 3"))
                .With("variants.hybrid.sources.pump 2.5.cop", "4.1")
                .Figure(Npv)
        );
}
