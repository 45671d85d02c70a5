using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Series;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Steps;

/// <summary>Series from files, and the year on which they are laid.</summary>
internal static class SeriesKeys
{
    public static readonly Field File = new(
        "file",
        new ListShape(new TextShape("data.csv")),
        new("file", "plik"),
        new(
            "Its path from the study. Several files, or a name with *, make one series.",
            "Ścieżka względem analizy. Kilka plików lub nazwa z * tworzą jeden szereg."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Column = new(
        "column",
        new TextShape("Price"),
        new("column", "kolumna"),
        new("Any unique beginning or part of its header, or its number.", "Jednoznaczny początek lub fragment nagłówka albo jej numer.")
    );

    public static readonly Field Unit = new(
        "unit",
        new TextShape("kW"),
        new("unit", "jednostka"),
        new("Of the values, where the file does not tell it.", "Jednostka wartości, jeśli plik jej nie podaje.")
    );

    public static readonly Field Where = new(
        "where",
        new NamedShape(new TextShape("DK1"), "COLUMN"),
        new("rows to keep", "wybór wierszy"),
        new(
            "Keeps the rows in which each of these columns has that value.",
            "Zostawia wiersze, w których każda z tych kolumn ma podaną wartość."
        )
    );

    public static readonly Field RunningTotal = new(
        "running_total",
        ChoiceShape.Flag,
        new("a meter's running total", "stan licznika"),
        new(
            "Whether the values are a meter's readings, whose differences are taken. By default they are if they only rise.",
            "Czy wartości są stanami licznika, z których liczy się różnice. Domyślnie tak, jeśli stale rosną."
        )
    );

    public static readonly GroupShape Series = new(File, Column, Unit, Where, RunningTotal) { Main = File };

    /// <summary>A path or a list of paths alone, or a series with its keys.</summary>
    public static readonly EitherShape PathOrSeries = new(new TextShape("data.csv"), File.Shape, Series);

    public static readonly Field Year = new(
        "year",
        One(Whole(new("a year", "rok"), "2025", 1900, 2200)),
        new("calendar year", "rok kalendarzowy"),
        new(
            "It sets the weekdays, and picks one year of a longer file. By default that of the prices, else the load, "
                + "else the weather, else 2025.",
            "Wyznacza dni tygodnia i wybiera rok z dłuższego pliku. Domyślnie rok cen, inaczej obciążenia, inaczej pogody, inaczej 2025."
        )
    );

    public static readonly Field TimeZone = new(
        "time_zone",
        new TextShape("Europe/Warsaw"),
        new("time zone", "strefa czasowa"),
        new(
            "The clock of tariffs and hot water. By default the files' standard time all year, else UTC+1.",
            "Zegar taryf i ciepłej wody. Domyślnie czas zimowy plików przez cały rok, inaczej UTC+1."
        )
    );

    public static readonly Field Align = new(
        "align",
        new ChoiceShape("date", "weekday"),
        new("lining up other years", "dopasowanie innych lat"),
        new(
            "By weekday, a load or prices of another year, and that year's weather, move by up to three days so that weekdays match.",
            "Przy dopasowaniu dni tygodnia obciążenie lub ceny z innego roku, wraz z jego pogodą, przesuwa się najwyżej o trzy dni."
        )
    )
    {
        Default = "date",
    };

    public static readonly Field PublicHolidays = new(
        "holidays",
        new ChoiceShape(Holidays.Countries),
        new("public holidays", "święta"),
        new(
            "The country whose public holidays count as Sundays in a tariff's periods.",
            "Kraj, którego święta liczą się w strefach taryfy jak niedziele."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Calendar = new(
        "calendar",
        new GroupShape(Year, TimeZone, Align, PublicHolidays),
        new("calendar", "kalendarz"),
        new("The year that is simulated.", "Symulowany rok.")
    )
    {
        Kinds = StudyKinds.Hourly | StudyKinds.Tank,
    };
}
