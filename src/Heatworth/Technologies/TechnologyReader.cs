using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Technologies;

/// <summary>Reads the keys that several technologies share, for one source.</summary>
/// <param name="hourly">Null in a study that is not simulated.</param>
/// <param name="hasOwnFlow">The source's variant gives a flow temperature of its own.</param>
internal sealed class TechnologyReader(Entry entry, Scope scope, CarrierBinder carriers, DemandBinder? hourly, bool hasOwnFlow)
{
    public static readonly Phrase BuysEnergy = new("this type of source buys its energy", "ten rodzaj źródła kupuje energię");

    private const double HoursInLeapYear = 8784;

    public Entry Entry => entry;

    public Scope Scope => scope;

    public CarrierBinder Carriers => carriers;

    public DemandBinder? Hourly => hourly;

    /// <summary>For a technology that only a simulation can judge: null, with an error, in a yearly study.</summary>
    /// <param name="instead">What a yearly study can do with.</param>
    public DemandBinder? HourlyOr(TechnologyType instead)
    {
        if (hourly is null)
        {
            entry.Type.Refuse(
                new Phrase(
                    "is {0}, which is simulated step by step; add {1}, or write {2}",
                    "to {0}, co wymaga symulacji godzinowej; dodaj {1} albo wpisz {2}"
                ).With(KeyName.Mention(entry.Type.Text), DemandKeys.Demand.Mention, KeyName.Mention(instead.Name))
            );
        }

        return hourly;
    }

    /// <summary>What other keys say of the capacity, for a source that does not give it.</summary>
    public Formula? ImpliedCapacity { get; set; }

    public Formula NeedCapacity(Phrase why) =>
        entry[TechnologyKeys.Capacity].Optional ?? ImpliedCapacity ?? entry.Need(TechnologyKeys.Capacity, why).Amount;

    /// <summary>The capacity of a store or a battery, which may follow from its size.</summary>
    public Formula CapacityToFill(Formula size, Phrase why)
    {
        ImpliedCapacity = entry[TechnologyKeys.ChargingTime].Optional is { } time ? size / time : null;
        return NeedCapacity(why);
    }

    /// <summary>Null in a yearly study that gives none.</summary>
    public Formula? Capacity() =>
        hourly is null
            ? entry[TechnologyKeys.Capacity].Optional
            : NeedCapacity(new("the source is simulated by it", "od tego zależy praca źródła"));

    public void NeedFlowTemperature(Phrase why)
    {
        if (!hasOwnFlow)
        {
            hourly?.NeedFlowTemperature(why);
        }
    }

    /// <summary>A technology with its capacity, its output and its limits.</summary>
    public T WithOutput<T>(T technology, Formula? capacity)
        where T : Production
    {
        var makesRest = entry[TechnologyKeys.Output].Form is ChoiceShape;
        return technology with
        {
            Capacity = capacity,
            GrossOutput = hourly is null && !makesRest ? GrossOutput() : null,
            MakesRest = makesRest,
            OwnUse = entry[TechnologyKeys.OwnUse].Amount,
            Limits = hourly is null ? OperatingLimits.None : Limits(hourly),
            Origin = Origin(),
        };
    }

    /// <summary>Null where the source names no carrier and needs none, or after an error.</summary>
    public Conversion? OptionalConversion() =>
        entry[TechnologyKeys.Carrier].IsGiven || entry[TechnologyKeys.Efficiency].IsGiven
            ? Conversion(new("an efficiency is given", "podano sprawność"))
            : null;

    /// <summary>Null after an error.</summary>
    /// <param name="efficiency">Reads it, if not from the key of that name.</param>
    public Conversion? Conversion(Phrase why, Func<Formula>? efficiency = null)
    {
        var named = entry.Need(TechnologyKeys.Carrier, why);
        if (!named.IsGiven)
        {
            return null;
        }

        var (ratio, motor) = (efficiency?.Invoke() ?? Needed(TechnologyKeys.Efficiency).Amount, entry[TechnologyKeys.MotorEfficiency]);
        var consumables = entry[TechnologyKeys.ConsumablesFactor].ByYear;
        return carriers.Named(named) is { } carrier
            ? new(carrier, ratio) { MotorEfficiency = motor.Amount, ConsumablesFactor = consumables }
            : null;
    }

