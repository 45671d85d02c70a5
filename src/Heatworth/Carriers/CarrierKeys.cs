using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Library;
using Heatworth.Quantities;
using Heatworth.Words;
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
        new EitherShape(PriceKeys.Level, PriceKeys.Series, PriceKeys.Tariff, PriceKeys.ZonedTariff),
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

    public static readonly Field Distribution = new(
        "distribution",
        Price.Shape,
        new("distribution", "opłata dystrybucyjna zmienna"),
        Phrase.WithKeys(
            "A second price on each unit bought, in any form of `price` and with its escalation.",
            "Druga cena każdej kupionej jednostki, w dowolnej postaci `price` i z tym samym wzrostem."
        )
    )
    {
        HasEscalationBeside = true,
    };

    public static readonly Field CapacityCharge = new(
        "capacity_charge",
        ByYear(MoneyPerKw with { Example = "18500 ¤/MW/month", IsPerYear = true, Plausible = new(0.5, 500) }),
        new("capacity charge", "opłata za moc"),
        Phrase.WithKeys(
            "Paid on the year's highest draw, or on the variant's `ordered_capacity` if that is more. It grows with inflation.",
            "Płacona od największego poboru w roku albo od `ordered_capacity` wariantu, jeśli jest większa. Rośnie z inflacją."
        )
    );

    public static readonly Field ExportPrice = new(
        "export_price",
        Price.Shape,
        new("export price", "cena energii oddanej"),
        Phrase.WithKeys(
            "With it, all that a variant takes and gives in a step is netted, and what is over is sold at this. In any form of `price`.",
            "Z nią pobór i oddanie bilansuje się w każdym kroku, a nadwyżkę sprzedaje po tej cenie. W dowolnej postaci `price`."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
        HasEscalationBeside = true,
    };

    public static readonly Field DepositFactor = new(
        "factor",
        One(Number("1.23", Interval.Positive, new(1, 1.5))),
        new("factor on the deposit", "współczynnik korekcyjny"),
        new("A month's exports are credited at their value times this.", "Wartość energii oddanej w miesiącu mnoży się przez niego.")
    )
    {
        Default = "1.23",
    };

    public static readonly Field DepositMonths = new(
        "months",
        One(Whole(new("a count", "liczba"), "12", 1, 600)),
        new("months of validity", "ważność depozytu w miesiącach"),
        new("How long a month's deposit can be used.", "Jak długo można korzystać z depozytu z danego miesiąca.")
    )
    {
        Default = "12",
    };

    public static readonly Field DepositRefund = new(
        "refund",
        One(Share),
        new("refund", "zwrot nadpłaty"),
        new(
            "What expires is paid out up to this share of its month's value.",
            "Niewykorzystany depozyt zwraca się do tej części wartości z jego miesiąca."
        )
    )
    {
        Default = "30%",
    };

    public static readonly Field DepositLag = new(
        "lag",
        One(Whole(new("a count", "liczba"), "1", 0, 12)),
        new("months until it can be used", "opóźnienie w miesiącach"),
        new("0 spends a deposit in the month in which it arises.", "Przy 0 depozyt wykorzystuje się już w miesiącu, w którym powstał.")
    )
    {
        Default = "1",
    };

    public static readonly Field NetBilling = new(
        "net_billing",
        new EitherShape(ChoiceShape.Flag, new GroupShape(DepositFactor, DepositMonths, DepositRefund, DepositLag)),
        new("net-billing", "net-billing"),
        Phrase.WithKeys(
            "Exports fill a deposit that pays for `price` alone. The defaults are Poland's.",
            "Oddana energia zasila depozyt, który pokrywa tylko `price`. Wartości domyślne są polskie."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field PrimaryEnergy = new(
        "primary_energy_factor",
        One(Number("1.1", Interval.NotNegative, new(0, 3.5))),
        new("primary energy factor", "współczynnik nakładu energii pierwotnej"),
        new("Non-renewable primary energy for each unit bought.", "Nieodnawialna energia pierwotna na jednostkę zakupu.")
    );

    public static readonly Field Pollutants = new(
        "pollutants",
        new NamedShape(One(Co2PerEnergy with { Example = "60 g/GJ", Range = Interval.NotNegative, Plausible = null })),
        new("pollutants", "zanieczyszczenia"),
        new(
            "What burning it emits on site, such as PM10 or NOx, each under its name.",
            "Emisja ze spalania na miejscu, np. PM10 lub NOx, każda pod swoją nazwą."
        )
    );

    public static readonly GroupShape Carrier = new(
        FinanceKeys.Title,
        LibraryKeys.Fuel,
        Price,
        Distribution,
        HeatingValue,
        NetToGross,
        GrowthKeys.Escalation,
        StandingCharge,
        CapacityCharge,
        FinanceKeys.Vat,
        ExportPrice,
        NetBilling,
        Co2,
        CarbonPrice,
        PrimaryEnergy,
        Pollutants
    );

    /// <summary>The keys whose value may be a file or a tariff.</summary>
    public static readonly Field[] Prices = [Price, Distribution, ExportPrice];
}
