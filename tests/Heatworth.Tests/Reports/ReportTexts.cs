using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

internal static class ReportTexts
{
    public static IEnumerable<Phrase> Of(Report report) =>
        report.Sections.SelectMany(section => section.Blocks.SelectMany(Of).Append(section.Heading)).Append(report.Title);

    public static IEnumerable<Phrase> Of(Block block) =>
        block switch
        {
            Verdict verdict => [verdict.Text],
            Paragraph paragraph => [paragraph.Text],
            Subheading subheading => [subheading.Text],
            Signature signature => signature.Lines,
            FlowDiagram flows => Of(flows.AsTable()),
            Notes notes => notes.Items,
            KeyFigures key => key.Items.SelectMany(item => new[] { item.Label, item.Value }),
            Table table =>
            [
                table.Caption ?? Phrase.Empty,
                .. table.Rows.Append(table.Header).SelectMany(row => row).Select(cell => cell.Text),
            ],
            Plot plot =>
            [
                plot.Title,
                plot.X.Title,
                plot.Y.Title,
                plot.SecondY?.Title ?? Phrase.Empty,
                .. plot.Traces.Select(trace => trace.Name),
                .. plot.Markers.Select(marker => marker.Label),
                .. plot.X.Ticks?.Select(tick => tick.Label) ?? [],
            ],
            Scatter scatter =>
            [
                scatter.Title,
                scatter.X.Title,
                scatter.Y.Title,
                scatter.FrontName,
                scatter.OthersName,
                .. scatter.Markers.Select(marker => marker.Label),
            ],
            Carpet carpet => [carpet.Title, carpet.Days.Title],
            Bars bars => [bars.Title, bars.Value.Title, .. bars.Categories, .. bars.Series.Select(series => series.Name)],
            _ => throw new ArgumentOutOfRangeException(nameof(block)),
        };
}
