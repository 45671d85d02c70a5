using System.Globalization;
using System.Xml.Linq;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Reports.Signed;
using Heatworth.Reports.Svg;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

public class ChartTests
{
    private static readonly Axis Across = new(Phrase.Verbatim("x"));

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void Every_chart_has_its_own_id_and_keeps_its_texts_inside_it_and_apart(string name)
    {
        Chart[] charts = [.. SignedReport.Whole(Reported.StudyOf(name).Appraise()).Charts];

        Assert.Distinct(charts.Select(chart => chart.Id));
        Assert.All(charts, AssertReadable);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(7e9)]
    [InlineData(0)]
    public void Thirteen_long_names_stay_readable_from_hundreds_to_billions(double size)
    {
        Phrase[] names =
        [
            .. Enumerable
                .Range(0, 13)
                .Select(i =>
                    Phrase.Verbatim($"Ground-source heat pump with a buffer tank and a gas boiler for the coldest days, size {i}")
                ),
        ];
        var scale = MoneyScale.ForAxis([size], "PLN");

        AssertReadable(
            new Plot(
                "a",
                names[0],
                Across,
                new(scale.Unit),
                [.. names.Select((name, i) => new Trace(name, i, [0, 10, 20], scale.Scaled([0, size / 2, size * (1 + (i / 1000.0))])))]
            )
        );
        AssertReadable(
            new Bars(
                "b",
                names[0],
                new(scale.Unit),
                names,
                [new(names[0], 0, scale.Scaled(names.Select((_, i) => i == 3 ? double.NaN : size * (i - 6) / 6)))]
            )
        );
        Assert.Distinct(Enumerable.Range(0, 13).Select(Palette.OfVariant).Select(look => look.Colour));
    }

    [Fact]
    public void A_bar_ends_at_the_grid_line_of_its_value_and_tells_it_on_hover()
    {
        var svg = XElement.Parse(
            ChartSvg.Inline(
                new Bars("b", Across.Title, Across, [Phrase.Verbatim("a"), Phrase.Verbatim("b")], [new(Across.Title, 0, [40, 100])]),
                Language.English
            )
        );
        var bar = svg.Descendants("title").First();
        var end = bar.Parent.Attribute("d").Value.Split('L', ' ')[2];

        Assert.EndsWith(": 40", bar.Value, StringComparison.Ordinal);
        Assert.Equal(Number(svg.Descendants("text").First(text => text.Value == "40").Attribute("x").Value), Number(end), 0.1);
    }

    [Fact]
    public void A_files_name_picks_the_chart_and_a_wrong_one_lists_them()
    {
        string TitleOf(string file) => XElement.Parse(Reported.Text(Reported.Of("Tangled"), file)).Attribute("aria-label").Value;

        Assert.Equal("Cumulative discounted cost (MKN)", TitleOf("some.folder/x.svg"));
        Assert.StartsWith("NPV by year", TitleOf("x.npv.svg"), StringComparison.Ordinal);
        Assert.StartsWith("NPV of new, now", TitleOf("x.tornado.svg"), StringComparison.Ordinal);
        Assert.Matches("CHART is .*npv.*curves", Assert.Throws<InputException>(() => TitleOf("x.nvp.svg")).Message);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertReadable(Chart chart) => Assert.All(Enum.GetValues<Language>(), language =>
        {
            var svg = XElement.Parse(ChartSvg.Inline(chart, language));
            var boxes = svg.Elements("text")
                .Select(text =>
                {
                    var width = Lettering.Width(text.Value);
                    return (
                        text.Value,
                        Left: Number(text.Attribute("x").Value)
                            - (
                                width
                                * text.Attribute("text-anchor").Value switch
                                {
                                    "end" => 1,
                                    "middle" => 0.5,
                                    _ => 0,
                                }
                            ),
                        Width: width,
                        Y: Number(text.Attribute("y").Value)
                    );
                })
                .ToArray();

            Assert.DoesNotMatch("NaN|Infinity", svg.ToString());
            Assert.All(boxes, box =>
                Assert.True(
                    box.Left > -0.1
                        && box.Left + box.Width < Canvas.Width + 0.1
                        && box.Y > 8
                        && box.Y < Number(svg.Attribute("height").Value),
                    $"{chart.Id}: {box} is cut off"
                )
            );
            Assert.Empty(
                boxes.SelectMany(
                    (a, i) =>
                        boxes
                            .Skip(i + 1)
                            .Where(b => Math.Abs(a.Y - b.Y) < Lettering.Size && a.Left < b.Left + b.Width && b.Left < a.Left + a.Width)
                            .Select(b => $"{chart.Id}: {a.Value} over {b.Value}")
                )
            );
        });
}
