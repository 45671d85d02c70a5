using Heatworth.Words;

namespace Heatworth.Formulas;

/// <summary>
/// A number, in working units, that remembers how it came about. NaN means that the figure does not exist.
/// </summary>
internal class Formula
{
    public static readonly Formula Zero = new(Operation.Constant, 0, []);
    public static readonly Formula One = new(Operation.Constant, 1, []);

    private protected Formula(Operation operation, double value, Formula[] parts) => (Operation, Peek, Parts) = (operation, value, parts);

    public Operation Operation { get; }

    /// <summary>The value, for showing or for a warning. No figure may rest on it: read <see cref="Value"/> for that.</summary>
    public double Peek { get; }

    public Formula[] Parts { get; }

    /// <summary>Whether the graph's shape, a dispatch or a search rests on this value, so that a change to it needs a new graph.</summary>
    public bool IsFixed { get; private set; }

    public bool Exists => double.IsFinite(Peek);

    /// <summary>Why the figure does not exist; null if it does.</summary>
    public Phrase? Reason =>
        Exists
            ? null
            : this switch
            {
                Finding finding => finding.Method,
                { Operation: Operation.IfBelow, Parts: var p } when !double.IsNaN(p[0].Peek) => (
                    p[0].Peek < p[1].Peek ? p[2] : p[3]
                ).Reason,
                _ => Parts.FirstOrDefault(part => !part.Exists)?.Reason
                    ?? new("it would divide by zero", "wymagałoby to dzielenia przez zero"),
            };

    /// <summary>The value, for use outside the graph. Every input behind it becomes fixed, so that no replay can go wrong.</summary>
    public double Value
    {
        get
        {
            MarkFixed();
            return Peek;
        }
    }

    public static implicit operator Formula(double value) =>
        value == 0 ? Zero
        : value == 1 ? One
        : new(Operation.Constant, value, []);

    public static Formula operator +(Formula a, Formula b) =>
        a == Zero ? b
        : b == Zero ? a
        : Apply(Operation.Add, a, b);

    public static Formula operator -(Formula a, Formula b) =>
        b == Zero ? a
        : a == Zero ? -b
        : Apply(Operation.Subtract, a, b);

    public static Formula operator -(Formula a) => a == Zero ? a : Apply(Operation.Negate, a);

    public static Formula operator *(Formula a, Formula b) =>
        a == Zero || b == Zero ? Zero
        : a == One ? b
        : b == One ? a
        : Apply(Operation.Multiply, a, b);

    public static Formula operator /(Formula a, Formula b) => b == One || a == Zero ? a : Apply(Operation.Divide, a, b);

    public static Formula Power(Formula a, Formula exponent) =>
        exponent == Zero ? One
        : exponent == One ? a
        : Apply(Operation.Power, a, exponent);

    public static Formula Exp(Formula a) => Apply(Operation.Exp, a);

    public static Formula Log(Formula a) => Apply(Operation.Log, a);

    public static Formula Min(Formula a, Formula b) => Apply(Operation.Min, a, b);

    public static Formula Max(Formula a, Formula b) => Apply(Operation.Max, a, b);

    public static Formula Annuity(Formula rate, Formula years) => Apply(Operation.Annuity, rate, years);

    public static Formula MeanExp(Formula a) => Apply(Operation.MeanExp, a);

    public static Formula IfBelow(Formula a, Formula b, Formula then, Formula otherwise) =>
        new(Operation.IfBelow, a.Peek < b.Peek ? then.Peek : otherwise.Peek, [a, b, then, otherwise]);

    /// <summary>The quotient, or a missing figure where the divisor is not above zero.</summary>
    public static Formula Ratio(Formula a, Formula divisor, Phrase reason) => IfBelow(0, divisor, a / divisor, Finding.Missing(reason));

    /// <summary>The same formula, but a zero is not dropped from the sums and rows that it goes into.</summary>
    public static Formula Kept(Formula formula) => formula == Zero ? new(Operation.Constant, 0, []) : formula;

    public static Formula Sum(IEnumerable<Formula> terms)
    {
        Formula[] parts = [.. terms.Where(term => term != Zero)];
        var total = 0.0;
        foreach (var part in parts)
        {
            total += part.Peek;
        }

        return parts.Length == 0 ? Zero
            : parts.Length == 1 ? parts[0]
            : new(Operation.Sum, total, parts);
    }

    /// <summary>A loop, as LINQ over doubles has to be compiled at each start of the program.</summary>
    public static double[] ValuesOf(IReadOnlyList<Formula> formulas)
    {
        var values = new double[formulas.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = formulas[i].Peek;
        }

        return values;
    }

    /// <summary>The sum of a term for each year from the first to the last.</summary>
    public static Formula Sum(int first, int last, Func<int, Formula> term)
    {
        var terms = new List<Formula>();
        for (var year = first; year <= last; year++)
        {
            terms.Add(term(year));
        }

        return Sum(terms);
    }

    private void MarkFixed()
    {
        if (!IsFixed && Operation != Operation.Constant)
        {
            IsFixed = true;
            foreach (var part in Parts)
            {
                part.MarkFixed();
            }
        }
    }

    private static Formula Apply(Operation operation, Formula a) => new(operation, Arithmetic.Apply(operation, a.Peek, 0), [a]);

    private static Formula Apply(Operation operation, Formula a, Formula b) =>
        new(operation, Arithmetic.Apply(operation, a.Peek, b.Peek), [a, b]);
}
