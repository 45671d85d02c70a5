using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Technologies.TechnologyKeys;

namespace Heatworth.Technologies.Chp;

/// <summary>An engine or a turbine that makes electricity in proportion to its heat.</summary>
internal sealed record ChpUnit : Production
{
    public static readonly TechnologyType Type = new(
        "chp",
        [
            TechnologyKeys.Carrier,
            .. OfOutput,
            Efficiency,
            ChpKeys.ElectricPower,
            ChpKeys.PowerToHeat,
            ChpKeys.Credit,
            .. OfConversion,
            .. OfLimits,
            UnitKeys.MinLoadEfficiency,
            ChpKeys.Cooler,
            ChpKeys.Premium,
            ChpKeys.References,
        ],
        Bind
    );

    public static readonly Term PrimaryEnergySaving = new(
        "primary_energy_saving",
        "primary energy saving",
        "oszczędność energii pierwotnej",
        Gauge.Percent
    );

    private const double MostElectricEfficiency = 0.7;

    private Cogeneration? cogeneration;
    private ReferenceEfficiencies? references;

    public override Cogeneration? Cogeneration => cogeneration;

    /// <summary>Heat that is dumped is no use, so its fuel counts against the saving.</summary>
    public override IEnumerable<Cell> Figures(SourceYear year) =>
        references is null
            ? []
            : [year.Source.Scope.Name(PrimaryEnergySaving, references.Saving(year.Taken, Gross(year.Output), year.Electricity))];

    private static ChpUnit Bind(TechnologyReader reader)
    {
        var entry = reader.Entry;
        var why = new Phrase("a CHP's electricity follows from it", "od tego zależy energia elektryczna z kogeneracji");
        var heat = entry.Need(TechnologyKeys.Capacity, why);
        var power = entry[ChpKeys.PowerToHeat].Optional is { } ratio ? ratio * heat.Amount : entry.Need(ChpKeys.ElectricPower, why).Amount;
        heat.Require(heat.Amount - 1e-9, () =>
            new(
                "is zero, but a CHP's electricity is in proportion to it; write a capacity above zero",
                "wynosi zero, a energia elektryczna jest do niej proporcjonalna; wpisz moc powyżej zera"
            )
        );
        var named = entry.Need(
            ChpKeys.Credit,
            new("a CHP's electricity needs a price", "energia elektryczna z kogeneracji musi mieć cenę")
        );
        var (hasCooler, premium) = (entry[ChpKeys.Cooler].Flag, PremiumOf(entry[ChpKeys.Premium]));
        var unit = new ChpUnit
        {
            Conversion = reader.Conversion(TechnologyReader.BuysEnergy),
            cogeneration = reader.Carriers.Named(named) is { } credit
                ? new(power, power / heat.Amount, credit) { HasCooler = hasCooler, Premium = premium }
                : null,
            references = ReferenceEfficiencies.Bind(entry[ChpKeys.References], reader.Scope),
        };
        if (reader.Hourly is not null && entry.IsWhollySound())
        {
            DoubtElectricity(entry, entry[Efficiency].Amount * power / (power + heat.Amount));
        }

        return reader.WithOutput(unit, heat.Amount);
    }

    private static Premium? PremiumOf(Entry given) =>
        given.IsGiven
            ? new(
                given[ChpKeys.PremiumPrice].ByYear,
                given[ChpKeys.PremiumHours].Optional,
                (int?)given[ChpKeys.PremiumYears].Optional?.Value
            )
            : null;

    private static void DoubtElectricity(Entry entry, Formula efficiency) =>
        entry.Caution(MostElectricEfficiency - efficiency, () =>
            Phrase.WithKeys(
                "turns {0} of its fuel into electricity, more than any plant does; check its capacity, which is of heat, and its power",
                "zamienia {0} paliwa w energię elektryczną, więcej niż jakakolwiek elektrownia; "
                    + "sprawdź moc cieplną (`capacity`) i elektryczną (`power`)"
            ).With(Say.Percent(efficiency.Peek, 0))
        );
}
