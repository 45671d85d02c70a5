using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Heatworth.Reports.Html;
using Heatworth.Reports.Sections;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Heatworth.Tests.Reports;

public class HtmlTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void A_report_is_one_small_file_that_opens_with_the_verdict_and_needs_nothing_else(string name) =>
        Assert.All(Enum.GetValues<Language>(), language =>
        {
            var html = Html(name, language);
            string[] sections = [.. Regex.Matches(html, "<section [^>]*data-section=\"([^\"]*)").Select(match => match.Groups[1].Value)];

            Assert.Equal("answer", sections[0]);
            Assert.Equal(["inputs", "methods"], sections[^2..]);
            Assert.Contains("<svg", html, StringComparison.Ordinal);
            Assert.DoesNotMatch(@"<(script|link|img|iframe|button)\b|@import|url\((?!#)|https?://|NaN|Infinity", html);
            Assert.True(Encoding.UTF8.GetByteCount(html) < 2_000_000);
        });

    [Fact]
    public void The_inputs_are_listed_as_written_with_the_defaults_apart()
    {
        var (english, polish) = (
            WebUtility.HtmlDecode(Html("Tangled", Language.English)),
            WebUtility.HtmlDecode(Html("Tangled", Language.Polish))
        );

        Assert.Matches("defaults</th><td>[^<]*residual value yes", english);
        Assert.Contains("<td>8%; 7%; 6%</td>", english, StringComparison.Ordinal);
        Assert.Contains("<td>4,3\u00a0zł</td>", polish, StringComparison.Ordinal);
    }

    [Fact]
    public void Variants_and_climates_go_by_their_titles_and_not_their_keys()
    {
        Assert.Contains("Warszawa-Okęcie", WebUtility.HtmlDecode(Html("heat-pump", Language.Polish)), StringComparison.Ordinal);
        var lever = Heatworth.Decisions.Lever.Find(Reported.StudyOf("heat-pump-yearly").Bind(), "variants.gas.sources.boiler.efficiency");
        Assert.Equal("efficiency (Gas boiler, boiler)", lever.Name.English);
    }

    [Fact]
    public void The_inputs_include_each_scenarios_changes_and_each_distribution()
    {
        var html = WebUtility.HtmlDecode(Html("risk", Language.Polish));

        Assert.Contains("<td>1,1\u00a0zł/kWh</td>", html, StringComparison.Ordinal);
        Assert.Contains("normalny, średnia 2,5%, odchylenie 1%", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_years_payments_add_up_to_the_owners_cash_flow()
    {
        var table = CashFlowsSection
            .Of(Reported.StudyOf("Tangled").Appraise().Outcome)
            .Blocks.OfType<Heatworth.Reports.Model.Table>()
            .Last();

        Assert.Equal(["-2", "15"], [table.Rows[0][0].Text.English, table.Rows[^1][0].Text.English]);
        Assert.All(table.Rows, row =>
        {
            double[] amounts =
            [
                .. row.Skip(1).Select(cell => cell.Text.English == "–" ? 0 : double.Parse(cell.Text.English, Say.Digits(Language.English))),
            ];
            var total = row.Skip(1).TakeWhile(cell => !cell.IsStrong).Count();
            Assert.Equal(amounts[total], amounts[..total].Sum(), amounts.Take(total + 1).Sum(Math.Abs) / 2000);
        });
    }

    [Fact]
    public async Task With_a_callback_figures_are_buttons_whose_paths_can_be_explained()
    {
        var appraisal = Reported.StudyOf("Tangled").Appraise();
        await using var renderer = new HtmlRenderer(new ServiceCollection().BuildServiceProvider(), NullLoggerFactory.Instance);
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object>
            {
                [nameof(ReportView.Sections)] = Document.Of(appraisal).Sections,
                [nameof(ReportView.OnFigure)] = EventCallback.Factory.Create<string>(this, _ => { }),
            }
        );
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<ReportView>(parameters)).ToHtmlString()
        );
        string[] paths =
        [
            .. Regex
                .Matches(html, "<button class=\"figure\" type=\"button\" data-path=\"([^\"]*)")
                .Select(match => System.Net.WebUtility.HtmlDecode(match.Groups[1].Value)),
        ];

        Assert.Contains("variants.new.versus_reference.npv", paths);
        Assert.All(paths, path => Assert.NotEmpty(appraisal.Explain(path)));
    }

    private static string Html(string name, Language language) => Reported.Text(Reported.Of(name), "x.html", language);
}
