using Heatworth.Decisions;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Signed;

/// <summary>Warnings for a reader who cannot edit the study: what is doubtful, by its kind, with no key and no remedy.</summary>
internal static class ClientWords
{
    private static readonly Phrase MayTurn = new("This may change which variant wins: {0}.", "To może zmienić wynik porównania: {0}.");

    public static IEnumerable<Block> Paragraphs(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => new Paragraph(Phrase.Verbatim(line)));

    public static IReadOnlyList<Phrase> BesideVerdict(Appraisal appraisal)
    {
        var study = appraisal.Outcome.Study;
        Phrase Where(Problem problem) =>
            KeyText.Leads("uncertain", problem.Path) ? new("in some of the risk's draws", "w części losowań ryzyka")
            : problem.Path.Length == 0 ? Phrase.Verbatim(Path.GetFileName(problem.File))
            : InputName.Of(study, problem.Path).Full;
        Phrase Placed(Problem problem) =>
            problem.Text.Meanings<ScenarioName>().FirstOrDefault() is { } scenario
                ? Where(problem) + new Phrase(", in the scenario {0}", ", w scenariuszu {0}").With(KeyText.Spaced(scenario.Name))
                : Where(problem);
        var kinds = appraisal.Problems.Where(problem => problem.Kind.MayTurnVerdict).GroupBy(problem => problem.Kind);
        return
        [
            .. kinds.Select(same => MayTurn.With(Artefacts.Effect(same.Key) + " – " + Phrase.Join("; ", same.Select(Placed).Distinct()))),
        ];
    }
}
