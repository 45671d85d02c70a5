using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Technologies.Stores;

/// <summary>A buffer, a tank or a pit.</summary>
/// <param name="Capacity">The most that flows in, and the most that flows out.</param>
internal sealed record HeatStore(Formula Size, Formula Capacity, Formula StandingLoss) : Technology
{
    public static readonly TechnologyType Type = new(
        "store",
        [
            TechnologyKeys.Capacity,
            TechnologyKeys.ChargingTime,
            TechnologyKeys.Size,
            StoreKeys.Volume,
            StoreKeys.TemperatureRise,
            StoreKeys.Temperature,
            StoreKeys.StandingLoss,
            StoreKeys.CarryOver,
            TechnologyKeys.Serves,
        ],
        Bind
    );

    public static readonly Term Discharged = new("discharged_mwh", "heat from the store", "ciepło z zasobnika", Gauge.Mwh);
    public static readonly Term Lost = new("standing_loss_mwh", "standing loss", "strata postojowa", Gauge.Mwh);
    public static readonly Term Cycles = new("cycles", "full cycles", "liczba pełnych cykli", Gauge.Number);

    /// <summary>Water holds 4.19 MJ per m³ and kelvin.</summary>
    private const double KwhPerCubicMetreKelvin = 4.19 / 3.6;

    private const double WeeksInYear = 52;

    private static readonly Term HeatHeld = new("heat_held", "heat that the store holds", "pojemność cieplna zasobnika", Gauge.Kwh);

    public Formula? Volume { get; init; }

    /// <summary>Null for the highest that the demand needs.</summary>
    public double? Temperature { get; init; }

    public bool CarriesOver { get; init; }

    public IReadOnlyList<HeatUse> Serves { get; init; } = OperatingLimits.None.Serves;

    public override IEnumerable<Formula?> Sizes => [Capacity, Size];

    public override Formula? SizeIn(Dimension dimension) =>
        dimension == Dimension.Energy ? Size
        : dimension == Dimension.Volume ? Volume
        : null;

    /// <summary>The temperature at which its heat is made; null where the study gives no temperatures.</summary>
    public double? TemperatureFor(Demand demand) => Temperature ?? demand.TemperaturesNeeded(Serves.Except([HeatUse.Store]))?.Most;

    /// <summary>The store as the dispatch sees it.</summary>
    public Store For(Demand demand)
    {
        // The default is hot enough wherever there is a load.
        double[]? When(HeatUse use) =>
            Serves.Contains(use) ? Shapes.AtMost(demand.TemperatureOf(use), Temperature) : LoadShapes.Level(demand.Calendar.Steps, 0);
        return new(Size.Value, Capacity.Value, StandingLoss.Value)
        {
            CarriesOver = CarriesOver,
            ServesHeating = When(HeatUse.Heating),
            ServesHotWater = When(HeatUse.HotWater),
        };
    }

    public override IEnumerable<Cell> Figures(SourceYear year)
    {
        var (steps, scope) = (year.Steps(), year.Source.Scope);
        var discharged = year.Total(Discharged, steps.Heat, Size);
        var kept = For(year.Demand).Retention(year.Demand.Calendar.StepHours);
        var lost = steps.Level is { } level ? (steps.StartLevel + level[..^1].Sum()) * (1 - kept) : 0;
        return
        [
            discharged,
            scope.Name(Lost, new Finding(lost, SourceYear.Summed, StandingLoss)),
            scope.Name(Cycles, Formula.Ratio(discharged, Size, new("its size is zero", "jego pojemność wynosi zero"))),
        ];
    }

    public override IEnumerable<Doubt> Doubts(SourceYear year)
    {
        var weeks = WeeksInYear * Size / year.Demand.Energy;
        Phrase Text() =>
            Phrase.WithKeys(
                "holds {0} weeks of the demand but is emptied on 1 January, which understates what it saves; add `carry_over`: true",
                "mieści zapotrzebowanie z {0} tyg., a jest opróżniany 1 stycznia, co zaniża jego oszczędności; dodaj `carry_over`: true"
            ).With(Say.Number(weeks.Peek, 2));
        return CarriesOver ? [] : [year.Source.Doubt(2 - weeks, Text) with { Kind = VerdictKinds.SeasonalStore }];
    }

    /// <summary>In a yearly study a store is nothing but a cost.</summary>
    private static HeatStore Bind(TechnologyReader reader)
    {
        var entry = reader.Entry;
        if (reader.Hourly is null)
        {
            return new(Formula.Zero, reader.Capacity() ?? Formula.Zero, Formula.Zero);
        }

        var why = new Phrase("a store is simulated by it", "od tego zależy praca zasobnika");
        var (volume, temperature) = (entry[StoreKeys.Volume].Optional, entry[StoreKeys.Temperature]);
        var size = volume is null
            ? entry.Need(TechnologyKeys.Size, why).Amount
            : reader.Scope.Name(HeatHeld, volume * entry.Need(StoreKeys.TemperatureRise, why).Amount * KwhPerCubicMetreKelvin);
        if (temperature.IsGiven)
        {
            reader.NeedFlowTemperature(new("a store has a temperature", "zasobnik ma podaną temperaturę"));
        }

        return new(size, reader.CapacityToFill(size, why), entry[StoreKeys.StandingLoss].Amount)
        {
            Volume = volume,
            Temperature = temperature.Optional?.Value,
            CarriesOver = entry[StoreKeys.CarryOver].Flag,
            Serves = reader.Serves(),
        };
    }
}
