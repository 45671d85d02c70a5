using System.Net;
using Heatworth.Reports.Sections;

namespace Heatworth.Tests.Reports;

public class AssumedInputsTests
{
    private static readonly Study Estimate = Study.Parse(
        """
        heatworth: 1
        currency: EUR
        years: 15
        discount_rate: 5%
        carriers:
          gas:
            price: 80 EUR/MWh  # assumed
        variants:
          old:
            sources:
              boiler:
                type: boiler
                carrier: gas
                output: 20 MWh
                efficiency: 80%
                investment: 0 EUR  # założenie
          new:
            sources:
              boiler: {type: boiler, carrier: gas, output: 20 MWh, efficiency: 95%, investment: 4000 EUR}
        """
    );

    [Fact]
    public void The_report_says_under_its_verdict_that_it_is_an_estimate_and_marks_the_inputs()
    {
        var html = WebUtility.HtmlDecode(Reported.Text(Estimate.Appraise(), "report.html")).Replace('\u00a0', ' ');

        Assert.Matches("(?s)class=\"verdict\">((?!<section).)*<ul class=\"warnings\"><li>This is a first estimate", html);
        Assert.Contains("old is assumed to serve 15 years more with no outlay", html, StringComparison.Ordinal);
        Assert.Contains("<td>80 EUR/MWh (assumed)</td>", html, StringComparison.Ordinal);
        Assert.Contains("<td>80%</td>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_note_goes_when_its_value_is_given()
    {
        Assert.EndsWith("No subsidy is counted.", Notes(Estimate)[1], StringComparison.Ordinal);
        Assert.DoesNotContain("subsidy", Notes(Estimate.With("variants.new.sources.boiler.subsidy", "30%"))[1], StringComparison.Ordinal);
        var withOutlay = Estimate.With("variants.old.sources.boiler.investment", "900 EUR");
        Assert.Single(Notes(withOutlay));
        Assert.Empty(Notes(withOutlay.With("carriers.gas.price", "90 EUR/MWh")));
    }

    private static string[] Notes(Study study) => [.. AssumptionNotes.Of(study.Appraise()).Select(note => note.English)];
}
