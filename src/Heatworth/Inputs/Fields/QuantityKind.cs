using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Fields;

/// <summary>What a number without a unit means.</summary>
internal enum Bare
{
    Refused,
    Money,
    Number,

    /// <summary>A fraction, of which 1 or more is a forgotten percent sign.</summary>
    Rate,
    Whole,
}

/// <summary>A kind of quantity, with the values that are possible and those that are likely.</summary>
/// <param name="Example">A value to show in messages. ¤ stands for the study's currency.</param>
internal sealed record QuantityKind(Phrase Name, Dimension Dimension, string Example, Interval Range)
{
    public Bare Bare { get; init; }

    /// <summary>Outside this, the value gets a warning. Money is in euros here, and scaled roughly to other currencies.</summary>
    public Interval? Plausible { get; init; }

    /// <summary>It is an amount a year, so its unit may end in /year or /month.</summary>
    public bool IsPerYear { get; init; }

    public StudyKinds Kinds { get; init; } = StudyKinds.All;

    /// <summary>It has no dimension, but is no percentage either, as a mass per mass.</summary>
    public bool RefusesPercent { get; init; }

    public bool IsPercent => Example.EndsWith('%');
}
