using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;
using Heatworth.Files;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Tests.Support;
using Heatworth.Web.Documents;
using Heatworth.Web.Forms;
using Heatworth.Web.Hosting;
using Heatworth.Words;

namespace Heatworth.Tests.Web;

[Trait("Speed", "Slow")]
public sealed class ServerTests : IAsyncLifetime
{
    private readonly Desk desk = new("risk");
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private Workspace workspace;
    private WebServer server;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() =>
        client.BaseAddress = (server = await WebServer.Start(workspace = desk.Open(), 0, Language.English)).Address;

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        client.Dispose();
        desk.Dispose();
    }

    [Theory]
    [InlineData("Host", "other.example")]
    [InlineData("Host", "localhost.other.example")]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_request_for_another_host_or_from_another_site_is_refused(string header, string value)
    {
        foreach (
            var (method, path) in new[] { ("GET", "/"), ("GET", $"/study/{workspace.First.Draft.Id}/yaml"), ("POST", "/_blazor/negotiate") }
        )
        {
            using var request = new HttpRequestMessage(new(method), path) { Headers = { { header, value } } };
            Assert.Equal(HttpStatusCode.Forbidden, (await client.SendAsync(request, Token)).StatusCode);
        }
    }

    [Fact]
    public async Task A_socket_is_taken_only_from_the_apps_own_origin()
    {
        async Task<WebSocketState> Connect(string origin)
        {
            using var socket = new ClientWebSocket { Options = { Proxy = null } };
            socket.Options.SetRequestHeader("Origin", origin);
            await socket.ConnectAsync(new($"ws://{server.Address.Authority}/_blazor"), Token);
            return socket.State;
        }

        Assert.Equal(WebSocketState.Open, await Connect($"http://{server.Address.Authority}"));
        Assert.Contains("403", (await Assert.ThrowsAsync<WebSocketException>(() => Connect("http://other.example"))).Message);
    }

    [Theory]
    [InlineData("pl-PL,pl;q=0.9,en;q=0.8", "", "pl")]
    [InlineData("de,en;q=0.5,PL;q=0.7", "", "pl")]
    [InlineData("de", "", "en")]
    [InlineData(";;", "", "en")]
    [InlineData("pl", "?lang=en", "en")]
    public async Task A_page_is_in_the_browsers_language_unless_one_is_chosen(string wishes, string query, string language)
    {
        await using var following = await WebServer.Start(workspace, 0, null);
        client.DefaultRequestHeaders.TryAddWithoutValidation("Accept-Language", wishes);

        Assert.Contains($"<html lang=\"{language}\"", await client.GetStringAsync(new Uri(following.Address, "/start" + query), Token));
        Assert.Contains("<html lang=\"en\"", await client.GetStringAsync("/start", Token));
    }

    [Fact]
    public async Task Studies_are_listed_by_their_titles() =>
        Assert.Contains($"<strong>{StudyFile.Load(desk.Path).Bind().Title}</strong>", await client.GetStringAsync("/start", Token));

    [Fact]
    public async Task Each_variant_has_a_diagram() =>
        Assert.Matches("(?s)variant-1-flows.*variant-2-flows", await client.GetStringAsync("/?view=diagram", Token));

    [Fact]
    public void It_listens_on_loopback_only() =>
        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(listener => listener.Port == server.Address.Port)
                .Select(listener => listener.Address)
        );

    [Fact]
    public void A_busy_port_is_named_with_a_remedy() =>
        Assert.Matches(
            $@"^1 --port: port {server.Address.Port} is already in use.*--port \d+\s*$",
            Workplace.Run("serve", "--port", $"{server.Address.Port}", "--no-browser") is var ran ? $"{ran.Code} {ran.Error}" : ""
        );

    [Theory]
    [InlineData("there is no such file", "missing.yaml")]
    [InlineData("is not a key here", "study.yaml", "--set", "yeers=5")]
    [InlineData("years", "study.yaml", "--set", "years=many")]
    [InlineData("is not a port", "study.yaml", "--port", "70000")]
    public void Bad_arguments_are_refused_before_anything_is_served(string message, string file, params string[] more)
    {
        var ran = Workplace.Run(["serve", Path.Combine(desk.Folder, file), "--no-browser", .. more]);
        Assert.Equal(2, ran.Code);
        Assert.Contains(message, ran.Error);
    }

    [Fact]
    public async Task A_download_is_the_whole_result_of_run_and_never_a_stale_one()
    {
        var address = $"/study/{workspace.First.Draft.Id}/json";
        Assert.Equal(Workplace.Run("run", desk.Path, "--json").Output, await client.GetStringAsync(address, Token));
        workspace.First.Type("years", "many");
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await client.GetAsync(address, Token)).StatusCode);
    }

    [Fact]
    public async Task Until_sizing_is_run_the_page_says_that_run_gives_other_figures()
    {
        workspace.First.Rewrite(text => text + "optimize:\n  variants.hybrid.sources.heat_pump.cop: [3, 4]\n");
        Assert.Contains("will give other figures", await client.GetStringAsync("/", Token));
        await workspace.First.Inquiries.AnswerQuestions();
        await workspace.First.Inquiries[Topic.Questions].Finished;
        Assert.DoesNotContain("will give other figures", await client.GetStringAsync("/", Token));
    }

    [Theory]
    [InlineData("risk")]
    [InlineData("heat-pump")]
    [InlineData("tank")]
    public async Task The_form_is_drawn_whatever_stands_in_place_of_a_value(string template)
    {
        var (random, study) = (new Random(1), workspace.Create(template, Templates.All.Single(known => known.Name == template).Text));
        string[] values =
        [
            "\"\"",
            "x",
            "[]",
            "{}",
            "[[1], {a: 2}]",
            "{a: 1, A: 2, \"\": 3}",
            "{file: {a: 1}, type: [1], uniform: 1, normal: 2}",
        ];
        for (var i = 0; i < 60; i++)
        {
            var slot = random.GetItems(Slot.Root(study.Tree).Descendants().Skip(1).ToArray(), 1)[0];
            study.Edit(tree => slot.Change(tree, _ => YamlTree.ParseValue(values[i % values.Length], default)));
            var page = FormPage.Holding(FormPage.All(study.Tree), slot.Path).Id;
            Assert.DoesNotContain(
                "a fault of its own",
                await client.GetStringAsync($"/study/{study.Draft.Id}?page={page}&view=what-if", Token)
            );
            study.Undo();
        }
    }

    [Fact]
    public async Task The_command_serves_the_changed_studys_verdict_from_any_folder_and_writes_nothing_to_the_home_folder()
    {
        var home = Directory.CreateDirectory(desk.Around["home"]).FullName;
        string[] arguments =
        [
            typeof(Heatworth.Cli.Terminal).Assembly.Location,
            "serve",
            desk.Path,
            "--set",
            "years=9",
            "--lang",
            "pl",
            "--port",
            "0",
            "--no-browser",
        ];
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                WorkingDirectory = home,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["HOME"] = home },
            }
        );
        try
        {
            var page = await client.GetStringAsync((await process.StandardOutput.ReadLineAsync(Token)).Split(' ')[^1], Token);
            var verdict = (Verdict)ReportBuilder.Of(StudyFile.Load(desk.Path).With("years", "9").Appraise()).Sections[0].Blocks[0];
            Assert.Contains(verdict.Text.Polish, WebUtility.HtmlDecode(page));
            Assert.Empty(Directory.GetFileSystemEntries(home));
        }
        finally
        {
            process.Kill();
        }
    }
}
