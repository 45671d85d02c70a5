using Heatworth.Formulas;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>Fills the lines that were laid out with their formulas, their present values and their notes.</summary>
internal sealed class LedgerCells(WorkbookContext context, Workings workings)
{
    public void Write(Item item)
    {
        var cells = item.Row?.Cells ?? [item.Single!];
        var found = cells.OfType<Cell>().Select(cell => cell.Definition).OfType<Finding>().FirstOrDefault();
        var style = Notation.StyleOf(
            item.Term,
            cells.Select(cell => cell.Peek),
            found is not null ? Role.Fixed
                : LedgerLayout.IsMain(item.Term) ? Role.Strong
                : Role.Plain,
            item.Row is not null
        );
        var note =
            found is not null ? SheetWords.Fixed + ": " + found.Method
            : cells.Any(context.Graph.IsPerishable)
                ? SheetWords.Fixed + new Phrase(": holds only for the study's own inputs", ": ważne tylko dla danych z analizy")
            : item.Term.Source;
        var first = item.Row is { } row ? Write(row, style) : Write(item.Single!, style, null);
        if (note is not null)
        {
            first.Sheet.Set(
                first.Row,
                item.Row is null ? Places.ValueColumn + 1 : context.Places.LastColumn + 1,
                "  " + context.In(note),
                Style.Note
            );
        }

        if (found is not null && item.Row is not null)
        {
            first.Sheet.Set(first.Row, Places.ValueColumn, context.In(SheetWords.Fixed), Style.Note with { IsRight = true });
        }
    }

    private Address Write(Row row, Style style)
    {
        var (places, pattern) = (context.Places, new RowPattern(row, context.Places));
        for (var year = row.First; year <= row.Last; year++)
        {
            Write(row[year] as Cell ?? new(row.Scope, row.Term, Formula.Zero, row, year), style, pattern);
        }

        for (var year = row.Last + 1; places.Holds(row) && year <= places.LastYear; year++)
        {
            var at = places[row, year];
            at.Sheet.Set(at.Row, at.Column, context.ValueOf((Cell)row[row.Last]), style, places[row, year - 1].Local);
        }

        return places[row, row.First];
    }

    private Address Write(Cell cell, Style style, RowPattern? pattern)
    {
        var at = context.Places.Of(cell);
        return at.Sheet.Set(
            at.Row,
            at.Column,
            context.ValueOf(cell),
            style,
            new FormulaWriter(context, workings, cell, at.Sheet, pattern).Write()
        );
    }
}
