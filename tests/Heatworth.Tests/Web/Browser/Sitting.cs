using System.Collections.Concurrent;
using Heatworth.Web.Hosting;
using Heatworth.Words;
using Microsoft.Playwright;

namespace Heatworth.Tests.Web.Browser;

/// <summary>
/// A user at a small laptop, with a server of their own. It fails if a page has a script error or asks any other address for anything.
/// </summary>
internal sealed class Sitting : IAsyncDisposable
{
    private readonly Secret secret = Secret.New();
    private readonly ConcurrentQueue<string> faults = new();
    private WebServer server;
    private Uri address;

    private Sitting(string template) => Desk = new(template);

    public Desk Desk { get; }

    public IPage Page { get; private set; }

    public ILocator Verdict => Page.Locator("[data-section=verdict] .verdict");

    public static async Task<Sitting> Start(Chromium chromium, string template = "heat-pump-yearly", string path = "/")
    {
        var user = new Sitting(template);
        await user.StartServer();
        var context = await chromium.Browser.NewContextAsync(
            new()
            {
                BaseURL = user.address.ToString(),
                ViewportSize = new() { Width = 1280, Height = 720 },
            }
        );
        context.SetDefaultTimeout(60_000);
        context.WebError += (_, error) => user.faults.Enqueue(error.Error);
        context.Request += (_, request) => user.Note(new Uri(request.Url).Authority == user.address.Authority ? null : request.Url);
        context.Console += (_, message) =>
            user.Note(
                message.Text.Contains("Content Security Policy") || message.Text.Contains("unhandled exception") ? message.Text : null
            );
        user.Page = await context.NewPageAsync();
        await user.Page.GotoAsync(new Uri(user.address, "assets/icon.svg" + user.secret.TicketTo(user.address).Query).ToString());
        await user.Go(path);
        return user;
    }

    public async Task StartServer() =>
        address = (server = await WebServer.Start(Desk.Open(), address?.Port ?? 0, Language.English, secret)).Address;

    public ValueTask StopServer() => server.DisposeAsync();

    public async Task Go(string path)
    {
        await Page.GotoAsync(path);
        await Page.WaitForSelectorAsync(".app.live");
    }

    public ILocator Box(string path) => Page.Locator($"[id='f-{path}']");

    public Task Click(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).First.ClickAsync();

    public async Task Show(string kind, string id)
    {
        await Page.ClickAsync($"[data-{kind}='{id}']");
        await Page.WaitForSelectorAsync($"[data-{kind}='{id}'][aria-current]");
    }

    /// <summary>Fills in the dialog that is open, and confirms it.</summary>
    public async Task Answer(string id, string text)
    {
        await Page.FillAsync($"dialog #{id}", text);
        await Page.Keyboard.PressAsync("Enter");
        await Assertions.Expect(Page.Locator("dialog[open]")).ToHaveCountAsync(0);
    }

    /// <summary>Saves by the keyboard, and gives the file's text.</summary>
    public async Task<string> Save()
    {
        await Assertions.Expect(Page.Locator(".state")).ToHaveTextAsync("Unsaved changes");
        await Page.Keyboard.PressAsync("Control+s");
        await Assertions.Expect(Page.Locator(".state")).ToHaveTextAsync("Saved");
        return await File.ReadAllTextAsync(Desk.Path);
    }

    /// <summary>Waits until the page gives the verdict that the library gives for this study.</summary>
    public Task SeesVerdictOf(Study study) =>
        Assertions
            .Expect(Verdict)
            .ToHaveTextAsync(
                ((Heatworth.Reports.Model.Verdict)Heatworth.Reports.Sections.ReportBuilder.Of(study.Appraise()).Sections[0].Blocks[0])
                    .Text
                    .English
            );

    public async ValueTask DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        await StopServer();
        Desk.Dispose();
        Assert.Empty(faults);
    }

    private void Note(string fault)
    {
        if (fault is not null)
        {
            faults.Enqueue(fault);
        }
    }
}
