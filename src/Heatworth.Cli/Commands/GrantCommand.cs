using System.CommandLine;
using Heatworth.Files.Output;
using Heatworth.Files.Text;
using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Studies.Model;
using Heatworth.Studies.Presets;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class GrantCommand
{
    public static Command Create(Terminal terminal)
    {
        var preset = new Argument<string?>("PRESET")
        {
            Description = terminal.In("Leave it out to list the presets.", "Bez niego wypisuje dostępne programy."),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Argument<string?>("STUDY")
        {
            Description = terminal.In("The study file.", "Plik analizy."),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var variant = new Option<string>("--variant")
        {
            Description = terminal.In("The variant that gets the grants.", "Wariant, który dostaje dofinansowanie."),
            HelpName = "NAME",
        };
        var output = new Option<string>("--out")
        {
            Description = terminal.In(
                "Write the new study to this file, not to the screen.",
                "Zapisz nową analizę do pliku, nie na ekran."
            ),
            HelpName = "FILE",
        };
        var about = terminal.In("Add a programme's grants to a copy of a study.", "Dodaj dofinansowanie z programu do kopii analizy.");
        var command = new Command("grant", about) { preset, file, variant, output };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(preset) is not { } id)
            {
                terminal.Show(List());
                return;
            }

            var chosen = Find(id);
            var path = parsed.GetValue(file)
                ?? throw new InputException(
                    ProblemKind.MissingKey,
                    new Place("STUDY"),
                    new("is missing; name the study's file", "nie podano; wskaż plik analizy")
                );
            var study = Files.StudyFile.Load(path).Bind();
            var text = TextFile.Read(path, 2L * Limits.StudyBytes);
            var written = GrantWriter.Write(text, study, Find(study, parsed.GetValue(variant)), chosen, terminal.Language);
            if (parsed.GetValue(output) is { } target)
            {
                OutputFile.Check(target, [path]);
                OutputFile.WriteText(target, written, mayReplace: false);
                terminal.Tell(new Phrase("Wrote {0}", "Zapisano {0}").With(target));
            }
            else
            {
                terminal.Output.Write(written);
            }

            terminal.Tell(chosen.Caution);
        });
        return command;
    }

    private static GrantPreset Find(string id) =>
        GrantPresets.All.FirstOrDefault(preset => KeyText.Same(preset.Id, id))
        ?? throw new InputException(
            ProblemKind.InvalidValue,
            new Place("PRESET"),
            new Phrase("there is no preset {0}; {1}", "nie ma programu {0}; {1}").With(
                Spelling.Quote(id),
                Spelling.Remedy(id, GrantPresets.All.Select(preset => preset.Id))
            )
        );

    private static Variant Find(StudyModel study, string? name) =>
        study.Variants.FirstOrDefault(variant => KeyText.Same(variant.Name, name))
        ?? throw new InputException(
            ProblemKind.InvalidValue,
            new Place("--variant"),
            new Phrase("it must name the variant that gets the grants; {0}", "trzeba wskazać wariant z dofinansowaniem; {0}").With(
                Spelling.Remedy(name ?? "", study.Variants.Select(variant => variant.Name))
            )
        );

    private static Report List()
    {
        Phrase Line(GrantPreset preset) => Phrase.Verbatim(preset.Id + ": ") + preset.Title + "; " + preset.Basis;
        var usage = new Phrase(
            "Add one with: heatworth grant PRESET STUDY --variant NAME --out FILE",
            "Dodaj wybrany poleceniem: heatworth grant PROGRAM ANALIZA --variant NAZWA --out PLIK"
        );
        return new(
            new("Grant presets", "Programy dofinansowania"),
            [new("presets", Phrase.Empty, [new Notes([.. GrantPresets.All.Select(Line)]), new Paragraph(usage)])]
        );
    }
}
