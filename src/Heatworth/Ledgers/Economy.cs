using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>The rows that all of a study's ledgers share: discount factors, price indices and prices. Each is made once.</summary>
internal sealed class Economy
{
    private readonly Dictionary<ByYear, Row> indices = [];
    private readonly Dictionary<ByYear, Row> prices = [];

    public Economy(Terms terms, int firstYear)
    {
        (Terms, FirstYear) = (terms, firstYear);
        DiscountFactors = Factors(Scope.Study, LedgerTerms.DiscountFactor, terms.DiscountRate);
        IncomeFactors = terms.IncomeDiscountRate is { } rate ? Factors(Scope.Study, LedgerTerms.IncomeFactor, rate) : DiscountFactors;
        AnnuitySum = Scope.Study.Name(LedgerTerms.AnnuitySum, Formula.Sum(1, Years, year => DiscountFactors[year]));
        Inflation = Index(Scope.Study, LedgerTerms.InflationIndex, terms.Inflation);
    }

    public Terms Terms { get; }

    public int Years => Terms.Years;

    /// <summary>The earliest year in which any variant builds; 0 or less.</summary>
    public int FirstYear { get; }

    public Row DiscountFactors { get; }

    public Row IncomeFactors { get; }

    public Cell AnnuitySum { get; }

    public Row Inflation { get; }

    public static Economy Of(StudyModel study) =>
        new(
            study.Terms,
            study.Variants.SelectMany(variant => variant.Assets).Select(asset => asset.Investment.FirstYear).DefaultIfEmpty().Min()
        );

    /// <summary>Year 0 counts as it is, and earlier years compound at the first rate (Noch, eq. 2, 3 and 9, as corrected).</summary>
    public Row Factors(Scope scope, Term term, ByYear rate) =>
        scope.Row(term, FirstYear, Years, (year, previous) => year <= 0 ? Growth.Of(rate, year, 0) : previous / (1 + rate[year]));

    /// <summary>What 1 in the money of the price year has grown to in each year.</summary>
    public Row Index(Scope scope, Term term, ByYear escalation)
    {
        if (!indices.TryGetValue(escalation, out var index))
        {
            index = indices[escalation] = scope.Row(term, 1, Years, (year, previous) =>
                year == 1 ? Growth.Of(escalation, Terms.PriceYear, 1) : previous * (1 + escalation[year])
            );
        }

        return index;
    }

    public Row Index(Carrier carrier) => Index(carrier.Scope, LedgerTerms.PriceIndex, carrier.Escalation);

    public Row StandingIndex(Carrier carrier) =>
        Index(carrier.Scope, LedgerTerms.PriceIndex.For("standing_charge"), carrier.StandingEscalation ?? Terms.Inflation);

    /// <summary>The mean of one of a carrier's prices in each year.</summary>
    public Row Price(Carrier carrier, UnitPrice price)
    {
        var term =
            price == carrier.Price ? LedgerTerms.Price
            : price == carrier.Distribution ? LedgerTerms.DistributionPrice
            : LedgerTerms.ExportPrice;
        return Priced(carrier, term, price.Mean, Index(carrier));
    }

    /// <summary>A running cost in each year's money.</summary>
    public Func<int, Formula> Grown(Scope scope, YearlyCost cost)
    {
        var index = Index(scope, LedgerTerms.PriceIndex.For(cost.Name), cost.Escalation);
        return year => cost.Amount[year] * index[year];
    }

    public Formula VatOn(YearlyCost cost) => cost.BearsVat ? Terms.Vat ?? Formula.Zero : Formula.Zero;

    public Row? CarbonPrice(Carrier carrier) =>
        carrier.CarbonPrice is { } price ? Priced(carrier, LedgerTerms.CarbonPrice, price, Inflation) : null;

    private Row Priced(Carrier carrier, Term term, ByYear price, Row index) =>
        prices.TryGetValue(price, out var row) ? row : prices[price] = carrier.Scope.Row(term, 1, Years, year => price[year] * index[year]);
}
