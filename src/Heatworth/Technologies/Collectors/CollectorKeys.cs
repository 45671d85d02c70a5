using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.Collectors;

/// <summary>Solar collectors in an hourly study.</summary>
internal static class CollectorKeys
{
    private static readonly Dimension LossPerKelvin = Dimension.Power / Dimension.Area / Dimension.Temperature;

    public static readonly Field Area = Key(
        "area",
        new(new("an area", "powierzchnia"), Dimension.Area, "6 m2", Interval.NotNegative),
        new("collector area", "powierzchnia kolektorów"),
        new(
            "The area to which the data sheet's terms refer, usually the gross one.",
            "Powierzchnia, do której odnoszą się dane z karty, zwykle brutto."
        )
    );

    public static readonly Field PeakEfficiency = Key(
        "peak_efficiency",
        Efficiency with
        {
            Example = "78%",
        },
        new("peak efficiency", "sprawność optyczna"),
        new("η0 of ISO 9806.", "η0 według ISO 9806.")
    );

    public static readonly Field LinearLoss = Key(
        "a1",
        new(new("a heat loss coefficient", "współczynnik strat ciepła"), LossPerKelvin, "3.6 W/m2K", new(0, 0.1)),
        new("linear loss coefficient", "liniowy współczynnik strat"),
        new("a1 of ISO 9806.", "a1 według ISO 9806.")
    );

    public static readonly Field QuadraticLoss = Key(
        "a2",
        new(
            new("a quadratic loss coefficient", "kwadratowy współczynnik strat"),
            LossPerKelvin / Dimension.Temperature,
            "0.014 W/m2K2",
            new(0, 0.001)
        ),
        new("quadratic loss coefficient", "kwadratowy współczynnik strat"),
        new("a2 of ISO 9806.", "a2 według ISO 9806.")
    );

    public static readonly Field ModifierAt50 = Key(
        "k50",
        Number("0.94", new(0.5, 1)),
        new("incidence angle modifier", "modyfikator kąta padania"),
        new("K at 50° of ISO 9806.", "K przy 50° według ISO 9806."),
        "0.94"
    );

    public static readonly Field FluidTemperature = Key(
        "fluid_temperature",
        DemandKeys.WaterTemperature with
        {
            Example = "50 °C",
        },
        new("mean fluid temperature", "średnia temperatura czynnika"),
        new("Halfway between the collectors' inlet and outlet.", "Średnia z wlotu i wylotu kolektorów.")
    );

    public static readonly Field[] All =
    [
        Area,
        PlaneKeys.Tilt,
        PlaneKeys.Azimuth,
        PeakEfficiency,
        LinearLoss,
        QuadraticLoss,
        ModifierAt50,
        FluidTemperature,
    ];

    private static Field Key(string key, QuantityKind kind, Phrase label, Phrase help, string? byDefault = null) =>
        new(key, One(kind), label, help)
        {
            Default = byDefault,
            Kinds = StudyKinds.Hourly,
        };
}
