using Heatworth.Words;

namespace Heatworth.Files;

/// <summary>A commented study that runs as it is. Its text is the file of that name in examples/.</summary>
internal sealed record Template(string Name, Phrase Description)
{
    public string Text
    {
        get
        {
            using var reader = new StreamReader(
                typeof(Template).Assembly.GetManifestResourceStream($"templates/{Name}") ?? throw new FileNotFoundException(Name)
            );
            return reader.ReadToEnd();
        }
    }
}

internal static class Templates
{
    public static IReadOnlyList<Template> All { get; } =
    [
        new("house", new("A house off coal: insulation, grants and a loan", "Dom bez węgla: ocieplenie, dotacje i kredyt")),
        new("block", new("A block of flats, from its district-heating invoice", "Blok mieszkalny, według faktury za ciepło sieciowe")),
        new("pv-house", new("PV and a battery beside a heat pump", "Fotowoltaika i magazyn energii przy pompie ciepła")),
        new("hotel-chp", new("A hotel's CHP unit behind its own meter", "Kogeneracja w hotelu, na potrzeby własne")),
        new(
            "heat-pump",
            new("A house, hour by hour: gas or a heat pump, by tariff", "Dom, godzina po godzinie: gaz albo pompa ciepła, według taryf")
        ),
        new("heat-pump-yearly", new("A building: gas boiler, heat pump or both", "Budynek: kocioł gazowy, pompa ciepła albo oba")),
        new(
            "network-store",
            new("A network, hour by hour: CHP, a store and collectors", "Sieć, godzina po godzinie: kogeneracja, zasobnik i kolektory")
        ),
        new(
            "coal-plant",
            new(
                "A coal heating plant adds engines, an electric boiler, a tank",
                "Ciepłownia węglowa z silnikami, kotłem elektrodowym i akumulatorem"
            )
        ),
        new("network", new("A small network that sells heat, with a loan and tax", "Mała sieć sprzedająca ciepło, z kredytem i podatkiem")),
        new("risk", new("Scenarios and risk for a hybrid heat pump", "Scenariusze i ryzyko dla hybrydowej pompy ciepła")),
        new("sizing", new("The best sizes of a heat pump and its buffer", "Najlepsza moc pompy ciepła i pojemność bufora")),
        new("substitution-heating", new("Eight fuels for heating, ranked by EEES", "Osiem sposobów ogrzewania według EEES")),
        new(
            "substitution-hot-water",
            new("Thirteen supplies of hot water, ranked by EEES", "Trzynaście sposobów przygotowania ciepłej wody według EEES")
        ),
        new("plants", new("Power plants of unequal size, life and building time", "Elektrownie o różnej mocy, trwałości i czasie budowy")),
        new(
            "screening",
            new("Base, semi-peak and peak plants for a load curve", "Źródła podstawowe, podszczytowe i szczytowe dla wykresu obciążeń")
        ),
        new("shared-plant", new("One plant for several consumers", "Jedno źródło dla kilku odbiorców")),
        new("chp", new("CHP against a boiler, and against separate production", "Kogeneracja wobec kotła i gospodarki rozdzielonej")),
        new(
            "renewables",
            new("Wind, PV and small hydro that sell their output", "Wiatr, fotowoltaika i mała elektrownia wodna sprzedające energię")
        ),
        new("tank", new("A heat tank at a CHP plant", "Akumulator ciepła w elektrociepłowni")),
    ];
}
