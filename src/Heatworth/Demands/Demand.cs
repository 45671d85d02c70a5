using Heatworth.Carriers;
using Heatworth.Climates;
using Heatworth.Demands.Learning;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Demands;

/// <summary>What an hourly study must supply in each step of its year. Its arrays are shared, so never change them.</summary>
/// <param name="Energy">The year's heat, without a network's losses.</param>
/// <param name="Heating">Space heating, in kW.</param>
/// <param name="HotWater">In kW.</param>
internal sealed record Demand(YearCalendar Calendar, Cell Energy, Scaled Heating, Scaled HotWater, Place Place)
{
    /// <summary>Null where the study has no weather.</summary>
    public Outdoors? Outdoors { get; init; }

    /// <summary>In °C; null where the study gives none.</summary>
    public double[]? FlowTemperature { get; init; }

    public double? HotWaterTemperature { get; init; }

    /// <summary>A network's, in kW.</summary>
    public double Losses { get; init; }

    /// <summary>Heating and hot water in each year, over those of year 1.</summary>
    public ByYear Growth { get; init; } = ByYear.One;

    public OtherElectricity? Electricity { get; init; }

    public bool HasHeat => Heating.Factor > 0 || HotWater.Factor > 0 || Losses > 0;

    public ByYear? UnmetPrice { get; init; }

    /// <summary>The year's kWh of a profile that the study does not scale; else null.</summary>
    public double? MeasuredHeat { get; init; }

    public LearntLoad? Learnt { get; init; }

    public FilledGaps? FilledGaps { get; init; }

    /// <summary>It is a building's, spread by the weather, which misses the peaks of set-backs and draw-offs.</summary>
    public bool HasLowPeak { get; init; }

    /// <summary>All heat of year 1 with the losses, in kW.</summary>
    public double[] Load => Shapes.SharedSum(Calendar.Steps, Heating, new(Losses, null), HotWater);

    /// <summary>The temperature that a use needs in each step, in °C; null where the study does not tell.</summary>
    public double[]? TemperatureOf(HeatUse use) =>
        use == HeatUse.HotWater && HotWaterTemperature is { } level ? LoadShapes.Level(Calendar.Steps, level) : FlowTemperature;

    /// <summary>
    /// The least and the most that these uses need in any step in which they need heat; null where the study does not tell.
    /// </summary>
    public Extent? TemperaturesNeeded(params IEnumerable<HeatUse> uses)
    {
        Extent[] needed =
        [
            .. uses.Select(
                use =>
                    (Load: use == HeatUse.HotWater ? HotWater : Losses > 0 ? new(Losses, null) : Heating, Temperature: TemperatureOf(use))
            )
                .Where(use => use is { Load.Factor: > 0, Temperature: not null })
                .Select(use => Shapes.ExtentWhere(use.Temperature!, use.Load.Shape)),
        ];
        return needed.Length == 0 ? null : new(0, needed.Min(extent => extent.Least), needed.Max(extent => extent.Most));
    }
}

/// <param name="Load">In kW.</param>
internal sealed record OtherElectricity(Carrier Carrier, Formula Energy, Scaled Load)
{
    /// <summary>What its cost alone stands under in a variant's paths.</summary>
    public const string Part = "other_electricity";
}

/// <param name="Temperature">In °C, on the study's calendar.</param>
/// <param name="Site">Null where neither the weather nor the study tells it.</param>
internal sealed record Outdoors(Weather Weather, double[] Temperature, Site? Site, bool IsSynthetic)
{
    public BuiltInClimate? BuiltIn { get; init; }
}
