using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>What a comparison counts twice or not at all, though each input is sound.</summary>
internal static class ComparisonWarnings
{
    public static IEnumerable<Problem> Of(Comparison comparison) =>
        PaidTwice(comparison).Concat(UncountedCo2(comparison));

    private static IEnumerable<Problem> PaidTwice(Comparison comparison) =>
        comparison
            .Variants.Where(variant =>
                variant.Ledger.Run is { UnmetCost: not null } run
                && run.MakeUp?.Output.Values.Any(bought => bought.Peek > 0) == true
            )
            .Select(variant =>
                About(
                    variant,
                    Phrase.WithKeys(
                        "pays twice for the heat that it lacks, by `unmet_price` and by equivalence; keep one of the two",
                        "płaci dwa razy za brakujące ciepło: przez `unmet_price` i przez `equivalence`; zostaw jeden z tych kluczy"
                    )
                )
            );

    private static IEnumerable<Problem> UncountedCo2(Comparison comparison)
    {
        var counted = comparison.Study.Carriers.Any(carrier => carrier.Co2 is not null);
        var bought = comparison
            .Variants.SelectMany(variant => variant.Ledger.Accounts)
            .SelectMany(account => account.Flows)
            .Where(flow => flow.Role == FlowRole.Intake);
        string[] uncounted = [.. bought.Where(flow => counted && flow.Carrier.Co2 is null).Select(flow => flow.Carrier.Name).Distinct()];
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
