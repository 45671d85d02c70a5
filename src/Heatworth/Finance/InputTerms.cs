using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Finance;

/// <summary>Figures that follow straight from the inputs.</summary>
internal static class InputTerms
{
    public static readonly Term NominalRate = new("nominal_rate", "nominal discount rate", "nominalna stopa dyskontowa", Gauge.Percent);
    public static readonly Term GrossOutput = new("gross_output", "gross output", "produkcja brutto", Gauge.Kwh, Papers.Kusto("13, 14"));
    public static readonly Term Demand = new("total_mwh", "heat demand", "zapotrzebowanie na ciepło", Gauge.Mwh);
    public static readonly Term WeatherCorrection = new(
        "weather_correction",
        "correction for the weather",
        "korekta pogodowa",
        Gauge.Number
    );

    public static readonly Term MeasuredHeat = new("measured_heat", "measured heat", "ciepło zmierzone", Gauge.Kwh);
    public static readonly Term HeatFromFuel = new(
        "heat_from_fuel",
        "space heating from the fuel bill",
        "ciepło do ogrzewania z rachunku za paliwo",
        Gauge.Kwh
    );
    public static readonly Term Maintenance = new(
        "maintenance_cost",
        "cost of maintenance",
        "koszt konserwacji i remontów",
        Gauge.Money,
        Papers.Kusto("17, 18")
    );
    public static readonly Term OtherCost = new("other_cost", "other cost", "inny koszt", Gauge.Money, Papers.Noch("4–7, 10, 11"));
    public static readonly Term OutageCost = new(
        "outage_cost",
        "cost of outages",
        "koszt przerw w zasilaniu",
        Gauge.Money,
        Papers.Plants("2.11")
    );

    public static readonly Term DemandIndex = new(
        "demand_index",
        "demand over that of year 1",
        "zapotrzebowanie wobec roku 1",
        Gauge.Number
    );

    public static readonly Term OtherElectricity = new(
        "other_electricity_mwh",
        "other electricity",
        "pozostała energia elektryczna",
        Gauge.Mwh
    );

    public static readonly Term TotalInvestment = new(
        "total_investment",
        "investment in all stages",
        "nakłady wszystkich etapów",
        Gauge.Money,
        Papers.Kusto("4–6")
    );
}
