using System.CommandLine;
using Heatworth.Files;
using Heatworth.Files.Output;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("TEMPLATE")
        {
            Description = terminal.In("Leave it out to list the templates.", "Bez niego wypisuje dostępne szablony."),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Argument<string?>("FILE")
        {
            Description = terminal.In("The file to write; TEMPLATE.yaml if left out.", "Plik do zapisania; domyślnie SZABLON.yaml."),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command(
            "new",
            terminal.In("Write a commented study that runs as it is.", "Zapisz gotową analizę z komentarzami.")
        ) { name, file };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is not { } wanted)
            {
                terminal.Show(List());
                return;
            }

            var template = Templates.All.FirstOrDefault(template => KeyText.Same(template.Name, wanted.Replace('_', '-')))
                ?? throw new InputException(
                    new Place("TEMPLATE"),
                    new Phrase("there is no template {0}; {1}", "nie ma szablonu {0}; {1}").With(
                        Spelling.Quote(wanted),
                        Spelling.Remedy(wanted, Templates.All.Select(known => known.Name))
                    )
                );
            var path = parsed.GetValue(file) ?? $"{template.Name}.yaml";
            OutputFile.WriteText(path, template.Text, mayReplace: false);
            terminal.Show(
                new Phrase(
                    "Wrote {0}. Put your own figures in it, then: heatworth run {0}",
                    "Zapisano {0}. Wpisz własne dane, a potem: heatworth run {0}"
                ).With(path)
            );
        });
        return command;
    }

    private static Report List() =>
        new(
            new("Templates", "Szablony"),
            [
                new(
                    "templates",
                    Phrase.Empty,
                    [
                        new Table(
                            ["", ""],
                            [.. Templates.All.Select(template => (IReadOnlyList<TableCell>)[template.Name, template.Description])]
                        ),
                        new Paragraph(
                            new("Write one with: heatworth new TEMPLATE [FILE]", "Zapisz wybrany poleceniem: heatworth new SZABLON [PLIK]")
                        ),
                    ]
                ),
            ]
        );
}
