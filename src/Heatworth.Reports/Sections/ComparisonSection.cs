using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The variants side by side, with a note on every figure that could be misread.</summary>
internal static class ComparisonSection
{
    public static Section Of(Comparison comparison)
    {
        var variants = comparison.Variants;
        var figures = Figures.For(
            variants.SelectMany(variant => new[] { variant.Ledger.LifeCycleCost, variant.Costs.DiscountedRevenue }),
            comparison.Study.Currency
        );
        IEnumerable<IReadOnlyList<TableCell>> Rows(params Func<VariantOutcome, Cell?>[] picks) =>
            picks
                .Select(pick => variants.Select(pick).ToArray())
                .Where(cells => cells.Any(cell => cell is not null))
                .Select(cells => figures.Row(cells.OfType<Cell>().First().Term, cells));
        var (sells, emits) = (comparison.HasSales(), comparison.Study.Carriers.Any(carrier => carrier.Co2 is not null));
        List<Block> blocks =
        [
            comparison.SideBySide(
                variants,
                Rows(
                    variant => variant.Ledger.LifeCycleCost,
                    variant => sells ? variant.Costs.DiscountedRevenue : null,
                    variant => variant.Costs.AnnualCost,
                    variant => variant.Costs.Output,
                    variant => variant.Costs.LevelisedCost,
                    variant => variant.Costs.RealCost,
                    variant => emits ? variant.Costs.Co2 : null
                )
            ),
        ];

        // With nothing sold, a comparison with doing nothing is only the cost again.
        if (comparison.Reference is null ? sells : variants.Count > 1)
        {
            variants = [.. variants.Where(variant => variant.Versus is not null)];
            var rows = Rows(
                    variant => variant.Versus?.Npv,
                    variant => variant.Versus?.DiscountedPayback,
                    variant => variant.Versus?.Returns.SimplePayback,
                    variant => variant.Versus?.BenefitCost,
                    variant => variant.Versus?.Savings.Ratio,
                    variant => variant.Versus?.Savings.AdjustedIrr
                )
                .ToList();
            rows.Insert(1, [CriteriaTerms.Irr.Label, .. variants.Select(variant => Rates(variant.Versus!.Returns, variant.Versus.Scope))]);
            var caption = comparison.Reference is { } reference
                ? new Phrase("Against {0}", "Wobec wariantu {0}").With(reference.Title)
                : new("Against doing nothing", "Wobec braku inwestycji");
            blocks.Add(comparison.SideBySide(variants, rows) with { Caption = caption });
            Phrase[] notes = [.. NotesOn(variants, Remarks), .. RankingNotes(comparison, variants), .. OwnContributionNote(comparison)];
            blocks.AddRange(notes.Length > 0 ? [new Notes(notes)] : []);
        }

        return new("comparison", new("The variants side by side", "Porównanie wariantów"), blocks);
    }

    public static TableCell Rates(FlowReturns returns, Scope scope) => Rates(returns.Rates, returns.RateNote, scope);

    public static TableCell Rates(IReadOnlyList<Cell> rates, Phrase? note, Scope scope) =>
        TableCell.Number(
            rates.Count == 0
                ? FigureText.None
                : Phrase.Join("; ", rates.Select(rate => Say.Percent(rate.Peek))) + (note is null ? "" : " (!)"),
            rates.Count == 1 ? rates[0].Path : scope.PathOf(CriteriaTerms.Irr.Key)
        );

    /// <summary>Variants with the same remark share one line.</summary>
    public static IEnumerable<Phrase> NotesOn(IReadOnlyList<VariantOutcome> variants, Func<Versus, Phrase?[]> remarks) =>
        variants
            .SelectMany(variant => remarks(variant.Versus!).OfType<Phrase>().Select(remark => new { variant.Title, Remark = remark }))
            .GroupBy(note => note.Remark)
            .Select(group => Phrase.AllOf(group.Select(note => note.Title)) + ": " + group.Key);

