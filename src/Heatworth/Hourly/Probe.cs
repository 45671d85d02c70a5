using Heatworth.Dispatch;
using Heatworth.Inputs.Fields;
using Heatworth.Ledgers;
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

/// <summary>The kWh that a meter buys or exports over some steps, each weighted by a shape.</summary>
internal sealed record MeterProbe(int Meter, bool IsExport, double[]? Shape, Range Steps) : Probe
{
    public override double Read(DispatchedYear year)
    {
        var power = (IsExport ? year.Meter(Meter).Exported : year.Meter(Meter).Bought).AsSpan(Steps);
        return year.Case.StepHours * (Shape is null ? Vectors.Sum(power) : Vectors.Dot(power, Shape.AsSpan(Steps)));
    }
}

internal sealed record HighestDrawProbe(int Meter) : Probe
{
    public override double Read(DispatchedYear year) => Vectors.LargestMagnitude(year.Meter(Meter).Bought);
}

/// <summary>A total that no dispatch changes, such as that of the other electricity.</summary>
internal sealed record KnownProbe(double Total) : Probe
{
    public override double Read(DispatchedYear year) => Total;
}
