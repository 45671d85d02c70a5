using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The MKN curves with their crossings, the NPV by year, and which variant is cheapest over which horizon.</summary>
internal static class CurvesSection
{
    private const int MostCrossings = 4;
    private static readonly Axis YearAxis = new(new("Years from commissioning", "Lata od uruchomienia"));

    public static Section Of(Comparison comparison)
    {
        var heading = new Phrase("Cumulative cost", "Koszty narastające");
        var sells = comparison.HasSales();
        var scale = MoneyScale.ForAxis(
            comparison.Variants.SelectMany(variant => variant.Ledger.CumulativeCost.Values()),
            comparison.Study.Currency
        );
        var curves = new Plot(
            "curves",
            new("Cumulative discounted cost (MKN)", "Zdyskontowane koszty narastające (MKN)"),
            YearAxis,
            new(scale.Titled(heading)),
            [.. comparison.Variants.Select(variant => TraceOf(comparison, variant, variant.Ledger.CumulativeCost, scale))]
        )
        {
            Markers =
            [
                .. Crossings(comparison, sells).Select(point => new Marker(point.Year, point.Cost / scale.Divisor, Say.Years(point.Year))),
            ],
        };
        List<Block> blocks = [curves];
        if (comparison.Variants.Count > 1 && comparison.Horizons.Count > 0)
        {
            blocks.Add(new Paragraph(HorizonText(comparison, sells)));
        }

        VariantOutcome[] compared = [.. comparison.Variants.Where(variant => variant.Versus is not null)];
        if (compared.Length > 0 && (sells || comparison.Reference is not null))
        {
            var npvScale = MoneyScale.ForAxis(
                compared.SelectMany(variant => variant.Versus!.NpvByYear.Values()),
                comparison.Study.Currency
            );
            var title = comparison.Reference is { } reference
                ? new Phrase("NPV by year, against {0}", "NPV w kolejnych latach, wobec wariantu {0}").With(reference.Title)
                : new("NPV by year", "NPV w kolejnych latach");
            blocks.Add(
                new Plot(
                    "npv",
                    title,
                    YearAxis,
                    new(npvScale.Titled(CriteriaTerms.Npv.Label)),
                    [.. compared.Select(variant => TraceOf(comparison, variant, variant.Versus!.NpvByYear, npvScale))]
                )
                {
                    Markers =
                    [
                        .. compared
                            .Where(variant => variant.Name == comparison.Best?.Name)
                            .Select(variant => variant.Versus!.DiscountedPayback.Peek)
                            .Where(years => years > 0)
                            .Select(years => new Marker(years, 0, Say.Years(years))),
                    ],
                    IsDetail = !sells,
                }
            );
        }

        return new("curves", heading, blocks);
    }

    public static Trace TraceOf(Phrase name, int colour, Row row, MoneyScale scale) =>
        new(name, colour, [.. Enumerable.Range(row.First, row.Cells.Count).Select(year => (double)year)], scale.Scaled(row.Values()));

    private static Trace TraceOf(Comparison comparison, VariantOutcome variant, Row row, MoneyScale scale) =>
        TraceOf(Phrase.Verbatim(variant.Title), comparison.ColourOf(variant.Name), row, scale);

    /// <summary>Horizons are net of revenue, so with sales they need not end where these curves cross.</summary>
    private static IEnumerable<(double Year, double Cost)> Crossings(Comparison comparison, bool sells)
    {
        if (!sells)
        {
            return comparison.Horizons.Skip(1).Select(horizon => (horizon.From, At(horizon.Cheapest.CumulativeCost, horizon.From)));
        }

        var first = (comparison.Reference ?? comparison.Variants[0]).Ledger.CumulativeCost;
        IEnumerable<double> With(Row other) =>
            from year in Enumerable.Range(0, comparison.Economy.Years)
            let before = other[year].Peek - first[year].Peek
            let after = other[year + 1].Peek - first[year + 1].Peek
            where before * after < 0
            select year + (before / (before - after));
        return comparison.Variants.SelectMany(variant => With(variant.Ledger.CumulativeCost))
            .Take(MostCrossings)
            .Select(year => (year, At(first, year)));
    }

    private static double At(Row row, double year) => double.Lerp(row[(int)year].Peek, row[(int)Math.Ceiling(year)].Peek, year % 1);

    private static Phrase HorizonText(Comparison comparison, bool sells) =>
        Cheapest(comparison, sells)
        + (
            comparison.Contenders.All(contender => contender.MayBeBest) ? Phrase.Empty
            : comparison.Contenders.All(contender => contender.IsCandidate)
                ? new(" Only variants that meet the demand count here.", " Liczą się tu tylko warianty pokrywające zapotrzebowanie.")
            : new(" Only variants that may be chosen count here.", " Liczą się tu tylko warianty, które można wybrać.")
        );

    private static Phrase Cheapest(Comparison comparison, bool sells)
    {
        string Title(Horizon horizon) => comparison[horizon.Cheapest.Name].Title;
        if (comparison.Horizons is [var only])
        {
            return (
                sells
                    ? new Phrase(
                        "Net of revenue, {0} is the cheapest over every horizon.",
                        "Po odjęciu przychodów wariant {0} jest najtańszy w każdym horyzoncie."
                    )
                    : new("{0} is the cheapest over every horizon.", "Wariant {0} jest najtańszy w każdym horyzoncie.")
            ).With(Title(only));
        }

        var spans = comparison.Horizons.Select(
            (horizon, i) =>
                i == comparison.Horizons.Count - 1
                    ? new Phrase("{0} from then on", "potem {0}").With(Title(horizon))
                    : new Phrase("{0} up to {1}", "{0} do roku {2}").With(Title(horizon), Say.Years(horizon.To), Say.Fixed(horizon.To, 1))
        );
        return (
                sells
                    ? new Phrase("Cheapest by horizon, net of revenue: ", "Najtańszy zależnie od horyzontu, po odjęciu przychodów: ")
                    : new("Cheapest by horizon: ", "Najtańszy zależnie od horyzontu: ")
            )
            + Phrase.Join("; ", spans)
            + ".";
    }
}
