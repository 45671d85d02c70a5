using Heatworth.Dispatch;
using Heatworth.Steps;
using Heatworth.Ledgers;

namespace Heatworth.Hourly;

/// <summary>A case with its schedule, from which probes and figures are read. Dispose of it to free the schedule's memory.</summary>
internal sealed class DispatchedYear(DispatchCase given, Schedule schedule) : IDisposable
{
    private static readonly HeatUse[] Uses = Enum.GetValues<HeatUse>();

    private readonly MeterSteps?[] meters = new MeterSteps[given.Meters.Count];

    public DispatchCase Case => given;

    public Schedule Schedule => schedule;

    public MeterSteps Meter(int index) => meters[index] ??= new(this, index);

    /// <summary>The kWh of a producer's heat, each step's weighted by the shape of the use that it went to.</summary>
    public double Heat(int producer, ByUse weights)
    {
        double Weighted(ReadOnlySpan<double> heat, double[]? shape) => shape is null ? Vectors.Sum(heat) : Vectors.Dot(heat, shape);
        return given.StepHours
            * (
                weights.IsOne
                    ? Weighted(schedule.Output(producer), weights.Heating)
                    : Uses.Sum(use => Weighted(schedule.Output(producer, use), weights[use]))
            );
    }

    /// <summary>Adds what a producer takes or gives in each step: its heat, weighted in the same way, times a factor.</summary>
    /// <param name="isIntake">Its units' idling then counts too, as the heat that it dumps always does.</param>
    public void AddFlow(Span<double> sums, int producer, ByUse weights, double factor, bool isIntake)
    {
        var own = given.Producers[producer];
        if (isIntake && own.Units is { IdleShare: not 0 and var share, Rules.Units: var units })
        {
            var idle = Shapes.SharedSum(given.Steps, own.Capacity.Times(factor * share / units, weights.Heating));
            Vectors.AddProducts(sums, idle, schedule.UnitsOn(producer));
            factor *= 1 - share;
        }

        if (own.Cooler is not null)
        {
            Vectors.AddProducts(sums, Shapes.SharedSum(given.Steps, new Scaled(factor, weights.Heating)), schedule.Dumped(producer));
        }

        foreach (var use in weights.IsOne ? [HeatUse.Heating] : Uses)
        {
            var heat = weights.IsOne ? schedule.Output(producer) : schedule.Output(producer, use);
            var shape = weights[use];
            for (var step = 0; step < sums.Length; step++)
            {
                sums[step] += factor * heat[step] * (shape is null ? 1 : shape[step]);
            }
        }
    }

    public void Dispose() => schedule.Dispose();
}
