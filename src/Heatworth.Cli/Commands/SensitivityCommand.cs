using System.CommandLine;
using Heatworth.Decisions;
using Heatworth.Inputs.Reading;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class SensitivityCommand
{
    public static Command Create(Terminal terminal)
    {
        var (arguments, json) = (new StudyArguments(terminal), StudyArguments.JsonOption(terminal));
        var by = new Option<string>("--by")
        {
            Description = terminal.In("How far each input moves; 20% if left out.", "O ile zmienia się każda dana; domyślnie 20%."),
            HelpName = "SHARE",
        };
        var command = new Command(
            "sensitivity",
            terminal.In(
                "Lower and raise every input, and rank them by what they do to the NPV.",
                "Obniż i podnieś każdą daną i uszereguj je według wpływu na NPV."
            )
        )
        {
            arguments.File,
            arguments.Changes,
            by,
            json,
        };
        command.SetAction(parsed =>
        {
            var name = new Phrase("Sensitivity", "Analiza wrażliwości");
            var share = parsed.GetValue(by) is { } text
                ? LoneQuantity.Read("--by", text, name, Sensitivity.Shares).Peek
                : Sensitivity.UsualShare;
            var study = arguments.Load(parsed);
            var sensitivity = LongWork.Run(terminal, job => new Sensitivity(study.Settled(job), share, job));
            terminal.Show(parsed.GetValue(json), sensitivity.Result, () =>
                new Report(
                    sensitivity.Outcome.Study.Title is { } title ? Phrase.Verbatim(title) : name,
                    [SensitivitySection.Of(sensitivity)]
                )
            );
            terminal.Warn(sensitivity.Outcome.AllWarnings());
        });
        return command;
    }
}
