using Heatworth.Criteria;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Technologies;
using Heatworth.Technologies.Others;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>The ways in which a variant could win by an artefact, though each input is sound.</summary>
internal static class FairnessDoubts
{
    private const double EqualWithin = 0.01;

    /// <summary>Below this share of the reference's capacity, a variant is no longer its like (Kusto, section 3).</summary>
    private const double LeastCapacity = 0.6;

    /// <summary>A source whose output is below this share of its variant's cannot carry the result.</summary>
    private const double NotableOutput = 0.1;

    public static IEnumerable<Doubt> Of(Comparison comparison) =>
        [
            .. UnequalOutput(comparison),
            .. UnequalCapacity(comparison),
            .. comparison.Variants.SelectMany(variant => RunsBeforeBought(variant.Ledger)),
            .. comparison.Variants.SelectMany(variant => FreeSources(variant, comparison.Reference)),
            .. MixedDiscountRates(comparison),
            .. AidDoubts.Of(comparison),
            .. comparison.Variants.SelectMany(variant => RestBeyondCapacity(variant.Ledger.Run)),
        ];

    public static IEnumerable<Doubt> UnequalOutput(Comparison comparison)
    {
        // What is sold is paid for, so only what the owner keeps has to be equal. Unmet heat has a warning of its own.
        static Formula Kept(VariantOutcome variant)
        {
            var (run, economy) = (variant.Ledger.Run, variant.Ledger.Economy);
            Formula Level(ByYear energy) => CostFigures.Levelised(energy, economy);
            var output = run.MakeUp is null ? Level(run.Output) + Level(run.Unmet) : Level(run.Output);
            return (output * (1 - (run.Variant.Sales?.Share ?? Formula.Zero))) + Level(run.Saved);
        }

        var first = comparison.Reference ?? comparison.Variants[0];
        var isSold = comparison.Study.Variants.Any(variant => variant.Sales is not null);
        if (comparison.Study.Demand is not null && !isSold)
        {
            yield break;
        }

        var wanted = Kept(first);
        foreach (var variant in comparison.Variants.Where(variant => variant != first))
        {
            var kept = Kept(variant);
            var margin = (EqualWithin * wanted) - Formula.Max(kept - wanted, wanted - kept);
            Phrase Text() => (isSold ? Texts.KeptUnequal : Texts.OutputUnequal).With(Mwh(kept), first.Name, Mwh(wanted));
            yield return About(variant, margin, Text, VerdictKinds.UnequalOutput);
        }
    }

    private static IEnumerable<Doubt> UnequalCapacity(Comparison comparison)
    {
        static bool IsGiven(VariantOutcome variant) =>
            variant.Ledger.Run.MakeUp is null && PlantCriteria.CapacityOf(variant.Ledger.Variant, (_, gross) => gross) != Formula.Zero;

        // Screening curves are per kW, and plants that sell all that they make serve no peak of the owner's.
        var (study, first) = (comparison.Study, comparison.Reference ?? comparison.Variants[0]);
        if (study.Demand is not null || study.Plants.Screens || !IsGiven(first))
        {
            yield break;
        }

        foreach (var variant in comparison.Variants.Where(variant => variant != first && IsGiven(variant)))
        {
            // A measure cuts the peak about as it cuts the output.
            static Formula Covered(VariantRun run) =>
                run.CapacityIn(1) * Formula.IfBelow(0, run.Output[1], run.Served[1] / run.Output[1], 1);
            var (own, other) = (Covered(variant.Ledger.Run), Covered(first.Ledger.Run));
            var sold = Formula.Min(variant.Ledger.Variant.Sales?.Share ?? 0, first.Ledger.Variant.Sales?.Share ?? 0);
            var margin = Formula.IfBelow(sold, 1, Formula.Min(own, other) - (LeastCapacity * Formula.Max(own, other)), 0);
            Phrase Kw(VariantOutcome of) => Say.Number(of.Ledger.Run.CapacityIn(1).Peek);
            yield return About(
                variant,
                margin,
                () => Texts.CapacityUnequal.With(Kw(variant), first.Name, Kw(first)),
                VerdictKinds.UnequalCapacity
            );
        }
    }

