using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Heatworth.Reports.Model;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Heatworth.Reports.Html;

/// <summary>A report as one file, which runs no script and fetches nothing.</summary>
internal sealed class HtmlFile : ComponentBase
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    [Parameter]
    public required Report Report { get; set; }

    [Parameter]
    public Language Language { get; set; }

    public static void Write(Report report, Stream stream, Language language)
    {
        using var services = new ServiceCollection().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(Report)] = report, [nameof(Language)] = language }
        );
        // No component waits for anything, so the page is whole as soon as it has begun.
        renderer
            .Dispatcher.InvokeAsync(() => renderer.BeginRenderingComponent<HtmlFile>(parameters).WriteHtmlTo(writer))
            .GetAwaiter()
            .GetResult();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var html = new Elements(builder, Language);
        html.Raw("<!DOCTYPE html>\n");
        using (html.Open("html").With("lang", Language == Language.Polish ? "pl" : "en"))
        {
            using (html.Open("head"))
            {
                html.Raw("""<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">""");
                html.Raw($"""<meta http-equiv="Content-Security-Policy" content="{Policy}">""");
                html.Leaf("title", Report.Title);
                html.Raw($"<style>\n{StyleSheet.Text}</style>");
            }

            using (html.Open("body", "report-file"))
            using (html.Open("main"))
            {
                html.Add(ReportView.Of(Report, Language));
            }
        }

        html.Raw("\n");
    }
}
