using Heatworth.Criteria;
using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The answer in plain words, and what the reader must know before trusting it.</summary>
internal static class VerdictSection
{
    /// <summary>A runner-up that is behind by less than this share of the winner's gain is as good.</summary>
    private const double NegligibleShare = 0.02;

    private const int MostRanked = 6;
    private const double HalfACent = 0.005;

    public static Section Of(Comparison comparison, Appraisal appraisal)
    {
        if (comparison.Best is not { } winner)
        {
            return new(
                "verdict",
                Phrase.Empty,
                [
                    new Verdict(
                        new(
                            "No variant meets the demand, so none can be recommended.",
                            "Żaden wariant nie pokrywa zapotrzebowania, więc żadnego nie można polecić."
                        )
                    ),
                ]
            );
        }

        var best = comparison[winner.Name];
        var next = comparison.Contenders.Where(other => other != winner && other.MayBeBest).MaxBy(other => other.Npv.Peek);
        var margin = winner.Npv.Peek - next?.Npv.Peek;
        List<Block> blocks = [new Verdict(Sentence(comparison, best, next, margin ?? 0))];
        if (next is not null && comparison.Reference is { Ledger.Variant.IsCandidate: false })
        {
            blocks.Add(new Paragraph(Ranking(comparison)));
        }

        if (next is not null)
        {
            blocks.AddRange(Closeness(comparison, appraisal, next).Select(text => new Paragraph(text)));
        }

        if (comparison.Contenders.Where(contender => !contender.IsEligible).ToArray() is [_, ..] lacking)
        {
            blocks.Add(
                new Paragraph(
                    new Phrase(
                        "Ruled out for leaving heat unmet: {0}. The figures below count no cost for the missing heat.",
                        "Nie pokrywa zapotrzebowania: {0}. Poniższe wartości nie liczą kosztu tego braku."
                    ).With(Phrase.Join(", ", lacking.Select(contender => contender.Title)))
                )
            );
        }

        blocks.Add(KeyFiguresOf.Variant(comparison, best) with { IsDetail = true });
        return new("verdict", Phrase.Empty, blocks);
    }

    private static Phrase AgainstToday(double npv, string currency) =>
        (npv < 0 ? new Phrase("{0} more", "o {0} więcej") : new("{0} less", "o {0} mniej")).With(Say.Money(Math.Abs(npv), currency));

    /// <summary>Where the present state may not stay, the choice is among its replacements.</summary>
    private static Phrase Ranking(Comparison comparison)
    {
        var ranked = comparison.Contenders.Where(contender => contender.MayBeBest).OrderByDescending(contender => contender.Npv.Peek);
        var others = ranked.Skip(1)
            .Take(MostRanked)
            .Select(other => other.Title + ", " + AgainstToday(other.Npv.Peek, comparison.Study.Currency));
        return new Phrase("The others, against today: {0}.", "Pozostałe wobec stanu obecnego: {0}.").With(Phrase.Join("; ", others));
    }

    private static IEnumerable<Phrase> Closeness(Comparison comparison, Appraisal appraisal, Contender next)
    {
        var gain = comparison.Best!.Npv.Peek;
        var margin = gain - next.Npv.Peek;
        if (margin < HalfACent)
        {
            yield return new Phrase("It is a tie: {0} comes out the same.", "To remis: wariant {0} wypada tak samo.").With(next.Title);
            yield break;
        }

        if (margin < NegligibleShare * Math.Abs(gain))
        {
            var text = new Phrase("{0} is as good: it is only {1} behind.", "Wariant {0} jest równie dobry: ustępuje tylko o {1}.");
            yield return text.With(next.Title, Say.Money(margin, comparison.Study.Currency));
        }

        if (appraisal.TurningPoint is { } point)
        {
            yield return new Phrase(
                "It is close: {0} would be the best if the {1} were {2}% {3}, at {4}.",
                "Różnica jest mała: najlepszy byłby wariant {0}, gdyby wartość „{1}” była o {2}% {3} i wynosiła {4}."
            ).With(
                point.Winner.Title,
                point.Lever.Name,
                Math.Abs(point.Percent),
                point.Percent > 0 ? new Phrase("higher", "wyższa") : new("lower", "niższa"),
                point.Lever.Lead.Show(point.Value)
            );
        }
    }

