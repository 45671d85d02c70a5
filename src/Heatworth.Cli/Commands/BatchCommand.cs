using System.CommandLine;
using Heatworth.Decisions.Batches;
using Heatworth.Files;
using Heatworth.Files.Output;
using Heatworth.Files.Tables;
using Heatworth.Reports.Batches;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class BatchCommand
{
    public static Command Create(Terminal terminal)
    {
        var arguments = new StudyArguments(terminal);
        var file = new Argument<string>("TABLE")
        {
            Description = terminal.In(
                "CSV or xlsx with a row for each case. A header that is a path sets that input.",
                "CSV lub xlsx z wierszem na każdy przypadek. Nagłówek będący ścieżką ustawia tę daną."
            ),
        };
        var output = new Option<string>("--out")
        {
            Description = terminal.In("The CSV or xlsx file to write.", "Plik CSV lub xlsx do zapisania."),
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command(
            "batch",
            terminal.In("Appraise a study for each row of a table.", "Przelicz analizę dla każdego wiersza tabeli.")
        ) { arguments.File, file, output, arguments.Changes };
        command.SetAction(parsed =>
        {
            var (study, path) = (arguments.Load(parsed), parsed.GetRequiredValue(output));
            void CheckOutput() =>
                OutputFile.Check(
                    path,
                    [parsed.GetRequiredValue(arguments.File), parsed.GetRequiredValue(file), .. StudyFile.SeriesUsed(study)]
                );
            CheckOutput();
            var written = new BatchOutput(path, terminal.Language);
            using var reader = TableReader.Open(parsed.GetRequiredValue(file));
            var (table, tally) = (new BatchTable(reader, study.Inputs), written.Tally);
            var batch = LongWork.Run(terminal, job =>
            {
                var batch = new Batch(study.Inputs, table.Columns, table.FirstRows, job);
                OutputFile.Write(path, stream =>
                {
                    written.Write(batch, table, stream, job);
                    // Any row may have named a series file.
                    CheckOutput();
                });
                return batch;
            });
            terminal.Warn([.. batch.Warnings, .. table.Warnings]);
            tally.Errors.ForEach(terminal.Tell);
            terminal.Tell(
                new Phrase(
                    "Wrote {0}: {1}, {2} with an error, {3} with a warning.",
                    "Zapisano {0}: {1}, z błędem: {2}, z ostrzeżeniem: {3}."
                ).With(
                    path,
                    Say.Count(tally.Rows, "row", "rows", "wiersz", "wiersze", "wierszy"),
                    Say.Fixed(tally.Failed),
                    Say.Fixed(tally.Warned)
                )
            );
            return tally.Failed > 0 ? CommandLine.BadInput : CommandLine.Success;
        });
        return command;
    }
}
