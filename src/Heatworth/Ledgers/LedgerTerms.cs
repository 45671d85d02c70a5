using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Ledgers;

/// <summary>The names of the ledger's rows and figures. No key is also a key of a study, so that a path is never ambiguous.</summary>
internal static class LedgerTerms
{
    public static readonly Term DiscountFactor = new(
        "discount_factor",
        "discount factor",
        "współczynnik dyskontowy",
        Gauge.Number,
        Papers.Noch("1–3")
    );
    public static readonly Term IncomeFactor = new(
        "income_discount_factor",
        "discount factor of revenue",
        "współczynnik dyskontowy przychodów",
        Gauge.Number,
        Papers.Noch("14")
    );
    public static readonly Term AnnuitySum = new(
        "sum_of_discount_factors",
        "sum of discount factors",
        "suma współczynników dyskontowych",
        Gauge.Number,
        Papers.Plants("2.5, 2.6")
    );
    public static readonly Term InflationIndex = new("inflation_index", "inflation index", "wskaźnik inflacji", Gauge.Number);
    public static readonly Term PriceIndex = new("price_index", "price index", "wskaźnik cen", Gauge.Number);
    public static readonly Term Price = new(
        "yearly_price",
        "price of the year",
        "cena w danym roku",
        Gauge.MoneyPerKwh,
        Papers.Kusto("14, 16")
    );
    public static readonly Term CarbonPrice = new(
        "yearly_carbon_price",
        "carbon price of the year",
        "cena emisji w danym roku",
        Gauge.MoneyPerKg
    );

    public static readonly Term NetOutput = new("net_output", "net output", "produkcja netto", Gauge.Kwh, Papers.Plants("3.2"));
    public static readonly Term Electricity = new("electricity_output", "electricity made", "wytworzona energia elektryczna", Gauge.Kwh);
    public static readonly Term EnergyTaken = new("energy_taken", "energy taken", "zużycie energii", Gauge.Kwh, Papers.Kusto("13–16"));
    public static readonly Term HeatSaved = new("heat_saved", "heat saved", "zaoszczędzone ciepło", Gauge.Kwh);
    public static readonly Term HighestDraw = new("highest_draw", "highest draw", "największy pobór mocy", Gauge.Kw);
    public static readonly Term GrantReceived = new("grant_received", "grant received", "otrzymane dofinansowanie", Gauge.Money);
    public static readonly Term Emission = new("emission", "CO2 emitted", "emisja CO2", Gauge.Kg);
    public static readonly Term LackingCapacity = new(
        "lacking_capacity",
        "capacity lacking",
        "brakująca moc",
        Gauge.Kw,
        Papers.PlantsSection("2.2")
    );
    public static readonly Term LargestCapacity = new(
        "largest_capacity",
        "largest capacity",
        "największa moc",
        Gauge.Kw,
        Papers.PlantsSection("2.2")
    );
    public static readonly Term HighestOutput = new(
        "highest_output",
        "highest output",
        "największa produkcja",
        Gauge.Kwh,
        Papers.PlantsSection("2.2")
    );

    public static readonly Term Outlay = new("outlay", "outlay", "nakłady", Gauge.Money, Papers.Kusto("4, 7, 8"));
    public static readonly Term Grant = new("subsidy_granted", "subsidy granted", "przyznana dotacja", Gauge.Money, Papers.Noch("2, 3"));
    public static readonly Term Subsidy = new(
        "subsidy_received",
        "subsidy received",
        "otrzymana dotacja",
        Gauge.Money,
        Papers.Noch("2, 3")
    );
    public static readonly Term LoanDrawn = new("loan_drawn", "loan drawn", "wypłata kredytu", Gauge.Money, Papers.Kusto("6, 10"));
    public static readonly Term Debt = new(
        "debt",
        "debt when repayment starts",
        "dług na początku spłaty",
        Gauge.Money,
        Papers.Kusto("6, 10")
    );
    public static readonly Term Balance = new(
        "balance",
        "opening balance of the loan",
        "saldo kredytu na początku roku",
        Gauge.Money,
        Papers.Kusto("20")
    );
    public static readonly Term Principal = new("principal", "principal repaid", "rata kapitałowa", Gauge.Money, Papers.Kusto("19"));
    public static readonly Term Interest = new("interest", "interest", "odsetki", Gauge.Money, Papers.Kusto("20"));
    public static readonly Term Commission = new(
        "commission_paid",
        "commission paid",
        "zapłacona prowizja",
        Gauge.Money,
        Papers.Kusto("21")
    );
    public static readonly Term Renewal = new("renewal", "renewal", "odtworzenie", Gauge.Money, Papers.PlantsSection("1e"));
    public static readonly Term Residual = new(
        "residual",
        "residual value",
        "wartość rezydualna",
        Gauge.Money,
        Papers.Plants("1.1, 2.7–2.10")
    );
    public static readonly Term Salvage = new(
        "salvage_received",
        "salvage",
        "odzyskane materiały",
        Gauge.Money,
        Papers.PlantsSection("1f")
    );

