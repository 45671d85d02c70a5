using Heatworth.Dispatch;

namespace Heatworth.Hourly;

/// <summary>The heat that stands for what a producer takes or gives: with what it dumps, and for its intake with its idling.</summary>
internal sealed record FlowProbe(int Producer, double[]? Weights, bool IsIntake) : Probe
{
    public override double Read(DispatchedYear year)
    {
        var flow = new double[year.Case.Steps];
        year.AddFlow(flow, Producer, new(Weights, Weights, Weights), 1, IsIntake);
        return Vectors.Sum(flow) * year.Case.StepHours;
    }
}

internal sealed record DumpedProbe(int Producer) : Probe
{
    public override double Read(DispatchedYear year) => Vectors.Sum(year.Schedule.Dumped(Producer)) * year.Case.StepHours;
}

internal sealed record StartsProbe(int Producer) : Probe
{
    public override double Read(DispatchedYear year) => year.Schedule.Starts(Producer);
}

/// <summary>In the case's relative money.</summary>
internal sealed record CostProbe : Probe
{
    public override double Read(DispatchedYear year) => year.Schedule.Cost();
}

/// <summary>In the case's relative money; 0 where no optimum is sought.</summary>
internal sealed record GapProbe : Probe
{
    public override double Read(DispatchedYear year) => year.Schedule.Gap ?? 0;
}
