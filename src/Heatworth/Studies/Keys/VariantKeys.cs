using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Studies.Model;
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

    public static readonly Field Sources = new(
        "sources",
        new NamedShape(SourceKeys.Source),
        new("sources", "źródła"),
        new("What the variant is made of, each under a name of your own.", "Z czego składa się wariant, każde pod własną nazwą.")
    )
    {
        IsRequired = true,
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

    public static readonly GroupShape Variant = new(Title, Control, Sources, Sales, PlantKeys.StandardPlant);
}
