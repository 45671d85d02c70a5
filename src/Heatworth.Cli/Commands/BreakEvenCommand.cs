using System.CommandLine;
using Heatworth.Decisions;

namespace Heatworth.Cli.Commands;

internal static class BreakEvenCommand
{
    public static Command Create(Terminal terminal)
    {
        var (arguments, json) = (new StudyArguments(terminal), StudyArguments.JsonOption(terminal));
        var path = new Argument<string>("PATH")
        {
            Description = terminal.In("The input to move, such as carriers.gas.price.", "Zmieniana dana, np. carriers.gas.price."),
        };
        var variant = new Option<string>("--variant")
        {
            Description = terminal.In(
                "The variant whose NPV is to be zero. It may be left out where only one has an NPV.",
                "Wariant, którego NPV ma wynosić zero. Można pominąć, gdy tylko jeden ma NPV."
            ),
            HelpName = "NAME",
        };
        var command = new Command(
            "break-even",
            terminal.In(
                "Find the value of an input at which a variant's NPV is zero.",
                "Znajdź wartość danej, przy której NPV wariantu wynosi zero."
            )
        )
        {
            arguments.File,
            path,
            variant,
            arguments.Changes,
            json,
        };
        command.SetAction(parsed =>
        {
            var study = arguments.Load(parsed);
            var found = LongWork.Run(terminal, job => new BreakEven(
                study.Settled(job),
                parsed.GetRequiredValue(path),
                parsed.GetValue(variant),
                job
            ));
            if (parsed.GetValue(json))
            {
                terminal.ShowJson(found.Result());
            }
            else
            {
                terminal.Show(found.Sentence);
            }

            terminal.Warn(found.Outcome.AllWarnings());
        });
        return command;
    }
}
