using Heatworth.Decisions;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Signed;

/// <summary>The one page that answers the question: what to do, what it costs, and what would change that.</summary>
internal static class AnswerPage
{
    private const int MostTurns = 3;
    private const int MostBars = 8;

    public static IEnumerable<Block> Of(Appraisal appraisal, Section verdict)
    {
        var said = verdict.Blocks.OfType<Paragraph>().Select(paragraph => new Paragraph(Figures.Capital(paragraph.Text)));
        Block?[] blocks =
        [
            .. verdict.Blocks.OfType<Verdict>().Select(sentence => new Verdict(Figures.Capital(sentence.Text))),
            WhatToDo(appraisal.Outcome),
            .. verdict.Blocks.OfType<KeyFigures>(),
            .. said,
            .. Sureness(appraisal).Select(text => new Paragraph(text)),
            Costs(appraisal.Outcome),
            .. verdict.Blocks.OfType<Notes>(),
            new Notes([MoneySections.VatNote(appraisal.Outcome.Study)]),
        ];
        return blocks.OfType<Block>();
    }

    private static Paragraph? WhatToDo(Outcome outcome) =>
        outcome is Comparison { Best: { } best } comparison
        && EquipmentSection.Bought(outcome.Study, comparison[best.Name].Ledger.Variant) is { } bought
            ? new(new Phrase("What it takes: {0}.", "Zakres inwestycji: {0}.").With(bought))
            : null;

    private static IEnumerable<Phrase> Sureness(Appraisal appraisal)
    {
        if (appraisal.BriefSensitivity is { Base.Best: >= 0 } sensitivity && appraisal.Outcome.Contenders.Count(one => one.MayBeBest) > 1)
        {
            var by = Say.Percent(sensitivity.Share, 0);
            var turns = sensitivity
                .Swings.SelectMany(
                    swing => new[] { swing.Low, swing.High }.Where(sensitivity.Turns).Select(shift => (swing.Lever, Shift: shift))
                )
                .OrderBy(turn => turn.Shift.IsHeld)
                .ThenByDescending(turn => Lead(sensitivity, turn.Shift))
                .Select(
                    turn =>
                        turn.Lever.Name + " " + (
                            turn.Shift.Value > turn.Lever.Value ? new Phrase("up to ", "w górę, do ") : new("down to ", "w dół, do ")
                        ) + turn.Lever.Lead.Show(turn.Shift.Value, 3)
                )
                .ToList();
            yield return turns.Count == 0
                ? new Phrase(
                    "The choice holds when any one price, outlay or rate moves by {0}.",
                    "Wybór się nie zmienia, gdy dowolna jedna cena, nakład lub stopa zmieni się o {0}."
                ).With(by)
                : new Phrase(
                    "A move of {0} in any one of these would change the choice: {1}{2}.",
                    "Wybór zmieniłaby każda z tych zmian o {0}: {1}{2}."
                ).With(
                    by,
                    Phrase.Join("; ", turns.Take(MostTurns)),
                    turns.Count > MostTurns ? new Phrase("; and {0} more", "; i inne ({0})").With(turns.Count - MostTurns) : Phrase.Empty
                );
        }

        if (
            appraisal.Answers.Risk?.Spreads is { Count: > 1 } spreads
            && spreads.FirstOrDefault(one => one.Contender.Name == appraisal.Best) is { } spread
        )
        {
            var text = new Phrase(
                "With all the stated uncertainties at once, it is the best in {0} of cases.",
                "Przy wszystkich podanych niepewnościach naraz wybór jest trafny w {0} przypadków."
            );
            yield return text.With(Say.Percent(spread.ChanceOfBest, 0));
        }
    }

    /// <summary>How far the new winner is ahead of the old one.</summary>
    private static double Lead(Sensitivity sensitivity, Shift shift) =>
        shift.Standing.Best < 0 ? double.MaxValue : shift.Standing.Npv[shift.Standing.Best] - shift.Standing.Npv[sensitivity.Base.Best];

    private static Bars? Costs(Outcome outcome)
    {
        if (outcome is not Comparison { Variants.Count: > 1 } comparison)
        {
            return null;
        }

        var sells = comparison.HasSales();
        double Amount(VariantOutcome variant) => sells ? variant.Ledger.Worth.Peek : variant.Ledger.LifeCycleCost.Peek;
        VariantOutcome[] shown = [.. comparison.Variants.OrderByDescending(variant => variant.Ledger.Worth.Peek).Take(MostBars)];
        var scale = MoneyScale.ForAxis(shown.Select(Amount), outcome.Study.Currency);
        var what = sells
            ? new Phrase("Revenue less all costs over {0}", "Przychody minus wszystkie koszty w okresie analizy ({0})")
            : new("All costs over {0}", "Wszystkie koszty w okresie analizy ({0})");
        var axis = new Phrase("Present value", "Wartość bieżąca");
        return new(
            "answer",
            what.With(Say.Years(comparison.Economy.Years)),
            new(scale.Titled(axis)),
            [.. shown.Select(variant => Phrase.Verbatim(variant.Title))],
            [new(axis, 0, scale.Scaled(shown.Select(Amount)))]
        )
        {
            CategoryColours = [.. shown.Select(variant => comparison.ColourOf(variant.Name))],
        };
    }
}
