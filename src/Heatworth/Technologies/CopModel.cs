using Heatworth.Formulas;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Technologies;

/// <summary>A COP by the outdoor and the flow temperature, in °C.</summary>
internal abstract record CopModel
{
    /// <summary>Names its mean over a year.</summary>
    public abstract Term Seasonal { get; }

    public abstract double At(double outdoor, double flow);

    /// <summary>One over the COP in each step.</summary>
    /// <param name="outdoor">Null only for a COP with a source temperature of its own, which never reads it.</param>
    public double[] Intake(double[]? outdoor, double[] flow) =>
        Memo.Shared.Get(
            new IntakeKey(this, outdoor, flow),
            () => Shapes.Of(flow.Length, step => 1 / At(outdoor?[step] ?? double.NaN, flow[step]))
        );

    /// <summary>1 in the steps whose temperatures it says nothing of, and 0 in the others; null if it holds for all.</summary>
    public virtual double[]? Unknown(double[]? outdoor, double[] flow) => null;

    private sealed record IntakeKey(CopModel Cop, double[]? Outdoor, double[] Flow);
}
