using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Technologies;

/// <summary>The keys of a source whose units start and stop.</summary>
internal static class UnitKeys
{
    public static readonly Field Units = Hourly(
        "units",
        One(Whole(new("a count of units", "liczba jednostek"), "2", 1, 50)),
        new("equal units", "liczba jednakowych jednostek"),
        new(
            "By default one. The capacities and the yearly amounts are for all of them together.",
            "Domyślnie jedna. Moce i kwoty roczne dotyczą wszystkich jednostek razem."
        )
    );

    public static readonly Field MinLoad = Hourly(
        "min_load",
        One(Share with { Example = "50%" }),
        new("least load", "minimum techniczne"),
        new("A unit is off, or gives at least this share of its capacity.", "Jednostka stoi albo oddaje co najmniej tę część swojej mocy.")
    );

    public static readonly Field MinLoadEfficiency = Hourly(
        "min_load_efficiency",
        TechnologyKeys.Efficiency.Shape,
        new("efficiency at the least load", "sprawność przy minimum technicznym"),
        Phrase.WithKeys(
            "`efficiency` then holds at full load, and the fuel is a straight line between the two.",
            "`efficiency` dotyczy wtedy pełnej mocy, a zużycie paliwa zmienia się między nimi liniowo."
        )
    );

    public static readonly Field StartCost = Hourly(
        "start_cost",
        One(Money with { Example = "40 ¤", Plausible = null }),
        new("cost of a start", "koszt rozruchu"),
        new("Of one unit. It grows with inflation.", "Jednej jednostki. Rośnie z inflacją.")
    );

    public static readonly Field MinRunTime = Hourly(
        "min_run_time",
        One(new QuantityKind(new("a time", "czas"), Dimension.Time, "3 h", new(0, 8784))),
        new("least run time", "minimalny czas pracy"),
        new("Once started, a unit runs at least this long.", "Po rozruchu jednostka pracuje co najmniej tyle.")
    );

    public static readonly Field From = new(
        "from",
        new TextShape("07-01"),
        new("first day", "pierwszy dzień"),
        new("As month-day.", "Jako miesiąc-dzień.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field To = new(
        "to",
        new TextShape("07-14"),
        new("last day", "ostatni dzień"),
        new("As month-day; it is included.", "Jako miesiąc-dzień, włącznie.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Unavailable = Hourly(
        "unavailable",
        new ListShape(new GroupShape(From, To)),
        new("outages", "postoje"),
        new("The days of each year on which the whole source is off.", "Dni każdego roku, w których całe źródło jest wyłączone.")
    );

    public static readonly Field Renewable = Hourly(
        "renewable_share",
        One(Share with { Example = "100%" }),
        new("renewable share", "udział OZE"),
        new("The part of its heat that counts as renewable.", "Część jego ciepła zaliczana do odnawialnych źródeł energii.")
    );

    public static readonly Field Waste = Hourly(
        "waste_share",
        One(Share with { Example = "100%" }),
        new("share of waste heat", "udział ciepła odpadowego"),
        new("The part of its heat that counts as waste heat.", "Część jego ciepła zaliczana do ciepła odpadowego.")
    );

    public static readonly Field[] All = [Units, MinLoad, StartCost, MinRunTime, Unavailable, Renewable, Waste];

    private static Field Hourly(string key, Shape shape, Phrase label, Phrase help) =>
        new(key, shape, label, help) { Kinds = StudyKinds.Hourly };
}
