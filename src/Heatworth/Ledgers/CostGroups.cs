using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Ledgers;

/// <summary>The headings under which the breakdown of costs shows the ledger's lines.</summary>
internal static class CostGroups
{
    public static readonly Term Investment = new("investment", "investment", "nakłady", Gauge.Money);
    public static readonly Term Subsidy = new("subsidy", "subsidy", "dotacja", Gauge.Money);
    public static readonly Term Financing = new("financing", "loan, net", "kredyt, netto", Gauge.Money);
    public static readonly Term Energy = new("energy", "energy", "energia", Gauge.Money);
    public static readonly Term Credit = new("electricity_credit", "electricity credited", "wartość energii elektr.", Gauge.Money);
    public static readonly Term Export = new("export", "electricity exported", "oddana energia elektr.", Gauge.Money);
    public static readonly Term Carbon = new("carbon", "CO2", "emisja CO2", Gauge.Money);
    public static readonly Term Upkeep = new("upkeep", "upkeep and other", "konserwacja i inne", Gauge.Money);
    public static readonly Term Unmet = new("unmet", "unmet heat", "niedostarczone ciepło", Gauge.Money);
    public static readonly Term Renewal = new("renewal", "renewal", "odtworzenie", Gauge.Money);
    public static readonly Term Residual = new("residual", "residual value", "wartość rezydualna", Gauge.Money);
    public static readonly Term Vat = new("vat_paid", "VAT", "VAT", Gauge.Money);
    public static readonly Term Tax = new("tax", "income tax", "podatek dochodowy", Gauge.Money);
    public static readonly Term MakeUp = new(
        "equivalence",
        "standard plant",
        "elektrownia wzorcowa",
        Gauge.Money,
        Papers.PlantsSection("2.2")
    );

    public static readonly IReadOnlyList<Term> All =
    [
        Investment,
        Subsidy,
        Financing,
        Energy,
        Credit,
        Export,
        Carbon,
        Upkeep,
        Unmet,
        Renewal,
        Residual,
        Vat,
        Tax,
        MakeUp,
    ];
}
