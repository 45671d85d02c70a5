using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Criteria;

internal static class Payback
{
    private static readonly Phrase Never = new("it is not paid back by the last year", "nakłady nie zwracają się do ostatniego roku");

    /// <summary>
    /// The years from commissioning to the last crossing of zero, interpolated: 0 if never below, missing if it ends below.
    /// </summary>
    /// <param name="where">A further condition on the figure.</param>
    public static Cell Of(Scope scope, Term term, Row balance, Func<Formula, Formula>? where = null)
    {
        // A balance that should be exactly zero may miss it by rounding.
        var largest = balance.Cells.Max(cell => Math.Abs(cell.Peek));
        Formula zero = largest == 0 ? 0 : -Math.Pow(10, Math.Floor(Math.Log10(largest)) - 11);
        var soFar = new Term($"{term.Key}_so_far", new Phrase("{0} so far", "{0} dotychczas").With(term.Label), term.Gauge);
        var crossing = scope.Row(soFar, 1, balance.Last, (year, previous) =>
        {
            var (before, after) = (balance[year - 1], balance[year]);
            return Formula.IfBelow(before, zero, Formula.IfBelow(after, 0, year, year - 1 - (before / (after - before))), previous);
        });
        var years = Formula.IfBelow(balance[balance.Last], zero, Finding.Missing(Never), crossing[balance.Last]);
        return scope.Name(term, where?.Invoke(years) ?? years);
    }
}
