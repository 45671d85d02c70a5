using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>The rows that all of a study's ledgers share: discount factors, price indices and prices. Each is made once.</summary>
internal sealed class Economy
{
    private readonly Dictionary<ByYear, Row> indices = [];
    private readonly Dictionary<string, Row> prices = [];
    private readonly Dictionary<string, Row> carbonPrices = [];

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
        new(study.Terms, study.Variants.SelectMany(variant => variant.Sources).Min(source => source.Investment.FirstYear));

    /// <summary>What 1 grows to from the end of one year to the end of another.</summary>
    public static Formula Growth(ByYear rate, int from, int to)
    {
        if (to < from)
        {
            return 1 / Growth(rate, to, from);
        }

        // Year by year while the rate changes, and by a power once it holds.
        var (grown, year) = (Formula.One, from);
        for (; year < to && rate[year + 1] != rate[to]; year++)
        {
            grown *= 1 + rate[year + 1];
        }

        return grown * Formula.Power(1 + rate[to], to - year);
    }

    /// <summary>Year 0 counts as it is, and earlier years compound at the first rate (Noch, eq. 2, 3 and 9, as corrected).</summary>
    public Row Factors(Scope scope, Term term, ByYear rate) =>
        scope.Row(term, FirstYear, Years, (year, previous) => year <= 0 ? Growth(rate, year, 0) : previous / (1 + rate[year]));

    /// <summary>What 1 in the money of the price year has grown to in each year.</summary>
    public Row Index(Scope scope, Term term, ByYear escalation)
    {
        if (!indices.TryGetValue(escalation, out var index))
        {
            index = indices[escalation] = scope.Row(term, 1, Years, (year, previous) =>
                year == 1 ? Growth(escalation, Terms.PriceYear, 1) : previous * (1 + escalation[year])
            );
        }

        return index;
    }

    public Row Index(Carrier carrier) => Index(ScopeOf(carrier), LedgerTerms.PriceIndex, carrier.Escalation);

    public Row StandingIndex(Carrier carrier) =>
        Index(ScopeOf(carrier), LedgerTerms.PriceIndex.For("standing_charge"), carrier.StandingEscalation ?? Terms.Inflation);

    public Row Price(Carrier carrier) => Priced(prices, carrier, LedgerTerms.Price, carrier.Price, Index(carrier));

    public Row? CarbonPrice(Carrier carrier) =>
        carrier.CarbonPrice is { } price ? Priced(carbonPrices, carrier, LedgerTerms.CarbonPrice, price, Inflation) : null;

    private static Scope ScopeOf(Carrier carrier) => Scope.Study.Under("carriers", carrier.Name);

    private Row Priced(Dictionary<string, Row> known, Carrier carrier, Term term, ByYear price, Row index) =>
        known.TryGetValue(carrier.Name, out var row)
            ? row
            : known[carrier.Name] = ScopeOf(carrier).Row(term, 1, Years, year => price[year] * index[year]);
}
