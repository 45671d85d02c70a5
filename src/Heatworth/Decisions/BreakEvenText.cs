using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>What a search for the break-even found, in words.</summary>
internal static class BreakEvenText
{
    /// <param name="input">What to call the input.</param>
    public static Phrase Of(BreakEven found, Phrase input)
    {
        Phrase Show(params IEnumerable<double> values) => Phrase.Join("; ", values.Select(value => found.Lever.Lead.Show(value, 5)));
        var text = Finding(found).With(found.Contender.Title, input, Show(found.Values), Show(found.Least), Show(found.Most));
        text = found.Outcome is TankOutcome ? Phrase.Each(language => Capital(text.In(language))) : text;
        if (found.IsZeroAtNothing)
        {
            text += new Phrase(" At {0} itself the NPV is zero.", " Przy samym {0} NPV wynosi zero.").With(Show(0));
        }

        if (found.IsInStudy)
        {
            text += new Phrase(" The study has {0}.", " W analizie jest {0}.").With(Show(found.Lever.Value));
        }

        if (found.ReplacesParts)
        {
            text += new Phrase(
                " One level value stands here for all that the study gives under that path.",
                " Jedna stała wartość zastępuje tu wszystko, co analiza podaje pod tą ścieżką."
            );
        }

        if (found.IsInStudy && found.Values.Count > 1)
        {
            var isNearest = found.Value == found.Values.MinBy(value => Math.Abs(value - found.Lever.Value));
            text += (
                isNearest
                    ? new Phrase(" The nearest to that is {0}.", " Najbliższy próg to {0}.")
                    : new(" The nearest at which the demand is met is {0}.", " Najbliższy próg przy pokrytym zapotrzebowaniu to {0}.")
            ).With(Show(found.Value));
        }

        if (found.Shortfalls.Count > 0)
        {
            text += new Phrase(
                " Heat is left unmet {0}. There the NPV counts no cost for it, and misleads; give demand.unmet_price to count it.",
                " Ciepła brakuje {0}. NPV nie liczy tam kosztu tego braku, więc myli; aby go policzyć, podaj demand.unmet_price."
            ).With(Phrase.Join("; ", found.Shortfalls.Select(shortfall => Where(shortfall, value => Show(value)))));
        }

        foreach (var kind in found.ArtefactsAtValue)
        {
            text += new Phrase(" At {0} {1}.", " Przy {0} {1}.").With(Show(found.Value), Artefacts.Told(kind));
        }

        if (found.Values.Where(found.Lever.IsUnusual).ToArray() is [_, ..] unusual)
        {
            text += new Phrase(" Outside the usual range: {0}.", " Poza typowym zakresem: {0}.").With(Show(unusual));
        }

        if (found.Lever.Inputs.Length > 1)
        {
            text += new Phrase(" Its other values move in proportion.", " Pozostałe wartości zmieniają się proporcjonalnie.");
        }

        return text;
    }

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static Phrase Where(Shortfall shortfall, Func<double, Phrase> show) =>
        new Phrase("by {0} ", "w wariancie {0} ").With(shortfall.Contender.Title)
        + (shortfall.Below, shortfall.Above) switch
        {
            _ when shortfall.IsEverywhere => new("at every value", "przy każdej wartości"),
            (double.NaN, double.NaN) => new("at some values", "przy niektórych wartościach"),
            (var below, double.NaN) => new Phrase("below {0}", "poniżej {0}").With(show(below)),
            (double.NaN, var above) => new Phrase("above {0}", "powyżej {0}").With(show(above)),
            var (below, above) => new Phrase("below {0} and above {1}", "poniżej {0} i powyżej {1}").With(show(below), show(above)),
        };

    private static Phrase Finding(BreakEven found) =>
        found.Values.Count switch
        {
            _ when found.IsIdle => new(
                "There is no break-even: the NPV of {0} does not depend on {1}.",
                "Nie ma progu opłacalności: NPV wariantu {0} nie zależy od {1}."
            ),
            0 when found.PaysAtLeast => new(
                "There is no break-even: {0} pays at every {1} from {3} to {4}.",
                "Nie ma progu opłacalności: wariant {0} opłaca się przy każdej wartości {1} od {3} do {4}."
            ),
            0 when found.IsEverLevel => new(
                "There is no break-even: {0} pays at no {1} from {3} to {4}.",
                "Nie ma progu opłacalności: wariant {0} nie opłaca się przy żadnej wartości {1} od {3} do {4}."
            ),
            0 => new(
                "There is no break-even: {0} loses at every {1} from {3} to {4}.",
                "Nie ma progu opłacalności: wariant {0} przynosi stratę przy każdej wartości {1} od {3} do {4}."
            ),
            1 when found.PaysAtLeast => new(
                "{0} breaks even when {1} is {2}, and pays below that.",
                "Wariant {0} osiąga próg opłacalności, gdy {1} wynosi {2}, i opłaca się poniżej."
            ),
            1 => new(
                "{0} breaks even when {1} is {2}, and pays above that.",
                "Wariant {0} osiąga próg opłacalności, gdy {1} wynosi {2}, i opłaca się powyżej."
            ),
            _ when found.PaysAtLeast => new(
                "{0} breaks even at more than one {1}: {2}. It pays below the first, and that turns at each.",
                "Wariant {0} ma więcej niż jeden próg {1}: {2}. Poniżej pierwszego się opłaca, a przy każdym to się odwraca."
            ),
            _ => new(
                "{0} breaks even at more than one {1}: {2}. It does not pay below the first, and that turns at each.",
                "Wariant {0} ma więcej niż jeden próg {1}: {2}. Poniżej pierwszego się nie opłaca, a przy każdym to się odwraca."
            ),
        };
}
