using Heatworth.Formulas;

namespace Heatworth.Reports.Workbooks;

/// <summary>One term of a sum, once its brackets are opened.</summary>
internal readonly record struct Addend(Formula Formula, bool IsNegative)
{
    public static IEnumerable<Addend> Of(Formula formula, bool isNegative = false) =>
        formula.Operation switch
        {
            Operation.Add or Operation.Sum => formula.Parts.SelectMany(part => Of(part, isNegative)),
            Operation.Subtract => Of(formula.Parts[0], isNegative).Concat(Of(formula.Parts[1], !isNegative)),
            Operation.Negate => Of(formula.Parts[0], !isNegative),
            _ => formula == Formula.Zero ? [] : [new(formula, isNegative)],
        };

    public static IEnumerable<Formula> FactorsOf(Formula formula) =>
        formula.Operation == Operation.Multiply ? formula.Parts.SelectMany(FactorsOf) : [formula];

    public static double SumOfConstants(IEnumerable<Addend> addends) =>
        addends
            .Where(addend => addend.Formula.Operation == Operation.Constant)
            .Sum(addend => addend.IsNegative ? -addend.Formula.Peek : addend.Formula.Peek);
}
