using Heatworth.Carriers;
using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Library;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Presets;
using Heatworth.Technologies;
using Heatworth.Technologies.Boilers;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A block on district heating, as its invoice has it, against sources of its own.</summary>
internal sealed class BlockJob(Func<string, string?> replies, Language language) : FirstJob(replies, language)
{
    private const string Heat = "district_heat";
    private const string Boiler = "gas_boiler_room";
    private const string Pump = "air_heat_pump";

    /// <summary>A flat's hot water in kWh a year, with the losses of circulation.</summary>
    private const double WaterOfFlat = 2200;

    private static readonly NumberQuestion Flats = Needed("flats", new("Flats", "Liczba mieszkań"), "", "building.flats");
    private static readonly NumberQuestion Area = new("area", new("Heated floor area", "Powierzchnia ogrzewana"), "m2")
    {
        Path = "building.floor_area",
    };
    private static readonly NumberQuestion Bought = Needed(
        "amount",
        new("Heat bought in a year", "Ciepło kupione w roku"),
        "GJ",
        "demand.fuel_bill"
    );
    private static readonly NumberQuestion Water = new("water", new("Of that, for hot water", "W tym na ciepłą wodę"), "GJ")
    {
        Path = "demand.hot_water",
    };
    private static readonly NumberQuestion Ordered = Needed("ordered", new("Ordered capacity", "Moc zamówiona"), "MW", "ordered_capacity");

    private static readonly TickQuestion Compared = new(
        "compare",
        [
            ("boiler", new("Own gas boiler room", "Własna kotłownia gazowa")),
            ("hybrid", new("Heat pump with a gas boiler room", "Pompa ciepła z kotłownią gazową")),
            ("pump", new("Heat pump beside the district heat", "Pompa ciepła obok ciepła sieciowego")),
            ("pellets", new("Own pellet boiler", "Własny kocioł na pellet")),
        ],
        "boiler",
        "hybrid"
    )
    {
        IsNeeded = true,
        Path = "variants",
    };

    public override Phrase FileName => new("block", "blok");

    public override IEnumerable<QuestionGroup> Groups =>
        [
            new(new("Where is it, and how large?", "Gdzie stoi i jak jest duży?"), [Place, Flats, Area]),
            new(
                new("What does it take from the network?", "Ile pobiera z sieci?"),
                [Bought, Water, Ordered, Stays with { Label = new("May it stay on it?", "Czy może przy niej zostać?") }]
            ),
            new(
                new("Which rates are on the invoice?", "Jakie stawki są na fakturze?"),
                [HeatPrice, VariableRate, CapacityPrice, FixedRate],
                new("Without VAT. The two for capacity are those of a month.", "Bez VAT. Obie stawki za moc to raty miesięczne.")
            ),
            new(new("What should it be compared with?", "Z czym je porównać?"), [Compared]),
        ];

    private NumberQuestion HeatPrice => Needed("price", new("Price of heat", "Cena ciepła"), $"{Currency}/GJ", $"{Heat}.price");

    private NumberQuestion VariableRate =>
        Needed("variable", new("Variable transmission rate", "Zmienna stawka za przesył"), $"{Currency}/GJ", $"{Heat}.distribution");

    private NumberQuestion CapacityPrice =>
        Needed("capacity", new("Price of capacity", "Cena za moc zamówioną"), $"{Currency}/MW/month", $"{Heat}.capacity_charge");

    private NumberQuestion FixedRate =>
        Needed("fixed", new("Fixed transmission rate", "Stała stawka za przesył"), $"{Currency}/MW/month", "fixed_rate");

    protected override string WriteStudy()
    {
        var (flats, ordered) = (Read(Flats, StudyKeys.Flats), Read(Ordered, TechnologyKeys.Capacity));
        var charge = (Read(CapacityPrice, CarrierKeys.CapacityCharge) + Read(FixedRate, CarrierKeys.CapacityCharge)) * 1000 / 12;
        var substation = Technology("old_substation");
        var study = Begin(
            new("Block of flats", "Budynek wielorodzinny"),
            bearsVat: true,
            $"building:\n{Line("  flats", Flats)}{Line("  floor_area", Area)}"
                + $"\ndemand:\n  fuel_bill:\n{Line("    amount", Bought)}    carrier: {Heat}\n"
                + Line("  hot_water", Water, SiteNeeds.Written(flats * WaterOfFlat, "kWh"))
                + $"  climate: {Chosen(Place)}\n"
                + Assumed("  hot_water_temperature: 60 °C", "  flow_temperature: {outdoor: [-20 °C, 15 °C], flow: [70 °C, 35 °C]}")
                + $"\ncarriers:\n  {Heat}:\n    fuel: {Heat}\n"
                + Line("    title", Edition.First.Find(Shelf.Fuels, Heat)!.Title.In(Language))
                + Line("    price", HeatPrice)
                + Line("    distribution", VariableRate)
                + $"    capacity_charge: {Say.Plain(Math.Round(charge, 4))} {Currency}/MW/month\n"
        );
        var (outfitter, needs) = (new Outfitter(study), NeedsOf(study, substation));

        // The order is the building's design load, which any source that replaces the network must carry too.
        var whole = SiteNeeds.Written(Math.Max(ordered, 1.4 * needs.Peak), "kW");
        (string, MapNode) Sized(string name, string capacity) => (name, outfitter.Asset(Technology(name), [("capacity", capacity)]));
        var order = Nodes.Map((VariantKeys.OrderedCapacity.Key, Nodes.Map((Heat, Nodes.Text(Typed(Ordered)!)))));
        var mayStay = Chosen(Stays) == "yes";
        AddPresent(study, Sized(substation.Name, whole), mayStay, order);
        var part = SiteNeeds.Written(0.4 * needs.Peak, "kW");
        foreach (var (name, title) in Compared.Choices.Where(choice => Ticked(Compared).Contains(choice.Value)))
        {
            (string, MapNode)[] sources = name switch
            {
                "boiler" => [Sized(Boiler, whole)],
                "hybrid" => [Sized(Pump, part), Sized(Boiler, whole)],
                "pump" => [Sized(Pump, part)],
                _ => [Sized("pellet_boiler", whole)],
            };
            var basis = StudyText.Keys(name == "pump" ? $"based_on: {Present}, candidate: {(mayStay ? "true" : "false")}" : "");
            study.Assume(
                $"variants.{name}",
                StudyText.Joined(study.Titled(title), basis, Nodes.Map((VariantKeys.Sources.Key, Named(sources))))
            );
        }

        return study.Text;
    }

    private static NumberQuestion Needed(string id, Phrase label, string unit, string path) =>
        new(id, label, unit) { IsNeeded = true, Path = path };
}
