using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.HeatPumps;

internal static class HeatPumpKeys
{
    public static readonly QuantityKind CopValue = Number("3.5", new(0, 1000, ExcludesLow: true), new(1, 10));

    public static readonly Field Carnot = new(
        "carnot",
        One(Efficiency with { Example = "36%", Plausible = new(0.25, 0.7) }),
        new("share of the Carnot COP", "sprawność względem obiegu Carnota"),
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
        new ListShape(new ListShape(One(CopValue))),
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

    public static readonly Field LowPoints = new(
        "low",
        new ListShape(One(CopValue with { Plausible = new(1, 15) })),
        new("COPs for low temperature", "COP dla niskiej temperatury"),
        new(
            "The four of the 35 °C application, at −7, 2, 7 and 12 °C outdoors.",
            "Cztery dla zastosowania 35 °C, przy −7, 2, 7 i 12 °C na zewnątrz."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field MediumPoints = new(
        "medium",
        LowPoints.Shape,
        new("COPs for medium temperature", "COP dla średniej temperatury"),
        new("The same four of the 55 °C application.", "Te same cztery dla zastosowania 55 °C.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field BivalentTemperature = new(
        "bivalent_temperature",
        One(DemandKeys.AirTemperature with { Example = "-7 °C" }),
        new("bivalent temperature", "temperatura dwuwartościowa"),
        new("The data sheet's Tbiv.", "Tbiv z karty katalogowej.")
    );

    public static readonly Field BivalentCapacity = new(
        "bivalent_capacity",
        One(Power with { Example = "8 kW", Range = Interval.Positive }),
        new("capacity at Tbiv", "moc przy Tbiv"),
        new(
            "It is the pump's capacity from there up. The points of milder air are at part load, and tell nothing of it.",
            "To moc pompy od tej temperatury w górę. Punkty dla cieplejszego powietrza mierzy się przy części mocy."
        )
    );

    public static readonly Field LimitTemperature = new(
        "limit_temperature",
        One(DemandKeys.AirTemperature with { Example = "-10 °C" }),
        new("operating limit", "graniczna temperatura pracy"),
        Phrase.WithKeys(
            "The data sheet's TOL. Below it the pump is off, unless `min_outdoor_temperature` says otherwise.",
            "TOL z karty katalogowej. Poniżej pompa stoi, chyba że `min_outdoor_temperature` mówi inaczej."
        )
    );

    public static readonly Field LimitCapacity = new(
        "limit_capacity",
        One(Power with { Example = "7 kW" }),
        new("capacity at TOL", "moc przy TOL"),
        new("Between TOL and Tbiv the capacity is a straight line.", "Między TOL a Tbiv moc zmienia się liniowo.")
    );

    public static readonly Field[] CapacityPoints = [BivalentTemperature, BivalentCapacity, LimitTemperature, LimitCapacity];

    public static readonly Field En14825 = new(
        "en14825",
        new GroupShape([LowPoints, MediumPoints, .. CapacityPoints]),
        new("test points of EN 14825", "punkty pomiarowe EN 14825"),
        new("From the data sheet, for the average climate.", "Z karty katalogowej, dla klimatu umiarkowanego.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field FieldFactor = new(
        "field_factor",
        One(Number("0.88", new(0, 2, ExcludesLow: true), new(0.6, 1.1))),
        new("factor for real use", "współczynnik warunków rzeczywistych"),
        new(
            "Metered pumps reach about this share of their certified COP.",
            "Mniej więcej taką część COP z certyfikatu osiągają pompy opomiarowane."
        )
    )
    {
        Default = "0.88",
    };

    public static readonly GroupShape CertifiedCop = new(En14825, FieldFactor);

    public static readonly Field Cop = new(
        "cop",
        new EitherShape(One(CopValue), CarnotCop, TableCop, CertifiedCop),
        new("COP", "współczynnik COP"),
        new(
            "Heat over input, as a seasonal mean. An hourly study also takes a Carnot share, a table or test points.",
            "Ciepło do zużycia energii, średnio w sezonie. Analiza godzinowa przyjmuje też sprawność względem obiegu Carnota, "
                + "tabelę lub punkty pomiarowe."
        )
    )
    {
        Rivals = ["efficiency"],
    };
}
