using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Workbooks;

/// <summary>The workbook's charts. They point to live cells, so they follow an edit.</summary>
internal sealed class SheetCharts(WorkbookContext context)
{
    private const int MostSeries = 255;

    /// <summary>A chart for each kind of curve in the result, and one of where the money goes.</summary>
    public void AddTo(Sheet sheet, SummarySheet summary)
    {
        foreach (var rows in context.Graph.Figures.Select(figure => figure.Value.Row).OfType<Row>().Distinct().GroupBy(row => row.Term))
        {
            Add(
                sheet,
                ChartKind.Curves,
                rows.Key.Label,
                SheetWords.Year,
                rows.Key,
                rows.Select(row =>
                    SeriesOf(row, summary.TitleOf(row.Scope.Variant), Palette.OfVariant(Math.Max(0, summary.IndexOf(row.Scope.Variant))))
                )
            );
        }

        if (summary.CostLines.Count > 0)
        {
            Add(
                sheet,
                ChartKind.StackedBars,
                new("Where the money goes", "Struktura kosztów"),
                null,
                LedgerTerms.LifeCycleCost with
                {
                    Label = new("present value", "wartość bieżąca"),
                },
                summary.CostLines.Select(
                    (row, i) =>
                        new ChartSeries(sheet[row, 1], summary.Across(SummarySheet.HeaderRow), summary.Across(row), Palette.OfPart(i))
                )
            );
        }
    }

    public void AddTo(Sheet sheet, Ledger ledger, int colour)
    {
        if (!ledger.CashFlow.IsEmpty)
        {
            Add(
                sheet,
                ChartKind.Columns,
                LedgerTerms.CashFlow.Label,
                SheetWords.Year,
                LedgerTerms.CashFlow,
                [SeriesOf(ledger.CashFlow, null, Palette.OfVariant(colour))]
            );
        }
    }

    /// <summary>Under whatever the sheet has so far.</summary>
    public void Add(Sheet sheet, ChartKind kind, Phrase title, Phrase? across, Term term, IEnumerable<ChartSeries> series) =>
        sheet.Charts.Add(
            new(
                kind,
                context.In(Figures.Capital(title)),
                across is null ? null : context.In(across),
                context.In(Figures.Capital(term.Label) + ", " + SheetWords.UnitOf(term, context.Study.Currency)),
                [.. series.Take(MostSeries)],
                sheet.Charts is [.., var above] ? above.Row + above.Height + 1 : sheet.LastRow + 2
            )
        );

    private ChartSeries SeriesOf(Row row, Address? name, Look look) =>
        new(name ?? context.Places[row, 0] with { Column = 1 }, context.Places.YearsOf(row), context.Places.Of(row), look);
}
