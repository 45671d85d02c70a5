using Heatworth.Demands;
using Heatworth.Library;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Technologies;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A heating plant on coal, and what it might add, one thing after another.</summary>
internal sealed class PlantJob(Func<string, string?> replies, Language language) : FirstJob(replies, language)
{
    /// <summary>Of the boilers' capacity, which has a reserve over the peak.</summary>
    private const double FullLoadHours = 2000;

    private static readonly NumberQuestion Capacity = new("capacity", new("Capacity of the coal boilers", "Moc kotłów węglowych"), "MW")
    {
        IsNeeded = true,
        Path = "capacity",
    };

    private static readonly NumberQuestion Made = new("amount", new("Heat made in a year", "Roczna produkcja ciepła"), "GJ")
    {
        Path = "demand",
    };

    private static readonly TickQuestion Added = new(
        "add",
        Titled("gas_engine", "wood_chip_boiler", "large_air_heat_pump", "electric_boiler", "solar_field", "steel_tank"),
        "gas_engine",
        "electric_boiler",
        "steel_tank"
    )
    {
        IsNeeded = true,
        Path = "variants",
    };

    public override Phrase FileName => new("plant", "ciepłownia");

    public override IEnumerable<QuestionGroup> Groups =>
        [
            new(
                new("Where is it, and how large?", "Gdzie stoi i jak jest duża?"),
                [Place, Capacity, Made, Stays with { Label = new("May it run on coal alone?", "Czy może zostać przy samym węglu?") }],
                new(
                    "The load and the prices of electricity are made up until you add your own files, on the next page.",
                    "Obciążenie i ceny energii są umowne, dopóki na następnej stronie nie dodasz własnych plików."
                )
            ),
            new(
                new("What might it add?", "Co może dobudować?"),
                [Added],
                new(
                    "Each variant has one more of these than the one before.",
                    "Każdy wariant ma o jedną z tych rzeczy więcej niż poprzedni."
                )
            ),
        ];

    protected override string WriteStudy()
    {
        var capacity = Read(Capacity, TechnologyKeys.Capacity);
        var made = Typed(Made) is null ? capacity * FullLoadHours : Read(Made, DemandKeys.Losses);
        string Share(double share) => $"{Say.Plain(Say.Significant(made * share / 1000, 4))} MWh";
        var study = Begin(
            new("Heating plant", "Ciepłownia"),
            bearsVat: false,
            $"\ndemand:\n  shape: network\n  climate: {Chosen(Place)}\n"
                + Assumed($"  heat: {Share(0.72)}", $"  hot_water: {Share(0.16)}", $"  losses: {Share(0.12)}")
                + Assumed("  flow_temperature: {outdoor: [-20 °C, 5 °C], flow: [110 °C, 70 °C]}")
        );
        var (outfitter, coal) = (new Outfitter(study), Technology("old_coal_plant"));
        var boilers = outfitter.Asset(coal, [("capacity", Typed(Capacity)!)]);
        var needs = NeedsOf(study, coal) with { BoilerCapacity = double.PositiveInfinity };
        AddPresent(study, (coal.Name, boilers), Chosen(Stays) == "yes");
        var (earlier, added) = (Present, new List<Phrase>());
        foreach (var entry in Ticked(Added).Select(Technology))
        {
            var sources = Nodes.Map((VariantKeys.Sources.Key, Named(outfitter.Assets(entry, needs))));
            added.Insert(0, ShortName(entry));
            var title = Figures.Capital(Phrase.AllOf(added));
            study.Assume(
                $"variants.with_{entry.Name}",
                StudyText.Joined(study.Titled(title), StudyText.Keys($"based_on: {earlier}"), sources)
            );
            earlier = $"with_{entry.Name}";
        }

        return study.Text;
    }

    private static Phrase ShortName(LibraryEntry entry) =>
        entry.Name switch
        {
            "gas_engine" => new("engine", "silnik"),
            "wood_chip_boiler" => new("wood chips", "zrębki"),
            "large_air_heat_pump" => new("heat pump", "pompa ciepła"),
            "electric_boiler" => new("electric boiler", "kocioł elektryczny"),
            "solar_field" => new("collectors", "kolektory"),
            _ => new("tank", "akumulator"),
        };
}
