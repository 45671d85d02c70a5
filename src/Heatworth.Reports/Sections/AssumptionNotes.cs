using Heatworth.Finance;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What a client must know of a study whose values are marked as assumed. It stands by the verdict, which rests on them.</summary>
internal static class AssumptionNotes
{
    public static IReadOnlyList<Phrase> Of(Appraisal appraisal) =>
        appraisal.Outcome.Study.Settings.Any(appraisal.Study.IsMarkedAssumed)
            ?
            [
                new(
                    "This is a first estimate: prices and other inputs marked “assumed” are not quotes or measurements. "
                        + "Confirm them before deciding.",
                    "To ocena wstępna: ceny i inne dane oznaczone jako założone nie pochodzą z ofert ani pomiarów. "
                        + "Przed decyzją trzeba je potwierdzić."
                ),
                .. KeptForNothing(appraisal),
            ]
            : [];

    /// <summary>An old boiler that costs nothing to keep often wins by that alone.</summary>
    private static Phrase[] KeptForNothing(Appraisal appraisal)
    {
        if (appraisal.Outcome is not Comparison { Reference: { } reference } comparison)
        {
            return [];
        }

        var settings = comparison.Study.Settings;
        var outlays = settings
            .Where(setting =>
                setting.Field.Key == FinanceKeys.Investment.Key && KeyText.Leads(reference.Ledger.Variant.Scope.Path, setting.Path)
            )
            .ToList();
        var isAssumed =
            outlays.Exists(appraisal.Study.IsMarkedAssumed)
            || settings.Any(setting =>
                setting.Provenance is { } from
                && KeyText.Leads(reference.Ledger.Variant.Scope.Path, setting.Path)
                && Edition.First.Find(Shelf.Technologies, from.Entry) is { IsExisting: true }
            );
        if (!isAssumed || !reference.Ledger.Variant.IsCandidate || outlays.Exists(outlay => outlay.Input?.Peek != 0))
        {
            return [];
        }

        var kept = new Phrase(
            "{0} is assumed to serve {1} more with no outlay. If it must be replaced sooner, the other variants are better than shown.",
            "Założono, że wariant {0} posłuży jeszcze {1} bez nakładów. Jeśli wymiana będzie konieczna wcześniej, "
                + "pozostałe warianty wypadną lepiej."
        );
        var hasSubsidy = comparison.Study.Variants.Any(variant =>
            variant.Grants.Count > 0 || variant.Assets.Any(asset => asset.Investment.Subsidy is not null)
        );
        return
        [
            kept.With(reference.Title, Say.Years(comparison.Economy.Years))
                + (hasSubsidy ? Phrase.Empty : new(" No subsidy is counted.", " Nie wliczono dotacji.")),
        ];
    }
}
