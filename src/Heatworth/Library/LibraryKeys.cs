using Heatworth.Inputs.Fields;
using Heatworth.Words;

namespace Heatworth.Library;

internal static class LibraryKeys
{
    public static readonly Field Technology = new(
        "technology",
        new TextShape("air_heat_pump"),
        new("from the library", "z biblioteki"),
        new(
            "An entry of the library or of the price list. It fills in every key that is not given.",
            "Pozycja biblioteki lub cennika. Uzupełnia każdy klucz, którego nie podano."
        )
    );

    public static readonly Field Fuel = new(
        "fuel",
        new TextShape("gas"),
        new("fuel from the library", "paliwo z biblioteki"),
        new(
            "It fills in the heating value, the emissions, primary energy and an assumed price, where they are not given.",
            "Uzupełnia wartość opałową, emisje, energię pierwotną i założoną cenę, o ile ich nie podano."
        )
    );

    public static readonly Field Edition = new(
        "library",
        new ChoiceShape("1"),
        new("library's edition", "wydanie biblioteki"),
        new("By default the first. An edition never changes.", "Domyślnie pierwsze. Wydanie nigdy się nie zmienia.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Country = new(
        "country",
        new ChoiceShape(Conditions.Countries),
        new("country", "kraj"),
        new(
            "Whose figures the library gives. By default Poland's for PLN, Denmark's for DKK, and otherwise Germany's.",
            "Dla którego kraju biblioteka podaje dane. Domyślnie Polska dla PLN, Dania dla DKK, a poza tym Niemcy."
        )
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field PriceList = new(
        "price_list",
        new TextShape("prices.yaml"),
        new("price list", "cennik"),
        new(
            "A firm's own file of technologies, measures and fuels, which come before the library's.",
            "Własny plik firmy z technologiami, usprawnieniami i paliwami, które mają pierwszeństwo przed biblioteką."
        )
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    /// <summary>The key that names an entry of this shelf.</summary>
    public static Field Naming(Shelf shelf) => shelf == Shelf.Fuels ? Fuel : Technology;
}
