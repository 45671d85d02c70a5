using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Tanks;

internal static class TankTerms
{
    public static readonly Scope Scope = Scope.Study.Under("tank");

    private static readonly Gauge KwhPerM3 = new("kWh/m3");
    private static readonly Gauge MoneyPerM3 = new("¤/m3");

    public static readonly Term WaterHeat = new(
        "heat_of_water",
        "heat of a m³ of water per kelvin",
        "ciepło metra sześciennego wody na kelwin",
        new("MJ/(m3·K)", 1 / 3.6)
    );
    public static readonly Term HeatPerVolume = new(
        "heat_per_m3",
        "heat held by a m³",
        "ciepło w metrze sześciennym",
        KwhPerM3,
        Papers.Bartnik("6, 18")
    );
    public static readonly Term PowerPerHeat = new(
        "electricity_per_heat",
        "net electricity given up for a unit of heat",
        "energia elektryczna netto tracona na jednostkę ciepła",
        Gauge.Number,
        Papers.Bartnik("7, 8, 30")
    );
    public static readonly Term Volume = new("volume_m3", "volume", "pojemność", Gauge.CubicMetres);
    public static readonly Term HeatHeld = new("heat_mwh", "heat held", "pojemność cieplna", Gauge.Mwh, Papers.Bartnik("6, 18"));
    public static readonly Term Outlay = new("outlay", "outlay", "nakłady", Gauge.Money, Papers.Bartnik("11, 13, 14, 25"));
    public static readonly Term LevelFactor = new(
        "present_worth_factor",
        "present worth of 1 a year",
        "wartość bieżąca 1 rocznie",
        Gauge.Number,
        Papers.Bartnik("28")
    );
    public static readonly Term GrowthFactor = new(
        "growing_worth_factor",
        "present worth of 1 a year, growing",
        "wartość bieżąca rosnącej 1 rocznie",
        Gauge.Number,
        Papers.Bartnik("27, 28")
    );
    public static readonly Term CapitalFactor = new(
        "capital_factor",
        "present worth of instalments and interest, per unit of outlay",
        "wartość bieżąca rat i odsetek na jednostkę nakładów",
        Gauge.Number,
        Papers.Bartnik("15, 28")
    );
    public static readonly Term CostFactor = new(
        "cost_factor",
        "present worth of capital and upkeep, per unit of outlay",
        "wartość bieżąca kapitału i remontów na jednostkę nakładów",
        Gauge.Number,
        Papers.Bartnik("26, 28")
    );
    public static readonly Term Revenue = new(
        "yearly_revenue",
        "revenue a year, at first",
        "roczny przychód, na początku",
        Gauge.Money,
        Papers.Bartnik("10, 16")
    );
    public static readonly Term PresentRevenue = new(
        "discounted_revenue",
        "discounted revenue",
        "zdyskontowany przychód",
        Gauge.Money,
        Papers.Bartnik("28")
    );
    public static readonly Term Npv = new("npv", "NPV", "NPV", Gauge.Money, Papers.Bartnik("15, 28"));
    public static readonly Term NpvByYear = new("npv_by_year", "NPV so far", "NPV narastająco", Gauge.Money, Papers.Bartnik("28"));
    public static readonly Term CashSoFar = new(
        "cash_so_far",
        "undiscounted gain so far",
        "niezdyskontowany zysk narastająco",
        Gauge.Money
    );
    public static readonly Term WorstVolume = new(
        "worst_volume_m3",
        "worst volume",
        "najgorsza pojemność",
        Gauge.CubicMetres,
        Papers.Bartnik("36")
    );
    public static readonly Term BreakEvenVolume = new(
        "break_even_volume_m3",
        "break-even volume",
        "pojemność graniczna",
        Gauge.CubicMetres,
        Papers.Bartnik("28, 39")
    );

