using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Ledgers;

/// <summary>A running cost without its VAT, on its way to the ledger.</summary>
internal sealed record Expense(LineKind Kind, Term Term, Func<int, Formula> Amount, Formula Vat)
{
    /// <summary>A line for each term, then the VAT on them.</summary>
    /// <param name="isPaid">The years in which they are.</param>
    public static List<Line> Lines(IEnumerable<Expense> expenses, Scope scope, int years, Func<int, bool> isPaid)
    {
        var (lines, taxed) = (new List<Line>(), new List<(Line Line, Formula Vat)>());
        foreach (var alike in expenses.GroupBy(expense => expense.Term.Key))
        {
            Line LineOf(IEnumerable<Expense> parts, Term term) =>
                new(
                    alike.First().Kind,
                    scope.Row(term, 1, years, year => isPaid(year) ? Formula.Sum(parts.Select(part => part.Amount(year))) : Formula.Zero)
                );

            // VAT is worked out from the lines, so parts with different rates get a line each.
            foreach (var (i, rated) in alike.GroupBy(expense => expense.Vat).Index())
            {
                var term = alike.First().Term;
                lines.Add(LineOf(rated, i == 0 ? term : term with { Key = $"{term.Key}_{Say.Plain(i + 1)}" }));
                taxed.Add((lines[^1], rated.Key));
            }
        }

        Line Vat(LineKind kind, Term term)
        {
            var bearing = taxed.FindAll(each => each.Line.IsVariable == kind.IsVariable);
            return new(kind, scope.Row(term, 1, years, year => Formula.Sum(bearing.Select(each => each.Line.Row[year] * each.Vat))));
        }

        return taxed.RemoveAll(each => each.Vat == Formula.Zero) == lines.Count
            ? lines
            : [.. lines, Vat(LineKind.VariableVat, LedgerTerms.VariableVat), Vat(LineKind.FixedVat, LedgerTerms.FixedVat)];
    }
}
