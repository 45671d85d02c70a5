using Heatworth.Carriers;
using Heatworth.Dispatch;
using Heatworth.Steps;
using Heatworth.Studies.Model;

namespace Heatworth.Hourly;

/// <summary>What a producer does in each step, in kW.</summary>
/// <param name="Heat">Its net output, with what goes into the store.</param>
/// <param name="Available">The most that it could have given.</param>
/// <param name="Taken">From its carrier; null if it has none.</param>
internal sealed record ProducerSteps(Producer Producer, double[] Heat, double[] Available, double[]? Taken)
{
    public Source Source => Producer.Source;
}

/// <summary>Every step of a variant's first year.</summary>
internal sealed class SimulatedYear
{
    /// <summary>A power below this share of the peak load is rounding.</summary>
    private const double Rounding = 1e-10;

    private readonly Simulation simulation;

    public SimulatedYear(Simulation simulation, DispatchCase year)
    {
        this.simulation = simulation;
        using var schedule = year.Run();
        var (steps, noise) = (year.Load.Length, Rounding * Shapes.ExtentOf(year.Load).Most);
        double[] Clean(double[] values) => Array.ConvertAll(values, value => Math.Abs(value) > noise ? value : 0);
        Producers =
        [
            .. simulation.Producers.Select(
                (producer, i) =>
                {
                    var (heat, perHeat) = (Clean(schedule.Output(i).ToArray()), producer.TakenPerHeat.Peek);
                    var taken = producer.Source.Carrier is null
                        ? null
                        : Shapes.Of(steps, step => heat[step] * perHeat * (producer.Intake?[step] ?? 1));
                    return new ProducerSteps(producer, heat, year.Plants[i].Available(steps), taken);
                }
            ),
        ];
        Unmet = Clean(schedule.Unmet.ToArray());
        StoreFlow = Clean(schedule.StoreFlow());
        StoreLevel = Array.ConvertAll(Clean(schedule.StoreLevel()), level => Math.Clamp(level, 0, year.Store?.Size ?? 0));
        StoreLoss = year.Store is { } store ? StoreLevel[..^1].Sum() * (1 - store.Retention(year.StepHours)) : 0;
    }

    public IReadOnlyList<ProducerSteps> Producers { get; }

    public double[] Unmet { get; }

    /// <summary>Into the store in kW, negative out of it.</summary>
    public double[] StoreFlow { get; }

    /// <summary>In kWh, at each step's end.</summary>
    public double[] StoreLevel { get; }

    /// <summary>The kWh that the store loses by standing.</summary>
    public double StoreLoss { get; }

    /// <summary>What the store gives, in kW.</summary>
    public double[] Discharge => Array.ConvertAll(StoreFlow, flow => Math.Max(0, -flow));

    /// <summary>The variant's carriers whose price changes within a year.</summary>
    public IEnumerable<Carrier> VaryingCarriers =>
        simulation
            .Variant.Sources.SelectMany(source => new[] { source.Carrier, source.Credit })
            .OfType<Carrier>()
            .Where(carrier => carrier.PriceParts is not null)
            .DistinctBy(carrier => carrier.Name);

    /// <summary>Per kWh, in the money of year 1.</summary>
    public double[] Price(Carrier carrier) =>
        Shapes.Sum(
            Unmet.Length,
            (carrier.PriceParts ?? [new(carrier.Price)]).Select(part => new Scaled(
                part.Level[1].Peek * simulation.Economy.Index(carrier)[1].Peek,
                part.Shape
            ))
        );

    /// <summary>In kWh, of a power in each step.</summary>
    public double Energy(double[] power) => Vectors.Sum(power) * simulation.Demand.Calendar.StepHours;
}
