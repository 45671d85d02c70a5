using Heatworth.Inputs.Fields;

namespace Heatworth.Reports.Workbooks;

internal enum Binding
{
    Sum,
    Product,
    Power,
    Whole,
}

/// <summary>A part of a spreadsheet's formula, and how tightly it holds together.</summary>
/// <param name="Factor">What converts its units. It is written as late as it can be, since factors often cancel.</param>
internal readonly record struct SheetExpression(string Bare, Binding Binding = Binding.Whole, double Factor = 1)
{
    public string Text => Within(Binding.Sum);

    public bool IsScaled => Notation.Times(Factor).Length > 0;

    public SheetExpression Unscaled => this with { Factor = 1 };

    /// <summary>In brackets if it is looser than its place needs.</summary>
    public string Within(Binding needed) =>
        IsScaled ? new SheetExpression(Unscaled.Within(Binding.Product) + Notation.Times(Factor), Binding.Product).Within(needed)
        : Binding < needed ? $"({Bare})"
        : Bare;

    public SheetExpression Times(double factor) => this with { Factor = Factor * factor };

    public SheetExpression Times(SheetExpression other) =>
        new($"{Unscaled.Within(Binding.Product)}*{other.Unscaled.Within(Binding.Product)}", Binding.Product, Factor * other.Factor);

    public SheetExpression Over(SheetExpression other) =>
        new($"{Unscaled.Within(Binding.Product)}/{other.Unscaled.Within(Binding.Power)}", Binding.Product, Factor / other.Factor);

    public static SheetExpression Call(string function, params IEnumerable<SheetExpression> arguments) =>
        new($"{function}({string.Join(',', arguments.Select(argument => argument.Text))})");

    public static SheetExpression Number(double value) => new(Notation.Number(value), value < 0 ? Binding.Sum : Binding.Whole);

    /// <summary>
    /// Starts with what is added. A leading minus binds tighter than a power in a spreadsheet, so a power under it gets brackets.
    /// </summary>
    public static SheetExpression Sum(IReadOnlyList<(SheetExpression Expression, bool IsNegative)> terms)
    {
        if (terms is [] or [(_, false)])
        {
            return terms is [var only] ? only.Expression : new("0");
        }

        var common = terms.All(term => term.Expression.Factor == terms[0].Expression.Factor) ? terms[0].Expression.Factor : 1;
        var written = terms
            .OrderBy(term => term.IsNegative)
            .Select(
                (term, i) =>
                    (
                        term.IsNegative ? "-"
                        : i == 0 ? ""
                        : "+"
                    )
                    + term.Expression.Times(1 / common)
                        .Within(
                            i == 0 && term.IsNegative && term.Expression.Bare.Contains('^', StringComparison.Ordinal)
                                ? Binding.Whole
                                : Binding.Product
                        )
            );
        return new(string.Concat(written), Binding.Sum, common);
    }
}
