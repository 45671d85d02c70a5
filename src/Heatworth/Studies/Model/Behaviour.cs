using Heatworth.Climates;
using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Studies.Model;

/// <summary>How a source of an hourly study behaves from step to step.</summary>
internal sealed record Behaviour(Place Place)
{
    /// <summary>What the source's <see cref="Source.Efficiency"/> is multiplied by in each step; null where that holds all year.</summary>
    public CopModel? Cop { get; init; }

    /// <summary>The share of its capacity by outdoor temperature.</summary>
    public Curve? CapacityCurve { get; init; }

    public double? CutOff { get; init; }

    public SolarField? Solar { get; init; }

    public Storage? Storage { get; init; }
}

internal sealed record SolarField(Formula Area, Plane Plane, Collector Collector, double FluidTemperature);

internal sealed record Storage(Formula Size, Formula StandingLoss);

/// <summary>A heat pump's COP by the outdoor and the flow temperature, in °C.</summary>
internal abstract record CopModel
{
    public abstract double At(double outdoor, double flow);
}

/// <summary>The ideal COP. The share of it that a real pump reaches is the source's efficiency.</summary>
internal sealed record CarnotCop(double? SourceTemperature) : CopModel
{
    private const double ZeroCelsius = 273.15;
    private const double LeastLift = 5;

    public override double At(double outdoor, double flow) =>
        (flow + ZeroCelsius) / Math.Max(LeastLift, flow - (SourceTemperature ?? outdoor));
}

/// <summary>A data sheet's table: bilinear inside, level beyond its edges.</summary>
/// <param name="Rows">The COP by outdoor temperature, for each flow temperature.</param>
internal sealed record TableCop(ValueList<double> Flow, ValueList<Curve> Rows) : CopModel
{
    public override double At(double outdoor, double flow)
    {
        var (before, after, weight) = Curve.Locate(Flow, flow);
        return double.Lerp(Rows[before].At(outdoor), Rows[after].At(outdoor), weight);
    }
}
