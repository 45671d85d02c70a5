using Heatworth.Inputs.Trees;
using Heatworth.Ledgers;
using Heatworth.Library;
using Heatworth.Measures;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Presets;
using Heatworth.Technologies;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.FirstStudy;

/// <summary>A house's present source against new ones, each with the same insulation, PV, aid and loan.</summary>
internal sealed class HouseJob(Func<string, string?> replies, Language language) : FirstJob(replies, language)
{
    private const string OnlyIfItPays = "optional";

    private static readonly NumberQuestion Area = new("area", new("Heated floor area", "Powierzchnia ogrzewana"), "m2")
    {
        Path = "building.floor_area",
    };

    private static readonly ChoiceQuestion Source = new(
        "present",
        new("Present source", "Obecne źródło"),
        [
            .. Edition
                .First.Entries.Where(entry => entry is { IsExisting: true, IsForNetworks: false })
                .Select(entry => (entry.Name, entry.Title)),
        ]
    );

    private static readonly ChoiceQuestion Emitters = new(
        "emitters",
        new("The rooms have", "W pomieszczeniach są"),
        [("radiators", new("radiators", "grzejniki")), ("floor", new("floor heating", "pętle podłogowe"))]
    );

    private static readonly ChoiceQuestion Known = new(
        "known",
        new("I know", "Znam"),
        [
            ("bill", new("last year's fuel", "zeszłoroczne zużycie paliwa")),
            ("heat", new("the heat demand", "zapotrzebowanie na ciepło")),
            ("age", new("only its age", "tylko rok budowy")),
        ]
    );

    private static readonly NumberQuestion Water = new("water", new("Hot water in a year", "Ciepła woda w roku"), "MWh")
    {
        Path = "demand.hot_water",
    };

    private static readonly TickQuestion Compared = new(
        "compare",
        Titled("air_heat_pump", "pellet_boiler", "gas_boiler", "ground_heat_pump", "log_boiler", "oil_boiler"),
        "air_heat_pump",
        "pellet_boiler"
    )
    {
        IsNeeded = true,
        Path = "variants",
    };

    private static readonly TickQuestion Extras = new(
        "extras",
        [
            .. Edition
                .First.Entries.Where(entry => entry.Shelf == Shelf.Measures || entry.Name == "rooftop_pv")
                .Select(entry => (entry.Name, entry.Title)),
            (OnlyIfItPays, new("Take only those that pay", "Wybierz tylko te, które się opłacają")),
        ]
    );

    private static readonly NumberQuestion LoanRate = new("rate", new("Loan's interest, if any", "Oprocentowanie kredytu, jeśli jest"), "%")
    {
        Path = "loan.rate",
    };
    private static readonly NumberQuestion LoanYears = new("term", new("Its years", "Lata spłaty"), "") { Path = "loan.years" };

    public override Phrase FileName => new("house", "dom");

    public override IEnumerable<QuestionGroup> Groups =>
        [
            new(new("Where is it, and how large?", "Gdzie stoi i jak jest duży?"), [Place, Area]),
            new(new("How is it heated now?", "Jak jest teraz ogrzewany?"), [Source, MayStay, Emitters]),
            new(
                new("How much heat does it need?", "Ile ciepła potrzebuje?"),
                Chosen(Known) == "age" ? [Known, Amount, Water] : [Known, Amount with { Unit = "" }, Unit, Water],
                new(
                    "Without hot water, 3 MWh is assumed: about that of a family of four. The fuel is taken to include it.",
                    "Bez ciepłej wody przyjmiemy 3 MWh, mniej więcej dla czterech osób. Zakładamy, że zużycie paliwa ją obejmuje."
                )
            ),
            new(new("Which new sources should be compared?", "Które nowe źródła porównać?"), [Compared]),
            new(new("What else would come with each?", "Co jeszcze zrobić przy każdym z nich?"), [Extras]),
            new(
                new("How is it paid for?", "Jak to sfinansować?"),
                [Aid, LoanRate, LoanYears],
                new(
                    "A loan covers what the aid leaves. Eligibility is not checked.",
                    "Kredyt pokrywa resztę po dotacji. Nie sprawdzamy uprawnień."
                )
            ),
        ];

    private LibraryEntry Old => Technology(Chosen(Source));

    /// <summary>Most Polish regions have banned old boilers for solid fuel, so those must go unless the user says otherwise.</summary>
    private ChoiceQuestion MayStay => Old.Takes is "coal" or "wood" ? Stays with { Choices = [.. Stays.Choices.Reverse()] } : Stays;

    private ChoiceQuestion Unit
    {
        get
        {
            string[] energies = ["kWh", "MWh", "GJ"];
            string[] units = (Chosen(Known), Edition.First.Find(Shelf.Fuels, Old.Takes!)!.Figure("heating_value")?.Split('/')[1]) switch
            {
                ("heat", _) => ["MWh", "kWh", "GJ", "kWh/m2"],
                (_, "kg") => ["t", Currency],
                (_, { } volume) => [volume, "kWh", Currency],
                _ => [.. energies, Currency],
            };
            return new("unit", new("Unit", "Jednostka"), [.. units.Select(unit => (unit, Say.Unit(unit)))]);
        }
    }