    public static readonly Term EnergyCost = new("energy_cost", "cost of energy", "koszt energii", Gauge.Money, Papers.Kusto("13–16"));
    public static readonly Term AuxiliaryCost = new(
        "auxiliary_cost",
        "cost of auxiliary energy",
        "koszt energii pomocniczej",
        Gauge.Money,
        Papers.Kusto("13")
    );
    public static readonly Term Credit = new(
        "electricity_credit",
        "electricity credited",
        "wartość wytworzonej energii elektrycznej",
        Gauge.Money
    );
    public static readonly Term CarbonCost = new("carbon_cost", "cost of CO2", "koszt emisji CO2", Gauge.Money);
    public static readonly Term StandingCharge = new("standing_cost", "standing charge paid", "zapłacona opłata stała", Gauge.Money);

    public static readonly Term UnmetCost = new("unmet_cost", "cost of unmet heat", "koszt niedostarczonego ciepła", Gauge.Money);
    public static readonly Term RunningCost = new("running_cost", "running cost", "koszty eksploatacji", Gauge.Money, Papers.Kusto("1–3"));
    public static readonly Term DistributionCost = new("distribution_cost", "cost of distribution", "opłata dystrybucyjna", Gauge.Money);
    public static readonly Term CapacityCost = new("capacity_cost", "capacity charge paid", "zapłacona opłata za moc", Gauge.Money);
    public static readonly Term ExportRevenue = new("export_revenue", "paid for exports", "zapłata za energię oddaną", Gauge.Money);
    public static readonly Term OutlayVat = new("vat_on_outlay", "VAT on the outlay", "VAT od nakładów", Gauge.Money);
    public static readonly Term RenewalVat = new("vat_on_renewal", "VAT on renewal", "VAT od odtworzenia", Gauge.Money);
    public static readonly Term ResidualVat = new("vat_in_residual", "VAT in residual value", "VAT w wartości rezydualnej", Gauge.Money);
    public static readonly Term VariableVat = new("vat_on_use", "VAT on variable costs", "VAT od kosztów zmiennych", Gauge.Money);
    public static readonly Term FixedVat = new("vat_on_fixed_costs", "VAT on fixed costs", "VAT od kosztów stałych", Gauge.Money);

    public static readonly Term DistributionPrice = new(
        "yearly_distribution",
        "distribution rate of the year",
        "stawka dystrybucyjna w danym roku",
        Gauge.MoneyPerKwh
    );
    public static readonly Term ExportPrice = new(
        "yearly_export_price",
        "export price of the year",
        "cena energii oddanej w danym roku",
        Gauge.MoneyPerKwh
    );
    public static readonly Term DisposalGain = new(
        "gain_on_disposal",
        "residual value less what is not yet written off",
        "wartość rezydualna pomniejszona o część niezamortyzowaną",
        Gauge.Money
    );
    public static readonly Term Revenue = new("revenue", "revenue", "przychód", Gauge.Money, Papers.Noch("14"));
    public static readonly Term Depreciation = new("depreciation", "depreciation", "amortyzacja", Gauge.Money);
    public static readonly Term TaxBase = new(
        "taxable_profit",
        "taxable profit",
        "dochód do opodatkowania",
        Gauge.Money,
        Papers.Noch("6, 7, 11")
    );
    public static readonly Term VariantTax = new("income_tax", "income tax", "podatek dochodowy", Gauge.Money, Papers.Noch("6, 7, 11"));
    public static readonly Term TaxPart = new("tax_paid", "part of the tax", "część podatku", Gauge.Money, Papers.Noch("6, 7, 11"));

    public static readonly Term OwnOutlay = new("own_outlay", "own outlay", "nakłady własne", Gauge.Money, Papers.Noch("2, 3, 9"));
    public static readonly Term OwnContribution = new(
        "discounted_own_outlay",
        "own contribution at commissioning",
        "wkład własny w chwili uruchomienia",
        Gauge.Money,
        Papers.Noch("2, 3, 9")
    );
    public static readonly Term Recovery = new(
        "recovery",
        "yearly recovery of the own contribution",
        "roczny odzysk wkładu własnego",
        Gauge.Money,
        Papers.Kusto("11, 12")
    );
    public static readonly Term YearlyCost = new(
        "yearly_cost",
        "cost of the year",
        "koszt roczny",
        Gauge.Money,
        Papers.Noch("4–7, 10, 11")
    );
    public static readonly Term DiscountedCost = new(
        "discounted_cost",
        "discounted cost of the year",
        "zdyskontowany koszt roczny",
        Gauge.Money,
        Papers.Noch("1, 8")
    );
    public static readonly Term CumulativeCost = new(
        "cumulative_cost",
        "cumulative cost",
        "koszty narastające",
        Gauge.Money,
        Papers.Kusto("22")
    );
    public static readonly Term CumulativeRevenue = new(
        "cumulative_revenue",
        "cumulative discounted revenue",
        "narastający przychód zdyskontowany",
        Gauge.Money,
        Papers.Noch("14")
    );
    public static readonly Term CashFlow = new("cash_flow", "owner's cash flow", "przepływ pieniężny inwestora", Gauge.Money);
    public static readonly Term LifeCycleCost = new(
        "life_cycle_cost",
        "life-cycle cost",
        "koszt w cyklu życia",
        Gauge.Money,
        Papers.Kusto("22")
    );
}
