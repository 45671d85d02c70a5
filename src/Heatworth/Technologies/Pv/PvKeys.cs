using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies.Pv;

internal static class PvKeys
{
    private static readonly QuantityKind PerKelvin = new(
        new("a share per kelvin", "udział na kelwin"),
        Dimension.None / Dimension.Temperature,
        "-0.4%/K",
        new(-0.02, 0)
    );

    public static readonly Field ArrayShare = new(
        "share",
        One(Share with { Example = "50%" }),
        new("share of the capacity", "część mocy"),
        new("The arrays' shares add up to 100%.", "Udziały wszystkich połaci sumują się do 100%.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Arrays = new(
        "arrays",
        new ListShape(new GroupShape(ArrayShare, PlaneKeys.Tilt, PlaneKeys.Azimuth)),
        new("arrays", "połacie"),
        Phrase.WithKeys(
            "In place of one `tilt` and `azimuth`, where several share an inverter.",
            "Zamiast jednego `tilt` i `azimuth`, gdy kilka połaci ma wspólny falownik."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Losses = new(
        "losses",
        One(Share with { Example = "14%", Range = new(0, 1, ExcludesHigh: true), Plausible = new(0.03, 0.4) }),
        new("system losses", "straty instalacji"),
        new(
            "All of them, the inverter included, but not those from heat, reflection and weak light.",
            "Wszystkie, wraz z falownikiem, poza stratami z nagrzewania, odbicia i słabego światła."
        )
    )
    {
        Default = "14%",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field TemperatureCoefficient = new(
        "temperature_coefficient",
        One(PerKelvin),
        new("temperature coefficient", "współczynnik temperaturowy mocy"),
        new("Of the modules' power, from the data sheet.", "Mocy modułów, z karty katalogowej.")
    )
    {
        Default = "-0.4%/K",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Degradation = new(
        "degradation",
        One(Rate with { Example = "0.5%", Range = new(0, 1, ExcludesHigh: true), Plausible = new(0, 0.03) }),
        new("degradation", "degradacja"),
        new("The share of its output lost in each year of its age.", "Część produkcji tracona z każdym rokiem pracy.")
    )
    {
        Default = "0%",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Inverter = new(
        "inverter",
        One(Power with { Example = "5 kW" }),
        new("inverter's limit", "moc falownika"),
        new("The most that it gives.", "Największa oddawana moc.")
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Curtail = new(
        "curtail",
        ChoiceShape.Flag,
        new("holds back at negative prices", "ogranicza produkcję przy cenach ujemnych"),
        new("It exports nothing while exporting costs money.", "Nie oddaje energii do sieci, gdy trzeba za to dopłacać.")
    )
    {
        Default = "false",
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Profile = new(
        "profile",
        SeriesKeys.PathOrSeries,
        new("output as a series", "produkcja jako szereg"),
        new(
            "In place of the weather, such as a meter's export or PVGIS's hourly download.",
            "Zamiast danych pogodowych, np. z licznika albo godzinowy plik z PVGIS."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field ProfileCapacity = new(
        "profile_capacity",
        One(Power with { Example = "4 kW", Range = Interval.Positive }),
        new("capacity behind the series", "moc instalacji z szeregu"),
        Phrase.WithKeys(
            "With it the series is scaled to `capacity`, which can then be sized.",
            "Z nią szereg skaluje się do `capacity`, więc tę moc można dobierać."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };
}
