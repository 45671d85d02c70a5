using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Carriers;

internal static class CarrierKeys
{
    public static readonly QuantityKind Co2PerEnergy = new(
        new("a mass per energy", "masa na energię"),
        Dimension.Mass / Dimension.Energy,
        "200 kg/MWh",
        Interval.Any
    )
    {
        Plausible = new(0.002, 1.6),
    };
    public static readonly QuantityKind Co2PerVolume = new(
        new("a mass per volume", "masa na objętość"),
        Dimension.Mass / Dimension.Volume,
        "2 kg/m3",
        Interval.NotNegative
    );
    public static readonly QuantityKind Co2PerMass = new(
        new("a mass per mass", "masa na masę"),
        Dimension.None,
        "2400 kg/t",
        Interval.NotNegative
    )
    {
        Plausible = new(0.005, 4),
        RefusesPercent = true,
    };

    public static readonly Field Price = new(
        "price",
        new EitherShape(PriceKeys.Level, PriceKeys.Series, PriceKeys.Tariff),
        new("price", "cena"),
        new(
            "Per unit of energy, or per kg, litre or m³ with a heating value. An hourly study also takes a file or a tariff.",
            "Za jednostkę energii albo za kg, litr lub m³ wraz z wartością opałową. Analiza godzinowa przyjmuje też plik lub taryfę."
        )
    )
    {
        HasEscalationBeside = true,
        IsRequired = true,
    };

    public static readonly Field HeatingValue = new(
        "heating_value",
        One(
            new QuantityKind(new("an energy per mass", "energia na masę"), Dimension.Energy / Dimension.Mass, "27 MJ/kg", Interval.Positive)
            {
                Plausible = new(0.8, 40),
            },
            new QuantityKind(
                new("an energy per volume", "energia na objętość"),
                Dimension.Energy / Dimension.Volume,
                "30 MJ/m3",
                Interval.Positive
            )
            {
                Plausible = new(0.5, 13_000),
            }
        ),
        new("heating value", "wartość opałowa"),
        new(
            "The energy in the unit by which the fuel is sold. Efficiencies must refer to the same value, lower or higher.",
            "Energia w jednostce, w której sprzedaje się paliwo. Sprawności muszą odnosić się do tej samej wartości."
        )
    );

    public static readonly Field NetToGross = new(
        "net_to_gross",
        One(Share with { Example = "90.3%", Range = new(0.5, 1), Plausible = new(0.8, 1) }),
        new("net over gross heating value", "wartość opałowa do ciepła spalania"),
        new(
            "Give it where the bill's kWh are of gross value, as for gas (90.3%). Prices, charges and a fuel bill in units of energy "
                + "are then converted; efficiencies, the heating value and CO2 stay on the net value.",
            "Podaj, gdy kWh na rachunku dotyczą ciepła spalania, jak dla gazu (90,3%). Ceny, opłaty i rachunek w jednostkach energii "
                + "są wtedy przeliczane; sprawności, wartość opałowa i CO2 dotyczą wartości opałowej."
        )
    );

    public static readonly Field Co2 = new(
        "co2",
        ByYear(Co2PerEnergy, Co2PerVolume, Co2PerMass),
        new("CO2 factor", "wskaźnik emisji CO2"),
        new(
            "CO2 per unit bought. Without it the carrier counts as emitting none.",
            "CO2 na jednostkę zakupu. Bez niego nośnik liczy się jako bezemisyjny."
        )
    );

    public static readonly Field CarbonPrice = new(
        "carbon_price",
        ByYear(PricePerMass with { Example = "300 ¤/t", Range = Interval.NotNegative, Plausible = new(0.001, 0.9) }),
        new("carbon price", "cena emisji CO2"),
        new("Paid on the carrier's CO2. It grows with inflation.", "Płacona za emisję CO2 z nośnika. Rośnie z inflacją.")
    );

    public static readonly Field StandingAmount = new(
        "amount",
        ByYear(Money with { Example = "600 ¤", IsPerYear = true }),
        new("amount", "kwota"),
        new("The cost a year.", "Koszt roczny.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field StandingCharge = new(
        "standing_charge",
        GrowthKeys.Growing(StandingAmount),
        new("standing charge", "opłata stała"),
        new(
            "Paid once a year by each variant that uses the carrier. By default it grows with inflation.",
            "Płacona raz w roku przez każdy wariant, który używa nośnika. Domyślnie rośnie z inflacją."
        )
    );

    public static readonly GroupShape Carrier = new(
        Price,
        HeatingValue,
        NetToGross,
        GrowthKeys.Escalation,
        Co2,
        CarbonPrice,
        StandingCharge
    );
}