    private static Phrase?[] Remarks(Versus versus) =>
        [
            versus.DiscountedPayback.Exists
                ? null
                : (
                    versus.Returns.SimplePayback.Exists
                        ? new Phrase(
                            "With discounting it never pays back within the study's {0}.",
                            "Po zdyskontowaniu nie zwraca się w okresie analizy ({0})."
                        )
                        : new("It never pays back within the study's {0}.", "Nie zwraca się w okresie analizy ({0}).")
                ).With(Say.Years(versus.Economy.Years)),
            versus.PaysBackByResidual
                ? new(
                    "But for the residual value credited in the last year, it would not pay back in present value.",
                    "Bez wartości rezydualnej zaliczonej w ostatnim roku nie zwróciłby się w wartości bieżącej."
                )
                : null,
            new[] { versus.Ledger, versus.Reference }.Any(ledger =>
                ledger?.Variant.Sources.Any(source => source.Investment.Loan is { Share: null or { Peek: > 0 } }) == true
            )
                ? new(
                    "The IRR and the paybacks are those of the owner's own money, after loans.",
                    "IRR i okresy zwrotu dotyczą środków własnych inwestora, po uwzględnieniu kredytów."
                )
                : null,
            versus.Returns.RateNote,
            versus.Savings.Ratio.Reason is { } reason
                ? new Phrase(
                    "There is no savings-to-investment ratio or adjusted IRR, as {0}.",
                    "Nie ma stosunku oszczędności do nakładów ani MIRR, bo {0}."
                ).With(reason)
                : null,
        ];

    /// <summary>Ratios favour the small and the quick, so they may not pick the variant that gains the most.</summary>
    private static IEnumerable<Phrase> RankingNotes(Comparison comparison, IReadOnlyList<VariantOutcome> variants)
    {
        VariantOutcome[] paying = [.. variants.Where(variant => variant.Versus!.Npv.Peek > 0 && variant.Ledger.Run.MeetsDemand)];
        if (paying.Length < 2 || comparison.Best is not { } winner)
        {
            yield break;
        }

        Phrase? Other(Term term, Func<Versus, double> score) =>
            paying.Where(variant => double.IsFinite(score(variant.Versus!))).MaxBy(variant => score(variant.Versus!)) is { } top
            && comparison[winner.Name].Versus is { } best
            && score(top.Versus!) > score(best) + 1e-9
                ? term.Label + $": {top.Title}"
                : null;
        Phrase[] others =
        [
            .. new[]
            {
                Other(CriteriaTerms.BenefitCost, versus => versus.BenefitCost.Peek),
                Other(CriteriaTerms.Irr, versus => versus.Returns.RateNote is null ? versus.Returns.Rates[0].Peek : double.NaN),
                Other(CriteriaTerms.DiscountedPayback, versus => -versus.DiscountedPayback.Peek),
            }.OfType<Phrase>(),
        ];
        if (others.Length > 0)
        {
            yield return new Phrase(
                "The criteria rank the variants differently. NPV puts {0} first, but others do not ({1}). "
                    + "Where only one can be built, NPV tells which gains the most.",
                "Kryteria dają różną kolejność. Według NPV pierwszy jest wariant {0}, według innych nie ({1}). "
                    + "Gdy można zbudować tylko jeden, największy zysk wskazuje NPV."
            ).With(winner.Title, Phrase.Join("; ", others));
        }
    }

    private static Phrase[] OwnContributionNote(Comparison comparison) =>
        comparison.Economy.Terms.RecoveryYears == 0
            ? []
            :
            [
                new Phrase(
                    "The curves show the own contribution over the first {0}, and the discounted payback is their crossing. "
                        + "It is not the time in which the money comes back.",
                    "Krzywe rozkładają wkład własny na {0}, a zdyskontowany czas zwrotu to ich przecięcie. "
                        + "Nie jest to czas odzyskania pieniędzy."
                ).With(Say.Years(comparison.Economy.Terms.RecoveryYears)),
            ];
}
