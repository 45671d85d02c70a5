using System.Net;
using System.Net.WebSockets;
using Heatworth.Cli;
using Heatworth.Web.Hosting;

namespace Heatworth.Tests.Web;

[Trait("Speed", "Slow")]
public sealed class SecretTests : IDisposable
{
    private readonly Desk desk = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task Without_the_secret_no_page_file_or_socket_answers()
    {
        var workspace = desk.Open();
        await using var server = await WebServer.Start(workspace, 0, null, Secret.New());
        using var socket = new ClientWebSocket { Options = { Proxy = null } };

        foreach (var path in new[] { "/", "/start", $"/study/{workspace.First.Draft.Id}/yaml", "/?secret=", "/assets/app.js" })
        {
            Assert.Equal(HttpStatusCode.Forbidden, await Status(new(server.Address, path)));
        }

        Assert.Equal(HttpStatusCode.Forbidden, await Status(Secret.New().AddedTo(server.Address)));
        Assert.Equal(HttpStatusCode.Forbidden, await Status(Secret.New().TicketTo(server.Address)));
        await Assert.ThrowsAsync<WebSocketException>(() => socket.ConnectAsync(new($"ws://{server.Address.Authority}/_blazor"), Token));
    }

    [Fact]
    public async Task A_ticket_lets_one_browser_in_for_good_and_the_printed_address_any_number()
    {
        var secret = Secret.New();
        await using var server = await WebServer.Start(desk.Open(), 0, null, secret);
        using var browser = NewBrowser();
        var ticket = secret.TicketTo(server.Address);

        var page = await browser.GetStringAsync(ticket, Token);

        Assert.DoesNotContain("secret=", page, StringComparison.Ordinal);
        Assert.Contains("study.yaml", await browser.GetStringAsync(new Uri(server.Address, "/start"), Token), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Forbidden, await Status(ticket));
        Assert.Equal(HttpStatusCode.OK, await Status(secret.AddedTo(server.Address)));
        Assert.Equal(HttpStatusCode.OK, await Status(secret.AddedTo(server.Address)));
    }

    [Fact]
    public async Task A_second_double_click_opens_the_first_app_and_a_later_one_starts_anew()
    {
        using var terminal = new Terminal(new StringWriter(), new StringWriter());
        await using var other = await WebServer.Start(desk.Open(), 0, null);
        var opened = new List<Uri>();
        bool Open(Uri address)
        {
            opened.Add(address);
            return true;
        }

        var start = new DoubleClick(terminal, desk.Around["Documents/Heatworth"], desk.Drafts, Open);
        await start.Serve(other.Address.Port, async first =>
        {
            Assert.Equal(0, await start.Serve(0, _ => throw new InvalidOperationException("A second server has started.")));
            Assert.Equal([first.Address.Port, first.Address.Port], opened.Select(address => address.Port));
            Assert.Equal(HttpStatusCode.OK, await Status(opened[1]));
            Assert.Equal(HttpStatusCode.Forbidden, await Status(first.Address));
        });
        await start.Serve(0, async _ => Assert.Equal(HttpStatusCode.OK, await Status(opened[2])));

        Assert.True(Directory.Exists(desk.Around["Documents/Heatworth"]));
    }

    private static HttpClient NewBrowser() => new(new SocketsHttpHandler { UseProxy = false });

    private static async Task<HttpStatusCode> Status(Uri address)
    {
        using var stranger = NewBrowser();
        return (await stranger.GetAsync(address, Token)).StatusCode;
    }
}
