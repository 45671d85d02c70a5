using Heatworth.Criteria;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Ledgers;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Results;

/// <summary>The ways in which aid, meeting a late start or an optional item, could pick the winner by an artefact.</summary>
internal static class AidDoubts
{
    private static readonly Phrase Harvested = Phrase.WithKeys(
        "pays only because its aid comes back as residual value at the study's end, not by what it saves; "
            + "lengthen `years`, or write `residual_value`: false to see what holds without that",
        "opłaca się tylko dlatego, że dofinansowanie wraca na końcu analizy jako wartość rezydualna, a nie dzięki oszczędnościom; "
            + "wydłuż `years` albo wpisz `residual_value`: false, by zobaczyć wynik bez niej"
    );

    private static readonly Phrase Early = Phrase.WithKeys(
        "is received in year {0}, but nothing that it covers is paid for until year {1}; remove its `year`, or write {1} or later",
        "wpływa w roku {0}, a za to, co obejmuje, płaci się dopiero w roku {1}; usuń `year` albo wpisz co najmniej {1}"
    );

    private static readonly Phrase Late = Phrase.WithKeys(
        "is all received in year {0}, with the last outlay, although {1} is paid for in year {2}; "
            + "write a grant for each year, with its `covers`, or give its `year`",
        "wpływa w całości w roku {0}, z ostatnimi nakładami, choć za {1} płaci się w roku {2}; "
            + "wpisz osobne dofinansowanie na każdy rok, z `covers`, albo podaj `year`"
    );

    public static IEnumerable<Doubt> Of(Comparison comparison)
    {
        Ledger[] ledgers = [.. comparison.Variants.Select(variant => variant.Ledger).Where(ledger => ledger.MayBeBest)];
        return ledgers.SelectMany(ledger => Timing(ledger).Concat(Harvests(ledger, ledgers)));
    }

    private static IEnumerable<Doubt> Timing(Ledger ledger)
    {
        foreach (var award in ledger.Grants)
        {
            var (first, whole) = (award.Covered.Min(asset => asset.Investment.Stages[0].Year), award.Covered.MinBy(PaidBy)!);
            var text =
                award.Year < first ? Early.With(award.Year, first)
                : award.Grant.Year is null && award.Year > Math.Max(0, PaidBy(whole)) ? Late.With(award.Year, whole.Name, PaidBy(whole))
                : null;
            if (text is not null)
            {
                yield return new(-award.Amount, award.Grant.Place, award.Grant.Scope.Path, () => text) { Kind = VerdictKinds.GrantTiming };
            }
        }
    }

    private static int PaidBy(Asset asset) => asset.Investment.Stages[^1].Year;

    /// <summary>
    /// A residual value is of the whole outlay. So aid for something bought just before the end, or of no use, comes back as a gain.
    /// </summary>
    private static IEnumerable<Doubt> Harvests(Ledger ledger, Ledger[] rivals)
    {
        foreach (var capital in ledger.OwnCapital.Where(capital => capital.Asset is { StartYear: > 1 } or { IsOptional: true }))
        {
            if (capital.AidedResidual() is not var (aided, netCost))
            {
                continue;
            }

            var margin = capital.Asset.IsOptional ? netCost : Formula.Zero;
            if (capital.Asset.StartYear > 1 && rivals.Length > 1)
            {
                var lead = ledger.Worth - rivals.Where(rival => rival != ledger).Select(rival => rival.Worth).Aggregate(Formula.Max);
                margin = Formula.Min(margin, Formula.IfBelow(0, lead, lead - aided, 0));
            }

            yield return capital.Asset.Doubt(margin, () => Harvested) with { Kind = VerdictKinds.AidedResidual };
        }
    }
}
