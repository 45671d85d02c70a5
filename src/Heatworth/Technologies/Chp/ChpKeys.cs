using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.Chp;

internal static class ChpKeys
{
    public static readonly Field ElectricPower = new(
        "power",
        One(Power),
        new("electric capacity", "moc elektryczna"),
        new("At full heat output.", "Przy pełnej mocy cieplnej.")
    )
    {
        Rivals = ["power_to_heat"],
    };

    public static readonly Field PowerToHeat = new(
        "power_to_heat",
        One(Number("0.95", new(0, 10), new(0.05, 2.5))),
        new("ratio of power to heat", "współczynnik skojarzenia"),
        Phrase.WithKeys("In place of `power`, which then follows the capacity.", "Zamiast `power`, która wynika wtedy z mocy cieplnej.")
    )
    {
        Rivals = ["power"],
    };

    public static readonly Field Credit = new(
        "credit",
        new TextShape("electricity", "carriers"),
        new("carrier credited", "rozliczenie energii elektrycznej"),
        new(
            "The carrier at whose price and CO2 the electricity is credited.",
            "Nośnik, po którego cenie i emisji CO2 zalicza się energię elektryczną."
        )
    );

    public static readonly Field Cooler = new(
        "cooler",
        ChoiceShape.Flag,
        new("cooler", "chłodnica"),
        new(
            "It may dump its heat, and so run wherever its electricity alone pays.",
            "Może zrzucać ciepło, a więc pracować zawsze, gdy opłaca się sama energia elektryczna."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field PremiumPrice = new(
        "price",
        ByYear(EnergyPrice with { Example = "150 ¤/MWh", Range = Interval.NotNegative }),
        new("premium per unit", "stawka premii"),
        new("On its electricity. It does not grow.", "Do energii elektrycznej. Nie jest waloryzowana.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field PremiumHours = new(
        "full_load_hours",
        One(new QuantityKind(new("a time", "czas"), Dimension.Time, "30000 h", Interval.NotNegative)),
        new("full-load hours with the premium", "godziny pełnej mocy z premią"),
        new("In all its years together.", "Łącznie we wszystkich latach.")
    );

    public static readonly Field PremiumYears = new(
        "years",
        One(Years with { Example = "15" }),
        new("years with the premium", "lata z premią"),
        new("From its first year of operation.", "Od pierwszego roku pracy.")
    );

    public static readonly Field Premium = new(
        "premium",
        new GroupShape(PremiumPrice, PremiumHours, PremiumYears),
        new("premium on electricity", "premia kogeneracyjna"),
        new("Paid on top of the price, but not while that is negative.", "Dopłata do ceny; nie przysługuje, gdy cena jest ujemna.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field ReferenceElectricity = new(
        "electricity",
        One(Efficiency with { Example = "53%" }),
        new("reference efficiency for electricity", "sprawność referencyjna wytwarzania energii elektrycznej"),
        new("After any corrections for the climate and the grid.", "Po ewentualnych korektach klimatycznej i sieciowej.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field ReferenceHeat = new(
        "heat",
        One(Efficiency with { Example = "92%" }),
        new("reference efficiency for heat", "sprawność referencyjna wytwarzania ciepła"),
        new("Of a boiler on the same fuel.", "Kotła na to samo paliwo.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field References = new(
        "reference_efficiencies",
        new EitherShape(
            new ChoiceShape([.. ReferenceEfficiencies.OfEu.Select(row => row.Fuel)]),
            new GroupShape(ReferenceElectricity, ReferenceHeat)
        ),
        new("reference efficiencies", "sprawności referencyjne"),
        new Phrase(
            "For its primary energy saving: a fuel, for the EU's values for new units without their corrections, or your own.",
            "Do oszczędności energii pierwotnej: paliwo, czyli wartości UE dla nowych jednostek bez korekt, albo własne wartości."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };
}