    public Entry Needed(Field ratio) => entry.Need(ratio, new("the energy taken follows from it", "od tego zależy zużycie energii"));

    public IReadOnlyList<HeatUse> Serves() =>
        entry[TechnologyKeys.Serves] is { IsGiven: true } serves
            ? [.. serves.Items.Select(item => UseOf(item.Text)).Distinct()]
            : OperatingLimits.None.Serves;

    private static HeatUse UseOf(string name) =>
        name switch
        {
            "hot_water" => HeatUse.HotWater,
            "store" => HeatUse.Store,
            _ => HeatUse.Heating,
        };

    private HeatOrigin? Origin()
    {
        var (renewable, waste) = (entry[UnitKeys.Renewable], entry[UnitKeys.Waste]);
        if (renewable.IsSound && waste.IsSound)
        {
            waste.Require(1 + 1e-9 - renewable.Amount - waste.Amount, () =>
                new Phrase(
                    "and {0} add up to more than 100%; count each part of the heat once",
                    "i {0} dają razem ponad 100%; każdą część ciepła zalicz tylko raz"
                ).With(UnitKeys.Renewable.Mention)
            );
        }

        return renewable.IsGiven || waste.IsGiven ? new(renewable.Optional ?? Formula.Zero, waste.Optional ?? Formula.Zero) : null;
    }

    private OperatingLimits Limits(DemandBinder demand)
    {
        var (curve, cutOff) = (entry[TechnologyKeys.CapacityCurve], entry[TechnologyKeys.CutOff]);
        var hottest = entry[TechnologyKeys.MaxFlowTemperature];
        if (curve.IsGiven || cutOff.IsGiven)
        {
            demand.Weather.NeedTemperatures(curve.IsGiven ? curve : cutOff);
        }

        if (hottest.IsGiven)
        {
            NeedFlowTemperature(new("a source has a highest flow temperature", "źródło ma najwyższą temperaturę zasilania"));
        }

        return new()
        {
            Serves = Serves(),
            MaxFlowTemperature = hottest.Optional?.Value,
            CapacityCurve = curve.IsGiven
                ? ListBinder.ByOutdoor(ListBinder.Axis(curve[DemandKeys.Outdoor]), curve[TechnologyKeys.CapacityShare])
                : null,
            CutOff = cutOff.Optional?.Value,
            Outages = Outages.Bind(entry[UnitKeys.Unavailable]),
            Units = UnitRules.Bind(entry),
        };
    }

    private Formula GrossOutput()
    {
        var output = entry[TechnologyKeys.Output];
        if (output.IsGiven)
        {
            if (output.IsSound && entry[TechnologyKeys.Capacity] is { IsSound: true } capacity)
            {
                output.Require((capacity.Amount * HoursInLeapYear) - output.Amount, () =>
                    new Phrase(
                        "is {0}, more than a capacity of {1} gives in a whole year; check both",
                        "to {0}, więcej niż moc {1} daje przez cały rok; sprawdź obie wartości"
                    ).With(output.Text, capacity.Text)
                );
                output.Caution(
                    Formula.IfBelow(
                        0,
                        output.Amount,
                        output.Amount - (capacity.Amount * QuantityKinds.YearlyHours.Plausible!.Value.Low),
                        0
                    ),
                    () =>
                        new Phrase(
                            "is {0}, which a capacity of {1} gives in {2} h; check both for a factor of 1000",
                            "to {0}, a tyle moc {1} daje w {2} h; sprawdź, czy któraś z tych wartości nie jest pomylona 1000 razy"
                        ).With(output.Text, capacity.Text, Say.Number(output.Amount.Peek / capacity.Amount.Peek, 2))
                );
            }

            return output.Amount;
        }

        var hours = entry.Need(TechnologyKeys.FullLoadHours, Phrase.WithKeys("so is output", "brak też `output`"));
        return scope.Name(
            InputTerms.GrossOutput,
            (
                hours.IsGiven ? NeedCapacity(Phrase.WithKeys("`full_load_hours` needs it", "jest potrzebna przy `full_load_hours`")) : 1
            ) * hours.Amount
        );
    }
}
