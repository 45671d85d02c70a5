using Heatworth.Cli.Commands;
using Heatworth.Files.Output;
using Heatworth.Web.Documents;
using Heatworth.Web.Hosting;
using Heatworth.Words;

namespace Heatworth.Cli;

/// <summary>
/// The download, started with no arguments: the app on a folder of the user's documents. Nobody has named a language yet, so its
/// window speaks both.
/// </summary>
internal sealed class DoubleClick(Terminal terminal, string folder, Drafts drafts, Func<Uri, bool> openBrowser)
{
    private static readonly Phrase KeepOpen = new(
        "Keep this window open while you work. Closing it stops Heatworth; unsaved work is kept.",
        "Nie zamykaj tego okna podczas pracy. Zamknięcie zatrzymuje Heatworth; niezapisana praca zostaje zachowana."
    );

    private static readonly Phrase PressEnter = new("Press Enter to close.", "Naciśnij Enter, aby zamknąć.");

    public static int Run(Terminal terminal)
    {
        var documents = Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments, Environment.SpecialFolderOption.DoNotVerify);
        var start = new DoubleClick(terminal, Path.Combine(documents, "Heatworth"), new(Drafts.UsualFolder), Browser.TryOpen);
        var code = CommandLine.Guarded(terminal, () => start.Serve(ServeCommand.UsualPort, app => app.Stopped()).GetAwaiter().GetResult());
        if (code != CommandLine.Success && !Console.IsInputRedirected)
        {
            // The window would close with its message unread.
            start.Say(PressEnter);
            Console.ReadLine();
        }

        return code;
    }

    /// <param name="port">If it is taken, any other will do.</param>
    public async Task<int> Serve(int port, Func<WebServer, Task> wait)
    {
        using var instance = new OneInstance(drafts);
        if (await instance.Earlier() is var (earlier, itsSecret))
        {
            return Open(earlier, itsSecret) ? CommandLine.Success : CommandLine.Failure;
        }

        var (workspace, secret) = (new Workspace(MadeFolder(), drafts), Secret.New());
        await using var server = await Start(workspace, port, secret);
        instance.Announce(server.Address, secret);
        Say(new Phrase("Your studies are in {0}", "Twoje analizy są w folderze {0}").With(folder));
        Say(KeepOpen);
        Open(server.Address, secret);
        await wait(server);
        return CommandLine.Success;
    }

    private static async Task<WebServer> Start(Workspace workspace, int port, Secret secret)
    {
        try
        {
            return await WebServer.Start(workspace, port, null, secret);
        }
        catch (OutputException)
        {
            return await WebServer.Start(workspace, 0, null, secret);
        }
    }

    private string MadeFolder()
    {
        try
        {
            return Directory.CreateDirectory(folder).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var text = new Phrase(
                "the folder for your studies cannot be made; make it yourself, or allow Heatworth to write there",
                "nie można utworzyć folderu na analizy; utwórz go samodzielnie albo zezwól programowi Heatworth na zapis"
            );
            throw new OutputException(new(new(folder), text));
        }
    }

    private bool Open(Uri address, Secret secret)
    {
        Say(ServeCommand.IsAt.With(secret.AddedTo(address)));
        var isOpen = openBrowser(secret.TicketTo(address));
        if (!isOpen)
        {
            Say(Browser.NotStarted);
        }

        return isOpen;
    }

    private void Say(Phrase text) => terminal.Output.WriteLine(string.Join(terminal.Output.NewLine, text.Polish, text.English, ""));
}
