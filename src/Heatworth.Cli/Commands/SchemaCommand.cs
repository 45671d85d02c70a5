using System.CommandLine;
using Heatworth.Reports.Reference;

namespace Heatworth.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "schema",
            terminal.In(
                "Print a JSON Schema of studies, for an editor to complete and check them.",
                "Wypisz JSON Schema analiz, by edytor mógł je podpowiadać i sprawdzać."
            )
        );
        command.SetAction(_ => terminal.Output.WriteLine(new StudySchema(terminal.Language).Write()));
        return command;
    }
}
