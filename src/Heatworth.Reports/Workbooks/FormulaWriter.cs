using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Reports.Xlsx;

namespace Heatworth.Reports.Workbooks;

/// <summary>Writes one cell of the graph as a spreadsheet's formula.</summary>
/// <param name="pattern">That of the cell's row, if it is in one.</param>
internal sealed class FormulaWriter(WorkbookContext context, Workings workings, Cell owner, Sheet sheet, RowPattern? pattern)
{
    /// <summary>Excel takes 8,192 characters, of which a few go to what is put around the arithmetic.</summary>
    private const int LongestFormula = 7900;

    /// <summary>Excel takes 255 arguments.</summary>
    private const int MostRivals = 250;

    private readonly Ranges ranges = new(context.Places, sheet);

    /// <summary>Whether the arithmetic can fail, as when it meets the words of a figure that does not exist.</summary>
    private bool mayFail;

    /// <summary>A longer part becomes a step with a name. Both fall until the whole formula fits.</summary>
    private (int Length, int Terms) longestPart = (1800, 60);

    private SheetExpression None => new(Notation.Quoted(context.In(Figures.Missing(owner))));

    /// <summary>Null where the cell is a plain value.</summary>
    public string? Write()
    {
        var (definition, isPerishable) = (owner.Definition, context.Graph.IsPerishable(owner));
        if ((LiveGraph.IsFound(definition) || (definition.Operation == Operation.Constant && pattern is null)) && !isPerishable)
        {
            return null;
        }

        var text = Result(definition, "").Text;
        for (; text.Length > LongestFormula && longestPart.Length > 20; text = Result(definition, "").Text)
        {
            longestPart = (longestPart.Length / 3, Math.Max(8, longestPart.Terms / 2));
        }

        text =
            mayFail || !(owner.Exists || definition is Finding or Cell or { Operation: Operation.IfBelow })
                ? $"IFERROR({text},{None.Text})"
                : text;
        return isPerishable ? $"IF({WorkbookContext.Edits}>0,{Notation.Quoted(context.In(SheetWords.RunAgain))},{text})"
            : text == Notation.Number(owner.Shown) ? null
            : text;
    }

    /// <summary>A part that may be the cell's whole value, so it may be words, and is in the cell's unit.</summary>
    private SheetExpression Result(Formula formula, string position) =>
        formula switch
        {
            Finding { Exists: false } => None,
            { Operation: Operation.IfBelow } when Idle(position).Length == 0 => Choice(formula, position, 0, Result),
            Cell { Row: null } cell when Idle(position).Length == 0 && cell.Term.Gauge.Scale == owner.Term.Gauge.Scale => Reference(
                cell
            ).Unscaled,
            _ => Write(formula, position).Times(1 / owner.Term.Gauge.Scale),
        };

    private (Row Row, bool IsNegative)[] Idle(string position) => [.. pattern?.Idle(position, owner.Year) ?? []];

    /// <summary>Every part is taken as a sum, if only of one term.</summary>
    private SheetExpression Write(Formula formula, string position)
    {
        List<Addend> terms = [.. Addend.Of(formula)];
        bool IsOfThisYear(Addend term) =>
            pattern is not null
            && term.Formula is Cell cell
            && context.Places.StandsIn(cell, owner.Year)
            && !context.Graph.MayBeWords(cell);
        List<(SheetExpression, bool)> down =
        [
            .. ranges.Down(
                [.. terms.Where(IsOfThisYear).Select(term => (((Cell)term.Formula).Row!, term.IsNegative)), .. Idle(position)],
                owner.Year
            ),
        ];
        terms.RemoveAll(IsOfThisYear);

        var slope = pattern?.Slope(position, owner.Year) ?? 0;
        var constant = Addend.SumOfConstants(terms) - (slope * owner.Year);
        var isConstantFirst = terms is [{ Formula.Operation: Operation.Constant }, ..] && slope <= 0;
        terms.RemoveAll(term => term.Formula.Operation == Operation.Constant);
        List<(SheetExpression, bool)> number = constant == 0 ? [] : [(SheetExpression.Number(Math.Abs(constant)), constant < 0)];
        List<(SheetExpression, bool)> year =
            slope == 0 ? [] : [(new($"{Address.Letters(context.Places.ColumnOf(owner.Year))}${Places.HeaderRow}"), slope < 0)];

        // SUM would pass over words as if they were zero.
        var along =
            pattern is null && terms.Count > 2 && !terms.Exists(term => context.Graph.MayBeWords(term.Formula))
                ? ranges.Along(terms, factor => Write(factor, position))
                : [];
        var count = 0;
        List<(SheetExpression, bool)> others =
        [
            .. terms.Select(term =>
                (Term(term.Formula, position, term.Formula is Cell or Input or Finding ? 0 : count++), term.IsNegative)
            ),
        ];
        if (others.Count > longestPart.Terms)
        {
            others =
            [
                .. terms
                    .Chunk(longestPart.Terms)
                    .Select(chunk => (Step(Formula.Sum(chunk.Select(term => term.IsNegative ? -term.Formula : term.Formula))), false)),
            ];
        }

        var parts = year.Concat(along).Concat(others).Concat(down);
        var sum = SheetExpression.Sum(isConstantFirst ? [.. number, .. parts] : [.. parts, .. number]);
        return sum.Text.Length > longestPart.Length && position.Length > 0 ? Step(formula) : sum;
    }

