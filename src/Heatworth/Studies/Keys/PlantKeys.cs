using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>The keys behind the criteria for power and heating plants.</summary>
internal static class PlantKeys
{
    public static readonly Field StandardPayback = new(
        "standard_payback_years",
        One(Number("10", new(0, 200, ExcludesLow: true), new(2, 50)) with { Name = Years.Name }),
        new("standard payback period", "normatywny czas zwrotu"),
        new("T_n. It turns on the plant criteria.", "T_n. Włącza kryteria oceny elektrowni i ciepłowni.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field StandardInvestment = new(
        "investment",
        One(MoneyPerKw),
        new("specific investment", "nakłady jednostkowe"),
        new("Per kW of capacity.", "Na kW mocy.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field EnergyAmount = new(
        "amount",
        ByYear(EnergyPrice),
        new("amount", "kwota"),
        new("Per unit of output.", "Na jednostkę produkcji.")
    )
    {
        IsRequired = true,
    };
    public static readonly Field EnergyCost = new(
        "energy_cost",
        GrowthKeys.Growing(EnergyAmount),
        new("cost of energy", "koszt energii"),
        new("Per unit of output. By default it grows with inflation.", "Na jednostkę produkcji. Domyślnie rośnie z inflacją.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field PeakPlant = new(
        "peak",
        new GroupShape(StandardInvestment, EnergyCost),
        new("peak-load standard plant", "elektrownia wzorcowa szczytowa"),
        Phrase.WithKeys("For variants with `standard_plant`: peak.", "Dla wariantów z `standard_plant`: `peak`.")
    );

    public static readonly Field Equivalence = new(
        "equivalence",
        new GroupShape(StandardInvestment, EnergyCost, PeakPlant),
        new("standard plant", "elektrownia wzorcowa"),
        new(
            "Each variant buys from it the capacity and output that it lacks against the largest. "
                + "In a yearly study, a lone variant is compared with it.",
            "Każdy wariant dokupuje z niej moc i energię, których brakuje mu do największego. "
                + "W analizie rocznej jedyny wariant porównuje się z nią."
        )
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field StandardPlant = new(
        "standard_plant",
        new ChoiceShape("base", "peak"),
        new("kind of standard plant", "rodzaj elektrowni wzorcowej"),
        new(
            "Which standard plant makes this variant equal to the others.",
            "Która elektrownia wzorcowa wyrównuje ten wariant z pozostałymi."
        )
    )
    {
        Default = "base",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field ConsumerPower = new(
        "power",
        One(Power with { Range = Interval.Positive }),
        new("requested power", "moc zamówiona"),
        new("Outlay and costs are split in proportion to it.", "Nakłady i koszty dzieli się proporcjonalnie do niej.")
    )
    {
        Rivals = ["share"],
    };

    public static readonly Field ConsumerShare = new(
        "share",
        One(Share),
        new("agreed share", "uzgodniony udział"),
        new("In place of power. The shares must add up to 100%.", "Zamiast mocy. Udziały muszą sumować się do 100%.")
    )
    {
        Rivals = ["power"],
    };

    public static readonly Field ConsumerHours = new(
        "full_load_hours",
        One(YearlyHours with { Range = new(0, 8784, ExcludesLow: true) }),
        new("hours of use of the peak", "czas użytkowania mocy szczytowej"),
        Phrase.WithKeys(
            "T_max. With `standard_payback_years` it gives the cost of a unit to this consumer.",
            "T_max. Wraz ze `standard_payback_years` daje koszt jednostki energii u tego odbiorcy."
        )
    );

    public static readonly Field PeakParticipation = new(
        "peak_participation",
        One(Share with { Example = "90%" }),
        new("part in the system's peak", "udział w szczycie systemu"),
        new(
            "The share of its own peak that the consumer draws at the system's peak.",
            "Część własnej mocy szczytowej, którą odbiorca pobiera w szczycie systemu."
        )
    )
    {
        Default = "100%",
    };

    public static readonly Field Consumers = new(
        "consumers",
        new NamedShape(new GroupShape(ConsumerPower, ConsumerShare, ConsumerHours, PeakParticipation)),
        new("consumers", "odbiorcy"),
        new("Those who share the plant.", "Ci, którzy wspólnie korzystają ze źródła.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Reserve = new(
        "reserve_factor",
        One(Number("1.15", new(1, 3), new(1, 1.5))),
        new("reserve factor", "współczynnik rezerwy mocy"),
        new(
            "Installed over peak power, for the cost to a consumer. The paper gives 1.15 to 1.20.",
            "Moc zainstalowana do szczytowej, dla kosztu u odbiorcy. Artykuł podaje od 1,15 do 1,20."
        )
    )
    {
        Default = "1.15",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field DurationHours = new(
        "hours",
        new ListShape(One(YearlyHours with { Plausible = null })),
        new("hours", "godziny"),
        new("Rising from 0 h.", "Rosnąco od 0 h.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field DurationLoad = new(
        "load",
        new ListShape(One(Power)),
        new("load", "obciążenie"),
        new(
            "The load reached for at least those hours; linear between the points.",
            "Obciążenie osiągane przez co najmniej tyle godzin; liniowo między punktami."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Screening = new(
        "screening",
        new EitherShape(ChoiceShape.Flag, new GroupShape(DurationHours, DurationLoad)),
        new("screening curves", "krzywe kosztów rocznych"),
        new(
            "Yearly cost per kW against hours of use. A load-duration curve here also gives the cheapest mix of plants.",
            "Roczny koszt na kW w funkcji czasu użytkowania. Podany tu wykres uporządkowany daje też najtańszy zestaw źródeł."
        )
    )
    {
        Kinds = StudyKinds.Yearly,
    };

    public static readonly Field SeparateCarrier = new(
        "carrier",
        new TextShape("gas", "carriers"),
        new("carrier", "nośnik energii"),
        new("The fuel that it burns.", "Spalane paliwo.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field SeparateEfficiency = new(
        "efficiency",
        One(Efficiency with { Range = new(0, 1.2, ExcludesLow: true), Plausible = new(0.2, 1.11) }),
        new("efficiency", "sprawność"),
        new("Output over fuel.", "Produkcja do paliwa.")
    )
    {
        IsRequired = true,
    };

    private static readonly GroupShape SeparatePlant = new(
        SeparateCarrier,
        SeparateEfficiency,
        StandardInvestment,
        FinanceKeys.Maintenance,
        FinanceKeys.Life
    );

    public static readonly Field BoilerHouse = new(
        "boiler_house",
        SeparatePlant,
        new("boiler house", "ciepłownia"),
        new("It gives the CHP's heat.", "Daje to samo ciepło co kogeneracja.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field CondensingPlant = new(
        "condensing_plant",
        SeparatePlant,
        new("condensing plant", "elektrownia kondensacyjna"),
        new("It gives the CHP's electricity.", "Daje tę samą energię elektryczną co kogeneracja.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field SeparateProduction = new(
        "separate_production",
        new GroupShape(BoilerHouse, CondensingPlant),
        new("separate production", "gospodarka rozdzielona"),
        new("Two plants with which every CHP source is compared.", "Dwa źródła, z którymi porównuje się każde źródło kogeneracyjne.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };
}
