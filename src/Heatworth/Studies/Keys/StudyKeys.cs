using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>The top level of a study.</summary>
internal static class StudyKeys
{
    public const int FormatVersion = 1;

    public static readonly Field Version = new(
        "heatworth",
        new ChoiceShape("1"),
        new("format version", "wersja formatu"),
        new("The first line of every study.", "Pierwszy wiersz każdej analizy.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Title = new(
        "title",
        new TextShape("Block of flats"),
        new("title", "tytuł"),
        new("It heads the results.", "Nagłówek wyników.")
    );

    public static readonly Field Currency = new(
        "currency",
        new TextShape("PLN"),
        new("currency", "waluta"),
        new("Of the results, and of amounts without a unit.", "Waluta wyników i kwot bez jednostki.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field Years = new(
        "years",
        One(QuantityKinds.Years),
        new("years of operation", "okres analizy"),
        new("Every payment falls at the end of its year.", "Każda płatność przypada na koniec swojego roku.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field DiscountRate = new(
        "discount_rate",
        ByYear(Rate),
        new("discount rate", "stopa dyskontowa"),
        Phrase.WithKeys(
            "Nominal, so it includes inflation. Give this or `real_discount_rate`.",
            "Nominalna, a więc z inflacją. Podaj ją albo `real_discount_rate`."
        )
    )
    {
        Rivals = ["real_discount_rate"],
    };

    public static readonly Field RealDiscountRate = new(
        "real_discount_rate",
        ByYear(Rate),
        new("real discount rate", "realna stopa dyskontowa"),
        new("Without inflation, which is then added to it.", "Bez inflacji, którą się do niej dolicza.")
    )
    {
        Rivals = ["discount_rate"],
    };

    public static readonly Field IncomeDiscountRate = new(
        "income_discount_rate",
        ByYear(Rate),
        new("discount rate of revenue", "stopa dyskontowa przychodów"),
        new("For revenue, which may be less certain than costs.", "Dla przychodów, które bywają mniej pewne niż koszty.")
    )
    {
        DefaultsTo = "discount_rate",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Inflation = new(
        "inflation",
        ByYear(Rate with { Example = "2.5%" }),
        new("inflation", "inflacja"),
        new("The growth of every price and cost that has none of its own.", "Wzrost każdej ceny i kosztu, które nie mają własnego.")
    )
    {
        Default = "0%",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field PriceYear = new(
        "price_year",
        One(Whole(new("a year of the study", "rok analizy"), "0", -Limits.BuildingYears, Limits.Years)),
        new("price year", "rok bazowy cen"),
        new(
            "The year of the study in whose money prices and running costs are given.",
            "Rok analizy, w którego cenach podano ceny i koszty eksploatacji."
        )
    )
    {
        Default = "1",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Reference = new(
        "reference",
        new TextShape("gas", "variants"),
        new("reference variant", "wariant odniesienia"),
        Phrase.WithKeys(
            "The variant that the others are compared with: the first, if left out. With none, each is compared with doing nothing.",
            "Wariant, z którym porównuje się pozostałe: domyślnie pierwszy. Przy `none` każdy porównuje się z brakiem inwestycji."
        )
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field ResidualValue = new(
        "residual_value",
        ChoiceShape.Flag,
        new("credit residual value", "uwzględnij wartość rezydualną"),
        new(
            "Whether the unexpired share of a source is credited at the end.",
            "Czy na końcu zalicza się nieumorzoną część wartości źródła."
        )
    )
    {
        Default = "true",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field RecoveredOver = new(
        "recovered_over",
        One(QuantityKinds.Years with { Example = "10" }),
        new("years of recovery", "lata odzysku"),
        new("It is shown as level amounts over these years.", "Pokazuje się go jako równe kwoty w tych latach.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field OwnContribution = new(
        "own_contribution",
        new EitherShape(new ChoiceShape("upfront", "first_year"), new GroupShape(RecoveredOver)),
        new("own contribution", "wkład własny"),
        new(
            "Where the curve shows the owner's outlay. Its end value never changes.",
            "Gdzie krzywa pokazuje nakłady inwestora. Jej wartość końcowa się nie zmienia."
        )
    )
    {
        Default = "upfront",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field TaxRate = new(
        "rate",
        ByYear(Rate with { Example = "19%", Range = new(0, 1, ExcludesHigh: true), Plausible = new(0, 0.6) }),
        new("tax rate", "stawka podatku"),
        new("On profit.", "Od dochodu.")
    )
    {
        IsRequired = true,
    };

    public static readonly Field DepreciationYears = new(
        "depreciation_years",
        One(QuantityKinds.Years with { Example = "10" }),
        new("years of depreciation", "lata amortyzacji"),
        new("Outlays are written off in equal parts.", "Nakłady amortyzuje się liniowo.")
    )
    {
        DefaultsTo = "years",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field OtherIncome = new(
        "other_income",
        ChoiceShape.Flag,
        new("other income", "inne dochody"),
        new(
            "The owner has other profits to set costs against, so savings are taxed and losses save tax.",
            "Inwestor ma inne dochody, od których odlicza koszty, więc oszczędności są opodatkowane, a straty zmniejszają podatek."
        )
    )
    {
        Default = "false",
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Tax = new(
        "tax",
        new GroupShape(TaxRate, DepreciationYears, OtherIncome),
        new("income tax", "podatek dochodowy"),
        Phrase.WithKeys(
            "Paid by variants with sales, or by all with `other_income`.",
            "Płacą go warianty ze sprzedażą, a przy `other_income` wszystkie."
        )
    );

    public static readonly Field Vat = new(
        "vat",
        One(FinanceKeys.VatRate),
        new("VAT rate", "stawka VAT"),
        new(
            "With it, amounts are net and the owner bears VAT on them. Without it, they count as paid.",
            "Z nią kwoty są netto, a inwestor ponosi od nich VAT. Bez niej kwoty liczą się tak, jak się je płaci."
        )
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field FloorArea = new(
        "floor_area",
        One(new QuantityKind(new("an area", "powierzchnia"), Dimension.Area, "160 m2", Interval.Positive)),
        new("heated floor area", "powierzchnia ogrzewana"),
        new("For costs and primary energy per m².", "Do kosztów i energii pierwotnej na m².")
    );

    public static readonly Field Flats = new(
        "flats",
        One(Whole(new("a count", "liczba"), "60", 1, 1e6)),
        new("number of flats", "liczba mieszkań"),
        new("For costs per flat.", "Do kosztów na mieszkanie.")
    );

    public static readonly Field Built = new(
        "built",
        One(Whole(new("a year", "rok"), "1985", 1000, 2200)),
        new("year of building", "rok budowy"),
        new(
            "With the floor area it gives an assumed demand, where the study states none.",
            "Wraz z powierzchnią daje założone zapotrzebowanie, gdy analiza go nie podaje."
        )
    );

    public static readonly Field Building = new(
        "building",
        new GroupShape(FloorArea, Flats, Built),
        new("building", "budynek"),
        new("What is known of the building.", "Dane o budynku.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Carriers = new(
        "carriers",
        new NamedShape(CarrierKeys.Carrier),
        new("carriers", "nośniki energii"),
        new("The fuels and energy that are bought, each under a name of your own.", "Kupowane paliwa i energia, każde pod własną nazwą.")
    )
    {
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly Field Variants = new(
        "variants",
        new NamedShape(VariantKeys.Variant),
        new("variants", "warianty"),
        new("The ways of supply to compare, each under a name of your own.", "Porównywane sposoby zaopatrzenia, każdy pod własną nazwą.")
    )
    {
        IsRequired = true,
        Kinds = StudyKinds.WithVariants,
    };

    public static readonly GroupShape Top = new(
        Version,
        Title,
        Currency,
        Exchange.Rates,
        LibraryKeys.Country,
        LibraryKeys.Edition,
        LibraryKeys.PriceList,
        Years,
        DiscountRate,
        RealDiscountRate,
        IncomeDiscountRate,
        Inflation,
        PriceYear,
        Reference,
        ResidualValue,
        OwnContribution,
        Tax,
        Vat,
        Building,
        DemandKeys.Demand,
        SeriesKeys.Calendar,
        Carriers,
        Variants,
        HeatShareKeys.Thresholds,
        TankKeys.Tank,
        PlantKeys.StandardPayback,
        PlantKeys.Equivalence,
        PlantKeys.Screening,
        PlantKeys.Consumers,
        PlantKeys.Reserve,
        PlantKeys.SeparateProduction,
        DecisionKeys.Scenarios,
        DecisionKeys.Uncertain,
        DecisionKeys.Optimize,
        ReportKeys.Report
    );

    public static readonly Field Root = new("", Top, new("study", "analiza"), new("A Heatworth study.", "Analiza Heatworth."));
}
