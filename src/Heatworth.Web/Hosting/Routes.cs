using Heatworth.Reports.Html;
using Heatworth.Web.Documents;
using Heatworth.Web.Pages;
using Heatworth.Words;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace Heatworth.Web.Hosting;

/// <summary>Every address of the app. None changes anything: changes come over the page's own socket.</summary>
internal sealed class Routes(Workspace workspace, Language? chosen)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    private static readonly Dictionary<string, string> Assets = new()
    {
        ["app.css"] = "text/css",
        ["app.js"] = "text/javascript",
        ["blazor.server.js"] = "text/javascript",
        ["icon.svg"] = "image/svg+xml",
    };

    public void AddTo(IEndpointRouteBuilder app)
    {
        void Get(string pattern, RequestDelegate answer) => app.MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], answer);
        Get("/", context => Page(context, workspace.First is null ? Screen.Start : Screen.Study, workspace.First));
        Get("/start", context => Page(context, Screen.Start));
        Get("/questions", context => Page(context, Screen.Questions));
        Get("/study/{id}", context => Page(context, Screen.Study, StudyOf(context)));
        Get("/study/{id}/{ending}", context =>
            Downloads.Send(context, StudyOf(context), (string)context.GetRouteValue("ending")!, LanguageOf(context))
        );
        Get("/assets/report.css", context => TypedResults.Text(StyleSheet.Text, "text/css").ExecuteAsync(context));
        foreach (var (name, type) in Assets)
        {
            Get($"/assets/{name}", context =>
                TypedResults
                    .Stream(typeof(Routes).Assembly.GetManifestResourceStream(name)!, type + "; charset=utf-8")
                    .ExecuteAsync(context)
            );
        }

        app.MapBlazorHub();
    }

    public Task Fault(HttpContext context) =>
        TypedResults
            .Text(Shell.Fault.In(LanguageOf(context)), "text/plain; charset=utf-8", statusCode: StatusCodes.Status500InternalServerError)
            .ExecuteAsync(context);

    private static Language? OfBrowser(HttpRequest request) =>
        request.GetTypedHeaders()
            .AcceptLanguage.Where(wish => wish.Quality != 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => Tab.LanguageOf(wish.Value.ToString().Split('-')[0].ToLowerInvariant()))
            .FirstOrDefault(language => language is not null);

    private OpenStudy? StudyOf(HttpContext context) => workspace.Find((string)context.GetRouteValue("id")!);

    private Language LanguageOf(HttpContext context) =>
        Tab.LanguageOf(context.Request.Query[Tab.LanguageKey].ToString()) ?? chosen ?? OfBrowser(context.Request) ?? Language.English;

    private async Task Page(HttpContext context, Screen screen, OpenStudy? study = null)
    {
        if (study is not null)
        {
            study.Refresh();
            // The first answer should hold the result, but long work must not keep the page from showing its progress.
            await Task.WhenAny(
                Task.WhenAll(study.Calculator.Settled, study.Inquiries[Topic.Questions]?.Finished ?? Task.CompletedTask),
                Task.Delay(LongestWait, context.RequestAborted)
            );
        }

        var visit = new Visit(screen, study?.Draft.Id, Tab.CodeOf(LanguageOf(context)), context.Request.QueryString.Value ?? "");
        var status = screen == Screen.Study && study is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        await new RazorComponentResult<Shell>(new Dictionary<string, object?> { [nameof(Shell.Visit)] = visit })
        {
            StatusCode = status,
            PreventStreamingRendering = true,
        }.ExecuteAsync(context);
    }
}
