using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>What makes a comparison unfair, though each input is sound.</summary>
internal static class ComparisonWarnings
{
    private const double EqualWithin = 0.01;

    public static IEnumerable<Problem> Of(Comparison comparison) =>
        Unequal(comparison).Concat(PaidTwice(comparison)).Concat(UncountedCo2(comparison));

    public static IEnumerable<Problem> Unequal(Comparison comparison)
    {
        var first = comparison.Reference ?? comparison.Variants[0];
        Phrase Mwh(VariantOutcome variant) => Say.Number(Output(variant).Peek / 1000);
        return comparison
            .Variants.Where(variant => Equality(comparison, variant).Peek < 0)
            .Select(variant =>
                About(
                    variant,
                    new Phrase(
                        "delivers {0} MWh a year and {1} delivers {2} MWh; costs of unequal outputs cannot be compared, so make them equal, add equivalence, or judge by the levelised cost",
                        "dostarcza {0} MWh rocznie, a {1} dostarcza {2} MWh; kosztów nierównej produkcji nie można porównywać, więc wyrównaj ją, dodaj equivalence albo oceniaj według kosztu jednostkowego"
                    ).With(Mwh(variant), first.Name, Mwh(first))
                )
            );
    }

    /// <summary>Below zero where a variant's output is not that of the reference.</summary>
    public static Formula Equality(Comparison comparison, VariantOutcome variant)
    {
        var first = comparison.Reference ?? comparison.Variants[0];
        if (comparison.Study.Kind != StudyKinds.Yearly || variant == first)
        {
            return Formula.Zero;
        }

        // Variants that sell all they make are paid for any more that they make.
        var gap = Output(variant) - Output(first);
        var leastSold = Formula.Min(variant.Ledger.Variant.Sales?.Share ?? 0, first.Ledger.Variant.Sales?.Share ?? 0);
        return Formula.IfBelow(leastSold, 1, (EqualWithin * Output(first)) - Formula.Max(gap, -gap), 0);
    }

    private static Formula Output(VariantOutcome variant) => CostFigures.Levelised(variant.Ledger.Run.Output, variant.Ledger.Economy);

    private static IEnumerable<Problem> PaidTwice(Comparison comparison) =>
        comparison
            .Variants.Where(variant =>
                variant.Ledger.Run is { UnmetCost: not null } run
                && run.Sources.Any(source => source.IsEquivalence && source.Output.Values.Any(bought => bought.Peek > 0))
            )
            .Select(variant =>
                About(
                    variant,
                    new(
                        "pays twice for the heat that it lacks, by unmet_price and by equivalence; keep one of the two",
                        "płaci dwa razy za brakujące ciepło: przez unmet_price i przez equivalence; zostaw jeden z tych kluczy"
                    )
                )
            );

    private static IEnumerable<Problem> UncountedCo2(Comparison comparison)
    {
        var counted = comparison.Study.Carriers.Any(carrier => carrier.Co2 is not null);
        var bought = comparison
            .Variants.SelectMany(variant => variant.Ledger.Run.Sources)
            .SelectMany(run => run.Draws)
            .Where(draw => draw.Kind == Ledgers.DrawKind.Main);
        string[] uncounted = [.. bought.Where(draw => counted && draw.Carrier.Co2 is null).Select(draw => draw.Carrier.Name).Distinct()];
        if (uncounted.Length > 0)
        {
            yield return new(
                new(comparison.Study.Variants[0].Place.File),
                new Phrase(
                    "the CO2 figures leave out {0}; give each carrier its co2, or co2: 0",
                    "emisja CO2 nie obejmuje nośników: {0}; podaj co2 każdego nośnika albo co2: 0"
                ).With(Phrase.AllOf(uncounted)),
                "carriers"
            );
        }
    }

    private static Problem About(VariantOutcome variant, Phrase text) =>
        StudyReading.About(variant.Ledger.Variant.Place, variant.Ledger.Scope.Path, text);
}
