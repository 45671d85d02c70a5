using System.Globalization;

namespace Heatworth.Formulas;

/// <summary>A formula with a name: a single figure, or one year of a row.</summary>
internal sealed class Cell(Scope scope, Term term, Formula definition, Row? row = null, int year = 0)
    : Formula(Operation.Cell, definition.Peek, [definition])
{
    public Scope Scope { get; } = scope;

    public Term Term { get; } = term;

    public Row? Row { get; } = row;

    public int Year { get; } = year;

    public Formula Definition => Parts[0];

    public string Path => Scope.PathOf(Row is null ? Term.Key : $"{Term.Key}.{Year.ToString(CultureInfo.InvariantCulture)}");

    /// <summary>The value in the term's unit.</summary>
    public double Shown => Peek / Term.Gauge.Scale;
}
