namespace Heatworth.Formulas;

/// <summary>Values by year, from year 1. The last holds for later years, and the first for earlier ones.</summary>
internal sealed class ByYear(params Formula[] values)
{
    public static readonly ByYear Nothing = new(Formula.Zero);

    public static readonly ByYear One = new(Formula.One);

    public IReadOnlyList<Formula> Values => values;

    public Formula this[int year] => values[Math.Clamp(year - 1, 0, values.Length - 1)];

    /// <summary>A value for each of so many years, of which the last holds.</summary>
    public static ByYear Over(int span, Func<int, Formula> value) => new([.. Enumerable.Range(1, span).Select(value)]);

    /// <summary>The years after which none of these changes.</summary>
    public static int SpanOf(params IEnumerable<ByYear> all) => all.Select(each => each.Values.Count).DefaultIfEmpty(1).Max();

    public ByYear Select(Func<Formula, Formula> change) => new([.. values.Select(change)]);
}
