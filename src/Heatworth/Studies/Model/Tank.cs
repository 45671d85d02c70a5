using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Series;

namespace Heatworth.Studies.Model;

/// <summary>A hot-water tank at a CHP plant. It earns by a day of two prices, or by a year of real ones.</summary>
internal sealed record Tank(Turbine Turbine, Formula TemperatureRise, TankOutlay Outlay, Place Place)
{
    public Formula? Volume { get; init; }

    /// <summary>In kg/h, as all steam flows.</summary>
    public Formula? MaxExtraSteam { get; init; }

    /// <summary>For each kWh of heat that goes into the tank and out again.</summary>
    public Formula? PumpingCost { get; init; }

    public TwoPriceDay? Day { get; init; }

    public RealYear? Year { get; init; }
}

/// <summary>The enthalpies are i3, i4 and i6.</summary>
internal sealed record Turbine(Formula Extraction, Formula Condenser, Formula Condensate, Formula Efficiency, Formula OwnUse);

internal sealed record TankOutlay(Formula Coefficient, Formula Exponent, Formula ConstructionFactor, Formula Maintenance);

/// <summary>A price at commissioning, and its continuous growth.</summary>
internal sealed record GrowingPrice(Formula Level, Formula Escalation);

internal sealed record TwoPriceDay(
    Formula HeatingDays,
    Formula SeasonRatio,
    Formula ChargingHours,
    Formula OffSeasonHours,
    GrowingPrice Base,
    GrowingPrice Peak,
    bool IsPeakGuaranteed
)
{
    public Formula? HeatingSteam { get; init; }

    public Formula? CapitalRate { get; init; }
}

/// <param name="Prices">Per kWh, in the file's currency, which <paramref name="Exchange"/> turns into the study's.</param>
/// <param name="Load">In kW.</param>
internal sealed record RealYear(
    YearCalendar Calendar,
    double[] Prices,
    string Currency,
    Formula Exchange,
    double[] Load,
    Formula Escalation
);
