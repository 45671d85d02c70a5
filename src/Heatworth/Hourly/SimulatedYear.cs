using Heatworth.Carriers;
using Heatworth.Dispatch;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Technologies;
using Heatworth.Technologies.Batteries;
using Heatworth.Technologies.Pv;

namespace Heatworth.Hourly;

/// <summary>Every step of a variant's first year.</summary>
internal sealed class SimulatedYear
{
    /// <summary>A power below this share of the peak load is rounding.</summary>
    private const double Rounding = 1e-10;

    private readonly Simulation simulation;
    private readonly double noise;

    public SimulatedYear(Simulation simulation, DispatchCase given)
    {
        (this.simulation, Load) = (simulation, given.Load);
        noise = Rounding * Shapes.ExtentOf(Load).Most;
        using var year = given.Run();
        Producers = [.. simulation.Producers.Select((producer, i) => StepsOf(producer, i, year))];
        Unmet = Clean(year.Schedule.Unmet.ToArray());
        Store = simulation.Store is { } store ? StepsOf(store, year) : null;
        Meters = [.. simulation.Meters.Select(meter => (meter.Carrier, year.Meter(meter.Index)))];
        BehindMeter = [.. simulation.Meters.SelectMany(meter => StepsBehind(meter, year.Meter(meter.Index)))];
    }

    /// <summary>The heat that it must supply, in kW.</summary>
    public double[] Load { get; }

    public IReadOnlyList<SourceSteps> Producers { get; }

    public SourceSteps? Store { get; }

    /// <summary>PV, before any curtailment, and batteries.</summary>
    public IReadOnlyList<SourceSteps> BehindMeter { get; }

    /// <summary>Those that are followed step by step.</summary>
    public IReadOnlyList<(Carrier Carrier, MeterSteps Steps)> Meters { get; }

    public IEnumerable<SourceSteps> Sources => Producers.Append(Store).OfType<SourceSteps>().Concat(BehindMeter);

    public double[] Unmet { get; }

    /// <summary>The variant's carriers whose price changes within a year.</summary>
    public IEnumerable<Carrier> VaryingCarriers =>
        simulation.Run.Meters.Select(meter => meter.Carrier).Where(carrier => carrier.VariesInYear);

    public SourceSteps this[Source source] => Sources.First(steps => steps.Source.Name == source.Name);

    /// <summary>Per kWh with distribution, in the money of year 1 and without VAT.</summary>
    public double[] Price(Carrier carrier)
    {
        var index = simulation.Economy.Index(carrier)[1].Peek;
        var parts = carrier.Price.AsParts.Concat(carrier.Distribution?.AsParts ?? []);
        return Shapes.Sum(Load.Length, parts.Select(part => new Scaled(part.Level[1].Peek * index, part.Shape)));
    }

    private IEnumerable<SourceSteps> StepsBehind(SimulatedMeter meter, MeterSteps steps)
    {
        var (nothing, batteries) = (new double[Load.Length], new Queue<BatterySteps>(steps.Batteries));
        foreach (var source in meter.Behind)
        {
            var battery = source is { Technology: BatteryBank } && source.RunsIn(1) ? batteries.Dequeue() : new(nothing, nothing);
            yield return source.Technology is PvSystem pv
                ? new(source, nothing) { Electricity = Shapes.SharedSum(Load.Length, pv.Output(source, 1)) }
                : new(source, nothing) { Charge = battery.Flow, Level = battery.Level };
        }
    }

    private double[] Clean(double[] values) => Array.ConvertAll(values, value => Math.Abs(value) > noise ? value : 0);

    private SourceSteps StepsOf(DispatchedSource producer, int index, DispatchedYear year)
    {
        double[]? Flow(FlowRole role, ByUse weights)
        {
            if (producer.Flows.FirstOrDefault(flow => flow.Role == role).PerHeat is not { } perHeat)
            {
                return null;
            }

            var power = new double[Load.Length];
            year.AddFlow(power, index, weights, perHeat.Peek, role == FlowRole.Intake);
            return Clean(power);
        }

        return new(producer.Source, Clean(year.Schedule.Output(index).ToArray()))
        {
            Available = Shapes.SharedSum(Load.Length, year.Case.Producers[index].Capacity),
            UnitsOn = producer.Source.Production!.Limits.Units is null ? null
                : year.Schedule.UnitsOn(index) is { IsEmpty: false } on ? on.ToArray()
                : new double[Load.Length],
            Dumped = producer.Source.Production.Cogeneration is { HasCooler: true } ? Clean(year.Schedule.Dumped(index).ToArray()) : null,
            Taken = Flow(FlowRole.Intake, producer.Intake),
            Electricity = Flow(FlowRole.Given, default),
        };
    }

    private SourceSteps StepsOf(Source store, DispatchedYear year)
    {
        var charge = Clean(year.Schedule.StoreFlow());
        return new(store, Array.ConvertAll(charge, flow => Math.Max(0, -flow)))
        {
            Charge = charge,
            Level = Array.ConvertAll(Clean(year.Schedule.StoreLevel()), level => Math.Clamp(level, 0, year.Case.Store?.Size ?? 0)),
            StartLevel = year.Schedule.StartLevel,
        };
    }
}
