using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What an owner asks first: what each variant costs to buy, and to run next year.</summary>
internal static class MoneySections
{
    public static Phrase VatNote(StudyModel study) =>
        study.Terms.Vat is { Peek: > 0 }
            ? new(
                "All amounts include VAT, but for the net prices and outlays that are listed as inputs.",
                "Wszystkie kwoty są kwotami brutto, z wyjątkiem cen i nakładów netto wymienionych jako dane."
            )
            : new(
                "No VAT has been added: amounts include it only where the prices that were given do.",
                "Nie doliczano VAT: kwoty zawierają go tylko wtedy, gdy zawierają go podane ceny."
            );

    public static Section Bills(Comparison comparison)
    {
        var figures = Figures.Whole(
            comparison.Variants.SelectMany(variant => variant.Client.Purchase.Concat(variant.Client.FirstYear)),
            comparison.Study.Currency
        );
        Block?[] blocks =
        [
            Purchase(comparison, figures),
            FirstYear(comparison, figures),
            new Notes([.. Remarks(comparison), VatNote(comparison.Study)]),
        ];
        return new("bills", new("Outlays and bills", "Nakłady i rachunki"), [.. blocks.OfType<Block>()]);
    }

    /// <summary>The few criteria that a client needs; <see cref="ComparisonSection"/> has them all.</summary>
    public static Table WholeLife(Comparison comparison)
    {
        var variants = comparison.Variants;
        var figures = Figures.Whole(
            variants.SelectMany(variant => new[] { variant.Ledger.LifeCycleCost, variant.Costs.DiscountedRevenue }),
            comparison.Study.Currency
        );
        Cell? Paying(VariantOutcome variant, Func<Versus, Cell?> pick) =>
            variant.Versus is { } versus && (comparison.Reference is not null || comparison.HasSales()) ? pick(versus) : null;
        Cell? Rate(Versus versus) =>
            versus is { Npv.Peek: > 0, Returns: { RateNote: null } returns } && comparison.IsOfPlant() ? returns.Rates[0] : null;
        Cell? Npv(VariantOutcome variant) => Paying(variant, versus => versus.Npv);
        double Rounded(Cell cell) => figures.Money.Rounded(cell.Peek);
        var baseline = comparison.Reference is { } first ? Rounded(first.Costs.DiscountedRevenue) - Rounded(first.Ledger.LifeCycleCost) : 0;

        // The NPV is also in the verdict, so it is the cost that gives way to rounding.
        double Cost(VariantOutcome variant) =>
            Npv(variant) is { } npv
                ? Rounded(variant.Costs.DiscountedRevenue) - Rounded(npv) - baseline
                : Rounded(variant.Ledger.LifeCycleCost);
        var rows = Difference(comparison, figures, variant => variant.Ledger.LifeCycleCost, Cost)
            .Concat(comparison.Rows(figures, variant => variant.Costs.DiscountedRevenue))
            .Concat(Difference(comparison, figures, Npv, variant => Rounded(Npv(variant)!)))
            .Concat(
                comparison.Rows(
                    figures,
                    variant => Paying(variant, Rate),
                    variant => Paying(variant, versus => versus.Returns.SimplePayback),
                    variant => Paying(variant, versus => versus.DiscountedPayback),
                    variant => variant.Costs.RealCost
                )
            );
        var caption = new Phrase(
            "Over {0}, in present value",
            "W okresie analizy ({0}), w wartości bieżącej"
        ).With(Say.Years(comparison.Economy.Years));
        return comparison.SideBySide(variants, rows) with { Caption = caption };
    }

    /// <summary>A row that shows the difference of other figures as they are printed, so that a reader's check comes out.</summary>
    private static IEnumerable<IReadOnlyList<TableCell>> Difference(
        Comparison comparison,
        Figures figures,
        Func<VariantOutcome, Cell?> pick,
        Func<VariantOutcome, double> printed
    )
    {
        TableCell Of(VariantOutcome variant) =>
            pick(variant) is { } cell ? TableCell.Number(figures.Money.Whole(printed(variant)), cell.Path) : Figures.Blank;
        return comparison.Rows(figures, pick).Select(row => (IReadOnlyList<TableCell>)[row[0], .. comparison.Variants.Select(Of)]);
    }

    private static Table? Purchase(Comparison comparison, Figures figures)
    {
        double Printed(VariantOutcome variant, Term term) => figures.Money.Rounded(variant.Client[term]!.Peek);
        var aid = comparison.Rows(figures, variant => variant.Client[ClientFigures.Aid]).ToList();
        var afterAid = Difference(
            comparison,
            figures,
            variant => variant.Client[ClientFigures.AfterAid],
            variant => Printed(variant, ClientFigures.Outlay) - Printed(variant, ClientFigures.Aid)
        );
        return comparison.TableOf(
            new("To buy", "Zakup"),
            [
                .. comparison.Rows(figures, variant => variant.Client[ClientFigures.Outlay]),
                .. aid,
                .. aid.Count > 0 ? afterAid : [],
                .. comparison.Rows(figures, variant => variant.Client[ClientFigures.Borrowed]),
            ]
        );
    }

    private static Table? FirstYear(Comparison comparison, Figures figures)
    {
        double Printed(VariantOutcome variant) => figures.Money.Rounded(variant.Client[ClientFigures.RunningCost]!.Peek);
        var saving = Difference(
            comparison,
            figures,
            variant => variant.Client[ClientFigures.Saving],
            variant => Printed(comparison.Reference!) - Printed(variant)
        );
        var rest = comparison.Rows(
            figures,
            variant => comparison.SimulationOf(variant)?.Figures.Electricity?.SettledYear(variant.Ledger),
            variant => variant.Client[ClientFigures.PerArea],
            variant => variant.Client[ClientFigures.PerFlat],
            variant => variant.Client[ClientFigures.Instalment]
        );
        return comparison.TableOf(
            new("To run", "Eksploatacja"),
            [.. comparison.Rows(figures, variant => variant.Client[ClientFigures.RunningCost]), .. saving, .. rest]
        );
    }

    private static IEnumerable<Phrase> Remarks(Comparison comparison)
    {
        if (comparison.Variants.Any(variant => variant.Ledger.Grants.Count > 0))
        {
            yield return new(
                "Grants and reliefs are counted as they were given. Whether the owner is eligible has not been checked.",
                "Dotacje i ulgi przyjęto w podanej wysokości. Nie sprawdzano, czy inwestor spełnia ich warunki."
            );
        }

        if (comparison.Variants.Any(variant => variant.Ledger.Variant.Assets.Any(asset => asset.StartYear > 1)))
        {
            yield return new("Outlays include what is bought in later years.", "Nakłady obejmują też zakupy w późniejszych latach.");
        }

        if (comparison.Study.Carriers.Any(carrier => carrier.NetBilling is not null))
        {
            yield return new(
                "Under net-billing the deposit is still filling in year 1. A settled year, in the same prices, is the better guide.",
                "W net-billingu depozyt prosumencki w roku 1 dopiero się napełnia. "
                    + "Miarodajny jest rok ustalony, podany w tych samych cenach."
            );
        }
    }
}
