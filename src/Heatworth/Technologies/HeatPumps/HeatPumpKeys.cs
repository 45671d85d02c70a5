using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.HeatPumps;

internal static class HeatPumpKeys
{
    public static readonly QuantityKind CopValue = Number("3.5", new(0, 1000, ExcludesLow: true), new(1, 10));

    public static readonly Field Carnot = new(
        "carnot",
        One(Efficiency with { Example = "36%", Plausible = new(0.25, 0.7) }),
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

    public static readonly Field Cop = new(
        "cop",
        new EitherShape(One(CopValue), CarnotCop, TableCop),
        new("COP", "współczynnik COP"),
        new(
            "Heat over input, as a seasonal mean. An hourly study also takes a Carnot share or a table.",
            "Ciepło do zużycia energii, średnio w sezonie. Analiza godzinowa przyjmuje też udział w COP Carnota lub tabelę."
        )
    )
    {
        Rivals = ["efficiency"],
    };
}
