using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Finance;

/// <summary>What a source costs to buy and keep, and how it is paid for.</summary>
internal static class FinanceKeys
{
    public static readonly QuantityKind CostPerKw = MoneyPerKw with
    {
        Example = "15 ¤/kW",
        Range = Interval.Any,
        IsPerYear = true,
        Plausible = null,
    };
    public static readonly QuantityKind CostShare = Share with { Example = "2%", IsPerYear = true, Plausible = new(0, 0.2) };
    public static readonly QuantityKind CostPerOutput = new(
        new("an amount per unit of output", "kwota na jednostkę produkcji"),
        Dimension.EnergyPrice,
        "4 ¤/MWh",
        Interval.Any
    );

    public static readonly QuantityKind PerStored = new(
        new("an amount per kWh of a store", "kwota na kWh zasobnika"),
        Dimension.EnergyPrice,
        "60 ¤/kWh",
        Interval.NotNegative
    )
    {
        Kinds = StudyKinds.Hourly,
        Plausible = new(0.05, 3000),
    };
    public static readonly QuantityKind PerArea = new(
        new("an amount per m²", "kwota na m²"),
        Dimension.Money / Dimension.Area,
        "1200 ¤/m2",
        Interval.NotNegative
    )
    {
        Plausible = new(2, 5000),
    };

    public static readonly QuantityKind PerVolume = new(
        new("an amount per m³ of a store", "kwota na m³ zasobnika"),
        Dimension.Money / Dimension.Volume,
        "4000 ¤/m3",
        Interval.NotNegative
    )
    {
        Kinds = StudyKinds.Hourly,
        Plausible = new(5, 20_000),
    };

    private static readonly NumberShape CostAmount = ByYear(
        Money with
        {
            Example = "1200 ¤",
            Range = Interval.Any,
            IsPerYear = true,
        },
        CostPerKw,
        CostShare,
        CostPerOutput
    );
    private static readonly NumberShape Outlay = One(Money, MoneyPerKw, PerStored, PerArea, PerVolume);

    public static readonly Field Amount = new("amount", CostAmount, new("amount", "kwota"), new("The cost a year.", "Koszt roczny."))
    {
        IsRequired = true,
    };

    public static readonly EitherShape Cost = GrowthKeys.Growing(Amount);

