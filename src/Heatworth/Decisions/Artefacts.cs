using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>What may turn the verdict, is absent from the study itself, and comes about when its inputs are moved.</summary>
internal sealed class Artefacts
{
    private readonly HashSet<(ProblemKind, string)> known;

    /// <param name="own">The study as it is written.</param>
    /// <param name="start">The outcome whose inputs are moved; some may have been set already.</param>
    public Artefacts(Outcome own, Outcome start)
    {
        known = [.. Watched(own).Where(doubt => doubt.IsDue).Select(KeyOf)];
        Latent = [.. Watched(start).Where(doubt => !known.Contains(KeyOf(doubt)))];
    }

    /// <summary>The doubts that are not due in the study itself.</summary>
    public IReadOnlyList<Doubt> Latent { get; }

    /// <summary>A clause on what is wrong, to follow "where" or "then".</summary>
    public static Phrase Effect(ProblemKind kind) =>
        kind == VerdictKinds.UnequalOutput ? new("the variants deliver unequal outputs", "warianty mają nierówną produkcję")
        : kind == VerdictKinds.UnequalCapacity ? new("the variants' capacities differ by much", "moce wariantów mocno się różnią")
        : kind == VerdictKinds.FreeSource ? new("a variant gains by a source that costs nothing", "wariant zyskuje dzięki darmowemu źródłu")
        : kind == VerdictKinds.MixedDiscountRates
            ? new("a source's own discount rate picks the winner", "o wygranej decyduje własna stopa dyskontowa źródła")
        : kind == VerdictKinds.AidedResidual ? new("aid comes back as residual value", "dofinansowanie wraca jako wartość rezydualna")
        : kind == VerdictKinds.GrantTiming ? new("a grant comes in another year than its outlay", "dotacja wpływa w innym roku niż nakłady")
        : kind == VerdictKinds.TooCold ? new("the collectors are too cold for what they serve", "kolektory są za zimne dla swoich odbiorów")
        : kind == VerdictKinds.SeasonalStore
            ? new("a seasonal store is emptied at the new year", "zasobnik sezonowy jest opróżniany z nowym rokiem")
        : kind == VerdictKinds.RunsBeforeBought ? new("a source runs before it is paid for", "źródło pracuje, zanim zostanie kupione")
        : kind == VerdictKinds.WeekdaysShifted
            ? new("the load's weekends fall on other days", "weekendy w profilu obciążenia wypadają w inne dni")
        : kind == VerdictKinds.SummerTime ? new("the tariff's hours ignore summer time", "strefy taryfy nie uwzględniają czasu letniego")
        : kind == VerdictKinds.ProfileRescaled
            ? new("the load is that of a system of another size", "profil obciążenia pochodzi z obiektu innej wielkości")
        : kind == VerdictKinds.NoBaseLoad ? new("the demand has no summer load", "zapotrzebowanie nie ma obciążenia letniego")
        : kind == VerdictKinds.ThinMargin
            ? new("the capacity may fall short of the real peak", "moc może nie wystarczyć w rzeczywistym szczycie")
        : kind == VerdictKinds.UnprovenPlan
            ? new("the units' plan is not proven the cheapest", "nie dowiedziono, że plan pracy jednostek jest najtańszy")
        : new("a value is far from the usual", "wartość daleko odbiega od typowej");

    /// <summary>The effect, and how to be rid of it.</summary>
    public static Phrase Told(ProblemKind kind) =>
        Effect(kind)
        + (
            kind == VerdictKinds.UnequalOutput
                ? Phrase.WithKeys(
                    ", so their costs cannot be compared; let another source make up the difference with `output`: rest",
                    ", więc ich kosztów nie można porównywać; niech różnicę pokrywa inne źródło z `output`: rest"
                )
                : new(
                    ", so the NPV misleads; set such a value in the study to see its warning",
                    ", więc NPV wprowadza w błąd; wpisz taką wartość w analizie, by zobaczyć ostrzeżenie"
                )
        );

    /// <summary>The kinds that are new in the study worked out anew.</summary>
    public ProblemKind[] In(Outcome moved) =>
        [.. Watched(moved).Where(doubt => doubt.IsDue && !known.Contains(KeyOf(doubt))).Select(doubt => doubt.Kind).Distinct()];

    /// <summary>The same, from the margins of <see cref="Latent"/> as a tape replays them.</summary>
    public ProblemKind[] In(double[] margins) => [.. Latent.Where((_, i) => margins[i] < 0).Select(doubt => doubt.Kind).Distinct()];

    private static IEnumerable<Doubt> Watched(Outcome outcome) => outcome.Doubts().Where(doubt => doubt.Kind.MayTurnVerdict);

    private static (ProblemKind, string) KeyOf(Doubt doubt) => (doubt.Kind, doubt.Path);
}
