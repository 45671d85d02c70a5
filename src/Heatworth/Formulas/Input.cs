using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>A number of the study. Its value is in working units, but still in the currency that it was written in.</summary>
internal sealed class Input(string path, Phrase label, double written, Unit unit) : Formula(Operation.Input, written * unit.Scale, [])
{
    public string Path { get; } = path;

    public Phrase Label { get; } = label;

    /// <summary>The number as the user wrote it, in <see cref="Unit"/>.</summary>
    public double Written { get; } = written;

    public Unit Unit { get; } = unit;

    public Place Place { get; init; }

    public Interval Range { get; init; } = Interval.Any;

    public bool IsWhole { get; init; }

    public bool IsDefault { get; init; }

    public Provenance? Provenance { get; init; }

    /// <summary>Another value of this input, given in its unit, as a study would hold it.</summary>
    public string Write(double written) => $"{Say.Plain(written)}{(Unit.Symbol is "" or "%" ? "" : " ")}{Unit.Symbol}";

    /// <summary>Another value of this input, given in its unit, for a reader.</summary>
    public Phrase Show(double written, int digits = 4) =>
        Unit.Symbol == "%" ? Say.InPercent(Say.Number(written, digits)) : Say.Measured(Say.Number(written, digits), Unit.Symbol);
}
