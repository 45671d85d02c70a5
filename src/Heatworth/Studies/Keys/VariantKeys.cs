using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Measures;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

internal static class VariantKeys
{
    public const string InOrder = "in_order";

    public static readonly Field Title = new(
        "title",
        new TextShape("Heat pump with a peak boiler"),
        new("title", "tytuł"),
        new("Shown in reports in place of the name.", "Pokazywany w raportach zamiast nazwy.")
    );

    public static readonly Field BasedOn = new(
        "based_on",
        new TextShape("today", "variants"),
        new("based on", "na podstawie wariantu"),
        new(
            "A variant above this one, all of which it takes over. A key or a name that it gives itself replaces the other's.",
            "Wcześniejszy wariant, z którego przejmuje wszystko. Własny klucz lub element o tej samej nazwie zastępuje przejęty."
        )
    );

    public static readonly Field Without = new(
        "without",
        new ListShape(new TextShape("old_boiler")),
        new("without", "z pominięciem"),
        Phrase.WithKeys(
            "The sources, measures or grants of `based_on` that it does not take over.",
            "Źródła, usprawnienia lub dotacje z `based_on`, których nie przejmuje."
        )
    );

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

    public static readonly Field Foresight = new(
        "foresight",
        One(new QuantityKind(new("a time", "czas"), Dimension.Time, "36 h", new(24, 744))),
        new("foresight", "horyzont planowania"),
        new(
            "The variant is planned anew each noon over this time. By default it knows the whole year.",
            "Pracę wariantu planuje się codziennie w południe na tyle godzin naprzód. Domyślnie znany jest cały rok."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Sources = new(
        "sources",
        new NamedShape(SourceKeys.Source),
        new("sources", "źródła"),
        new("What the variant is made of, each under a name of your own.", "Z czego składa się wariant, każde pod własną nazwą.")
    )
    {
        IsUsual = true,
    };

    public static readonly Field SalesPrice = new(
        "price",
        ByYear(EnergyPrice with { Example = "85 ¤/GJ" }),
        new("selling price", "cena sprzedaży"),
        new("Per unit sold.", "Za sprzedaną jednostkę.")
    )
    {
        HasEscalationBeside = true,
        IsRequired = true,
    };

    public static readonly Field SalesShare = new(
        "share",
        One(Share with { Example = "80%" }),
        new("share sold", "udział sprzedaży"),
        new("Of the variant's output.", "W produkcji wariantu.")
    )
    {
        Default = "100%",
    };

    public static readonly Field Sales = new(
        "sales",
        new GroupShape(SalesPrice, SalesShare, GrowthKeys.Escalation),
        new("sales", "sprzedaż"),
        new("Revenue from selling the output.", "Przychód ze sprzedaży produkcji.")
    );

    public static readonly Field Candidate = new(
        "candidate",
        ChoiceShape.Flag,
        new("may be chosen", "może być wybrany"),
        new(
            "If not, it may be the reference but never the best, as with a boiler that must go.",
            "Jeśli nie, może być wariantem odniesienia, ale nie najlepszym, jak kocioł, który trzeba wymienić."
        )
    )
    {
        Default = "true",
    };

    public static readonly Field FlowTemperature = new(
        "flow_temperature",
        DemandKeys.FlowTemperature.Shape,
        new("flow temperature of the variant", "temperatura zasilania w wariancie"),
        new(
            "In place of the demand's, as after insulation or new radiators.",
            "Zamiast podanej w zapotrzebowaniu, np. po ociepleniu lub wymianie grzejników."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field OrderedCapacity = new(
        "ordered_capacity",
        new NamedShape(One(Power with { Example = "260 kW" }), "CARRIER"),
        new("ordered capacity", "moc zamówiona"),
        Phrase.WithKeys(
            "By carrier. Its `capacity_charge` is paid on no less.",
            "Według nośnika. Jego `capacity_charge` płaci się co najmniej od niej."
        )
    );

    public static readonly Field Meter = new(
        "meter",
        new TextShape("grid", "carriers"),
        new("meter", "licznik"),
        new(
            "The carrier of this variant's other electricity, PV and battery. By default that of the demand's electricity.",
            "Nośnik pozostałej energii elektrycznej, fotowoltaiki i magazynu w tym wariancie. Domyślnie ten z zapotrzebowania."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    public static readonly Field Loan = new(
        "loan",
        FinanceKeys.Loan.Shape,
        new("loan for the whole variant", "kredyt na cały wariant"),
        new(
            "For all sources and measures that have no loan of their own. It is drawn as they are paid for.",
            "Na wszystkie źródła i usprawnienia bez własnego kredytu. Wypłaca się go wraz z ich nakładami."
        )
    );

    public static readonly GroupShape Variant = new(
        Title,
        BasedOn,
        Without,
        Candidate,
        Control,
        Foresight,
        FlowTemperature,
        Meter,
        OrderedCapacity,
        Sources,
        MeasureKeys.Measures,
        GrantKeys.Grants,
        Loan,
        Sales,
        PlantKeys.StandardPlant
    );
}