    public static readonly Field ScaledAmount = new(
        "amount",
        One(Money),
        new("outlay at that size", "nakłady przy tej wielkości"),
        new("What one of that size costs.", "Ile kosztuje urządzenie tej wielkości.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field ScaledAt = new(
        "at",
        One(
            Power with { Range = Interval.Positive },
            Energy with { Example = "20 kWh", Range = Interval.Positive, Kinds = StudyKinds.Hourly },
            new QuantityKind(new("an area", "powierzchnia"), Dimension.Area, "6 m2", Interval.Positive),
            new QuantityKind(new("a volume", "objętość"), Dimension.Volume, "3000 m3", Interval.Positive) { Kinds = StudyKinds.Hourly }
        ),
        new("size that is priced", "wielkość wyceniona"),
        new("A capacity, a store's size, an area or a volume.", "Moc, pojemność, powierzchnia albo objętość.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field ScaledExponent = new(
        "exponent",
        One(Number("0.7", new(0, 2, ExcludesLow: true), new(0.3, 1.2))),
        new("exponent of size", "wykładnik skali"),
        new(
            "The outlay is the amount times (size / that size) to this power, for each unit.",
            "Nakłady to kwota razy (wielkość / wielkość wyceniona) do tej potęgi, dla każdej jednostki."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly GroupShape ScaledOutlay = new(ScaledAmount, ScaledAt, ScaledExponent) { Main = ScaledAmount };

    public static readonly Field Investment = new(
        "investment",
        new EitherShape(Outlay, new NamedShape(Outlay, "YEAR"), ScaledOutlay),
        new("investment", "nakłady inwestycyjne"),
        new(
            "As paid: an amount; an amount per kW, kWh, m² or m³ of its size; one that follows its size; or stages by year. " +
                "Year 0 ends at commissioning; earlier years are negative.",
            "W cenach bieżących: kwota; kwota na kW, kWh, m² lub m³ wielkości; kwota zależna od wielkości; albo etapy według lat. " +
                "Rok 0 kończy się uruchomieniem; wcześniejsze lata są ujemne."
        )
    );

    public static readonly Field SubsidyShare = new(
        "share",
        One(Share),
        new("share of the investment", "udział w nakładach"),
        new("Of all stages.", "Od wszystkich etapów.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field SubsidyCap = new(
        "cap",
        One(Money),
        new("cap", "limit"),
        new("The most that is granted.", "Najwyższa przyznawana kwota.")
    );

    public static readonly Field Subsidy = new(
        "subsidy",
        new EitherShape(One(Money, Share), new GroupShape(SubsidyShare, SubsidyCap) { Main = SubsidyShare }),
        new("subsidy", "dotacja"),
        new("An amount, or a share of all stages. It is received in year 0.", "Kwota albo udział we wszystkich etapach. Wpływa w roku 0.")
    );

    public static readonly Field LoanShare = new(
        "share",
        One(Share with { Example = "50%" }),
        new("share borrowed", "udział kredytu"),
        new("Of each stage with its VAT, before subsidy.", "W każdym etapie, z VAT, przed dotacją.")
    )
    {
        IsUsual = true,
        Rivals = ["amount"],
    };

    public static readonly Field LoanAmount = new(
        "amount",
        new EitherShape(One(Money), new ChoiceShape("rest")),
        new("amount borrowed", "kwota kredytu"),
        Phrase.WithKeys(
            "In place of a share: an amount, or `rest` for what subsidies and grants leave.",
            "Zamiast udziału: kwota albo `rest`, czyli to, co zostaje po dotacjach."
        )
    )
    {
        Rivals = ["share"],
    };

    public static readonly Field LoanRate = new(
        "rate",
        ByYear(Rate),
        new("interest rate", "oprocentowanie"),
        new("On the opening balance of each year.", "Od salda na początku każdego roku.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field LoanYears = new(
        "years",
        One(Years with { Example = "10" }),
        new("years of repayment", "okres kredytowania"),
        new("What is still owed in the study's last year is repaid then.", "Saldo pozostałe w ostatnim roku analizy spłaca się w tym roku.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Commission = new(
        "commission",
        ByYear(Rate with { Example = "1%", Range = new(0, 1), Plausible = new(0, 0.1) }),
        new("commission", "prowizja"),
        new("On each year's interest and principal.", "Od odsetek i raty kapitałowej każdego roku.")
    );

    public static readonly Field Repayment = new(
        "repayment",
        new ChoiceShape("equal_principal", "annuity"),
        new("repayment", "sposób spłaty"),
        new(
            "Equal parts of the principal, or equal instalments worked out anew each year.",
            "Równe raty kapitałowe albo raty równe, przeliczane co roku."
        )
    )
    {
        Default = "equal_principal",
    };

    public static readonly Field Loan = new(
        "loan",
        new GroupShape(LoanShare, LoanAmount, LoanRate, LoanYears, Commission, Repayment),
        new("loan", "kredyt"),
        new(
            "What is drawn before year 0 gathers interest. Repayment starts in year 1, or in the year after a later stage.",
            "Od kwot wypłaconych przed rokiem 0 narastają odsetki. Spłata zaczyna się w roku 1 albo rok po późniejszym etapie."
        )
    );

    public static readonly Field Maintenance = new(
        "maintenance",
        Cost,
        new("maintenance", "konserwacja i remonty"),
        new(
            "A year: an amount, an amount per kW, a share of the investment or an amount per unit of net output.",
            "Rocznie: kwota, kwota na kW, udział w nakładach albo kwota na jednostkę produkcji netto."
        )
    );

    public static readonly Field Costs = new(
        "costs",
        new NamedShape(Cost),
        new("other costs", "inne koszty"),
        new(
            "Further yearly costs under names of your own, written like maintenance.",
            "Dalsze koszty roczne pod własnymi nazwami, zapisywane jak konserwacja."
        )
    );

    public static readonly Field Life = new(
        "life",
        One(Years),
        new("life", "okres użytkowania"),
        new(
            "When it ends the source is bought again, and what is left at the end is credited. Without it, neither happens.",
            "Po jego upływie źródło kupuje się ponownie, a wartość pozostałą na końcu zalicza. "
                + "Bez niego nie dzieje się ani jedno, ani drugie."
        )
    );

    public static readonly Field InvestmentEscalation = new(
        "investment_escalation",
        ByYear(Rate),
        new("growth of the investment", "wzrost nakładów"),
        new("How the cost of a renewal grows.", "Jak rośnie koszt odtworzenia.")
    )
    {
        DefaultsTo = "inflation",
    };

    public static readonly Field RetirementYear = new(
        "year",
        One(Years with { Example = "12" }),
        new("last year of operation", "ostatni rok pracy"),
        new("After it the source has no output and no running costs.", "Po nim źródło nie ma produkcji ani kosztów eksploatacji.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Salvage = new(
        "salvage",
        One(Money, Share with { Example = "5%" }),
        new("salvage", "wartość odzyskanych materiałów"),
        new(
            "What its materials fetch in that year: an amount as paid, or a share of the investment.",
            "Ile przynoszą w tym roku materiały: kwota w cenach bieżących albo udział w nakładach."
        )
    );

    public static readonly Field Retirement = new(
        "retirement",
        new GroupShape(RetirementYear, Salvage),
        new("early retirement", "wcześniejsza likwidacja"),
        new(
            "The source stops early, and its unexpired value is credited then.",
            "Źródło kończy pracę wcześniej, a jego nieumorzoną wartość zalicza się w tym roku."
        )
    );

    public static readonly Field UnservedEnergy = new(
        "energy",
        ByYear(YearlyEnergy),
        new("unserved energy", "energia niedostarczona"),
        new("Expected in a year.", "Oczekiwana w ciągu roku.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field UnservedPrice = new(
        "price",
        ByYear(EnergyPrice with { Range = Interval.NotNegative, Plausible = new(0.01, 100) }),
        new("price of unserved energy", "koszt energii niedostarczonej"),
        new("It grows with inflation.", "Rośnie z inflacją.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field OutageDamage = new(
        "outage_damage",
        new EitherShape(ByYear(Money with { IsPerYear = true }), new GroupShape(UnservedEnergy, UnservedPrice)),
        new("damage from outages", "straty z przerw w zasilaniu"),
        new("A year: an amount, or unserved energy and its price.", "Rocznie: kwota albo energia niedostarczona i jej koszt.")
    );

    public static readonly Field Title = new(
        "title",
        new TextShape("Air heat pump"),
        new("title", "tytuł"),
        new("Shown in reports in place of the name.", "Pokazywany w raportach zamiast nazwy.")
    );

    public static readonly Field StartYear = new(
        "start_year",
        One(Years with { Example = "5" }),
        new("first year of operation", "pierwszy rok pracy"),
        new(
            "By default 1. An outlay without stages is in the money of year 0, grows as a renewal does, and is paid in the year before.",
            "Domyślnie 1. Nakłady bez etapów podaje się w cenach roku 0; rosną jak odtworzenie i przypadają na rok wcześniej."
        )
    );

    public static readonly QuantityKind VatRate = Rate with { Example = "23%", Range = new(0, 1), Plausible = new(0, 0.3) };

    public static readonly Field Vat = new(
        "vat",
        One(VatRate),
        new("VAT rate", "stawka VAT"),
        new(
            "Its own rate: a carrier's on all its prices and charges, any other on the outlay, renewals and residual value.",
            "Własna stawka: dla nośnika od wszystkich cen i opłat, dla pozostałych od nakładów, odtworzenia i wartości rezydualnej."
        )
    )
    {
        DefaultsTo = "vat",
    };

    public static readonly Field Optional = new(
        "optional",
        ChoiceShape.Flag,
        new("optional", "opcjonalne"),
        new(
            "The variant is shown with the best choice of its optional sources and measures.",
            "Wariant pokazuje się z najlepszym zestawem swoich opcjonalnych źródeł i usprawnień."
        )
    );

    public static readonly Field Included = new(
        "included",
        ChoiceShape.Flag,
        new("taken", "uwzględnione"),
        new(
            "Takes it or leaves it out, optional or not, without deleting it.",
            "Uwzględnia je albo pomija, bez usuwania z analizy, także gdy jest opcjonalne."
        )
    );

    public static readonly Field DiscountRate = new(
        "discount_rate",
        ByYear(Rate),
        new("discount rate of the source", "stopa dyskontowa źródła"),
        new("For this source's payments.", "Dla płatności tego źródła.")
    )
    {
        DefaultsTo = "discount_rate",
    };

    /// <summary>The keys for money and life that a source and a measure share.</summary>
    public static readonly Field[] OfAsset =
    [
        Investment,
        Subsidy,
        Loan,
        Maintenance,
        Costs,
        Life,
        InvestmentEscalation,
        DiscountRate,
        StartYear,
        Retirement,
        OutageDamage,
        Vat,
        Optional,
        Included,
    ];
}