    private static IEnumerable<Doubt> RunsBeforeBought(Ledger ledger) =>
        ledger
            .Variant.Assets.Where(asset => asset.Investment.Stages is [var first, ..] && first.Year >= asset.StartYear)
            .Select(asset =>
                asset.Doubt(
                    -asset.Investment.Total,
                    () => Texts.RunsBeforeBought.With(asset.StartYear, asset.Investment.Stages[0].Year, asset.Investment.Stages[0].Year + 1)
                )
                with
                {
                    Kind = VerdictKinds.RunsBeforeBought,
                }
            );

    private static IEnumerable<Doubt> FreeSources(VariantOutcome variant, VariantOutcome? reference)
    {
        static bool AreAlike(Source one, Source other) =>
            one.Technology.GetType() == other.Technology.GetType()
            && one.Production?.Conversion?.Carrier.Name == other.Production?.Conversion?.Carrier.Name;
        if (reference is null || variant.Versus is not { } versus)
        {
            yield break;
        }

        var run = variant.Ledger.Run;
        foreach (var source in run.Sources.Where(own => !reference.Ledger.Variant.Sources.Any(other => AreAlike(own.Source, other))))
        {
            // A rent or a contractor's fee may stand in place of an outlay, and a variant that loses even so is not flattered into winning.
            if (
                source.Source.Costs.Any(cost => cost.Term != InputTerms.Maintenance)
                || source.Source.Technology is OtherSource { GrossOutput: null, IsDispatched: false }
            )
            {
                continue;
            }

            var made = Formula.Sum(source.Output.Values.TakeLast(1).Append(source.Output[1]));
            var rests = source.Source.Production is null ? versus.Npv : Formula.Min(versus.Npv, made - (2 * NotableOutput * run.Output[1]));

            // One of no size, as a search may leave it, is rightly free.
            var size = source.Source.Technology.Sizes.OfType<Formula>().Aggregate(Formula.One, Formula.Min);
            var margin = Formula.IfBelow(0, source.Source.Investment.Total, 0, Formula.IfBelow(0, size, -rests, 0));
            yield return source.Source.Doubt(margin, () => Texts.FreeSource) with { Kind = VerdictKinds.FreeSource };
        }
    }

    private static IEnumerable<Doubt> MixedDiscountRates(Comparison comparison)
    {
        var ledgers = comparison.Variants.Select(variant => variant.Ledger).Where(ledger => ledger.MayBeBest).ToArray();
        var owner = comparison.Variants.FirstOrDefault(
            variant => variant.Ledger.Variant.Assets.Any(asset => asset.DiscountRate is not null)
        );
        if (owner is null || ledgers.Length < 2)
        {
            yield break;
        }

        var economy = comparison.Economy;
        Formula AtOneRate(Ledger ledger) =>
            ledger.CumulativeRevenue[economy.Years]
            + Formula.Sum(
                economy.FirstYear,
                economy.Years,
                year => (ledger.CashFlow[year] - ledger.Revenue[year]) * economy.DiscountFactors[year]
            );
        var worths = ledgers.Select(ledger => (ledger.Name, Own: ledger.Worth, Level: AtOneRate(ledger))).ToArray();
        var winner = worths.Aggregate((best, next) =>
            ("", Formula.Max(best.Own, next.Own), Formula.IfBelow(best.Own, next.Own, next.Level, best.Level))
        );
        var highest = worths.Select(worth => worth.Level).Aggregate(Formula.Max);
        var margin = winner.Level - highest + (1e-9 * Formula.Max(highest, -highest));
        Phrase Text() => Texts.MixedRates.With(worths.MaxBy(worth => worth.Own.Peek).Name, worths.MaxBy(worth => worth.Level.Peek).Name);
        yield return About(owner, margin, Text, VerdictKinds.MixedDiscountRates);
    }

