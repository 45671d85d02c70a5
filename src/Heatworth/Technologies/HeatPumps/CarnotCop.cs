using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>The ideal COP. The share of it that a real pump reaches is the source's efficiency.</summary>
internal sealed record CarnotCop(double? SourceTemperature) : CopModel
{
    private const double ZeroCelsius = 273.15;
    private const double LeastLift = 5;

    private static readonly Term SeasonalTerm = new("seasonal_carnot_cop", "seasonal Carnot COP", "sezonowy COP Carnota", Gauge.Number);

    public override Term Seasonal => SeasonalTerm;

    public static double Of(double source, double flow) => (flow + ZeroCelsius) / Math.Max(LeastLift, flow - source);

    public override double At(double outdoor, double flow) => Of(SourceTemperature ?? outdoor, flow);
}
