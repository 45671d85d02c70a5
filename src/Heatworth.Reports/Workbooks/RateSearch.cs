using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Reports.Xlsx;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>The cell with a row's IRR, or with words where it has none or several, and the cell that says how to read it.</summary>
internal sealed record RateCells(Address Rate, Address Kind);

/// <summary>
/// IRR() gives one rate near its guess, and an error where there is none. So a sheet scans the NPV over rates and counts its changes of
/// sign:
/// the count tells whether there is one IRR, and each change is a guess from which IRR() converges.
/// </summary>
internal sealed class RateSearch(WorkbookContext context)
{
    private const int FirstRow = 5;

    /// <summary>From −95% to over 100,000%, finest near zero. None is round, so none is itself an IRR of round flows.</summary>
    private static readonly double[] Rates =
    [
        .. Enumerable.Range(-48, 105).Select(step => Math.Round(Math.Exp(0.05 * Math.Sinh((step + 0.37) / 10)) - 1, 7)),
    ];

    private static readonly Style Percent = new(Format: "#,##0.0%") { IsRight = true };
    private Sheet? scan;
    private int column;

    public RateCells Add(Row flows, string title)
    {
        scan ??= AddSheet();
        var (npvs, counts) = Scan(scan, flows, title);
        var (sheet, range) = (context.Places[flows, 0].Sheet, context.Places.Of(flows));
        var now = InternalRates.Of(flows.Values());
        string Words(Phrase words) => Notation.Quoted(context.In(words));
        Address Line(Phrase label, object value, string formula, Style style)
        {
            sheet.Set(sheet.LastRow + 1, 1, context.In(label));
            return sheet.Set(sheet.LastRow, Places.ValueColumn, value, style, formula);
        }

        sheet.Band(
            sheet.LastRow + 1,
            Role.Heading,
            context.Places.LastColumn,
            context.In(new("Rate of return of the added cash flow", "Stopa zwrotu z dodatkowych przepływów"))
        );
        var count = Line(new("Number of IRRs", "Liczba wartości IRR"), (double)now.Length, counts.Last.From(sheet), Style.Plain).Local;
        var trials = scan[FirstRow, 1].To(scan[counts.Last.Row, 1], sheet);
        // It is tried from the rate just below the change of sign, and then from the one just above.
        string Solved(int k, string shift) => $"IRR({range.From(sheet)},INDEX({trials},MATCH({k},{counts.From(sheet)},0){shift}))";
        var cells = context
            .Graph.Order.OfType<Cell>()
            .Where(cell => cell.Definition is RateOfReturn rate && rate.Flows == flows)
            .OrderBy(cell => cell.Peek)
            .ToArray();
        var each = Enumerable
            .Range(1, Math.Max(2, now.Length))
            .Select(k =>
                Line(
                    new Phrase("IRR no. {0}, from the lowest", "IRR nr {0}, od najniższej").With(k),
                    k <= now.Length ? now[k - 1] : context.In(FigureText.None),
                    $"IF({count}<{k},{Words(FigureText.None)},"
                        + $"IFERROR({Solved(k, "-1")},IFERROR({Solved(k, "")},{Words(SheetWords.RunAgain)})))",
                    Percent
                )
            )
            .ToArray();
        foreach (var (cell, at) in cells.Zip(each))
        {
            context.Places.Add(cell, at, cell.Path, 1);
        }

        var (several, borrowing, yield) = (
            new Phrase("several", "kilka"),
            new Phrase("cost of a loan", "koszt pożyczki"),
            new Phrase("a return", "stopa zwrotu")
        );
        var rate = Line(
            CriteriaTerms.Irr.Label,
            now switch
            {
                [var only] => only,
                [] => context.In(FigureText.None),
                _ => context.In(several),
            },
            $"IF({count}>1,{Words(several)},{each[0].Local})",
            Percent
        );
        context.Book.AddName(Notation.NameOf(flows.Scope.PathOf(CriteriaTerms.Irr.Key)), rate);
        var byNpv = new Phrase("judge by NPV", "oceń według NPV");
        return new(
            rate,
            Line(
                new("How to read the IRR", "Jak czytać IRR"),
                context.In(
                    now.Length != 1 ? byNpv
                    : InternalRates.IsBorrowing(flows.Values()) ? borrowing
                    : yield
                ),
                $"IF({count}<>1,{Words(byNpv)},IF({npvs.Last.From(sheet)}>0,{Words(borrowing)},{Words(yield)}))",
                Percent
            )
        );
    }

