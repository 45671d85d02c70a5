using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>How heat pumps, stores and whole variants behave from step to step.</summary>
internal static class OperationKeys
{
    public const string InOrder = "in_order";

    public static readonly QuantityKind Cop = Number("3.5", new(0, 1000, ExcludesLow: true), new(1, 10));

    private static readonly string[] Converters = ["boiler", "heat_pump", "chp", "other"];

    public static readonly Field Carnot = new(
        "carnot",
        One(Efficiency with { Example = "45%", Plausible = new(0.25, 0.7) }),
        new("share of the Carnot COP", "udział w COP Carnota"),
        new(
            "That COP is the flow temperature over the lift, in kelvin; the lift counts as at least 5 K.",
            "Ten COP to temperatura zasilania przez różnicę temperatur, w kelwinach; różnica wynosi co najmniej 5 K."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field SourceTemperature = new(
        "source_temperature",
        One(DemandKeys.AirTemperature with { Example = "3 °C", Range = new(-90, 200), Plausible = new(-15, 80) }),
        new("source temperature", "temperatura dolnego źródła"),
        new(
            "Of the ground, water or waste heat. By default the outdoor air.",
            "Gruntu, wody lub ciepła odpadowego. Domyślnie powietrze zewnętrzne."
        )
    );

    public static readonly GroupShape CarnotCop = new(Carnot, SourceTemperature);

    public static readonly Field CopValues = new(
        "values",
        new ListShape(new ListShape(One(Cop))),
        new("COP", "współczynnik COP"),
        new(
            "A row for each flow temperature, with a value for each outdoor temperature.",
            "Wiersz dla każdej temperatury zasilania, z wartością dla każdej temperatury zewnętrznej."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly GroupShape TableCop = new(DemandKeys.Outdoor, DemandKeys.Flow, CopValues);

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
        new(
            "Shares of capacity: straight between the points and level beyond them.",
            "Części mocy capacity: liniowo między punktami i stałe poza nimi."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
        Types = Converters,
    };

    public static readonly Field CutOff = new(
        "min_outdoor_temperature",
        One(DemandKeys.AirTemperature with { Example = "-20 °C" }),
        new("lowest outdoor temperature", "najniższa temperatura pracy"),
        new("The source is off below it.", "Poniżej niej źródło jest wyłączone.")
    )
    {
        Kinds = StudyKinds.Hourly,
        Types = Converters,
    };

    public static readonly Field Size = new(
        "size",
        One(Energy with { Example = "20 kWh" }),
        new("store size", "pojemność zasobnika"),
        new(
            "The heat that it holds. A cubic metre of water holds 1.16 kWh for each kelvin.",
            "Ciepło, które mieści. Metr sześcienny wody mieści 1,16 kWh na każdy kelwin."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
        Types = ["store"],
    };

    public static readonly Field StandingLoss = new(
        "standing_loss",
        One(
            new QuantityKind(new("a share per hour", "udział na godzinę"), Dimension.None / Dimension.Time, "0.5%/h", new(0, 1))
            {
                Plausible = new(0, 0.05),
            }
        ),
        new("standing loss", "strata postojowa"),
        new("The share of its level that is lost in an hour.", "Część zgromadzonego ciepła tracona w ciągu godziny.")
    )
    {
        Default = "0%/h",
        Kinds = StudyKinds.Hourly,
        Types = ["store"],
    };

    public static readonly Field Control = new(
        "control",
        new ChoiceShape("cheapest", InOrder),
        new("control", "sterowanie"),
        new(
            "The least running cost of the year, or the sources as they are listed.",
            "Najniższy roczny koszt eksploatacji albo źródła w podanej kolejności."
        )
    )
    {
        Default = "cheapest",
        Kinds = StudyKinds.Hourly,
    };
}
