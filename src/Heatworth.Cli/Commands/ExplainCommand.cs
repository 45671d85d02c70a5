using System.CommandLine;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Reports.Text;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Cli.Commands;

internal static class ExplainCommand
{
    private const int MostShown = 200;

    public static Command Create(Terminal terminal)
    {
        var arguments = new StudyArguments(terminal);
        var path = new Argument<string>("PATH")
        {
            Description = terminal.In(
                "A figure of the result, such as variants.hybrid.versus_reference.npv, or any path that explain prints.",
                "Wielkość z wyniku, np. variants.hybrid.versus_reference.npv, albo ścieżka podana przez explain."
            ),
        };
        var depth = new Option<string>("--depth")
        {
            Description = terminal.In(
                "How many levels of parts to explain; 1 if left out.",
                "Ile poziomów składników objaśnić; domyślnie 1."
            ),
            HelpName = "N",
        };
        var command = new Command(
            "explain",
            terminal.In("Show how one figure came about.", "Pokaż, skąd wzięła się dana wielkość.")
        ) { arguments.File, path, arguments.Changes, depth };
        command.SetAction(parsed =>
        {
            var count = QuantityKinds.Whole(new("a count", "liczba"), "3", 1, MostShown);
            var levels = LoneQuantity.Read("--depth", parsed.GetValue(depth) ?? "1", Phrase.Empty, count).Peek;
            var appraisal = arguments.Load(parsed).Appraise();
            List<Explanation> level = [appraisal.Explain(parsed.GetRequiredValue(path), new("PATH"))];
            var (seen, lines) = (new HashSet<string>(), new List<TextLine>());
            for (var left = levels; left > 0 && level.Count > 0; left--)
            {
                lines.AddRange(level.SelectMany(explanation => TextReport.Of(explanation, terminal.Language).Prepend(new(""))));
                level =
                [
                    .. level
                        .SelectMany(explanation => explanation.Parts)
                        .Where(part => left > 1 && !part.IsInput && seen.Count < MostShown && seen.Add(part.Path))
                        .Select(part => appraisal.Explain(part.Path, default)),
                ];
            }

            terminal.Show(lines.Skip(1));
            terminal.Warn(appraisal.Problems);
        });
        return command;
    }
}
