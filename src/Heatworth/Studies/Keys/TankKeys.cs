using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Technologies;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>A CHP plant's heat tank. The symbols in the help are those of Bartnik and others (2018).</summary>
internal static class TankKeys
{
    private static readonly QuantityKind Enthalpy = new(
        new("an energy per mass", "energia na masę"),
        Dimension.Energy / Dimension.Mass,
        "2600 kJ/kg",
        Interval.NotNegative
    )
    {
        Plausible = new(0.01, 1.2),
    };
    private static readonly QuantityKind Steam = new(
        new("a mass flow", "strumień masy"),
        Dimension.Mass / Dimension.Time,
        "20 kg/s",
        Interval.Positive
    );
    private static readonly QuantityKind DailyHours = new(
        new("a time", "czas"),
        Dimension.Time,
        "12 h",
        new(0, 24, ExcludesLow: true, ExcludesHigh: true)
    );
    private static readonly QuantityKind Growth = Rate with { Example = "2%" };

    public static readonly Field ExtractionEnthalpy = Required(
        "extraction_enthalpy",
        Enthalpy,
        new("enthalpy of the extracted steam", "entalpia pary upustowej"),
        new("i3, before the base heater.", "i3, przed wymiennikiem podstawowym.")
    );

    public static readonly Field CondenserEnthalpy = Required(
        "condenser_enthalpy",
        Enthalpy with
        {
            Example = "2355 kJ/kg",
        },
        new("enthalpy at the condenser", "entalpia pary przed skraplaczem"),
        new("i4, of the steam that goes on through the turbine.", "i4, pary, która rozpręża się dalej w turbinie.")
    );

    public static readonly Field CondensateEnthalpy = Required(
        "condensate_enthalpy",
        Enthalpy with
        {
            Example = "305 kJ/kg",
        },
        new("enthalpy of the condensate", "entalpia skroplin"),
        new("i6, of the water behind the heater.", "i6, wody za wymiennikiem.")
    );

    public static readonly Field Efficiency = Required(
        "electromechanical_efficiency",
        QuantityKinds.Efficiency with
        {
            Example = "95%",
        },
        new("electromechanical efficiency", "sprawność elektromechaniczna"),
        new("Of the turbogenerator.", "Turbozespołu.")
    );

    public static readonly Field OwnUse = new(
        "own_use",
        TechnologyKeys.OwnUse.Shape,
        TechnologyKeys.OwnUse.Label,
        new("The share of its electricity that the plant uses itself.", "Część energii elektrycznej zużywana przez elektrociepłownię.")
    )
    {
        Default = "0%",
    };

    public static readonly Field TemperatureRise = Required(
        "temperature_rise",
        new(new("a temperature difference", "różnica temperatur"), Dimension.Temperature, "25 K", new(0, 300, ExcludesLow: true))
        {
            Plausible = new(5, 100),
        },
        new("temperature rise", "przyrost temperatury"),
        new("Of the water in the tank, from return to supply.", "Wody w akumulatorze, od powrotu do zasilania.")
    );

    public static readonly Field Volume = new(
        "volume",
        One(
            new QuantityKind(
                new("a volume", "objętość"),
                Dimension.Volume,
                "16500 m3",
                Interval.NotNegative
            )
            { Plausible = new(20, 500_000) }
        ),
        new("volume", "pojemność"),
        Phrase.WithKeys(
            "To appraise. Without it, `max_extra_steam` sets it, or on real prices the best is found.",
            "Oceniana pojemność. Bez niej wyznacza ją `max_extra_steam`, a przy cenach rzeczywistych szuka się najlepszej."
        )
    );

    public static readonly Field MaxExtraSteam = new(
        "max_extra_steam",
        One(Steam),
        new("most extra steam", "największy przyrost strumienia pary"),
        new("What the turbine can give for charging, on top of the load.", "Ile turbina może oddać na ładowanie, ponad bieżące obciążenie.")
    );

