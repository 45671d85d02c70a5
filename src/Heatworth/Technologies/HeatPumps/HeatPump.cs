using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Quantities;
using Heatworth.Words;
using static Heatworth.Technologies.TechnologyKeys;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>A heat pump, whose COP is a seasonal mean or follows the temperatures.</summary>
internal sealed record HeatPump : Production
{
    public static readonly TechnologyType Type = new(
        "heat_pump",
        [TechnologyKeys.Carrier, .. OfOutput, Efficiency, HeatPumpKeys.Cop, .. OfConversion, .. OfLimits],
        Bind
    );

    public static readonly Term SeasonalCop = new("seasonal_cop", "seasonal COP", "sezonowy COP", Gauge.Number);

    private const double LeastLikelyCop = 1.5;
    private const double MostLikelyCop = 6.5;
    private const double NotablyOffTable = 0.05;

    public static HeatPump Bind(TechnologyReader reader)
    {
        var cop = reader.Entry[HeatPumpKeys.Cop];
        var model = cop.Form is GroupShape ? CopBinder.Bind(cop, reader) : null;
        Formula Ratio() =>
            cop.Form is GroupShape ? CopBinder.Factor(cop)
            : reader.Entry[Efficiency] is { IsGiven: true } efficiency ? efficiency.Amount
            : reader.Needed(HeatPumpKeys.Cop).Amount;
        var conversion = reader.Conversion(TechnologyReader.BuysEnergy, Ratio);
        var certified = CertifiedCapacity.Bind(cop);
        reader.ImpliedCapacity = certified?.Capacity;
        var pump = reader.WithOutput(
            new HeatPump { Conversion = conversion is null ? null : conversion with { Cop = model } },
            reader.Capacity()
        );
        return pump with { Limits = certified?.Limiting(pump.Limits, reader.Entry) ?? pump.Limits };
    }

    public override IEnumerable<Cell> Figures(SourceYear year) =>
        [year.Source.Scope.Name(SeasonalCop, Formula.Ratio(Gross(year.Output), year.Taken, SourceYear.Idle))];

    public override IEnumerable<Doubt> Doubts(SourceYear year)
    {
        if (Conversion?.Cop is null)
        {
            yield break;
        }

        var cop = year.Output / year.Taken;
        Phrase Unusual() =>
            Phrase.WithKeys(
                "comes to a seasonal COP of {0}, which is unusual; check its cop and the flow temperature",
                "osiąga sezonowy COP {0}, co jest nietypowe; sprawdź `cop` i temperaturę zasilania"
            ).With(Say.Number(cop.Peek, 2));
        Phrase OffTable() =>
            new Phrase(
                "makes {0} of its heat in colder air or at a hotter flow than its table covers, "
                    + "where the COP is likely too high; extend the table",
                "wytwarza {0} ciepła przy zimniejszym powietrzu lub wyższej temperaturze zasilania, niż obejmuje tabela, "
                    + "więc COP jest tam pewnie zawyżony; rozszerz tabelę"
            ).With(Say.Percent(year.OffTable.Peek / year.Output.Peek, 0));
        yield return year.Source.Doubt(Formula.IfBelow(0, year.Taken, Formula.Min(cop - LeastLikelyCop, MostLikelyCop - cop), 0), Unusual);
        yield return year.Source.Doubt((NotablyOffTable * year.Output) - year.OffTable, OffTable);
    }
}
