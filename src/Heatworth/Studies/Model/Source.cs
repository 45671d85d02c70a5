using Heatworth.Carriers;
using Heatworth.Dispatch;
using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Studies.Model;

/// <summary>In the order of the type key's choices.</summary>
internal enum SourceType
{
    Boiler,
    HeatPump,
    Solar,
    Generator,
    Chp,
    Store,
    Other,
}

/// <summary>One piece of plant: what it does, and what it costs.</summary>
internal sealed record Source(string Name, SourceType Type, Scope Scope)
{
    public Formula? Capacity { get; init; }

    /// <summary>A year's output before own use. An hourly study finds it by simulation.</summary>
    public Formula? GrossOutput { get; init; }

    public Formula OwnUse { get; init; } = Formula.Zero;

    public Carrier? Carrier { get; init; }

    /// <summary>The efficiency or the COP.</summary>
    public Formula Efficiency { get; init; } = Formula.One;

    public Formula MotorEfficiency { get; init; } = Formula.One;

    public Formula ConsumablesFactor { get; init; } = Formula.One;

    public Formula? ElectricPower { get; init; }

    public Carrier? Credit { get; init; }

    public IReadOnlyList<Auxiliary> Auxiliaries { get; init; } = [];

    public Investment Investment { get; init; } = Investment.None;

    public IReadOnlyList<YearlyCost> Costs { get; init; } = [];

    public ByYear? DiscountRate { get; init; }

    public Retirement? Retirement { get; init; }

    /// <summary>Null in a yearly study.</summary>
    public Behaviour? Behaviour { get; init; }

    public bool RunsIn(int year) => Retirement is null || year <= Retirement.Year;
}

internal sealed record Auxiliary(Carrier Carrier, Formula Energy);

internal sealed record Retirement(int Year, Formula Salvage);

internal enum CostKind
{
    Maintenance,
    Other,
    OutageDamage,
}

/// <summary>A running cost in the money of the price year: a fixed amount, or an amount per kWh of net output.</summary>
internal sealed record YearlyCost(CostKind Kind, string Name, ByYear Amount, ByYear Escalation, bool IsPerOutput = false);
