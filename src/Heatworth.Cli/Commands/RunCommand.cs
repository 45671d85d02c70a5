using System.CommandLine;
using Heatworth.Files;
using Heatworth.Files.Output;
using Heatworth.Reports;
using Heatworth.Reports.Sections;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var (arguments, json) = (new StudyArguments(terminal), StudyArguments.JsonOption(terminal));
        var outputs = new Option<string[]>("--out")
        {
            Description = terminal.In(
                "Also write a file, whose ending picks its format. May be repeated.",
                "Zapisz też plik; format zależy od rozszerzenia. Można powtarzać."
            ),
            HelpName = "FILE",
        };
        var command = new Command(
            "run",
            terminal.In("Appraise a study.", "Przelicz analizę.")
        ) { arguments.File, arguments.Changes, json, outputs };
        command.SetAction(parsed =>
        {
            var (study, paths) = (arguments.Load(parsed), parsed.GetValue(outputs) ?? []);
            void CheckOutputs() =>
                Array.ForEach(paths, path =>
                    OutputFile.Check(path, [parsed.GetRequiredValue(arguments.File), .. StudyFile.SeriesUsed(study)])
                );
            CheckOutputs();
            var formats = Array.ConvertAll(paths, Outputs.For);
            var appraisal = LongWork.Run(terminal, study.Appraise);
            // Only now is it known which series files the study reads.
            CheckOutputs();
            terminal.Show(parsed.GetValue(json), () => appraisal.Result, () => ReportBuilder.Of(appraisal));
            terminal.Warn(appraisal.Problems);
            foreach (var (path, format) in paths.Zip(formats))
            {
                using var stoppable = new LongWork(terminal);
                OutputFile.Write(path, stream => format.Write(appraisal, stream, terminal.Language, path));
                terminal.Tell(new Phrase("Wrote {0}", "Zapisano {0}").With(path));
            }
        });
        return command;
    }
}
