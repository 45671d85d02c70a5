using Heatworth.Inputs.Fields;
using Heatworth.Words;

namespace Heatworth.Studies.Keys;

/// <summary>The least shares of heat by which a network counts as efficient. Results have the same keys.</summary>
internal static class HeatShareKeys
{
    public static readonly Field Renewable = Share("renewable", new("renewable heat", "ciepło z OZE"));

    public static readonly Field Waste = Share("waste", new("waste heat", "ciepło odpadowe"));

    public static readonly Field Chp = Share("chp", new("heat from CHP", "ciepło z kogeneracji"));

    public static readonly Field RenewableAndWaste = Share(
        "renewable_and_waste",
        new("renewable and waste heat", "ciepło z OZE i odpadowe")
    );

    public static readonly Field Together = Share(
        "together",
        new("renewable, waste and CHP heat together", "ciepło z OZE, odpadowe i z kogeneracji łącznie")
    );

    public static readonly Field Thresholds = new(
        "heat_share_thresholds",
        new ListShape(new GroupShape(Renewable, Waste, Chp, RenewableAndWaste, Together)),
        new("thresholds for the shares of heat", "progi udziałów ciepła"),
        new(
            "Tests such as those of efficient district heating. A variant must pass any one, by reaching all the shares in it.",
            "Kryteria, np. efektywnego systemu ciepłowniczego. Wariant musi spełnić dowolne z nich, osiągając wszystkie jego udziały."
        )
    )
    {
        Kinds = StudyKinds.Hourly,
    };

    private static Field Share(string key, Phrase label) =>
        new(
            key,
            QuantityKinds.One(QuantityKinds.Share with { Example = "50%" }),
            label,
            new("The least share of all heat made.", "Najmniejszy udział w całym wytworzonym cieple.")
        );
}
