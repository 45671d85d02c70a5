using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The 2015 paper's criteria, beside the ranges that it calls typical.</summary>
internal static class PlantsSection
{
    public static Section Of(Comparison comparison)
    {
        var heading = new Phrase("Criteria for plants", "Kryteria oceny elektrowni i ciepłowni");
        var variants = comparison.Variants;
        if (variants[0].Criteria is null)
        {
            return new("plants", heading, []);
        }

        Cell[][] columns = [.. variants.Select(variant => (Cell[])[variant.Costs.TotalCost, .. variant.Criteria!.Figures])];
        var figures = Figures.For(columns.SelectMany(cells => cells), comparison.Study.Currency);
        var reasons = variants.SelectMany(
            (variant, i) =>
                columns[i]
                    .Where(cell => !cell.Exists)
                    .Select(cell =>
                        new Phrase("{0} has no {1}: {2}.", "Wariant {0}: nie określono wielkości „{1}”, bo {2}.").With(
                            variant.Title,
                            cell.Term.Label,
                            cell.Reason!
                        )
                    )
        );
        var basis = new Phrase(
            "The discounted total cost is at the start of year {0}. The other criteria are undiscounted, on year 1's costs, "
                + "before financing and equivalence.",
            "Zdyskontowane koszty całkowite odniesiono do początku roku {0}. Pozostałe kryteria są niezdyskontowane, "
                + "oparte na kosztach roku 1, przed finansowaniem i ekwiwalentowaniem."
        ).With(comparison.Economy.FirstYear);
        return new(
            "plants",
            heading,
            [comparison.SideBySide(variants, figures.Rows(columns)), new Notes([basis, .. reasons]), TypicalRanges()]
        );
    }

    /// <summary>Knowledge Horizons 7(1), 2015, sections 3.1 and 3.2.</summary>
    private static Table TypicalRanges()
    {
        static TableCell Span(double low, double high, string suffix = "") =>
            TableCell.Number(Say.Fixed(low) + "–" + Say.Fixed(high) + suffix);
        return new(
            [
                "",
                new Phrase("Specific investment, EUR/kW", "Nakłady jednostkowe, EUR/kW"),
                new Phrase("Fixed share at 6,500 h", "Udział kosztów stałych przy 6500 h"),
            ],
            [
                [new Phrase("Gas", "Gazowe"), Span(700, 1800), Span(20, 40, "%")],
                [new Phrase("Coal", "Węglowe"), Span(1700, 3400), Span(20, 40, "%")],
                [new Phrase("Nuclear", "Jądrowe"), Figures.Blank, Span(60, 85, "%")],
                [new Phrase("Hydro", "Wodne"), Span(1000, 9000), Span(85, 95, "%")],
            ]
        )
        {
            Caption = new("Typical of power plants, as published in 2015", "Wartości typowe dla elektrowni, według publikacji z 2015 r."),
        };
    }
}
