using System.CommandLine;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var arguments = new StudyArguments();
        var command = new Command("check", "Tell all of a study's errors and warnings, without appraising it.")
        {
            arguments.File,
            arguments.Changes,
        };
        command.SetAction(parsed =>
        {
            var model = arguments.Load(parsed).Bind();
            // The yearly balance of energy is only a sum of inputs, so its warnings belong here; a simulation's do not.
            Problems.Problem[] warnings =
            [
                .. model.Warnings,
                .. model.Kind == Inputs.Fields.StudyKinds.Yearly ? Outcome.Of(model).Warnings() : [],
            ];
            terminal.Warn(warnings);
            terminal.Show(
                new Phrase("{0}: no errors, {1}.", "{0}: bez błędów, {1}.").With(
                    parsed.GetRequiredValue(arguments.File),
                    Say.Count(warnings.Length, "warning", "warnings", "ostrzeżenie", "ostrzeżenia", "ostrzeżeń")
                )
            );
        });
        return command;
    }
}
