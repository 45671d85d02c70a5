using Heatworth.Reports.Model;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Heatworth.Reports.Html;

/// <summary>
/// The component that shows a report, or some of its sections, in the HTML file and on the web page. It needs <see cref="StyleSheet"/>.
/// It is written in C#, since a .razor file would make a public class in a library.
/// </summary>
internal sealed class ReportView : ComponentBase
{
    /// <summary>The page's main heading; null where the page has its own.</summary>
    [Parameter]
    public Phrase? Title { get; set; }

    [Parameter]
    public Cover? Cover { get; set; }

    [Parameter]
    public IReadOnlyList<Section> Sections { get; set; } = [];

    [Parameter]
    public Language Language { get; set; }

    /// <summary>Gets the path of a figure that is clicked. With it, figures are buttons.</summary>
    [Parameter]
    public EventCallback<string> OnFigure { get; set; }

    public static RenderFragment Of(Report report, Language language, EventCallback<string> onFigure = default) =>
        Of(report.Sections, language, onFigure, report.Title, report.Cover);

    public static RenderFragment Of(
        IReadOnlyList<Section> sections,
        Language language,
        EventCallback<string> onFigure = default,
        Phrase? title = null,
        Cover? cover = null
    ) =>
        builder =>
        {
            builder.OpenComponent<ReportView>(0);
            builder.AddComponentParameter(1, nameof(Title), title);
            builder.AddComponentParameter(2, nameof(Sections), sections);
            builder.AddComponentParameter(3, nameof(Language), language);
            builder.AddComponentParameter(4, nameof(OnFigure), onFigure);
            builder.AddComponentParameter(5, nameof(Cover), cover);
            builder.CloseComponent();
        };

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var html = new Elements(builder, Language, OnFigure);
        using var article = html.Open("article", "report");
        if (Cover is not null)
        {
            CoverMarkup.Write(html, Title!, Cover, Sections);
        }
        else if (Title is not null)
        {
            html.Leaf("h1", Title);
        }

        foreach (var section in Sections)
        {
            using var element = html.Open("section", section.StartsPage ? "page" : null)
                .With("data-section", section.Id)
                .With("id", Cover is null ? null : section.Id);
            if (section.Heading != Phrase.Empty)
            {
                html.Leaf("h2", section.Heading);
            }

            foreach (var block in section.Blocks)
            {
                html.Add(inner => BlockMarkup.Write(new(inner, Language, OnFigure), block, section.Heading));
            }
        }
    }
}
