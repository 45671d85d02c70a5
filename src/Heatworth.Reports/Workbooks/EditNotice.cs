using Heatworth.Formulas;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>The line over the summary that speaks up when an edit goes beyond what the sheets can follow.</summary>
internal static class EditNotice
{
    public const string Name = "edit_notice";
    private const int Row = 2;

    private static readonly Phrase Margin = new(
        "margin of a rule on the inputs; below zero it is broken",
        "zapas reguły dla danych; ujemny oznacza jej naruszenie"
    );

    private static readonly Phrase FixedEdited = new(
        "A fixed input was edited, so these figures do not hold. Undo that, or change the study and run Heatworth again.",
        "Zmieniono daną stałą, więc te wyniki są nieważne. Cofnij zmianę albo popraw analizę i uruchom Heatworth ponownie."
    );

    private static readonly Phrase RuleBroken = new(
        "The edited inputs break a rule of studies, so these figures may not hold. Put them in the study, and Heatworth will tell why.",
        "Zmienione dane naruszają regułę analizy, więc wyniki mogą być błędne. Wpisz je do analizy, a Heatworth poda przyczynę."
    );

    private static readonly Phrase PartlyEdited = new(
        "These figures keep the simulation or search that was made for the old inputs. Run Heatworth again for exact ones.",
        "Te wyniki opierają się na symulacji lub przeszukiwaniu dla starych danych. Dokładne da ponowne uruchomienie Heatworth."
    );

    private static readonly Phrase WarningDue = new(
        "These inputs call for a warning, such as unequal output or a tank that cannot be filled. Run Heatworth on them to read it.",
        "Te dane wymagają ostrzeżenia, np. o nierównej produkcji lub zbyt dużym akumulatorze. Uruchom dla nich Heatworth, aby je poznać."
    );

    public static void Write(WorkbookContext context, Sheet summary, InputsSheet inputs, Workings workings)
    {
        string When(string condition, Phrase words, string otherwise) =>
            $"IF({condition},{Notation.Quoted(context.In(words))},{otherwise})";
        string WhenBelowZero(IEnumerable<Formula> margins, Phrase words, string otherwise)
        {
            Address[] cells =
            [
                .. margins
                    .Where(margin => margin is { Peek: >= 0, Operation: not Operation.Constant })
                    .Select(margin => workings.Add(Margin, margin)),
            ];
            return cells.Length == 0 ? otherwise : When($"MIN({cells[0].To(cells[^1], summary)})<-1E-9", words, otherwise);
        }

        var rules = context.Study.Requirements.ToLookup(rule => rule.IsCaution, rule => rule.Margin);
        var notice = When(
            inputs.CountOfEdits(Liveness.Partial, summary) + ">0",
            PartlyEdited,
            WhenBelowZero(context.Appraisal.Outcome.Cautions().Concat(rules[true]), WarningDue, "\"\"")
        );
        notice = WhenBelowZero(rules[false], RuleBroken, notice);
        summary.Paragraph(
            Row,
            6,
            "",
            Role.Alarm,
            When(inputs.CountOfEdits(Liveness.Fixed, summary) + ">0", FixedEdited, notice),
            leastLines: 2
        );
        context.Book.AddName(Name, summary[Row, 1]);
    }
}
