using Heatworth.Formulas;

namespace Heatworth.Reports.Workbooks;

/// <summary>
/// What the years of a row have in common. The graph drops what is zero and writes a year's number as a constant, so its formulas differ
/// from year to year. With this they are written alike, and keep their values. A position is the way from a cell's definition down to a
/// part.
/// </summary>
internal sealed class RowPattern
{
    private readonly Places places;
    private readonly Dictionary<string, HashSet<(Row Row, bool IsNegative)>> summed = [];
    private readonly Dictionary<(string Position, int Year), double> constants = [];

    public RowPattern(Row row, Places places)
    {
        this.places = places;
        foreach (var cell in row.Cells.OfType<Cell>())
        {
            Visit(cell.Definition, "", cell.Year);
        }
    }

    /// <summary>The position of a part, which for an addend counts only those that are no cell of a row.</summary>
    public static string Below(string position, Formula formula, int addend, int part) => $"{position}/{addend}{formula.Operation}{part}";

    /// <summary>The rows that other years add up at this position, and that have nothing in this one.</summary>
    public IEnumerable<(Row Row, bool IsNegative)> Idle(string position, int year) =>
        summed.TryGetValue(position, out var rows) ? rows.Where(term => places.IsNothing(term.Row, year)) : [];

    /// <summary>1 or −1 where the constant at this position counts up or down over three years; else 0.</summary>
    public int Slope(string position, int year)
    {
        double Step(int from) =>
            constants.GetValueOrDefault((position, from + 1), double.NaN) - constants.GetValueOrDefault((position, from), double.NaN);
        return Enumerable
            .Range(year - 2, 3)
            .Where(from => Step(from) is 1 or -1 && Step(from + 1) == Step(from))
            .Select(from => (int)Step(from))
            .FirstOrDefault();
    }

    private void Visit(Formula formula, string position, int year)
    {
        Addend[] addends = [.. Addend.Of(formula)];
        constants[(position, year)] = Addend.SumOfConstants(addends);
        foreach (var (part, isNegative) in addends)
        {
            if (part is Cell cell && places.StandsIn(cell, year))
            {
                (summed.GetValueOrDefault(position) ?? (summed[position] = [])).Add((cell.Row!, isNegative));
            }
        }

        foreach (
            var (i, term) in addends
                .Select(addend => addend.Formula)
                .Where(term => term is not (Cell or Input or Finding) && term.Parts.Length > 0)
                .Index()
        )
        {
            foreach (var (j, part) in term.Parts.Index())
            {
                Visit(part, Below(position, term, i, j), year);
            }
        }
    }
}
