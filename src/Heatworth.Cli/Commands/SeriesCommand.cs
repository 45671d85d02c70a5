using System.CommandLine;
using Heatworth.Files.Series;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Reports.Sections;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class SeriesCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = terminal.In(
                "A weather, price or load file. Several make one series.",
                "Plik z pogodą, cenami lub obciążeniem. Kilka plików tworzy jeden szereg."
            ),
            Arity = ArgumentArity.OneOrMore,
        };
        var column = new Option<string>("--column")
        {
            Description = terminal.In(
                "The column, by any unique beginning of its header.",
                "Kolumna, według jednoznacznego początku nagłówka."
            ),
            HelpName = "C",
        };
        var where = new Option<string[]>("--where")
        {
            Description = terminal.In(
                "Keep only some rows, as in PriceArea=DK1. May be repeated.",
                "Zostaw tylko wybrane wiersze, np. PriceArea=DK1. Można powtarzać."
            ),
            HelpName = "COLUMN=VALUE",
        };
        var json = StudyArguments.JsonOption(terminal);
        var command = new Command(
            "series",
            terminal.In(
                "Show what was understood of a weather, price or load file.",
                "Pokaż, jak odczytano plik z pogodą, cenami lub obciążeniem."
            )
        ) { files, column, where, json };
        command.SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            var summary = new SeriesFiles("").Summarise(
                new(paths) { Column = parsed.GetValue(column), Where = Conditions(parsed.GetValue(where) ?? []) }
            );
            terminal.Warn(summary.Warnings);
            terminal.Show(
                parsed.GetValue(json),
                () => summary.Result,
                () => SeriesReport.Of(summary, Path.GetFileName(paths[0]) + (paths.Length > 1 ? ", …" : ""))
            );
        });
        return command;
    }

    private static Dictionary<string, string> Conditions(string[] written)
    {
        var conditions = new Dictionary<string, string>();
        foreach (var condition in written)
        {
            if (condition.Split('=', 2) is not [[_, ..] name, var value] || !conditions.TryAdd(name, value))
            {
                throw new InputException(
                    new Place("--where"),
                    new Phrase(
                        "{0} is not COLUMN=VALUE for a column named once; write, for example, --where PriceArea=DK1",
                        "{0} nie ma postaci KOLUMNA=WARTOŚĆ albo powtarza kolumnę; wpisz np. --where PriceArea=DK1"
                    ).With(Spelling.Quote(condition))
                );
            }
        }

        return conditions;
    }
}
