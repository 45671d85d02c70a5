using Heatworth.Dispatch;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>One number that is read off a year's dispatch. It is part of the case's key, so it holds no price level.</summary>
internal abstract record Probe
{
    public abstract double Read(DispatchedYear year);
}

internal sealed record HeatProbe(int Producer, ByUse Weights) : Probe
{
    public override double Read(DispatchedYear year) => year.Heat(Producer, Weights);
}

internal sealed record UnmetProbe : Probe
{
    public override double Read(DispatchedYear year)
    {
        var (unmet, demand) = (year.Schedule.UnmetEnergy, Shapes.ExtentOf(year.Case.Load).Sum * year.Case.StepHours);
        return unmet > DispatchCase.Rounding * demand ? unmet : 0;
    }
}
