using Heatworth.Dispatch;
using Heatworth.Finance;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Words;

namespace Heatworth.Studies.Presets;

/// <summary>The programmes of aid that a study can take in. docs/methods/building.md gives their sources.</summary>
internal static class GrantPresets
{
    /// <summary>In kWh/m² a year. A house that needs more heat than this gets the higher cap for insulation.</summary>
    private const double PoorlyInsulated = 140;

    public static IReadOnlyList<GrantPreset> All { get; } =
    [
        CleanAir("basic", new("basic", "podstawowy"), "40%", new(12_600, 18_000 + 8_000, 8_200, 19_200, 33_200)),
        CleanAir("raised", new("raised", "podwyższony"), "70%", new(22_000, 31_500 + 14_000, 14_350, 33_600, 58_100)),
        CleanAir("highest", new("highest", "najwyższy"), "100%", new(31_500, 45_000 + 20_000, 20_500, 0, 83_000)),
        Single(
            "tax-relief",
            new("Thermomodernisation tax relief", "Ulga termomodernizacyjna"),
            new("rules of 2026, from second-hand sources", "zasady z 2026 r., według źródeł wtórnych"),
            isSecondHand: true,
            new(
                "Write the owner's tax rate as the share. The limit is for one taxpayer; remove what does not qualify.",
                "Jako udział wpisz stawkę podatku właściciela. Limit dotyczy jednego podatnika; usuń pozycje nieobjęte ulgą."
            ),
            (_, variant, title) => new("tax_relief", title, "", Bought(variant.Assets)) { CostCap = "53000 PLN", IsAfterGrants = true }
        ),
        Single(
            "premium",
            new("Thermomodernisation premium", "Premia termomodernizacyjna"),
            new("the act's text of 2024, Dz.U. 2024 poz. 1446", "tekst ustawy z 2024 r., Dz.U. 2024 poz. 1446"),
            isSecondHand: false,
            new(
                "It needs a loan of at least half the cost and an audit, and excludes other aid for the same works.",
                "Wymaga kredytu na co najmniej połowę kosztów i audytu; wyklucza inną pomoc na te same prace."
            ),
            (_, variant, title) => new("premium", title, "26%", Bought(variant.Assets))
        ),
        Single(
            "kfw-458",
            new("KfW 458, base rate", "KfW 458, stawka podstawowa"),
            new("KfW's leaflet valid from 21 July 2026", "informator KfW obowiązujący od 21 lipca 2026 r."),
            isSecondHand: false,
            new(
                "Add any bonus for speed or income to the share. The limit falls from 1 February 2027.",
                "Premię za szybkość lub dochód dodaj do udziału. Limit maleje od 1 lutego 2027 r."
            ),
            (study, variant, title) =>
                new("kfw_458", title, "30%", Bought(variant.Sources.Where(source => source.Technology is HeatPump || BurnsPellets(source))))
                {
                    CostCap = $"{Say.Plain(KfwLimit((int)(study.Building.Flats?.Peek ?? 1)))} EUR",
                }
        ),
    ];

    private static double KfwLimit(int flats) => 28_000 + (15_000 * Math.Clamp(flats - 1, 0, 5)) + (8_000 * Math.Max(0, flats - 6));

    private static string[] Bought(IEnumerable<Asset> assets) =>
        [.. assets.Where(asset => asset.Investment.Stages.Count > 0).Select(asset => asset.Name)];

    /// <summary>Nothing but its name tells what a carrier is.</summary>
    private static bool BurnsPellets(Source source) =>
        source.Production?.Conversion?.Carrier is { } fuel
        && (fuel.Name + fuel.Title).Contains("pellet", StringComparison.OrdinalIgnoreCase);

    private static GrantPreset Single(
        string id,
        Phrase title,
        Phrase basis,
        bool isSecondHand,
        Phrase caution,
        Func<StudyModel, Variant, Phrase, PresetGrant> grant
    ) => new(id, title, basis, isSecondHand, (study, variant) => [grant(study, variant, title)]) { Caution = caution };

    private static GrantPreset CleanAir(string level, Phrase levelName, string share, CleanAirCaps caps)
    {
        var programme = Phrase.Verbatim("Czyste Powietrze");
        PresetGrant Item(string name, Phrase what, IEnumerable<Asset> assets, double cap) =>
            new($"clean_air_{name}", programme + ": " + what, share, Bought(cap > 0 ? assets : [])) { Cap = $"{Say.Plain(cap)} PLN" };
        IEnumerable<PresetGrant> Grants(StudyModel study, Variant variant)
        {
            bool IsInGround(Source pump) =>
                study.Settings.Any(
                    setting => setting.Field == HeatPumpKeys.SourceTemperature && KeyText.Leads(pump.Scope.Path, setting.Path)
                );
            var pumps = variant.Sources.Where(source => source.Technology is HeatPump).ToLookup(IsInGround);
            var heat = study.Demand is { } demand ? demand.Heating.Energy(demand.Calendar) : 0;
            var isPoor = heat > PoorlyInsulated * study.Building.FloorArea?.Peek;
            var insulation = variant.Measures.Where(measure => measure.Use == HeatUse.Heating);
            return
            [
                Item("pump", new("heat pump", "pompa ciepła"), pumps[false], caps.AirPump),
                Item("ground_pump", new("ground heat pump", "gruntowa pompa ciepła"), pumps[true], caps.GroundPumpWithLoop),
                Item("boiler", new("pellet boiler", "kocioł na pellet"), variant.Sources.Where(BurnsPellets), caps.PelletBoiler),
                Item(
                    "insulation",
                    new("insulation", "termomodernizacja"),
                    insulation,
                    isPoor ? caps.InsulationOfPoorHouse : caps.Insulation
                ),
            ];
        }

        return new(
            $"clean-air-{level}",
            new Phrase("{0}, {1} level", "{0}, poziom {1}").With(programme, levelName),
            new(
                "edition of 31 March 2025 as changed on 20 July 2026, from second-hand sources",
                "edycja z 31 marca 2025 r. ze zmianami z 20 lipca 2026 r., według źródeł wtórnych"
            ),
            IsSecondHand: true,
            Grants
        )
        {
            Caution = new(
                "The level depends on income. An old source must go, and the device be on the ZUM list. Remove what does not qualify.",
                "Poziom zależy od dochodu. Stare źródło trzeba usunąć, a urządzenie musi być na liście ZUM. Usuń pozycje niekwalifikowane."
            ),
        };
    }

    private sealed record CleanAirCaps(
        double AirPump,
        double GroundPumpWithLoop,
        double PelletBoiler,
        double Insulation,
        double InsulationOfPoorHouse
    );
}