    public static readonly Term TurbineVolume = new(
        "turbine_volume_m3",
        "volume that the turbine allows",
        "pojemność, na którą pozwala turbina",
        Gauge.CubicMetres,
        Papers.Bartnik("37")
    );
    public static readonly Term ShortestCharging = new(
        "shortest_charging_hours",
        "shortest charging time",
        "najkrótszy czas ładowania",
        Gauge.Hours,
        Papers.Bartnik("38")
    );
    public static readonly Term FastestVolume = new(
        "volume_at_shortest_charging_m3",
        "volume at the shortest charging time",
        "pojemność przy najkrótszym ładowaniu",
        Gauge.CubicMetres,
        Papers.Bartnik("39")
    );
    public static readonly Term SteamFlow = new(
        "steam_kg_per_s",
        "steam for the load",
        "strumień pary na obciążenie",
        Gauge.KgPerSecond,
        Papers.Bartnik("3, 20–22")
    );
    public static readonly Term ExtraSteam = new(
        "extra_steam_kg_per_s",
        "extra steam while charging",
        "przyrost strumienia pary przy ładowaniu",
        Gauge.KgPerSecond,
        Papers.Bartnik("4, 5, 19, 23, 24")
    );
    public static readonly Term PowerLost = new(
        "power_lost_kw",
        "power lost while charging",
        "ubytek mocy przy ładowaniu",
        Gauge.Kw,
        Papers.Bartnik("7")
    );
    public static readonly Term PowerGained = new(
        "power_gained_kw",
        "power gained at the peak",
        "przyrost mocy w szczycie",
        Gauge.Kw,
        Papers.Bartnik("8")
    );
    public static readonly Term Shifted = new(
        "shifted_per_m3",
        "electricity shifted to the peak a year, per m³",
        "energia elektryczna przesunięta rocznie na szczyt, na m³",
        KwhPerM3,
        Papers.Bartnik("30, 31, 33, 34")
    );
    public static readonly Term Repriced = new(
        "repriced_per_m3",
        "electricity that only the guarantee lifts to the peak price, per m³",
        "energia, którą tylko gwarancja podnosi do ceny szczytowej, na m³",
        KwhPerM3,
        Papers.Bartnik("29, 32")
    );
    public static readonly Term Paid = new(
        "paid_per_m3",
        "electricity paid the price difference a year, per m³",
        "energia rozliczana rocznie po różnicy cen, na m³",
        KwhPerM3,
        Papers.Bartnik("16")
    );
    public static readonly Term Pumping = new(
        "pumping_per_m3",
        "cost of pumping a year, per m³",
        "roczny koszt pompowania, na m³",
        MoneyPerM3,
        Papers.Bartnik("9, 10")
    );
    public static readonly Term WorthPerVolume = new(
        "discounted_revenue_per_m3",
        "discounted revenue per m³",
        "zdyskontowany przychód na m³",
        MoneyPerM3,
        Papers.Bartnik("28, 36")
    );
    public static readonly Term LeastSpread = new(
        "least_price_difference_per_mwh",
        "least price difference, for a full cycle daily",
        "najmniejsza różnica cen, przy pełnym cyklu co dobę",
        Gauge.MoneyPerMwh,
        Papers.Bartnik("9–12")
    );
    public static readonly Term BreakEvenSpread = new(
        "break_even_price_difference_per_mwh",
        "break-even price difference, with both seasons",
        "graniczna różnica cen, z oboma sezonami",
        Gauge.MoneyPerMwh,
        Papers.Bartnik("28")
    );

    public static readonly Term ShiftValue = new(
        "value_of_shift",
        "heat shifted times the price differences, net of any pumping",
        "przesunięte ciepło razy różnice cen, po odjęciu pompowania",
        Gauge.Money
    );
    public static readonly Term Cycles = new("cycles", "full cycles", "pełne cykle", new("1/year"));
    public static readonly Term BestVolume = new("best_volume_m3", "best volume", "najlepsza pojemność", Gauge.CubicMetres);
    public static readonly Term BestNpv = new("best_npv", "NPV at the best volume", "NPV przy najlepszej pojemności", Gauge.Money);
    public static readonly Term NearFrom = new(
        "near_best_from_m3",
        "within 5% of the best, from",
        "NPV w granicach 5% od najlepszej: pojemność od",
        Gauge.CubicMetres
    );
    public static readonly Term NearTo = new(
        "near_best_to_m3",
        "within 5% of the best, up to",
        "NPV w granicach 5% od najlepszej: pojemność do",
        Gauge.CubicMetres
    );
}
