using System.CommandLine;
using Heatworth.Problems;
using Heatworth.Web.Documents;
using Heatworth.Web.Hosting;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class ServeCommand
{
    public const int UsualPort = 8760;

    public static readonly Phrase IsAt = new("Heatworth is at {0}", "Heatworth działa pod adresem {0}");

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("STUDY")
        {
            Description = terminal.In(
                "The study to open. Without it, the app starts in the current folder.",
                "Analiza do otwarcia. Bez niej aplikacja startuje w bieżącym folderze."
            ),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var changes = new StudyArguments(terminal).Changes;
        var port = new Option<string>("--port")
        {
            Description = terminal.In(
                "The port on this computer; 8760 if left out, and 0 for any that is free.",
                "Port na tym komputerze; domyślnie 8760, a 0 oznacza dowolny wolny."
            ),
            HelpName = "N",
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = terminal.In("Only print the address.", "Tylko wypisz adres.") };
        var secret = new Option<bool>("--secret")
        {
            Description = terminal.In(
                "With --no-browser too, let in only those who have the printed address.",
                "Także z --no-browser wpuszczaj tylko tych, którzy mają wypisany adres."
            ),
        };
        var command = new Command(
            "serve",
            terminal.In("Edit studies and see their results in the browser.", "Edytuj analizy i oglądaj wyniki w przeglądarce.")
        ) { file, changes, port, noBrowser, secret };
        command.SetAction(parsed =>
        {
            var way = new Way(PortOf(parsed.GetValue(port)), !parsed.GetValue(noBrowser), parsed.GetValue(secret));
            Serve(terminal, parsed.GetValue(file), parsed.GetValue(changes) ?? [], way).GetAwaiter().GetResult();
        });
        return command;
    }

    private static int PortOf(string? text) =>
        text is null ? UsualPort
        : ushort.TryParse(text, out var port) ? port
        : throw new InputException(
            new Place("--port"),
            new Phrase(
                "{0} is not a port; write a whole number up to 65535, such as 8760",
                "{0} nie jest portem; wpisz liczbę całkowitą do 65535, np. 8760"
            ).With(Spelling.Quote(text))
        );

    // Only this method names the web app's types, so that the other commands do not load them.
    private static async Task Serve(Terminal terminal, string? path, string[] changes, Way way)
    {
        var drafts = new Drafts(Drafts.UsualFolder);
        var workspace =
            path is not null
                ? Workspace.Around(path, changes.Length == 0 ? null : study => StudyArguments.SoundlyChanged(study, changes), drafts)
            : changes.Length == 0 ? new(Environment.CurrentDirectory, drafts)
            : throw new InputException(
                new Place("--set"),
                new Phrase(
                    "there is no study to change; name one, as in heatworth serve house.yaml",
                    "nie ma analizy do zmiany; wskaż ją, np. heatworth serve dom.yaml"
                )
            );
        if (workspace.First is { } first)
        {
            await first.Calculator.Settled;
            if (first.Calculator.Progress.Current is { IsWhole: false })
            {
                await first.Inquiries.AnswerQuestions();
            }
        }

        var secret = way.OpensBrowser || way.HasSecret ? Secret.New() : null;
        await using var server = await WebServer.Start(workspace, way.Port, terminal.IsLanguageChosen ? terminal.Language : null, secret);
        if (workspace.First?.Calculator.Progress.Errors is [_, ..] errors)
        {
            errors.ToList().ForEach(terminal.Tell);
            terminal.Tell(
                new Phrase(
                    "The study has errors; the page shows where to mend them.",
                    "Analiza zawiera błędy; strona pokazuje, gdzie je poprawić."
                )
            );
        }

        // Unwrapped, so that the address can be copied.
        terminal.Output.WriteLine(IsAt.With(secret?.AddedTo(server.Address) ?? server.Address).In(terminal.Language));
        terminal.Tell(
            new Phrase("Press Ctrl+C to stop it. Unsaved work is kept.", "Ctrl+C go zatrzymuje. Niezapisana praca zostaje zachowana.")
        );
        if (way.OpensBrowser && !Browser.TryOpen(secret!.TicketTo(server.Address)))
        {
            terminal.Tell(Browser.NotStarted);
        }

        await server.Stopped();
    }

    private sealed record Way(int Port, bool OpensBrowser, bool HasSecret);
}
