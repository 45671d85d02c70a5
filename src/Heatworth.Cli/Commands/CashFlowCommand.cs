using System.CommandLine;
using Heatworth.Files;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Studies.Keys;

namespace Heatworth.Cli.Commands;

internal static class CashFlowCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = terminal.In(
                "A column of cash flows, year 0 first, as text, CSV or xlsx.",
                "Kolumna przepływów od roku 0, jako tekst, CSV lub xlsx."
            ),
        };
        var rate = new Option<string>("--rate")
        {
            Description = terminal.In("The discount rate, such as 10%.", "Stopa dyskontowa, np. 10%."),
            HelpName = "RATE",
            Required = true,
        };
        var json = StudyArguments.JsonOption(terminal);
        var command = new Command(
            "cashflow",
            terminal.In("Appraise a bare column of cash flows.", "Oceń samą kolumnę przepływów pieniężnych.")
        ) { file, rate, json };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var discount = LoneQuantity.Read("--rate", parsed.GetRequiredValue(rate), StudyKeys.DiscountRate.Label, QuantityKinds.Rate);
            var warnings = new List<Problem>();
            var flows = new CashFlowOutcome(CashFlowFile.Read(path, warnings), discount);
            terminal.Warn(warnings);
            terminal.Show(parsed.GetValue(json), () => flows.Result, () => CashFlowReport.Of(flows, Path.GetFileName(path)));
        });
        return command;
    }
}
