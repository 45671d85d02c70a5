using System.CommandLine;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var arguments = new StudyArguments(terminal);
        var json = StudyArguments.JsonOption(terminal);
        var command = new Command(
            "check",
            terminal.In(
                "Tell all of a study's errors and warnings, without appraising it.",
                "Wypisz wszystkie błędy i ostrzeżenia analizy, bez jej przeliczania."
            )
        )
        {
            arguments.File,
            arguments.Changes,
            json,
        };
        command.SetAction(parsed =>
        {
            Problem[] warnings;
            try
            {
                warnings = WarningsOf(arguments.Load(parsed));
            }
            catch (InputException refusal) when (parsed.GetValue(json))
            {
                terminal.ShowJson(Listed(refusal.Problems, "error"));
                throw;
            }

            terminal.Warn(warnings);
            if (parsed.GetValue(json))
            {
                terminal.ShowJson(Listed(warnings, "warning"));
            }
            else
            {
                terminal.Show(Summary(parsed.GetRequiredValue(arguments.File), warnings.Length));
            }
        });
        return command;
    }

    /// <summary>The yearly balance of energy is only a sum of inputs, so its warnings belong here; a simulation's do not.</summary>
    private static Problem[] WarningsOf(Study study)
    {
        var model = study.Bind();
        return [.. model.Kind == StudyKinds.Yearly ? Outcome.Of(model).AllWarnings() : model.Warnings];
    }

    private static Phrase Summary(string file, int warnings) =>
        new Phrase("{0}: no errors, {1}.", "{0}: bez błędów, {1}.").With(
            file,
            Say.Count(warnings, "warning", "warnings", "ostrzeżenie", "ostrzeżenia", "ostrzeżeń")
        );

    private static ResultMap Listed(IEnumerable<Problem> problems, string severity)
    {
        ResultMap Entry(Problem problem)
        {
            var entry = ResultMap.Of(problem);
            entry.Add("severity", severity);
            return entry;
        }

        return new() { { "problems", new ResultList(problems.Select(Entry)) } };
    }
}
