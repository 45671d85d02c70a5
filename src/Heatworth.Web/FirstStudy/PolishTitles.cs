using Heatworth.Files;
using Heatworth.Inputs.Trees;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>
/// The templates' titles in Polish, since titles are what a report shows. Keys and comments stay as the examples have them.
/// </summary>
internal static class PolishTitles
{
    private const string Gas = "Kocioł gazowy";
    private const string Hybrid = "Pompa i kocioł";

    private static readonly string[] Holders = ["sources", "measures", "grants"];

    private static readonly (string, string)[] Fuels =
    [
        ("pea_coal", "Węgiel groszek"),
        ("chestnut_coal", "Węgiel orzech"),
        ("district_heat", "Ciepło sieciowe"),
        ("oil", "Olej opałowy"),
        ("pellet", "Pellet"),
    ];

    private static readonly Dictionary<string, (string Study, (string Name, string Title)[] Variants)> ByTemplate = new()
    {
        ["house"] = (
            "Dom pod Krakowem: wymiana kotła węglowego",
            [
                ("coal", "Węgiel, jak dziś"),
                ("pellets", "Kocioł na pellet"),
                ("pump", "Pompa ciepła"),
                ("insulated", "Ocieplenie i pompa ciepła"),
            ]
        ),
        ["block"] = (
            "Blok 60 mieszkań z ciepłem sieciowym",
            [("network", "Ciepło sieciowe"), ("gas", "Własna kotłownia gazowa"), ("hybrid", "Ciepło sieciowe i pompa ciepła")]
        ),
        ["pv-house"] = (
            "Dom z pompą ciepła, fotowoltaiką i magazynem energii",
            [("today", "Sama pompa ciepła"), ("pv", "Z fotowoltaiką"), ("battery", "Z fotowoltaiką i magazynem")]
        ),
        ["hotel-chp"] = ("Hotel z małą kogeneracją", [("boiler", "Sam kocioł"), ("chp", "Kogeneracja z zasobnikiem")]),
        ["heat-pump"] = (
            "Dom pod Warszawą: gaz albo pompa ciepła",
            [
                ("gas", Gas),
                ("pump_G11", "Pompa ciepła w G11"),
                ("pump_G12w", "Pompa ciepła w G12w"),
                ("buffer_G12w", "G12w z buforem"),
            ]
        ),
        ["heat-pump-yearly"] = (
            "Budynek wielorodzinny, 240 MWh rocznie",
            [("gas", Gas), ("hybrid", Hybrid), ("heat_pump", "Sama pompa ciepła")]
        ),
        ["network-store"] = (
            "Sieć miejska, 30 GWh rocznie",
            [("existing", "Stan obecny"), ("with_store", "Z zasobnikiem"), ("with_sun", "Zasobnik i kolektory")]
        ),
        ["coal-plant"] = (
            "Ciepłownia węglowa, 70 GWh rocznie",
            [("coal", "Same kotły węglowe"), ("engines", "Z dwoma silnikami"), ("flexible", "Silniki, kocioł elektrodowy, akumulator")]
        ),
        ["network"] = ("Mała sieć ciepłownicza, 4400 MWh rocznie", [("coal", "Kocioł węglowy"), ("hybrid", Hybrid)]),
        ["risk"] = ("Budynek wielorodzinny: scenariusze i ryzyko", [("gas", Gas), ("hybrid", Hybrid)]),
        ["sizing"] = ("Budynek wielorodzinny: dobór pompy ciepła i bufora", [("gas", Gas), ("hybrid", Hybrid)]),
        ["substitution-heating"] = (
            "Osiem sposobów ogrzewania",
            [.. Fuels, ("gas", "Gaz ziemny"), ("electric_g12", "Energia elektryczna w G12"), ("electric_g11", "Energia elektryczna w G11")]
        ),
        ["substitution-hot-water"] = (
            "Trzynaście sposobów przygotowania ciepłej wody",
            [
                .. Fuels,
                ("gas_flow_heater", "Gazowe ogrzewacze przepływowe"),
                ("gas_storage", "Gaz z zasobnikiem"),
                ("vacuum_subsidised", "Kolektory próżniowe z dotacją"),
                ("flat_subsidised", "Kolektory płaskie z dotacją"),
                ("vacuum", "Kolektory próżniowe"),
                ("flat", "Kolektory płaskie"),
                ("electric_storage_g11", "Bojlery elektryczne w G11"),
                ("electric_flow_g12", "Ogrzewacze przepływowe w G12"),
            ]
        ),
        ["plants"] = (
            "Trzy elektrownie uruchomione w tym samym roku",
            [("hydro", "Elektrownia wodna"), ("lignite", "Węgiel brunatny, 25 lat pracy"), ("gas", "Blok gazowy")]
        ),
        ["screening"] = (
            "Najtańsze pokrycie wykresu obciążeń",
            [("gas_boiler", Gas), ("wood_boiler", "Kocioł na drewno"), ("heat_pump", "Pompa ciepła")]
        ),
        ["shared-plant"] = ("Wspólna kotłownia", [("wood", "Kotłownia na zrębki")]),
        ["chp"] = ("Agregat kogeneracyjny o mocy cieplnej 90 kW", [("existing", "Stan obecny"), ("chp", "Kogeneracja")]),
        ["renewables"] = (
            "Wiatr, fotowoltaika czy mała elektrownia wodna",
            [("wind", "Elektrownia wiatrowa"), ("pv", "Fotowoltaika"), ("hydro", "Woda, z taryfą gwarantowaną")]
        ),
        ["tank"] = ("Akumulator ciepła w elektrociepłowni", []),
    };

