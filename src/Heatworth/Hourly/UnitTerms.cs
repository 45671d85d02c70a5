using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Hourly;

/// <summary>The names of the figures of units that start and stop, of coolers and of premiums.</summary>
internal static class UnitTerms
{
    public static readonly Term StartsInYear = new("starts_in_year", "starts", "rozruchy", Gauge.Count);
    public static readonly Term StartCost = new("cost_of_starts", "cost of starts", "koszt rozruchów", Gauge.Money);
    public static readonly Term DumpedInYear = new("heat_dumped", "heat dumped", "ciepło zrzucone w chłodnicy", Gauge.Kwh);
    public static readonly Term PartLoad = new(
        "part_load_factor",
        "mean efficiency over that at full load",
        "średnia sprawność względem sprawności przy pełnej mocy",
        Gauge.Number
    );

    public static readonly Term EligibleHeat = new(
        "heat_at_no_negative_price",
        "heat made while the price is not negative",
        "ciepło wytworzone przy nieujemnej cenie",
        Gauge.Kwh
    );
    public static readonly Term PremiumUsed = new(
        "electricity_with_premium",
        "electricity that has earned the premium so far",
        "energia elektryczna objęta premią, narastająco",
        Gauge.Kwh
    );
    public static readonly Term Premium = new("premium_received", "premium on electricity", "premia kogeneracyjna", Gauge.Money);

    public static readonly Term Starts = new("starts", "starts", "rozruchy", Gauge.Count);
    public static readonly Term RunningHours = new("running_hours", "running hours", "czas pracy", Gauge.Hours);
    public static readonly Term MeanRun = new("mean_run_hours", "mean run", "średni czas ciągłej pracy", Gauge.Hours);
    public static readonly Term Dumped = new("dumped_mwh", "heat dumped", "ciepło zrzucone", Gauge.Mwh);
    public static readonly Term Gap = new("dispatch_gap", "proven gap to the optimum", "dowiedziona odległość od optimum", Gauge.Money);
    public static readonly Term ForesightCost = new(
        "foresight_cost",
        "cost of not knowing the whole year",
        "koszt nieznajomości całego roku",
        Gauge.Money
    );
}