    private static Phrase Sentence(Comparison comparison, VariantOutcome best, Contender? next, double margin)
    {
        var (years, currency) = (Say.Years(comparison.Economy.Years), comparison.Study.Currency);
        var sells = comparison.HasSales();
        Phrase Money(double amount) => Say.Money(Math.Abs(amount), currency);
        if (best.Versus is not { } versus)
        {
            return next is not null
                    ? new Phrase(
                        "{0}, the reference, is the best choice: over {1} the next best, {2}, is {3} worse in present value.",
                        "Najlepszy jest wariant odniesienia, {0}. "
                            + "Drugi w kolejności, {2}, jest w okresie analizy ({1}) droższy o {3} w wartości bieżącej."
                    ).With(best.Title, years, next.Title, Money(margin))
                : sells
                    ? new Phrase(
                        "Over {1}, {0} costs {2} and earns {3}, in present value.",
                        "Przez {1} wariant {0} kosztuje {2} i przynosi {3} przychodu, w wartości bieżącej."
                    ).With(
                        best.Title,
                        years,
                        Say.Money(best.Ledger.LifeCycleCost.Peek, currency),
                        Say.Money(best.Costs.DiscountedRevenue.Peek, currency)
                    )
                : new Phrase(
                    "Over {1}, {0} costs {2} in present value, or {3} a year.",
                    "Przez {1} wariant {0} kosztuje {2} w wartości bieżącej, czyli {3} rocznie."
                ).With(
                    best.Title,
                    years,
                    Say.Money(best.Ledger.LifeCycleCost.Peek, currency),
                    Say.Money(best.Costs.AnnualCost.Peek, currency)
                );
        }

        if (comparison.Reference is not { } reference)
        {
            return (
                versus.Npv.Peek >= 0
                    ? new Phrase(
                        "{0} is the best choice: over {1} it gains {2} in present value, and {3}.",
                        "Najlepszy jest wariant {0}: przez {1} daje {2} zysku w wartości bieżącej i {3}."
                    )
                : sells
                    ? new(
                        "No variant pays: over {1} the best, {0}, loses {2} in present value.",
                        "Żaden wariant się nie opłaca: przez {1} najlepszy, {0}, przynosi {2} straty w wartości bieżącej."
                    )
                : new(
                    "{0} costs the least: {2} over {1}, in present value.",
                    "Najtańszy jest wariant {0}: kosztuje {2} przez {1}, w wartości bieżącej."
                )
            ).With(best.Title, years, Money(versus.Npv.Peek), PaysBack(versus));
        }

        if (!reference.Ledger.Variant.IsCandidate)
        {
            var sentence = new Phrase(
                "{0} is the best replacement for {1}: over {2} it costs {3} than today in present value",
                "Stan obecny ({1}) najlepiej zastąpić wariantem {0}: przez {2} kosztuje on w wartości bieżącej {3} niż dziś"
            ).With(best.Title, reference.Title, years, AgainstToday(versus.Npv.Peek, currency));
            return sentence + (versus.Npv.Peek > 0 ? new Phrase(", and ", ", i ") + PaysBack(versus) : Phrase.Empty) + ".";
        }

        return (
            versus.Npv.Peek < 0
                ? new Phrase(
                    "{0} is the best choice that meets the demand. Over {1} it costs {2} more than {3}, which leaves heat unmet.",
                    "Najlepszy wariant pokrywający zapotrzebowanie to {0}. Przez {1} kosztuje o {2} więcej niż {3}, "
                        + "który nie dostarcza całego ciepła."
                )
            : sells
                ? new(
                    "{0} is the best choice: over {1} it gains {2} against {3} in present value, and {4}.",
                    "Najlepszy jest wariant {0}: przez {1} daje o {2} więcej niż {3} w wartości bieżącej i {4}."
                )
            : new(
                "{0} is the best choice: over {1} it saves {2} against {3} in present value, and {4}.",
                "Najlepszy jest wariant {0}: przez {1} oszczędza {2} wobec wariantu {3} w wartości bieżącej i {4}."
            )
        ).With(best.Title, years, Money(versus.Npv.Peek), reference.Title, PaysBack(versus));
    }

    private static Phrase PaysBack(Versus versus) =>
        versus.PaysBackByResidual
            ? new("pays back only by the residual value of the last year", "zwraca się dopiero dzięki wartości rezydualnej w ostatnim roku")
        : versus.DiscountedPayback.Peek is > 0 and var years
            ? new Phrase("pays back in {0}", "zwraca się w {0}").With(Say.Years(Math.Max(0.1, years)))
        : versus.Economy.Terms.RecoveryYears > 0
            ? new(
                "is never behind once the own contribution is spread as the study asks",
                "nigdy nie jest gorszy, gdy wkład własny rozłoży się zgodnie z analizą"
            )
        : new("is ahead from the start", "jest korzystniejszy od początku");
}