    private Sheet AddSheet()
    {
        var sheet = context.AddSheet(new("IRR scan", "Szukanie IRR"));
        (sheet.Widths, sheet.Frozen, sheet.PrintsOnOnePage) = ([14, 18], (FirstRow - 1, 1), true);
        sheet.Set(1, 1, sheet.Name, new(Role.Title));
        sheet.Heights[1] = 24;
        sheet.Paragraph(
            2,
            5,
            context.In(
                new(
                    "Each change in the sign of the NPV is an IRR. Near −100% the NPV has the sign of the last flow, "
                        + "and at very high rates that of the first. Two IRRs within one step of this scan are missed.",
                    "Każda zmiana znaku NPV to jedna IRR. Blisko −100% NPV ma znak ostatniego przepływu, a przy bardzo wysokich stopach "
                        + "znak pierwszego. Dwie IRR w obrębie jednego kroku zostaną pominięte."
                )
            )
        );
        sheet.Set(FirstRow - 2, 1, null, new(Role.Header));
        sheet.Set(FirstRow - 1, 1, context.In(new("Rate", "Stopa")), new(Role.Header) { IsRight = true });
        foreach (var (i, rate) in ((double[])[-1, .. Rates, 1e4]).Index())
        {
            sheet.Set(FirstRow + i, 1, rate, Percent);
        }

        return sheet;
    }

    private (Strip Npvs, Strip Counts) Scan(Sheet sheet, Row flows, string title)
    {
        column += 2;
        var (cells, years, values) = (context.Places.Of(flows), context.Places.YearsOf(flows), flows.Values());
        var (range, span, last) = (cells.From(sheet), years.From(sheet), Rates.Length + 1);
        sheet.Set(FirstRow - 2, column, title, new(Role.Header));
        sheet.Merges.Add(sheet[FirstRow - 2, column].To(sheet[FirstRow - 2, column + 1], sheet, isHeld: false));
        sheet.Set(FirstRow - 1, column, context.In(CriteriaTerms.Npv.Label), new(Role.Header) { IsRight = true });
        sheet.Set(FirstRow - 1, column + 1, context.In(new("Changes of sign", "Zmiany znaku")), new(Role.Header) { IsRight = true });
        var (before, count) = (0.0, 0.0);
        for (var i = 0; i <= last; i++)
        {
            var (row, rate) = (FirstRow + i, Rates[Math.Clamp(i - 1, 0, Rates.Length - 1)]);
            // Moving the flows to their middle year keeps the powers within a double over the longest study.
            var middle = values.Length > 80 ? flows.Last / 2 : 0;
            var npv =
                i == 0 ? values[^1]
                : i == last ? values[0]
                : values.Select((flow, k) => flow * Math.Pow(1 + rate, middle - flows.First - k)).Sum();
            var formula =
                i == 0 ? cells.Last.From(sheet)
                : i == last ? cells.First.From(sheet)
                : $"SUMPRODUCT({range}*(1+$A{row})^({(middle == 0 ? "" : Say.Plain(middle))}-{span}))";
            // A zero at either end, or what rounding leaves of a borrowed outlay, tells nothing, so its neighbour's sign stands in.
            (npv, formula) =
                i == last
                    ? (
                        Math.Round(npv, 5) == 0 ? before : npv,
                        $"IF(ROUND({formula},5)=0,{sheet[row - 1, column].Local},{formula})"
                    )
                    : (npv, formula);
            var at = sheet.Set(
                row,
                column,
                double.IsFinite(npv) ? npv : 0.0,
                new(Format: "[>=1E+12]0.0E+00;[<=-1E+12]-0.0E+00;#,##0"),
                values.Length > 80 ? $"IFERROR({formula},0)" : formula
            );
            (before, count) = (npv, count + (double.IsFinite(before + npv) && Math.Sign(before) * Math.Sign(npv) < 0 ? 1 : 0));
            sheet.Set(
                row,
                column + 1,
                count,
                Style.Plain,
                i == 0 ? null : $"{sheet[row - 1, column + 1].Local}+IF(SIGN({sheet[row - 1, column].Local})*SIGN({at.Local})<0,1,0)"
            );
        }

        return (
            new(sheet[FirstRow, column], sheet[FirstRow + last, column]),
            new(sheet[FirstRow, column + 1], sheet[FirstRow + last, column + 1])
        );
    }
}
