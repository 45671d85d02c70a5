using Heatworth.Climates;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Steps;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Carriers;

/// <summary>Prices that change within a year.</summary>
internal static class PriceKeys
{
    public static readonly string[] DayNames = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

    public static readonly NumberShape Level = ByYear(EnergyPrice, PricePerMass, PricePerVolume);

    public static readonly Field Factor = new(
        "factor",
        One(Number("1.23", Interval.NotNegative, new(0.1, 10))),
        new("factor on the file's prices", "mnożnik cen z pliku"),
        new(
            "For a tax, or for a market that is dearer or cheaper than the file's year.",
            "Na podatek albo na rynek droższy lub tańszy niż w roku z pliku."
        )
    )
    {
        Default = "1",
    };

    public static readonly Field Plus = new(
        "plus",
        ByYear(EnergyPrice with { Example = "25 ¤/MWh", Plausible = null }),
        new("surcharge", "dopłata"),
        new(
            "Added in every step, such as grid fees. It grows with the carrier's escalation.",
            "Dodawana w każdym kroku, np. opłaty sieciowe. Rośnie tak jak cena nośnika."
        )
    );

    public static readonly GroupShape Series = new([.. SeriesKeys.Series.Fields, Factor, Plus]);

    public static readonly Field Default = new(
        "default",
        Level,
        new("price at other times", "cena w pozostałym czasie"),
        new("It holds where no period does.", "Obowiązuje poza podanymi okresami.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Hours = new(
        "hours",
        new ListShape(new TextShape("22-6")),
        new("hours", "godziny"),
        new("22-6 is from 22:00 to 06:00. By default all day.", "22-6 to od 22:00 do 06:00. Domyślnie cała doba.")
    );

    public static readonly Field Days = new(
        "days",
        new ListShape(new TextShape("mon-fri")),
        new("days", "dni"),
        new(
            "Names or spans; mon-fri is Monday to Friday, and holiday a public holiday. By default all week.",
            "Nazwy angielskie lub zakresy; mon-fri to od poniedziałku do piątku, a holiday to święto. Domyślnie cały tydzień."
        )
    );

    public static readonly Field Months = new(
        "months",
        new ListShape(new TextShape("10-3")),
        new("months", "miesiące"),
        new(
            "Numbers, names or spans; 10-3 is October to March. By default all year.",
            "Numery, nazwy angielskie lub zakresy; 10-3 to od października do marca. Domyślnie cały rok."
        )
    );

    public static readonly Field PeriodPrice = new(
        "price",
        Level,
        new("price in the period", "cena w okresie"),
        new(
            "Per unit of energy, or per kg, litre or m³ with a heating value.",
            "Za jednostkę energii albo za kg, litr lub m³ wraz z wartością opałową."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Periods = new(
        "periods",
        new ListShape(new GroupShape(Hours, Days, Months, PeriodPrice)),
        new("periods", "strefy czasowe"),
        new("The first that fits a step sets its price.", "Cenę w kroku wyznacza pierwsza pasująca.")
    )
    {
        IsRequired = true,
    };

    public static readonly GroupShape Tariff = new(Default, Periods) { Main = Default };

    public static readonly Field TariffName = new(
        "tariff",
        new ChoiceShape([.. ZonedTariffs.All.Keys]),
        new("tariff group", "grupa taryfowa"),
        new(
            "A Polish household tariff, with Tauron's hours. Other operators' may differ.",
            "Grupa taryfowa dla gospodarstw domowych, z godzinami Taurona. U innych operatorów mogą być inne."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Zones = new(
        "zones",
        new ListShape(One(EnergyPrice with { Example = "0.61 ¤/kWh" })),
        new("price in each zone", "ceny w strefach"),
        new(
            "As on the invoice. G11: one. G12 and G12w: day, night. G13: morning peak, evening peak, the rest.",
            "Jak na fakturze. G11: jedna. G12 i G12w: dzienna, nocna. G13: szczyt przedpołudniowy, popołudniowy, pozostałe godziny."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly GroupShape ZonedTariff = new(TariffName, Zones);
}