    public static readonly Field HeatingSteam = new(
        "heating_steam",
        One(Steam),
        new("steam for the heating load", "strumień pary w sezonie grzewczym"),
        new(
            "The mean flow to the heater in the heating season, for the shortest charging time. "
                + "If left out, the flow that just empties the tank.",
            "Średni strumień do wymiennika w sezonie grzewczym, dla najkrótszego czasu ładowania. "
                + "Jeśli pominięty, strumień, który akurat opróżnia akumulator."
        )
    );

    public static readonly Field HeatingDays = new(
        "heating_days",
        One(Days),
        new("days of the heating season", "dni sezonu grzewczego"),
        new("The rest of 365 are the off season.", "Pozostałe z 365 to sezon letni.")
    );

    public static readonly Field SeasonRatio = new(
        "season_ratio",
        One(Number("5", new(1, double.PositiveInfinity), new(1, 30))),
        new("ratio of the seasons' loads", "stosunek obciążeń w sezonach"),
        new(
            "β: a day's heat in the heating season over that in the off season.",
            "β: dobowe ciepło w sezonie grzewczym do dobowego ciepła latem."
        )
    );

    public static readonly Field ChargingHours = new(
        "charging_hours",
        One(DailyHours),
        new("charging time", "czas ładowania"),
        new("The off-peak hours of a day in the heating season.", "Godziny pozaszczytowe doby w sezonie grzewczym.")
    );

    public static readonly Field OffSeasonHours = new(
        "off_season_charging_hours",
        One(DailyHours),
        new("charging time in the off season", "czas ładowania poza sezonem"),
        new("The off-peak hours of a day in the off season.", "Godziny pozaszczytowe doby poza sezonem grzewczym.")
    )
    {
        DefaultsTo = "charging_hours",
    };

    public static readonly Field BasePrice = new(
        "base_price",
        One(EnergyPrice with { Example = "150 ¤/MWh" }),
        new("base price", "cena w dolinie"),
        new(
            "Of electricity while the tank is charged, at commissioning.",
            "Energii elektrycznej w czasie ładowania, w chwili uruchomienia."
        )
    );

    public static readonly Field PeakPrice = new(
        "peak_price",
        One(EnergyPrice with { Example = "190 ¤/MWh" }),
        new("peak price", "cena w szczycie"),
        new(
            "Of electricity in the rest of the day, at commissioning.",
            "Energii elektrycznej w pozostałej części doby, w chwili uruchomienia."
        )
    );

    public static readonly Field BaseEscalation = Escalation("base_escalation", new("growth of the base price", "wzrost ceny w dolinie"));

    public static readonly Field PeakEscalation = Escalation("peak_escalation", new("growth of the peak price", "wzrost ceny w szczycie"));

    public static readonly Field Settlement = new(
        "settlement",
        new ChoiceShape("guaranteed_peak", "market"),
        new("settlement", "sposób rozliczenia"),
        Phrase.WithKeys(
            "`guaranteed_peak` is the paper's contract; market pays only for electricity that is really shifted. "
                + "On real prices it is always market.",
            "`guaranteed_peak` to umowa z artykułu; `market` płaci tylko za energię rzeczywiście przesuniętą. "
                + "Przy cenach rzeczywistych zawsze `market`."
        )
    )
    {
        Default = "guaranteed_peak",
    };

    public static readonly Field CapitalRate = new(
        "capital_rate",
        One(Rate with { Example = "14%", Range = new(0, 1) }),
        new("yearly rate of capital and upkeep", "roczna stopa obsługi kapitału i remontów"),
        new(
            "zρ + δ, for the least price difference alone. If left out, it follows from the study's rates.",
            "zρ + δ, tylko dla najmniejszej różnicy cen. Jeśli pominięta, wynika ze stóp analizy."
        )
    );

    public static readonly Field Prices = new(
        "prices",
        SeriesKeys.PathOrSeries,
        new("prices of electricity", "ceny energii elektrycznej"),
        new("A year of them, in place of the two prices.", "Roczny szereg, zamiast dwóch cen.")
    );

    public static readonly Field HeatLoad = new(
        "heat_load",
        SeriesKeys.PathOrSeries,
        new("heat load", "obciążenie cieplne"),
        new("A year of it, in place of the two seasons.", "Roczny szereg, zamiast dwóch sezonów.")
    );

