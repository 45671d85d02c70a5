using System.Net;
using System.Net.Sockets;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Heatworth.Files.Output;
using Heatworth.Web.Documents;
using Heatworth.Words;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Heatworth.Web.Hosting;

/// <summary>The app on this machine's loopback address. No settings file or environment variable can make it listen elsewhere.</summary>
internal sealed class WebServer : IAsyncDisposable
{
    private readonly WebApplication app;

    private WebServer(WebApplication app) => this.app = app;

    public Uri Address => new(app.Urls.First());

    /// <param name="port">0 for any that is free.</param>
    /// <param name="language">Of a page whose address names none; null to follow the browser.</param>
    /// <param name="secret">Null lets in every user of this computer.</param>
    /// <exception cref="OutputException">The port cannot be used.</exception>
    public static async Task<WebServer> Start(Workspace workspace, int port, Language? language, Secret? secret = null)
    {
        var app = Build(workspace, port);
        var routes = new Routes(workspace, language);
        app.UseExceptionHandler(failed => failed.Run(routes.Fault));
        app.Use(Guard.Check);
        if (secret is not null)
        {
            app.Use(secret.Check);
        }

        app.UseRouting();
        routes.AddTo(app);
        try
        {
            await app.StartAsync();
            return new(app);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new OutputException(
                new(
                    new("--port"),
                    (
                        error is SocketException { SocketErrorCode: SocketError.AccessDenied }
                            ? new Phrase(
                                "there is no permission to use port {0}; choose another, as in --port {1}",
                                "brak uprawnień do portu {0}; wybierz inny, np. --port {1}"
                            )
                            : new(
                                "port {0} is already in use, perhaps by another heatworth serve; "
                                    + "stop that program, or choose another port, as in --port {1}",
                                "port {0} jest już zajęty, być może przez inne heatworth serve; "
                                    + "zamknij tamten program albo wybierz inny port, np. --port {1}"
                            )
                    ).With(port, port is < 1024 or >= IPEndPoint.MaxPort ? 8761 : port + 1)
                )
            );
        }
    }

    /// <summary>Ends when the process is told to stop.</summary>
    public Task Stopped() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static WebApplication Build(Workspace workspace, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory, EnvironmentName = Environments.Production }
        );
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        if (Environment.GetEnvironmentVariable("HEATWORTH_DEBUG") is not null)
        {
            builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace).SetMinimumLevel(LogLevel.Warning);
        }

        builder
            .Services.AddSingleton(workspace)
            .AddSingleton(HtmlEncoder.Create(UnicodeRanges.All))
            .AddRouting()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1))
            .Configure<KeyManagementOptions>(keys => keys.XmlRepository = new MemoryKeys())
            .AddRazorComponents()
            // A page that has lost its connection loads anew, since all its work is in the study.
            .AddInteractiveServerComponents(circuits => circuits.DisconnectedCircuitRetentionPeriod = TimeSpan.FromSeconds(5))
            // The YAML view sends its whole text.
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = 4 * DiskCopy.MostBytes);
        return builder.Build();
    }
}
