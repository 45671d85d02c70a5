using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies;

/// <summary>The keys that several technologies take.</summary>
internal static class TechnologyKeys
{
    public static readonly Field Capacity = new(
        "capacity",
        One(Power),
        new("capacity", "moc"),
        new("The most that it gives; heat, for a CHP.", "Największa oddawana moc; dla kogeneracji cieplna.")
    )
    {
        Rivals = ["charging_time"],
    };

    public static readonly Field ChargingTime = new(
        "charging_time",
        One(new QuantityKind(new("a time", "czas"), Dimension.Time, "2 h", new(0, 8784, ExcludesLow: true))),
        new("time to fill", "czas ładowania"),
        Phrase.WithKeys("In place of `capacity`, which then follows the size.", "Zamiast `capacity`, która wynika wtedy z pojemności.")
    )
    {
        Rivals = ["capacity"],
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field FullLoadHours = new(
        "full_load_hours",
        One(YearlyHours),
        new("full-load hours", "czas użytkowania mocy zainstalowanej"),
        new("Gross output a year over capacity.", "Roczna produkcja brutto podzielona przez moc.")
    )
    {
        Rivals = ["output"],
        Kinds = StudyKinds.Yearly,
    };

    public static readonly Field Output = new(
        "output",
        new EitherShape(One(YearlyEnergy), new ChoiceShape("rest")),
        new("gross output", "produkcja brutto"),
        Phrase.WithKeys(
            "A year, in place of `full_load_hours`. `rest` is what the variant's other sources and measures leave of the reference's.",
            "Roczna, zamiast `full_load_hours`. `rest` to reszta produkcji wariantu odniesienia po innych źródłach i usprawnieniach."
        )
    )
    {
        Rivals = ["full_load_hours"],
        Kinds = StudyKinds.Yearly,
    };

    public static readonly Field OwnUse = new(
        "own_use",
        One(Share with { Example = "5%", Range = new(0, 1, ExcludesHigh: true), Plausible = new(0, 0.3) }),
        new("own use", "potrzeby własne"),
        new("The share of gross output that the source uses itself.", "Część produkcji brutto zużywana przez samo źródło.")
    )
    {
        Default = "0%",
    };

    public static readonly Field Carrier = new(
        "carrier",
        new TextShape("gas", "carriers"),
        new("carrier", "nośnik energii"),
        new("The fuel or energy that it takes.", "Pobierane paliwo lub energia.")
    );

    // Condensing boilers pass 100% of the lower heating value.
    public static readonly Field Efficiency = new(
        "efficiency",
        One(QuantityKinds.Efficiency with { Range = new(0, 1.2, ExcludesLow: true), Plausible = new(0.2, 1.11) }),
        new("efficiency", "sprawność"),
        new(
            "Gross output over input, as a yearly mean; for a CHP, heat plus power over fuel.",
            "Produkcja brutto do zużycia, średnio w roku; dla kogeneracji ciepło i energia elektryczna do paliwa."
        )
    )
    {
        Rivals = ["cop"],
    };

    public static readonly Field MotorEfficiency = new(
        "motor_efficiency",
        One(QuantityKinds.Efficiency with { Example = "95%", Plausible = new(0.6, 1) }),
        new("motor efficiency", "sprawność silnika elektrycznego"),
        new("Leave it out where the COP already counts the motor.", "Pomiń, jeśli COP uwzględnia już silnik.")
    )
    {
        Default = "100%",
    };

    public static readonly Field ConsumablesFactor = new(
        "consumables_factor",
        ByYear(Number("1.02", Interval.Positive, new(1, 1.5))),
        new("consumables factor", "współczynnik materiałów ruchowych"),
        new("It multiplies the cost of the carrier.", "Mnoży koszt nośnika energii.")
    )
    {
        Default = "1",
    };

    public static readonly Field CapacityShare = new(
        "share",
        new ListShape(One(Share with { Example = "70%", Range = new(0, 5) })),
        new("share of the capacity", "część mocy"),
        new("One for each outdoor temperature.", "Po jednej na każdą temperaturę zewnętrzną.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field CapacityCurve = new(
        "capacity_curve",
        new GroupShape(DemandKeys.Outdoor, CapacityShare),
        new("capacity by outdoor temperature", "moc według temperatury zewnętrznej"),
        Phrase.WithKeys(
            "Shares of capacity: straight between the points and level beyond them.",
            "Procent mocy znamionowej `capacity`: liniowo między punktami i stałe poza nimi."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field CutOff = new(
        "min_outdoor_temperature",
        One(DemandKeys.AirTemperature with { Example = "-20 °C" }),
        new("lowest outdoor temperature", "najniższa temperatura pracy"),
        new("The source is off below it.", "Poniżej niej źródło jest wyłączone.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Size = new(
        "size",
        One(Energy with { Example = "20 kWh" }),
        new("size", "pojemność"),
        new("The energy that it holds.", "Energia, którą mieści.")
    )
    {
        Kinds = StudyKinds.Hourly,
        Rivals = ["volume"],
    };

    public static readonly Field Serves = new(
        "serves",
        new ListShape(new ChoiceShape("heating", "hot_water", "store")),
        new("what it serves", "co zasila"),
        new("By default all three.", "Domyślnie wszystkie trzy odbiory.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field MaxFlowTemperature = new(
        "max_flow_temperature",
        One(DemandKeys.WaterTemperature with { Example = "55 °C" }),
        new("highest flow temperature", "najwyższa temperatura zasilania"),
        new("It gives nothing that needs more.", "Nie zasila odbiorów, które wymagają wyższej.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    /// <summary>Of every source that gives the variant's output.</summary>
    public static readonly Field[] OfOutput = [Capacity, FullLoadHours, Output, OwnUse];

    /// <summary>Of every source that buys its energy, after its carrier and its efficiency.</summary>
    public static readonly Field[] OfConversion = [MotorEfficiency, ConsumablesFactor];

    /// <summary>Of every source of heat that can be turned on and off.</summary>
    public static Field[] OfLimits => [Serves, MaxFlowTemperature, CapacityCurve, CutOff, .. UnitKeys.All];
}