    /// <summary>Carriers, sources, measures and grants, which have like names in all the templates.</summary>
    private static readonly Dictionary<string, string> OfParts = new()
    {
        ["gas"] = "gaz ziemny",
        ["coal"] = "węgiel",
        ["pellets"] = "pellet",
        ["network"] = "ciepło sieciowe",
        ["electricity"] = "energia elektryczna",
        ["grid"] = "energia elektryczna",
        ["power_sold"] = "sprzedawana energia elektryczna",
        ["boiler"] = "kocioł",
        ["boilers"] = "kotły",
        ["pump"] = "pompa ciepła",
        ["heater"] = "grzałka",
        ["substation"] = "węzeł cieplny",
        ["engine"] = "silnik gazowy",
        ["unit"] = "agregat kogeneracyjny",
        ["store"] = "zasobnik ciepła",
        ["tank"] = "akumulator ciepła",
        ["collectors"] = "kolektory słoneczne",
        ["roof"] = "fotowoltaika na dachu",
        ["battery"] = "magazyn energii",
        ["walls"] = "ocieplenie ścian",
        ["loft"] = "ocieplenie stropu",
        ["clean_air"] = "Czyste Powietrze: źródło ciepła",
        ["clean_air_insulation"] = "Czyste Powietrze: ocieplenie",
    };

    public static string TextOf(Template template, Language language)
    {
        var text = template.Text.ReplaceLineEndings("\n");
        if (language != Language.Polish || !ByTemplate.TryGetValue(template.Name, out var titles))
        {
            return text;
        }

        static Study Titled(Study study, string path, string title) => study.With(path, new Scalar(title, default), new(""));
        var whole = Titled(Study.Parse(text), "title", titles.Study);
        whole = titles.Variants.Aggregate(whole, (study, variant) => Titled(study, $"variants.{variant.Name}.title", variant.Title));
        var parts = titles.Variants.SelectMany(variant => Holders.Select(holder => $"variants.{variant.Name}.{holder}")).Append("carriers");
        foreach (var path in parts)
        {
            var holder = path.Split('.').Aggregate((Node?)whole.Tree, (node, key) => (node as MapNode)?.Find(key));
            var names = Nodes.PairsOf(holder).Select(pair => pair.Key).Where(OfParts.ContainsKey);
            whole = names.Aggregate(whole, (study, name) => Titled(study, $"{path}.{name}.title", OfParts[name]));
        }

        return YamlPatch.Apply(text, whole.Tree);
    }
}