    public static readonly Field PriceEscalation = Escalation("price_escalation", new("growth of the file's prices", "wzrost cen z pliku"));

    public static readonly Field Coefficient = Required(
        "coefficient",
        Money with
        {
            Example = "9030 ¤",
            Range = Interval.Positive,
        },
        new("coefficient of the outlay", "współczynnik nakładów"),
        new("A: what a tank of 1 m³ would cost.", "A: ile kosztowałby akumulator o pojemności 1 m³.")
    );

    public static readonly Field Exponent = Required(
        "exponent",
        Number("0.6442", new(0, 3, ExcludesLow: true), new(0.3, 1)),
        new("exponent of the outlay", "wykładnik nakładów"),
        new("B: below 1, a larger tank is cheaper per m³.", "B: poniżej 1 większy akumulator jest tańszy na m³.")
    );

    public static readonly Field Investment = new(
        "investment",
        new EitherShape(new ChoiceShape("non_pressure", "pressure"), new GroupShape(Coefficient, Exponent)),
        FinanceKeys.Investment.Label,
        new(
            "A × volume^B, with the volume in m³: your own, or one of the paper's two curves, which are in USD.",
            "A × pojemność^B, z pojemnością w m³: własna krzywa albo jedna z dwóch z artykułu, podanych w USD."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field ConstructionFactor = new(
        "construction_factor",
        One(Number("1.03", Interval.Positive, new(1, 1.5))),
        new("construction factor", "współczynnik zamrożenia kapitału"),
        new(
            "z: the outlay with interest during building, over the outlay.",
            "z: nakłady z odsetkami z okresu budowy, podzielone przez nakłady."
        )
    )
    {
        Default = "1",
    };

    public static readonly Field Maintenance = new(
        "maintenance",
        One(FinanceKeys.CostShare),
        FinanceKeys.Maintenance.Label,
        new("δ: a share of the outlay each year. It does not grow.", "δ: roczny udział w nakładach. Nie rośnie.")
    )
    {
        Default = "0%",
    };

    public static readonly Field PumpingCost = new(
        "pumping_cost",
        One(EnergyPrice with { Example = "0.3 ¤/MWh", Range = Interval.NotNegative, Plausible = null }),
        new("cost of pumping", "koszt pompowania"),
        new(
            "K_p, for each MWh of heat that goes into the tank and out again. It grows as the base price does, or the file's prices.",
            "K_p, na każdą MWh ciepła wprowadzoną do akumulatora i z niego pobraną. Rośnie jak cena w dolinie albo ceny z pliku."
        )
    );

    /// <summary>They describe a day of two prices, and so have no place beside real prices.</summary>
    public static readonly Field[] PaperOnly =
    [
        HeatingDays,
        SeasonRatio,
        ChargingHours,
        OffSeasonHours,
        BasePrice,
        PeakPrice,
        BaseEscalation,
        PeakEscalation,
        HeatingSteam,
        CapitalRate,
    ];

    public static readonly Field Tank = new(
        "tank",
        new GroupShape([
            ExtractionEnthalpy,
            CondenserEnthalpy,
            CondensateEnthalpy,
            Efficiency,
            OwnUse,
            TemperatureRise,
            Volume,
            MaxExtraSteam,
            Investment,
            ConstructionFactor,
            Maintenance,
            PumpingCost,
            .. PaperOnly,
            Settlement,
            Prices,
            HeatLoad,
            PriceEscalation,
        ]),
        new("heat tank", "akumulator ciepła"),
        new(
            "In place of variants: a hot-water tank at a CHP plant. All rates are then continuous.",
            "Zamiast wariantów: akumulator gorącej wody w elektrociepłowni. Wszystkie stopy są wtedy ciągłe."
        )
    )
    {
        Kinds = StudyKinds.Tank,
    };

    private static Field Required(string key, QuantityKind kind, Phrase label, Phrase help) =>
        new(key, One(kind), label, help) { IsRequired = true };

    private static Field Escalation(string key, Phrase label) =>
        new(key, One(Growth), label, new("A continuous rate.", "Stopa ciągła.")) { Default = "0%" };
}
