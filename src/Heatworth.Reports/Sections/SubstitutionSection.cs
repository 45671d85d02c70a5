using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>EEES and MCES, ranked, and what would save a variant that loses.</summary>
internal static class SubstitutionSection
{
    public static Section Of(Comparison comparison)
    {
        var heading = new Phrase("Substitution", "Substytucja energii");
        VariantOutcome[] ranked =
        [
            .. comparison
                .Variants.Where(variant => variant.Versus is { Reference: not null })
                .OrderByDescending(variant => variant.Versus!.Substitution.Efficiency.Peek),
        ];
        var anyTakes = Array.Exists(ranked, variant => variant.Versus!.Substitution.Efficiency.Exists);
        var anyLoses = Array.Exists(ranked, variant => variant.Versus!.Npv.Peek < 0);
        if (!anyTakes && !anyLoses)
        {
            return new("substitution", heading, []);
        }

        Phrase[] notes = [.. ComparisonSection.NotesOn(ranked, Remarks)];
        var figures = Figures.For(ranked.Select(variant => variant.Versus!.Substitution.LeastSubsidy), comparison.Study.Currency);
        Cell?[] CellsOf(Versus versus) =>
            [
                versus.Substitution.Efficiency,
                versus.Substitution.MarginalPrice,
                .. !anyLoses ? []
                : versus.Npv.Peek < 0 ? [versus.Substitution.LeastSubsidy, versus.Substitution.Co2Charge]
                : new Cell?[2],
            ];
        Term[] terms =
        [
            CriteriaTerms.Substitution,
            CriteriaTerms.MarginalPrice,
            .. anyLoses ? [CriteriaTerms.LeastSubsidy, CriteriaTerms.Co2Charge] : Array.Empty<Term>(),
        ];
        Bars BarsOf(string id, int column) =>
            new(
                id,
                Figures.Capital(terms[column].Label),
                new(figures.Label(terms[column])),
                [.. ranked.Select(variant => Phrase.Verbatim(variant.Title))],
                [new(terms[column].Label, 0, [.. ranked.Select(variant => CellsOf(variant.Versus!)[column]!.Shown)])]
            )
            {
                CategoryColours = [.. ranked.Select(variant => comparison.ColourOf(variant.Name))],
                IsDetail = true,
            };
        return new(
            "substitution",
            heading,
            [
                new Table(
                    ["", .. terms.Select(term => (TableCell)figures.Label(term))],
                    [
                        .. ranked.Select(variant =>
                            (IReadOnlyList<TableCell>)[comparison.NameOf(variant), .. CellsOf(variant.Versus!).Select(figures.Of)]
                        ),
                    ]
                ),
                new Paragraph(
                    new Phrase(
                        "EEES is what a variant saves against {0} per GJ that its first source takes. "
                            + "At a year-1 price of MCES for that energy it only breaks even.",
                        "EEES to oszczędność wariantu wobec wariantu {0} na GJ energii pobranej przez jego pierwsze źródło. "
                            + "Przy cenie tej energii w roku 1 równej MCES wariant wychodzi na zero."
                    ).With(comparison.Reference!.Title)
                ),
                .. notes.Length > 0 ? [new Notes(notes)] : Array.Empty<Block>(),
                .. anyTakes && ranked.Length > 1 ? [BarsOf("eees", 0), BarsOf("mces", 1)] : Array.Empty<Block>(),
            ]
        );
    }

    private static Phrase?[] Remarks(Versus versus)
    {
        var figures = versus.Substitution;
        var unsubsidised = Formula.Sum(
            versus.Ledger.OwnCapital.Select(capital => capital.Asset.OutlayWithVat - (capital.Subsidy ?? Formula.Zero))
        );
        return
        [
            figures.Efficiency.Reason is { } noRise
                ? new Phrase("There is no EEES or MCES, as {0}.", "Nie ma EEES ani MCES, bo {0}.").With(noRise)
                : null,
            figures.LeastSubsidy.Peek > unsubsidised.Peek
                ? new(
                    "It would lose even if its whole investment were subsidised.",
                    "Przyniósłby stratę nawet przy dotacji równej całym nakładom."
                )
                : null,
            versus.Npv.Peek < 0 && figures.Co2Charge.Reason is { } noCharge
                ? new Phrase("There is no break-even CO2 charge: {0}.", "Nie ma granicznej opłaty za CO2: {0}.").With(noCharge)
                : null,
        ];
    }
}