    private NumberQuestion Amount =>
        (
            Chosen(Known) switch
            {
                "age" => new NumberQuestion("amount", new("Year of building", "Rok budowy"), "") { Path = "building.built" },
                "heat" => new("amount", new("Heat for the rooms in a year", "Roczne ciepło do ogrzewania"), Chosen(Unit))
                {
                    Path = "demand.heat",
                },
                _ => new("amount", new("Fuel used in a year", "Roczne zużycie paliwa"), Chosen(Unit)) { Path = "demand.fuel_bill" },
            }
        ) with
        {
            IsNeeded = true,
        };

    private ChoiceQuestion Aid =>
        new(
            "aid",
            new("Aid", "Dofinansowanie"),
            [
                ("none", new("none", "brak")),
                .. GrantPresets
                    .All.Where(preset =>
                        preset.Id.StartsWith(
                            Country == "PL" ? "clean-air"
                                : Country == "DE" ? "kfw"
                                : "-",
                            StringComparison.Ordinal
                        )
                    )
                    .Select(preset => (preset.Id, preset.Title)),
            ]
        );

    protected override string WriteStudy()
    {
        var known = Chosen(Known);
        var building = Line("  floor_area", Area) + (known == "age" ? Line("  built", Amount) : "");
        var heat = known switch
        {
            "bill" => $"  fuel_bill:\n{Line("    amount", Amount)}    carrier: " + $"{Old.Takes}\n",
            "heat" => Line("  heat", Amount),
            _ => "",
        };
        var flows = Chosen(Emitters) == "floor" ? "35 °C, 25 °C" : "55 °C, 30 °C";
        var study = Begin(
            new("House", "Dom"),
            bearsVat: true,
            (building.Length > 0 ? $"building:\n{building}" : "")
                + $"\ndemand:\n{heat}{Line("  hot_water", Water, "3 MWh")}  climate: {Chosen(Place)}\n"
                + Assumed("  hot_water_temperature: 55 °C", $"  flow_temperature: {{outdoor: [-20 °C, 15 °C], flow: [{flows}]}}")
        );
        var outfitter = new Outfitter(study);
        outfitter.CarrierOf(Old.Takes!);
        if (Ticked(Extras).Contains("rooftop_pv"))
        {
            outfitter.AddHouseholdUse();
        }

        var needs = NeedsOf(study, Old);
        AddPresent(study, outfitter.Assets(Old, needs).First(), Chosen(MayStay) == "yes");
        foreach (var name in Ticked(Compared))
        {
            AddVariant(study, outfitter, Technology(name), needs);
        }

        return WithAid(study.Text);
    }

    private void AddVariant(StudyText study, Outfitter outfitter, LibraryEntry source, SiteNeeds needs)
    {
        var extras = Edition.First.Entries.Where(entry => Ticked(Extras).Contains(entry.Name)).ToLookup(entry => entry.Shelf);
        var isOptional = Ticked(Extras).Contains(OnlyIfItPays);
        (string Name, MapNode Keys) Extra(LibraryEntry entry) =>
            (entry.Name, StudyText.Joined(outfitter.Asset(entry, needs.SizeOf(entry)), StudyText.Keys(isOptional ? "optional: true" : "")));

        // Insulation that is sure to come lets the source be smaller.
        var insulated = isOptional ? needs : needs.After(extras[Shelf.Measures]);
        List<(string, Node)> keys =
        [
            (VariantKeys.Sources.Key, Named(outfitter.Assets(source, insulated).Concat(extras[Shelf.Technologies].Select(Extra)))),
        ];
        if (extras[Shelf.Measures].Any())
        {
            keys.Add((MeasureKeys.Measures.Key, Named(extras[Shelf.Measures].Select(Extra))));
        }

        var path = $"variants.{source.Name}";
        study.Assume(path, StudyText.Joined(study.Titled(source.Title), Nodes.Map(keys)));
        if (Typed(LoanRate) is { } rate)
        {
            (string Key, string Value)[] loan =
            [
                ("amount", "rest"),
                ("rate", rate),
                ("years", Typed(LoanYears) ?? "10"),
                ("repayment", "annuity"),
            ];
            study.Put($"{path}.loan", Nodes.Map(loan.Select(key => (key.Key, (Node)Nodes.Text(key.Value)))));
            if (Typed(LoanYears) is null)
            {
                study.Mark($"{path}.loan.years");
            }
        }
    }

    private string WithAid(string text)
    {
        var model = Study.Parse(text).Bind();
        return GrantPresets.All.FirstOrDefault(preset => preset.Id == Chosen(Aid)) is { } aid
            ? model
                .Variants.Where(variant => aid.Grants(model, variant).Any(grant => grant.Covers.Count > 0))
                .Aggregate(text, (written, variant) => GrantWriter.Write(written, model, variant, aid, Language))
            : text;
    }
}
