using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A carrier, with assumed household prices that include tax and delivery.</summary>
/// <param name="Prices">In the order of <see cref="Country.All"/>, as are the CO2 factors.</param>
/// <param name="Co2">In kg/MWh; the last holds for the countries after it.</param>
/// <param name="BillUnits">Those in which a bill gives the amount, the most usual first.</param>
internal sealed record Fuel(Phrase Name, string[] Prices, string? HeatingValue, int[] Co2, string[] BillUnits)
{
    public static readonly Fuel Electricity = new(
        new("electricity", "energia elektryczna"),
        ["1.10 PLN/kWh", "0.32 EUR/kWh", "1.90 DKK/kWh"],
        null,
        [600, 360, 120],
        ["kWh", "MWh"]
    );
    public static readonly Fuel Gas = new(new("gas", "gaz"), ["3.70 PLN/m3", "1.25 EUR/m3", "12 DKK/m3"], "36 MJ/m3", [200], ["m3", "kWh"])
    {
        NetToGross = "90.3%",
    };
    public static readonly Fuel Pellets = new(
        new("pellets", "pellet"),
        ["1500 PLN/t", "340 EUR/t", "2900 DKK/t"],
        "17 MJ/kg",
        [0],
        ["t", "kg"]
    );
    public static readonly Fuel DistrictHeat = new(
        new("district_heat", "ciepło_sieciowe"),
        ["135 PLN/GJ", "160 EUR/MWh", "900 DKK/MWh"],
        null,
        [340, 200, 60],
        ["GJ", "MWh", "kWh"]
    );
    public static readonly Fuel Coal = new(
        new("coal", "węgiel"),
        ["1500 PLN/t", "600 EUR/t", "5500 DKK/t"],
        "26 MJ/kg",
        [340],
        ["t", "kg"]
    );
    public static readonly Fuel Oil = new(new("oil", "olej"), ["5 PLN/l", "1.05 EUR/l", "14 DKK/l"], "36 MJ/l", [270], ["l", "m3"]);

    /// <summary>For a fuel whose bill counts kWh of its gross heating value.</summary>
    public string? NetToGross { get; init; }
}
