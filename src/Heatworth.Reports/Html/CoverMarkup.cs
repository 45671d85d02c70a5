using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Html;

internal static class CoverMarkup
{
    public static void Write(Elements html, Phrase title, Cover cover, IReadOnlyList<Section> sections)
    {
        using var page = html.Open("header", "cover");
        if (cover.Logo is { } logo)
        {
            html.Raw($"""<img alt="Logo" src="data:image/{logo.Format};base64,{Convert.ToBase64String(logo.Bytes)}">""");
        }

        html.Leaf("p", cover.Kind, "kind");
        html.Leaf("h1", title);
        using (html.Open("dl"))
        {
            foreach (var (label, text) in cover.Details)
            {
                html.Leaf("dt", label);
                html.Leaf("dd", text);
            }
        }

        using var contents = html.Open("nav").With("aria-label", Cover.Contents.In(html.Language));
        html.Leaf("p", Cover.Contents, "strong");
        foreach (var section in sections)
        {
            using var link = html.Open("a").With("href", "#" + section.Id);
            html.Text(section.Heading);
        }
    }
}
