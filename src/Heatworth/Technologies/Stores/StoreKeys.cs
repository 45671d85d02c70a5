using Heatworth.Demands;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.Stores;

internal static class StoreKeys
{
    public static readonly Field Volume = new(
        "volume",
        One(new QuantityKind(new("a volume", "objętość"), Dimension.Volume, "0.5 m3", Interval.NotNegative)),
        new("volume of water", "objętość wody"),
        new("With its temperature rise, in place of its size.", "Wraz z przyrostem temperatury, zamiast pojemności cieplnej.")
    )
    {
        Kinds = StudyKinds.Hourly,
        Rivals = ["size"],
    };

    public static readonly Field TemperatureRise = new(
        "temperature_rise",
        One(
            new QuantityKind(new("a temperature difference", "różnica temperatur"), Dimension.Temperature, "15 K", new(0, 300))
            {
                Plausible = new(3, 100),
            }
        ),
        new("temperature rise", "przyrost temperatury"),
        new("Of its water, from empty to full.", "Wody w zasobniku, od pustego do pełnego.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Temperature = new(
        "temperature",
        One(DemandKeys.WaterTemperature with { Example = "55 °C" }),
        new("store temperature", "temperatura zasobnika"),
        new(
            "Heat for it is made at this, and it serves only what needs no more. By default the highest that the demand needs.",
            "Przy niej wytwarza się ciepło dla zasobnika; nie zasila on cieplejszych odbiorów. Domyślnie najwyższa potrzebna w roku."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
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
    };

    public static readonly Field CarryOver = new(
        "carry_over",
        ChoiceShape.Flag,
        new("carries heat over the new year", "przenosi ciepło na następny rok"),
        new(
            "It starts the year as full as it ends it, as a seasonal store does. Otherwise it starts empty.",
            "Zaczyna rok tak napełniony, jak go kończy, jak magazyn sezonowy. W przeciwnym razie zaczyna pusty."
        )
    )
    {
        Default = "false",
        Kinds = StudyKinds.Hourly,
    };
}
