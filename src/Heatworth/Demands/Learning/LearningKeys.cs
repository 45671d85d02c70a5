using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Demands.Learning;

internal static class LearningKeys
{
    public static readonly Field Load = new(
        "load",
        SeriesKeys.PathOrSeries,
        new("readings", "odczyty"),
        Phrase.WithKeys(
            "The heat by hour, day or month. With `heat` or `fuel_bill` any unit will do, such as m³ of gas.",
            "Ciepło w godzinach, dniach lub miesiącach. Przy `heat` lub `fuel_bill` jednostka jest dowolna, np. m³ gazu."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Weather = new(
        "weather",
        SeriesKeys.PathOrSeries,
        new("weather of the readings", "pogoda z okresu odczytów"),
        new("The outdoor temperature of the same period.", "Temperatura zewnętrzna z tego samego okresu.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field DesignTemperature = new(
        "design_temperature",
        One(new QuantityKind(new("a temperature", "temperatura"), Dimension.Temperature, "-20 °C", new(-60, 10))),
        new("design temperature", "temperatura projektowa"),
        new(
            "The report gives the load at it. It changes no other figure.",
            "Raport podaje obciążenie przy niej. Nie zmienia innych wyników."
        )
    )
    {
        Default = "-20 °C",
    };

    public static readonly Field LearnFrom = new(
        "learn_from",
        new GroupShape(Load, Weather, DesignTemperature),
        new("demand learnt from readings", "zapotrzebowanie z odczytów"),
        Phrase.WithKeys(
            "Fits how a load follows weather, hour and weekday, and applies that to the study's weather. `heat` is then the whole year's.",
            "Dopasowuje zależność obciążenia od pogody, godziny i dnia tygodnia do pogody analizy. `heat` oznacza wtedy całe ciepło."
        )
    )
    {
        Rivals = ["profile"],
    };

    public static readonly Field FillGaps = new(
        "fill_gaps",
        ChoiceShape.Flag,
        new("fill long gaps", "uzupełnij długie luki"),
        Phrase.WithKeys(
            "Completes `profile` from a fit to `weather`, which must be of the same period.",
            "Uzupełnia `profile` z dopasowania do `weather`, która musi pochodzić z tego samego okresu."
        )
    );
}
