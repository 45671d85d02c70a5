using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Technologies;

/// <summary>What a source did in the first simulated year, for its technology to describe.</summary>
/// <param name="Output">Net heat, in kWh.</param>
/// <param name="Taken">From its carrier, or from the sun.</param>
/// <param name="Steps">Asking for them dispatches the year again.</param>
internal sealed record SourceYear(Source Source, Demand Demand, Formula Output, Formula Taken, Func<SourceSteps> Steps)
{
    public static readonly Phrase Summed = new("the sum over the steps of year 1", "suma z kroków roku 1");

    public static readonly Phrase Idle = new("the source never runs", "źródło w ogóle nie pracuje");

    /// <summary>The heat that it made at temperatures for which its COP is not known.</summary>
    public Formula OffTable { get; init; } = Formula.Zero;

    /// <summary>The electricity that it gave.</summary>
    public Formula Electricity { get; init; } = Formula.Zero;

    /// <summary>A figure that is the year's energy of a power.</summary>
    public Cell Total(Term term, double[] power, params Formula[] grounds) =>
        Source.Scope.Name(term, new Finding(Vectors.Sum(power) * Demand.Calendar.StepHours, Summed, grounds));
}

/// <summary>What a source does in each step, in kW.</summary>
/// <param name="Heat">Its net output, with what goes into the store; for a store, what it gives.</param>
internal sealed record SourceSteps(Source Source, double[] Heat)
{
    /// <summary>The most heat that it could have given.</summary>
    public double[]? Available { get; init; }

    /// <summary>Null unless its units start and stop.</summary>
    public double[]? UnitsOn { get; init; }

    /// <summary>Heat made beside its output; null if it has no cooler.</summary>
    public double[]? Dumped { get; init; }

    /// <summary>From its carrier.</summary>
    public double[]? Taken { get; init; }

    /// <summary>The electricity that it gives.</summary>
    public double[]? Electricity { get; init; }

    /// <summary>Into a store or a battery, negative out of it.</summary>
    public double[]? Charge { get; init; }

    /// <summary>In kWh, at each step's end.</summary>
    public double[]? Level { get; init; }

    /// <summary>In kWh, before the first step.</summary>
    public double StartLevel { get; init; }
}
