using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Criteria;

/// <summary>The names of the figures by which a variant is judged.</summary>
internal static class CriteriaTerms
{
    public static readonly Term AnnualCost = new(
        "equivalent_annual_cost",
        "equivalent annual cost",
        "równoważny koszt roczny",
        Gauge.Money,
        Papers.Koziol("4, 5")
    );
    public static readonly Term TotalCost = new(
        "discounted_total_cost",
        "discounted total cost",
        "zdyskontowane koszty całkowite",
        Gauge.Money,
        Papers.Plants("2.4–2.11")
    );
    public static readonly Term Output = new("output_mwh", "output a year", "produkcja roczna", Gauge.Mwh);
    public static readonly Term Saved = new("saved_mwh", "heat saved a year", "roczna oszczędność ciepła", Gauge.Mwh);
    public static readonly Term OtherElectricity = new(
        "cost_of_other_electricity",
        "what the other electricity would cost alone",
        "koszt samej pozostałej energii elektrycznej",
        Gauge.Money
    );
    public static readonly Term Unmet = new("unmet_mwh", "unmet demand", "niepokryte zapotrzebowanie", Gauge.Mwh);
    public static readonly Term LevelisedCost = new(
        "levelised_cost_per_mwh",
        "levelised cost (nominal, with tax)",
        "koszt uśredniony (nominalny, z podatkiem)",
        Gauge.MoneyPerMwh,
        Papers.Koziol("2")
    );
    public static readonly Term RealCost = new(
        "real_levelised_cost_per_mwh",
        "levelised cost (real, before tax)",
        "koszt uśredniony (realny, przed podatkiem)",
        Gauge.MoneyPerMwh
    );
    public static readonly Term Co2 = new("co2_tonnes", "CO2 of all years", "emisja CO2 w całym okresie", Gauge.Tonnes);
    public static readonly Term DiscountedRevenue = new(
        "discounted_revenue",
        "discounted revenue",
        "zdyskontowany przychód",
        Gauge.Money,
        Papers.Noch("14")
    );

    public static readonly Term Npv = new("npv", "NPV", "NPV", Gauge.Money, Papers.Noch("13–15"));
    public static readonly Term NpvByYear = new("npv_by_year", "NPV so far", "NPV narastająco", Gauge.Money, Papers.Noch("13–15"));
    public static readonly Term AddedFlow = new("added_cash_flow", "added cash flow", "dodatkowy przepływ pieniężny", Gauge.Money);
    public static readonly Term AddedSoFar = new("added_cash_so_far", "added cash so far", "dodatkowe przepływy narastająco", Gauge.Money);
    public static readonly Term Irr = new("irr", "IRR", "IRR", Gauge.Percent, Papers.PlantsSection("5"));
    public static readonly Term DiscountedPayback = new(
        "discounted_payback_years",
        "discounted payback",
        "zdyskontowany czas zwrotu",
        Gauge.Years,
        Papers.Noch("12")
    );
    public static readonly Term SimplePayback = new("simple_payback_years", "simple payback", "prosty czas zwrotu (SPBT)", Gauge.Years);
    public static readonly Term BenefitCost = new(
        "benefit_cost_ratio",
        "benefit-cost ratio",
        "wskaźnik korzyści do kosztów",
        Gauge.Number,
        Papers.PlantsSection("4")
    );
    public static readonly Term AddedInvestment = new(
        "added_investment",
        "added investment",
        "dodatkowe nakłady",
        Gauge.Money,
        Papers.Blcc
    );
    public static readonly Term Savings = new(
        "operating_savings",
        "operating savings",
        "oszczędności eksploatacyjne",
        Gauge.Money,
        Papers.Blcc
    );
    public static readonly Term SavingsRatio = new(
        "savings_to_investment_ratio",
        "savings-to-investment ratio",
        "stosunek oszczędności do nakładów",
        Gauge.Number,
        Papers.Blcc
    );
    public static readonly Term AdjustedIrr = new("adjusted_irr", "adjusted IRR", "zmodyfikowana IRR (MIRR)", Gauge.Percent, Papers.Blcc);

    public static readonly Term RiseWeight = new(
        "energy_at_risen_price",
        "energy weighted by its price's growth",
        "energia ważona wzrostem ceny",
        Gauge.Kwh
    );
    public static readonly Term DiscountedEnergy = new(
        "discounted_basic_energy",
        "basic energy, weighted and discounted",
        "energia podstawowa, ważona i zdyskontowana",
        Gauge.Gj,
        Papers.Koziol("1")
    );
    public static readonly Term BasicPrice = new(
        "basic_price",
        "year-1 price of the basic energy",
        "cena energii podstawowej w roku 1",
        Gauge.MoneyPerGj,
        Papers.Koziol("6")
    );
    public static readonly Term Substitution = new(
        "substitution_efficiency_per_gj",
        "substitution efficiency (EEES)",
        "efektywność substytucji (EEES)",
        Gauge.MoneyPerGj,
        Papers.Koziol("1–5")
    );
    public static readonly Term MarginalPrice = new(
        "marginal_price_per_gj",
        "marginal price (MCES)",
        "cena graniczna nośnika (MCES)",
        Gauge.MoneyPerGj,
        Papers.Koziol("6")
    );
    public static readonly Term LeastSubsidy = new(
        "least_added_subsidy",
        "least added subsidy",
        "najmniejsza dodatkowa dotacja",
        Gauge.Money
    );
    public static readonly Term Co2Avoided = new(
        "discounted_co2_avoided",
        "CO2 avoided, indexed and discounted",
        "uniknięta emisja CO2, indeksowana i zdyskontowana",
        Gauge.Kg
    );
    public static readonly Term Co2Charge = new(
        "break_even_co2_charge_per_tonne",
        "break-even CO2 charge",
        "graniczna opłata za CO2",
        Gauge.MoneyPerTonne
    );
}
