using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Reports.Xlsx;
using Heatworth.Tanks;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>The tank's NPV against its volume, by the closed form, so that the curve follows an edit.</summary>
internal static class TankCurveSheet
{
    public static readonly Phrase Title = new("NPV against volume", "NPV a pojemność");
    private const int Steps = 20;
    private const int HeaderRow = 2;

    /// <summary>From nothing to twice the volume that is appraised.</summary>
    public static ChartSeries Write(WorkbookContext context, Workings workings, PaperTank tank)
    {
        var sheet = context.AddSheet(Title);
        (sheet.Widths, sheet.Frozen) = ([22], (HeaderRow, 0));
        sheet.Paragraph(1, 3, sheet.Name, Role.Title);
        Term[] terms = [tank.Finance.Volume.Term, tank.Finance.Npv.Term];
        foreach (var (i, term) in terms.Index())
        {
            sheet.Set(
                HeaderRow,
                i + 1,
                context.In(Figures.Capital(term.Label) + ", " + SheetWords.UnitOf(term, context.Study.Currency)),
                new(Role.Header) { IsRight = true }
            );
        }

        Cell Put(int row, int column, Formula formula)
        {
            var cell = TankTerms.Scope.Under("curve").Name(terms[column - 1], formula);
            context.Places.AddUnnamed(
                cell,
                sheet.Set(
                    row,
                    column,
                    context.ValueOf(cell),
                    new(Format: "#,##0"),
                    new FormulaWriter(context, workings, cell, sheet, null).Write()
                )
            );
            return cell;
        }

        for (var step = 0; step <= Steps; step++)
        {
            var row = HeaderRow + 1 + step;
            Put(row, 2, tank.NpvOf(Put(row, 1, tank.Finance.Volume * (2.0 * step / Steps))));
        }

        Strip Column(int column) => new(sheet[HeaderRow + 1, column], sheet[sheet.LastRow, column]);
        return new(sheet[HeaderRow, 2], Column(1), Column(2), Palette.OfVariant(0));
    }
}