    private SheetExpression Term(Formula formula, string position, int addend)
    {
        SheetExpression Part(int index) => Write(formula.Parts[index], RowPattern.Below(position, formula, addend, index));
        IEnumerable<SheetExpression> Rivals(Formula among, string at, int place) =>
            among
                .Parts.Index()
                .SelectMany(part =>
                    RowPattern.Below(at, among, place, part.Index) is var below && part.Item.Operation == formula.Operation
                        ? Rivals(part.Item, below, 0)
                        : [Numeric(part.Item, Write(part.Item, below))]
                );
        mayFail |= pattern is null && formula.Operation == Operation.Log;
        return formula.Operation switch
        {
            Operation.Input or Operation.Cell => context.Graph.MayBeWords(formula) ? Failing(Reference(formula)) : Reference(formula),
            Operation.Finding when !formula.Exists => Failing(None),
            Operation.Finding => context.Graph.IsPerishable(formula) ? SheetExpression.Number(formula.Peek) : Step(formula),
            Operation.Multiply => Part(0).Times(Part(1)),
            Operation.Divide => Part(0).Over(Part(1)),
            Operation.Power => new($"{Part(0).Within(Binding.Whole)}^{Part(1).Within(Binding.Whole)}", Binding.Power),
            Operation.Exp => SheetExpression.Call("EXP", Part(0)),
            Operation.Log => SheetExpression.Call("LN", Part(0)),
            Operation.Min => Extreme("MIN", [.. Rivals(formula, position, addend)]),
            Operation.Max => Extreme("MAX", [.. Rivals(formula, position, addend)]),
            Operation.Annuity => SheetExpression.Call("PMT", Part(0), Part(1), new("-1")),
            Operation.MeanExp => new($"IF(ABS({Part(0).Text})<1E-8,1,(EXP({Part(0).Text})-1)/{Part(0).Within(Binding.Power)})"),
            Operation.IfBelow => Choice(formula, position, addend, Write),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
    }

    private static SheetExpression Extreme(string function, SheetExpression[] rivals) =>
        SheetExpression.Call(
            function,
            rivals.Length <= MostRivals ? rivals : rivals.Chunk(MostRivals).Select(some => Extreme(function, some))
        );

    private SheetExpression Choice(Formula choice, string position, int addend, Func<Formula, string, SheetExpression> branch)
    {
        string Below(int index) => RowPattern.Below(position, choice, addend, index);
        var (couldFail, parts) = (mayFail, choice.Parts);
        mayFail = false;
        // Units need no converting to be compared with zero.
        string Side(int index) =>
            Numeric(
                parts[index],
                Write(parts[index], Below(index)) is var side && parts[1 - index] == Formula.Zero ? side.Unscaled : side
            ).Text;
        var (low, high) = (Side(0), Side(1));
        var test = parts[0].Operation == Operation.Constant ? $"{high}>{low}" : $"{low}<{high}";
        // What does not exist is below nothing, as in the graph.
        (test, mayFail) = (mayFail ? $"IFERROR({test},FALSE)" : test, couldFail);
        return SheetExpression.Call("IF", new(test), branch(parts[2], Below(2)), branch(parts[3], Below(3)));
    }

    private SheetExpression Reference(Formula formula)
    {
        var (text, scale) = formula switch
        {
            Cell { Row: { } row } cell when pattern is not null && context.Places.StandsIn(cell, owner.Year) => (
                context.Places[row, owner.Year].From(sheet),
                row.Term.Gauge.Scale
            ),
            Cell { Row: { } row } cell => (
                context.Places.Of(cell).From(sheet, isHeld: pattern is null || IsReadAlone(cell)),
                row.Term.Gauge.Scale
            ),
            Input input when pattern is not null && workings.ListRow(input, owner.Year) is { } listed => (
                listed.From(sheet),
                context.Places[input].Scale
            ),
            _ => (context.Places[formula].Name, context.Places[formula].Scale),
        };
        return new(text, Factor: scale);
    }

    /// <summary>Words count as nothing in MIN and MAX, and as large in a comparison, unless arithmetic trips on them first.</summary>
    private SheetExpression Numeric(Formula formula, SheetExpression expression) =>
        context.Graph.MayBeWords(formula) && expression is { Binding: Binding.Whole, IsScaled: false }
            ? expression.Times(new SheetExpression("1"))
            : expression;

    /// <summary>Whether this row reads one fixed year of another, and not the year before or after its own.</summary>
    private bool IsReadAlone(Cell cell) =>
        Math.Abs(cell.Year - owner.Year) > 1
        || ((int[])[-1, 1]).Any(step =>
            owner.Row![owner.Year + step] is Cell neighbour
            && neighbour.Year != cell.Year
            && Graph.NamedParts(neighbour.Definition).Contains(cell)
            && Math.Abs(cell.Year - neighbour.Year) > 1
        );

    private SheetExpression Failing(SheetExpression expression)
    {
        mayFail = true;
        return expression;
    }

    private SheetExpression Step(Formula formula) =>
        context.Graph.MayBeWords(formula) ? Failing(new(workings.Step(formula, owner))) : new(workings.Step(formula, owner));
}
