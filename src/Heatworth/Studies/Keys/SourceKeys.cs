using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>What a source is and does.</summary>
internal static class SourceKeys
{
    public static readonly string[] TypeNames = ["boiler", "heat_pump", "solar", "generator", "chp", "store", "other"];

    private static readonly string[] Producers = ["boiler", "heat_pump", "solar", "generator", "chp", "other"];
    private static readonly string[] Converters = ["boiler", "heat_pump", "generator", "chp", "other"];

    public static readonly Field Type = new(
        "type",
        new ChoiceShape(TypeNames),
        new("type", "rodzaj"),
        new(
            "Electric heaters and district-heat substations are boilers; wind, PV and hydro are generators.",
            "Grzałki elektryczne i węzły cieplne to boiler; elektrownie wiatrowe, słoneczne i wodne to generator."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Capacity = new(
        "capacity",
        One(Power),
        new("capacity", "moc"),
        new("The most that it gives; heat, for a CHP.", "Największa oddawana moc; dla kogeneracji cieplna.")
    );

    public static readonly Field FullLoadHours = new(
        "full_load_hours",
        One(YearlyHours),
        new("full-load hours", "czas użytkowania mocy zainstalowanej"),
        new("Gross output a year over capacity.", "Roczna produkcja brutto podzielona przez moc.")
    )
    {
        Rivals = ["output"],
        Kinds = StudyKinds.Yearly,
        Types = Producers,
    };

    public static readonly Field Output = new(
        "output",
        One(YearlyEnergy),
        new("gross output", "produkcja brutto"),
        new("A year, in place of full_load_hours.", "Roczna, zamiast full_load_hours.")
    )
    {
        Rivals = ["full_load_hours"],
        Kinds = StudyKinds.Yearly,
        Types = Producers,
    };

    public static readonly Field OwnUse = new(
        "own_use",
        One(Share with { Example = "5%", Range = new(0, 1, ExcludesHigh: true), Plausible = new(0, 0.3) }),
        new("own use", "potrzeby własne"),
        new("The share of gross output that the source uses itself.", "Część produkcji brutto zużywana przez samo źródło.")
    )
    {
        Default = "0%",
        Types = Producers,
    };

    public static readonly Field Carrier = new(
        "carrier",
        new TextShape("gas", "carriers"),
        new("carrier", "nośnik energii"),
        new("The fuel or energy that it takes.", "Pobierane paliwo lub energia.")
    )
    {
        Types = Converters,
    };

    // Condensing boilers pass 100% of the lower heating value.
    public static readonly Field Efficiency = new(
        "efficiency",
        One(QuantityKinds.Efficiency with { Range = new(0, 1.2, ExcludesLow: true), Plausible = new(0.2, 1.11) }),
        new("efficiency", "sprawność"),
        new(
            "Gross output over input, as a yearly mean; for a CHP, heat plus power over fuel.",
            "Produkcja brutto do zużycia, średnio w roku; dla kogeneracji ciepło i energia elektryczna do paliwa."
        )
    )
    {
        Rivals = ["cop"],
        Types = Converters,
    };

    public static readonly Field Cop = new(
        "cop",
        new EitherShape(One(OperationKeys.Cop), OperationKeys.CarnotCop, OperationKeys.TableCop),
        new("COP", "współczynnik COP"),
        new(
            "Heat over input, as a seasonal mean. An hourly study also takes a Carnot share or a table.",
            "Ciepło do zużycia energii, średnio w sezonie. Analiza godzinowa przyjmuje też udział w COP Carnota lub tabelę."
        )
    )
    {
        Rivals = ["efficiency"],
        Types = ["heat_pump", "other"],
    };

    public static readonly Field MotorEfficiency = new(
        "motor_efficiency",
        One(QuantityKinds.Efficiency with { Example = "95%" }),
        new("motor efficiency", "sprawność silnika"),
        new("Leave it out where the COP already counts the motor.", "Pomiń, jeśli COP uwzględnia już silnik.")
    )
    {
        Default = "100%",
        Types = Converters,
    };

    public static readonly Field ConsumablesFactor = new(
        "consumables_factor",
        One(Number("1.02", Interval.Positive, new(1, 1.5))),
        new("consumables factor", "współczynnik materiałów ruchowych"),
        new("It multiplies the cost of the carrier.", "Mnoży koszt nośnika energii.")
    )
    {
        Default = "1",
        Types = Converters,
    };

    public static readonly Field ElectricPower = new(
        "power",
        One(Power),
        new("electric capacity", "moc elektryczna"),
        new("At full heat output.", "Przy pełnej mocy cieplnej.")
    )
    {
        Types = ["chp"],
    };

    public static readonly Field Credit = new(
        "credit",
        new TextShape("electricity", "carriers"),
        new("carrier credited", "zaliczany nośnik"),
        new(
            "The carrier at whose price and CO2 the electricity is credited.",
            "Nośnik, po którego cenie i emisji CO2 zalicza się energię elektryczną."
        )
    )
    {
        Types = ["chp"],
    };

    public static readonly Field Auxiliary = new(
        "auxiliary",
        new NamedShape(One(YearlyEnergy with { Example = "1500 kWh" }), "CARRIER"),
        new("auxiliary energy", "energia pomocnicza"),
        new(
            "Energy a year for pumps, fans and controls, by carrier.",
            "Roczna energia dla pomp, wentylatorów i automatyki, według nośnika."
        )
    );

    public static readonly GroupShape Source = new([
        Type,
        Carrier,
        Capacity,
        FullLoadHours,
        Output,
        OwnUse,
        Efficiency,
        Cop,
        MotorEfficiency,
        ElectricPower,
        Credit,
        ConsumablesFactor,
        Auxiliary,
        OperationKeys.CapacityCurve,
        OperationKeys.CutOff,
        OperationKeys.Size,
        OperationKeys.StandingLoss,
        .. SolarKeys.All,
        FinanceKeys.Investment,
        FinanceKeys.Subsidy,
        FinanceKeys.Loan,
        FinanceKeys.Maintenance,
        FinanceKeys.Costs,
        FinanceKeys.Life,
        FinanceKeys.InvestmentEscalation,
        FinanceKeys.DiscountRate,
        PlantKeys.Retirement,
        PlantKeys.OutageDamage,
    ])
    {
        TypeKey = Type,
    };
}
