using Heatworth.Climates;
using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Demands;

/// <summary>The heat that an hourly study must supply in each step of its year. Its arrays are shared, so never change them.</summary>
/// <param name="Energy">The year's sum.</param>
/// <param name="Load">In kW.</param>
/// <param name="HotWater">The part of the load that is hot water.</param>
internal sealed record Demand(YearCalendar Calendar, Cell Energy, double[] Load, Scaled HotWater, Place Place)
{
    /// <summary>Null where the study has no weather.</summary>
    public Outdoors? Outdoors { get; init; }

    /// <summary>In °C; null where the study gives none.</summary>
    public double[]? Flow { get; init; }

    public double? HotWaterTemperature { get; init; }

    public ByYear? UnmetPrice { get; init; }

    /// <summary>The year's kWh of a profile that the study does not scale; else null.</summary>
    public double? MeasuredHeat { get; init; }
}

/// <param name="Temperature">In °C, on the study's calendar.</param>
/// <param name="Site">Null where neither the weather nor the study tells it.</param>
internal sealed record Outdoors(Weather Weather, double[] Temperature, Site? Site, bool IsSynthetic)
{
    public BuiltInClimate? BuiltIn { get; init; }
}
