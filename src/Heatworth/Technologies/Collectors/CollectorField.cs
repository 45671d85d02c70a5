using Heatworth.Climates;
using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Technologies.Collectors;

/// <summary>Solar collectors. A yearly study gives their output, and an hourly one their area and data sheet.</summary>
internal sealed record CollectorField : Production
{
    public static readonly TechnologyType Type = new(
        "solar",
        [.. TechnologyKeys.OfOutput, .. CollectorKeys.All, TechnologyKeys.Serves, TechnologyKeys.MaxFlowTemperature],
        Bind
    );

    public static readonly Term Yield = new("yield_kwh_per_m2", "solar yield used", "wykorzystany uzysk solarny", new("kWh/m²"));
    public static readonly Term Unused = new("unused_mwh", "solar yield not used", "niewykorzystany uzysk solarny", Gauge.Mwh);

    private const double WattsInKw = 1000;
    private const double NotablyLost = 0.3;

    /// <summary>The fluid's mean lies halfway between inlet and outlet, so it may be this far below the flow that it feeds.</summary>
    private const double MostBelowFlow = 20;

    private Formula Area { get; init; } = Formula.Zero;

    private Plane Plane { get; init; }

    private Collector Collector { get; init; }

    private double FluidTemperature { get; init; }

    public override bool IsDispatched => true;

    public override HeatOrigin Origin => new(Formula.One, Formula.Zero);

    public override IEnumerable<Formula?> Sizes => [Capacity, Area];

    public override Formula? SizeIn(Dimension dimension) => dimension == Dimension.Area ? Area : null;

    public override Scaled Available(Demand demand)
    {
        var yield = new Scaled(Net(Area).Value, YieldPerArea(demand));
        return Capacity is { } capacity ? Shapes.Capped(yield, Net(capacity).Value) : yield;
    }

    public override IEnumerable<Cell> Figures(SourceYear year)
    {
        var steps = year.Steps();
        return
        [
            year.Source.Scope.Name(Yield, Formula.Ratio(year.Output, Area, new("its area is zero", "jego powierzchnia wynosi zero"))),
            year.Total(Unused, [.. steps.Available!.Zip(steps.Heat, (most, used) => Math.Max(0, most - used))], Area),
        ];
    }

    public override IEnumerable<Doubt> Doubts(SourceYear year)
    {
        var potential = year.Source.RunsIn(1) ? Available(year.Demand).Energy(year.Demand.Calendar) : 0;
        yield return year.Source.Doubt(year.Output - ((1 - NotablyLost) * potential), () =>
            new Phrase(
                "loses {0} of its yield, which comes when it is not needed; make the area smaller, or add a store",
                "traci {0} uzysku, bo pojawia się on, gdy nie jest potrzebny; zmniejsz powierzchnię albo dodaj zasobnik"
            ).With(Say.Percent(1 - (year.Output.Peek / potential), 0))
        );

        HeatUse[] uses = Limits.Serves.Contains(HeatUse.Store) ? [HeatUse.Heating, HeatUse.HotWater] : [.. Limits.Serves];
        if (year.Demand.TemperaturesNeeded(uses)?.Least is { } needed)
        {
            Phrase Text() =>
                Phrase
                    .WithKeys(
                        "has its fluid at {0} °C, but all that it serves needs {1} °C or more, so its yield is overstated; "
                            + "raise `fluid_temperature` to the mean of the flow and the return",
                        "ma czynnik o temperaturze {0} °C, a wszystkie jego odbiory wymagają co najmniej {1} °C, więc uzysk jest zawyżony; "
                            + "podnieś `fluid_temperature` do średniej z zasilania i powrotu"
                    )
                    .With(Say.Number(FluidTemperature, 3), Say.Number(needed, 3));
            yield return year.Source.Doubt(FluidTemperature + MostBelowFlow - needed, Text) with
            {
                Kind = VerdictKinds.TooCold,
            };
        }
    }

    private static CollectorField Bind(TechnologyReader reader)
    {
        var entry = reader.Entry;
        var field = reader.WithOutput(new CollectorField(), entry[TechnologyKeys.Capacity].Optional);
        if (reader.Hourly is not { Weather: var weather })
        {
            return field;
        }

        var why = new Phrase("the collectors' yield follows from it", "od tego zależy uzysk kolektorów");
        Formula Needed(Field key) => entry.Need(key, why).Amount;
        return field with
        {
            Plane = PlaneKeys.Bind(entry, weather, why),
            Area = Needed(CollectorKeys.Area),
            Collector = new(
                Needed(CollectorKeys.PeakEfficiency).Value,
                Needed(CollectorKeys.LinearLoss).Value * WattsInKw,
                Needed(CollectorKeys.QuadraticLoss).Value * WattsInKw,
                entry[CollectorKeys.ModifierAt50].Amount.Value
            ),
            FluidTemperature = Needed(CollectorKeys.FluidTemperature).Value,
        };
    }

    /// <summary>In kW per m². The binder has made sure of the weather and the site.</summary>
    private double[] YieldPerArea(Demand demand)
    {
        var (outdoors, calendar) = (demand.Outdoors!, demand.Calendar);
        return Memo.Shared.Get(new YieldKey(Plane, Collector, FluidTemperature, outdoors.Weather, outdoors.Site, calendar), () =>
        {
            var absorbed = Sunlight.On(Plane, outdoors.Weather, outdoors.Site!.Value, calendar, Collector.Absorbed);
            return Shapes.Of(calendar.Steps, step =>
                Collector.Yield(absorbed[step], FluidTemperature - outdoors.Temperature[step]) / WattsInKw
            );
        });
    }

    private sealed record YieldKey(Plane Plane, Collector Collector, double Fluid, Weather Weather, Site? Site, YearCalendar Calendar);
}
