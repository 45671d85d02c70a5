using Heatworth.Words;

namespace Heatworth.Studies.Presets;

internal enum Customer
{
    House,
    Block,
    Network,
}

/// <summary>A tariff, as the keys of a carrier. All its amounts are assumptions, without VAT.</summary>
/// <param name="Fuel">The library's fuel, which brings all but the prices.</param>
/// <param name="Polish">Its keys in Poland.</param>
/// <param name="Elsewhere">Its keys in other countries; null if it is Polish alone.</param>
internal sealed record CarrierPreset(string Name, Phrase Title, string Fuel, string Polish, string? Elsewhere = null)
{
    public Customer Customer { get; init; }

    /// <summary>Its price goes by the hour.</summary>
    public bool IsSimulated { get; init; }

    public string? KeysIn(string country) => country == "PL" ? Polish : Elsewhere;
}

/// <summary>Tariffs to start from. The Polish households' follow offers of 2026 that were read at second hand.</summary>
internal static class CarrierPresets
{
    private const string Electricity = "electricity";

    /// <summary>Fuels of buildings are to bear a carbon price from 2028, as networks do now. No law fixes how high.</summary>
    private const string Ets2 = "carbon_price: [0 PLN/t, 200 PLN/t]";

    public static IReadOnlyList<CarrierPreset> All { get; } =
    [
        new("g11", new("Electricity, G11", "Prąd, taryfa G11"), Electricity, "price: 0.50 PLN/kWh, distribution: 0.39 PLN/kWh"),
        Zoned("G12", "0.58 PLN/kWh, 0.38 PLN/kWh", "0.43 PLN/kWh, 0.13 PLN/kWh"),
        Zoned("G12w", "0.62 PLN/kWh, 0.41 PLN/kWh", "0.45 PLN/kWh, 0.13 PLN/kWh"),
        Zoned("G13", "0.48 PLN/kWh, 0.79 PLN/kWh, 0.43 PLN/kWh", "0.26 PLN/kWh, 0.43 PLN/kWh, 0.08 PLN/kWh"),
        new(
            "gas",
            new("Natural gas", "Gaz ziemny"),
            "gas",
            "price: 0.20 PLN/kWh, distribution: 0.05 PLN/kWh, standing_charge: 50 PLN/month, " + Ets2,
            "price: 0.10 EUR/kWh, standing_charge: 12 EUR/month"
        ),
        new("coal", new("Hard coal", "Węgiel kamienny"), "coal", "price: 1300 PLN/t, " + Ets2),
        new("oil", new("Heating oil", "Olej opałowy"), "oil", "price: 3.9 PLN/l, " + Ets2),
        new("lpg", new("LPG", "Gaz płynny"), "lpg", "price: 2.2 PLN/l, " + Ets2),
        new(
            "block_gas",
            new("Natural gas for a boiler room", "Gaz ziemny dla kotłowni"),
            "gas",
            "price: 0.23 PLN/kWh, distribution: 0.03 PLN/kWh, capacity_charge: 5000 PLN/MW/month, " + Ets2,
            "price: 0.09 EUR/kWh, capacity_charge: 12 EUR/kW/year"
        )
        {
            Customer = Customer.Block,
        },
        new(
            "block_power",
            new("Electricity for a boiler room", "Prąd dla kotłowni"),
            Electricity,
            "price: 0.55 PLN/kWh, distribution: 0.35 PLN/kWh, capacity_charge: 8000 PLN/MW/month",
            "price: 0.24 EUR/kWh, capacity_charge: 20 EUR/kW/year"
        )
        {
            Customer = Customer.Block,
        },
        new(
            "district_heat",
            new("District heat, with a capacity charge", "Ciepło sieciowe z opłatą za moc"),
            "district_heat",
            "price: 70 PLN/GJ, distribution: 22 PLN/GJ, capacity_charge: 18000 PLN/MW/month",
            "price: 110 EUR/MWh, capacity_charge: 50 EUR/kW/year"
        ),
        new(
            "market",
            new("Electricity at market prices", "Energia elektryczna po cenach rynkowych"),
            Electricity,
            Market("PLN", 1),
            Market("EUR", 0.2)
        )
        {
            Customer = Customer.Network,
            IsSimulated = true,
        },
        new(
            "plant_gas",
            new("Natural gas for a plant", "Gaz ziemny dla ciepłowni"),
            "gas",
            "price: 180 PLN/MWh, distribution: 30 PLN/MWh, carbon_price: 200 PLN/t",
            "price: 38 EUR/MWh, distribution: 12 EUR/MWh, carbon_price: 60 EUR/t"
        )
        {
            Customer = Customer.Network,
        },
        new(
            "plant_coal",
            new("Fine coal for a plant", "Miał węglowy dla ciepłowni"),
            "steam_coal",
            "price: 500 PLN/t, carbon_price: 200 PLN/t",
            "price: 130 EUR/t, carbon_price: 60 EUR/t"
        )
        {
            Customer = Customer.Network,
        },
    ];

    /// <summary>What exports earn where the study does not say: less than the mean, as PV sells when all PV does.</summary>
    public static string ExportPrice(string country) => country == "PL" ? "0.25 PLN/kWh" : "0.07 EUR/kWh";

    private static CarrierPreset Zoned(string tariff, string energy, string network) =>
        new(
            tariff.ToLowerInvariant(),
            new Phrase("Electricity, {0}", "Prąd, taryfa {0}").With(tariff),
            Electricity,
            $"price: {{tariff: {tariff}, zones: [{energy}]}}, distribution: {{tariff: {tariff}, zones: [{network}]}}"
        )
        {
            IsSimulated = true,
        };

    /// <summary>A made-up day of prices, which a file of real ones is to replace. It is bought and sold on one meter.</summary>
    private static string Market(string currency, double scale)
    {
        string Price(double inPln, string per = "MWh") => $"{Say.Plain(Math.Round(inPln * scale))} {currency}/{per}";
        var day =
            $"{{default: {Price(450)}, periods: [{{months: [4-9], hours: [10-16], price: {Price(150)}}}, "
            + $"{{hours: [17-22], price: {Price(650)}}}, {{hours: [23-6], price: {Price(370)}}}]}}";
        return $"price: {day}, distribution: {Price(120)}, capacity_charge: {Price(12_000, "MW/month")}, export_price: {day}";
    }
}
