using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A usual way to heat a building. Every figure here is an assumption, and a study that is made from it says so.</summary>
/// <param name="Name">In a study, where it also names the source.</param>
/// <param name="Performance">Its efficiency when new or, for a heat pump, its share of the Carnot COP.</param>
/// <param name="Outlay">With fitting, in PLN: a fixed part and a part per kW.</param>
internal sealed record HeatingOption(
    string Id,
    Phrase Name,
    Phrase Title,
    Fuel Fuel,
    string Performance,
    (double Fixed, double PerKw) Outlay
)
{
    public static IReadOnlyList<HeatingOption> All { get; } =
    [
        new(
            "air",
            new("air_pump", "pompa_powietrzna"),
            new("Air heat pump", "Pompa ciepła powietrzna"),
            Fuel.Electricity,
            "36%",
            (20_000, 3000)
        )
        {
            IsPump = true,
            Life = 18,
        },
        new(
            "ground",
            new("ground_pump", "pompa_gruntowa"),
            new("Ground heat pump", "Pompa ciepła gruntowa"),
            Fuel.Electricity,
            "41%",
            (30_000, 5500)
        )
        {
            IsPump = true,
            SourceTemperature = "2 °C",
            Life = 25,
        },
        new("gas", new("gas_boiler", "kocioł_gazowy"), new("Gas boiler", "Kocioł gazowy"), Fuel.Gas, "96%", (13_000, 400))
        {
            OldEfficiency = "88%",
        },
        new(
            "pellets",
            new("pellet_boiler", "kocioł_na_pellet"),
            new("Pellet boiler", "Kocioł na pellet"),
            Fuel.Pellets,
            "88%",
            (20_000, 700)
        )
        {
            OldEfficiency = "82%",
        },
        new(
            "district",
            new("substation", "węzeł_cieplny"),
            new("District heat", "Ciepło sieciowe"),
            Fuel.DistrictHeat,
            "98%",
            (20_000, 400)
        )
        {
            OldEfficiency = "96%",
            Life = 25,
        },
        new(
            "electric",
            new("electric_boiler", "kocioł_elektryczny"),
            new("Electric boiler", "Kocioł elektryczny"),
            Fuel.Electricity,
            "99%",
            (5000, 200)
        )
        {
            OldEfficiency = "99%",
        },
        new("coal", new("coal_boiler", "kocioł_węglowy"), new("Coal boiler", "Kocioł węglowy"), Fuel.Coal, "85%", (15_000, 500))
        {
            OldEfficiency = "70%",
            IsOffered = false,
        },
        new("oil", new("oil_boiler", "kocioł_olejowy"), new("Oil boiler", "Kocioł olejowy"), Fuel.Oil, "93%", (18_000, 400))
        {
            OldEfficiency = "85%",
            IsOffered = false,
        },
    ];

    public bool IsPump { get; init; }

    /// <summary>Null for the outdoor air.</summary>
    public string? SourceTemperature { get; init; }

    /// <summary>That of one which has been in use for years; null where it is not offered as the present source.</summary>
    public string? OldEfficiency { get; init; }

    /// <summary>As something new to compare.</summary>
    public bool IsOffered { get; init; } = true;

    public int Life { get; init; } = 20;
}