    /// <summary>A source that makes the rest has no stated output for the reader to hold against its capacity.</summary>
    private static IEnumerable<Doubt> RestBeyondCapacity(VariantRun run)
    {
        foreach (var source in run.Sources)
        {
            if (source.Source.Production is { MakesRest: true, Capacity: { } capacity } production)
            {
                var most = production.Gross(source.Output.Values.Aggregate(Formula.Max));
                var doubt = source.Source.Doubt((capacity * Screening.HoursInYear) - most, () => Texts.RestTooLarge.With(Mwh(most)));
                yield return doubt with { Kind = VerdictKinds.UnequalCapacity };
            }
        }
    }

    private static Phrase Mwh(Formula kwh) => Say.Number(kwh.Peek / UnitTable.KwhInMwh);

    private static Doubt About(VariantOutcome variant, Formula margin, Func<Phrase> text, ProblemKind kind) =>
        new(margin, variant.Ledger.Variant.Place, variant.Ledger.Scope.Path, text) { Kind = kind };

    private static class Texts
    {
        public static readonly Phrase OutputUnequal = Phrase.WithKeys(
            "delivers {0} MWh a year and {1} delivers {2} MWh; costs of unequal outputs cannot be compared, "
                + "so make them equal with output: rest, add equivalence, or judge by the levelised cost",
            "dostarcza {0} MWh rocznie, a {1} dostarcza {2} MWh; kosztów nierównej produkcji nie można porównywać, "
                + "więc wyrównaj ją przez `output`: rest, dodaj `equivalence` albo oceniaj według kosztu jednostkowego"
        );

        public static readonly Phrase KeptUnequal = new(
            "leaves the owner {0} MWh a year after its sales, and {1} leaves {2} MWh; their costs cannot be compared, "
                + "so make what is not sold equal, or give both the same sales",
            "po sprzedaży zostawia inwestorowi {0} MWh rocznie, a {1} zostawia {2} MWh; ich kosztów nie można porównywać, "
                + "więc wyrównaj część niesprzedaną albo podaj w obu tę samą sprzedaż"
        );

        public static readonly Phrase CapacityUnequal = Phrase.WithKeys(
            "has {0} kW and {1} has {2} kW, so only one of them may meet the peak; "
                + "add a peak source to the smaller, add equivalence, or simulate the year with demand",
            "ma moc {0} kW, a {1} ma {2} kW, więc tylko jeden z nich może pokryć szczyt; "
                + "dodaj mniejszemu źródło szczytowe, dodaj `equivalence` albo zasymuluj rok z kluczem `demand`"
        );

        public static readonly Phrase RunsBeforeBought = Phrase.WithKeys(
            "runs from year {0}, but none of it is paid for until year {1}; "
                + "if it is new then, add `start_year`: {2}, and if it replaces an old one, list the old one with its retirement",
            "pracuje od roku {0}, a płaci się za nie dopiero w roku {1}; "
                + "jeśli wtedy jest nowe, dodaj `start_year`: {2}, a jeśli zastępuje stare, wpisz też stare z jego `retirement`"
        );

        public static readonly Phrase RestTooLarge = new(
            "is left {0} MWh a year to make, more than its capacity gives in a whole year; raise its capacity",
            "ma do wytworzenia {0} MWh rocznie, więcej niż jego moc daje przez cały rok; zwiększ jego moc"
        );

        public static readonly Phrase FreeSource = Phrase.WithKeys(
            "costs nothing to buy and the reference has none like it, so the variant gains unfairly; add its investment",
            "nic nie kosztuje, a wariant odniesienia nie ma podobnego źródła, więc ten wariant zyskuje niesłusznie; dodaj `investment`"
        );

        public static readonly Phrase MixedRates = Phrase.WithKeys(
            "has a discount rate of its own, and only that makes {0} the best: at the study's rate it is {1}; "
                + "remove the source's `discount_rate` unless it is meant",
            "ma własną stopę dyskontową i tylko przez nią najlepszy jest {0}: przy stopie analizy jest to {1}; "
                + "usuń `discount_rate` źródła, chyba że tak ma być"
        );
    }
}
