using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Heatworth.Reports.Html;

/// <summary>A chart with its title. It is drawn again only when it is another chart, not whenever its page is.</summary>
internal sealed class ChartView : ComponentBase
{
    private (Chart? Chart, Language Language) drawn;

    [Parameter]
    public required Chart Chart { get; set; }

    [Parameter]
    public Language Language { get; set; }

    public static RenderFragment Of(Chart chart, Language language) =>
        builder =>
        {
            builder.OpenComponent<ChartView>(0);
            builder.AddComponentParameter(1, nameof(Chart), chart);
            builder.AddComponentParameter(2, nameof(Language), language);
            builder.CloseComponent();
        };

    protected override bool ShouldRender() => !ReferenceEquals(drawn.Chart, Chart) || drawn.Language != Language;

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        drawn = (Chart, Language);
        var html = new Elements(builder, Language);
        using (html.Open("figure").With("data-chart", Chart.Id))
        {
            html.Leaf("figcaption", Chart.Title);
            html.Raw(ChartSvg.Inline(Chart, Language));
        }
    }
}
