using Heatworth.Formulas;
using Heatworth.Reports.Xlsx;

namespace Heatworth.Reports.Workbooks;

/// <summary>Finds the ranges in a sum: neighbours in a column, and years along rows.</summary>
internal sealed class Ranges(Places places, Sheet sheet)
{
    private const int Shortest = 3;

    /// <summary>The rows' cells of one year, with runs of neighbours as SUM.</summary>
    public IEnumerable<(SheetExpression Expression, bool IsNegative)> Down(IEnumerable<(Row Row, bool IsNegative)> terms, int year)
    {
        var cells = terms
            .Select(term => (At: places[term.Row, year], term.IsNegative, term.Row.Term.Gauge.Scale))
            .OrderBy(cell => cell.At.Sheet != sheet)
            .ThenBy(cell => cell.At.Sheet.Name, StringComparer.Ordinal)
            .ThenBy(cell => cell.At.Row)
            .ToArray();
        for (var start = 0; start < cells.Length;)
        {
            var first = cells[start];
            var count = cells
                .Skip(start)
                .TakeWhile((cell, i) => cell == first with { At = first.At with { Row = first.At.Row + i } })
                .Count();
            count = count < Shortest ? 1 : count;
            var expression =
                count == 1
                    ? new SheetExpression(first.At.From(sheet))
                    : new($"SUM({first.At.To(cells[start + count - 1].At, sheet, isHeld: false)})");
            yield return (expression.Times(first.Scale), first.IsNegative);
            start += count;
        }
    }

    /// <summary>
    /// Takes out of the list the terms that are the same product of rows, year after year, and gives them as SUM or SUMPRODUCT.
    /// </summary>
    /// <param name="write">For the factors that are the same in all years.</param>
    public List<(SheetExpression Expression, bool IsNegative)> Along(List<Addend> terms, Func<Formula, SheetExpression> write)
    {
        var expressions = new List<(SheetExpression, bool)>();
        foreach (
            var group in terms
                .Select(YearTerm.Of)
                .Where(term => term.Cells.Length > 0 && Array.TrueForAll(term.Cells, cell => places.StandsIn(cell, term.Year)))
                .GroupBy(term => term)
                .ToList()
        )
        {
            var years = group.Select(term => term.Year).ToHashSet();
            var (first, last, rows) = (years.Min(), years.Max(), Array.ConvertAll(group.Key.Cells, cell => cell.Row!));
            if (
                years.Count >= Shortest
                && years.Count == group.Count()
                && Enumerable
                    .Range(first, last - first + 1)
                    .All(year => years.Contains(year) || Array.Exists(rows, row => places.IsNothing(row, year)))
            )
            {
                var sum = SheetExpression
                    .Call(
                        rows.Length == 1 ? "SUM" : "SUMPRODUCT",
                        rows.Select(row => new SheetExpression(places[row, first].To(places[row, last], sheet)))
                    )
                    .Times(rows.Aggregate(1.0, (scale, row) => scale * row.Term.Gauge.Scale));
                expressions.Add(
                    (group.Key.Others.Aggregate(sum, (product, factor) => product.Times(write(factor))), group.Key.Addend.IsNegative)
                );
                var taken = group.Select(term => term.Addend).ToHashSet();
                terms.RemoveAll(taken.Contains);
            }
        }

        return expressions;
    }

    /// <summary>A product of rows' cells and other factors. Two are equal if they differ only in their year.</summary>
    private sealed record YearTerm(Addend Addend, Cell[] Cells, Formula[] Others)
    {
        public int Year => Cells.Max(cell => cell.Year);

        public static YearTerm Of(Addend addend)
        {
            var factors = Addend.FactorsOf(addend.Formula).ToLookup(factor => factor is Cell { Row: not null });
            return new(addend, [.. factors[true].Cast<Cell>()], [.. factors[false]]);
        }

        public bool Equals(YearTerm? other) =>
            other is not null
            && Addend.IsNegative == other.Addend.IsNegative
            && Others.SequenceEqual(other.Others)
            && Cells.Select(cell => cell.Row).SequenceEqual(other.Cells.Select(cell => cell.Row));

        public override int GetHashCode() => HashCode.Combine(Cells.FirstOrDefault()?.Row, Others.FirstOrDefault());
    }
}
