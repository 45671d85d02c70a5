using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Problems;
using Heatworth.Steps;

namespace Heatworth.Technologies;

/// <summary>A technology that gives the variant's output: heat, or in a yearly study also power.</summary>
internal abstract record Production : Technology
{
    /// <summary>Gross.</summary>
    public Formula? Capacity { get; init; }

    /// <summary>A year's output before own use. An hourly study finds it by simulation.</summary>
    public Formula? GrossOutput { get; init; }

    /// <summary>Its output is what the variant's other sources and measures leave.</summary>
    public bool MakesRest { get; init; }

    public Formula OwnUse { get; init; } = Formula.Zero;

    /// <summary>Null where it buys no energy.</summary>
    public Conversion? Conversion { get; init; }

    public OperatingLimits Limits { get; init; } = OperatingLimits.None;

    /// <summary>Null where none of its heat counts as renewable or as waste heat.</summary>
    public virtual HeatOrigin? Origin { get; init; }

    /// <summary>Null where it makes no electricity beside its output.</summary>
    public virtual Cogeneration? Cogeneration => null;

    /// <summary>Whether the dispatch has anything to ask of it.</summary>
    public virtual bool IsDispatched => Capacity is not null;

    /// <summary>It cannot simply be run as far as it is needed.</summary>
    public bool IsPlanned => Limits.Units is not null || Cogeneration is { HasCooler: true };

    /// <summary>It is nothing unusual if it never runs.</summary>
    public virtual bool MayBeReserve => false;

    public override IEnumerable<Formula?> Sizes => [Capacity];

    /// <summary>The net kW that it can give in each step.</summary>
    public virtual Scaled Available(Demand demand) => new(Net(Capacity ?? Formula.Zero).Value, Limits.Availability(demand));

    public Formula Net(Formula gross) => gross * (1 - OwnUse);

    public Formula Gross(Formula net) => net / (1 - OwnUse);

    public Formula Electricity(Formula gross) => gross * (Cogeneration?.PowerToHeat ?? Formula.Zero);

    /// <summary>The energy that it takes for a gross output (Kusto, eq. 13 to 16).</summary>
    /// <param name="cop">What its efficiency is multiplied by, where that follows the temperatures.</param>
    public Formula Taken(Formula gross, Formula electricity, Formula cop) =>
        Conversion is { } conversion ? (gross + electricity) / (conversion.Efficiency * cop * conversion.MotorEfficiency) : gross;
}

/// <summary>How a source turns a carrier into its output.</summary>
/// <param name="Efficiency">The efficiency or the COP.</param>
internal sealed record Conversion(Carrier Carrier, Formula Efficiency)
{
    public Formula MotorEfficiency { get; init; } = Formula.One;

    public ByYear ConsumablesFactor { get; init; } = ByYear.One;

    /// <summary>What the efficiency is multiplied by in each step; null where it holds all year.</summary>
    public CopModel? Cop { get; init; }
}

/// <param name="Power">The electric capacity.</param>
/// <param name="PowerToHeat">The electricity made with a kWh of gross heat.</param>
/// <param name="Credit">The carrier that it is given to.</param>
internal sealed record Cogeneration(Formula Power, Formula PowerToHeat, Carrier Credit)
{
    /// <summary>It may make heat only to dump it.</summary>
    public bool HasCooler { get; init; }

    public Premium? Premium { get; init; }
}

/// <summary>What a kWh of electricity earns on top of its price, except in steps where that is negative.</summary>
/// <param name="FullLoadHours">For how many it is paid in all; null for no limit.</param>
/// <param name="Years">For how many years of operation it is paid; null for no limit.</param>
internal sealed record Premium(ByYear Price, Formula? FullLoadHours, int? Years);

/// <summary>The shares of a source's heat that count as renewable and as waste heat.</summary>
internal sealed record HeatOrigin(Formula Renewable, Formula Waste);
