using System.CommandLine;
using Heatworth.Files.Text;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Reports.Sections;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class LibraryCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = terminal.In(
                "The entry to show; without it all are listed.",
                "Pozycja do pokazania; bez niej wypisuje wszystkie."
            ),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var country = new Option<string>("--country")
        {
            Description = terminal.In("Whose figures to show.", "Kraj, którego dane pokazać."),
            DefaultValueFactory = _ => "PL",
        };
        country.AcceptOnlyFromAmong(Conditions.Countries);
        var prices = new Option<string>("--price-list")
        {
            Description = terminal.In("A firm's own entries, to show too.", "Własny cennik firmy, pokazywany razem z biblioteką."),
            HelpName = "FILE",
        };
        var json = StudyArguments.JsonOption(terminal);
        var about = terminal.In(
            "List the library's technologies, measures and fuels, or show one with its sources.",
            "Wypisz technologie, usprawnienia i paliwa z biblioteki albo pokaż jedną pozycję ze źródłami."
        );
        var command = new Command("library", about)
        {
            name,
            country,
            prices,
            json,
        };
        command.SetAction(parsed =>
        {
            var own = parsed.GetValue(prices) is { } file
                ? PriceList.Read(TextFile.Read(file, Limits.StudyBytes), file, Edition.First)
                : [];
            LibraryEntry[] all = [.. own.Concat(Edition.First.Entries).DistinctBy(entry => (entry.Shelf, KeyText.Folded(entry.Name)))];
            var (asked, where) = (parsed.GetValue(name), parsed.GetRequiredValue(country));
            var one = asked is null
                ? null
                : Array.Find(all, entry => KeyText.Same(entry.Name, asked))
                    ?? throw new InputException(new Place("library"), new Phrase("NAME ", "NAZWA ") + PriceList.Unknown(asked, all));
            terminal.Show(
                parsed.GetValue(json),
                () => LibraryReport.ResultOf(one is null ? all : [one], where),
                () => one is null ? LibraryReport.Of(all) : LibraryReport.Of(one, where)
            );
        });
        return command;
    }
}
