using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

internal static class BreakdownSection
{
    public static Section Of(Comparison comparison)
    {
        var (variants, currency) = (comparison.Variants, comparison.Study.Currency);
        var heading = new Phrase("Where the money goes", "Struktura kosztów");
        var groups = Enumerable
            .Range(0, variants[0].Breakdown.Count)
            .Select(group => variants.Select(variant => variant.Breakdown[group]).ToArray())
            .Where(cells => Array.Exists(cells, cell => Math.Abs(cell.Peek) > 1e-6))
            .ToArray();
        Formulas.Cell[] totals = [.. variants.Select(variant => variant.Ledger.LifeCycleCost)];
        var figures = Figures.For(totals, currency);
        var shown = variants.Select((_, i) => figures.Money.ShowParts([.. groups.Select(cells => cells[i].Peek)])).ToArray();
        IReadOnlyList<TableCell> Row(Formulas.Cell[] cells, int group) =>
            [
                Figures.Capital(cells[0].Term.Label),
                .. cells.Select((cell, i) => cell.Peek == 0 ? Figures.Blank : TableCell.Number(shown[i][group], cell.Path)),
            ];
        var table = comparison.SideBySide(
            variants,
            [
                .. groups.Select(Row),
                [new(new("Total", "Razem")) { IsStrong = true }, .. totals.Select(total => figures.Of(total) with { IsStrong = true })],
            ]
        );

        var presentValue = new Phrase("Present value", "Wartość bieżąca");
        var scale = MoneyScale.ForAxis(totals.Select(total => total.Peek), currency);
        var bars = new Bars(
            "costs",
            new("Life-cycle cost by kind of payment", "Koszt w cyklu życia według rodzaju wydatków"),
            new(scale.Titled(presentValue)),
            [.. variants.Select(variant => Phrase.Verbatim(variant.Title))],
            [.. groups.Select((cells, i) => new BarSeries(cells[0].Term.Label, i, scale.Scaled(cells.Select(cell => cell.Peek))))]
        )
        {
            IsStacked = true,
            IsDetail = true,
        };
        return new("costs", heading, groups.Length == 0 ? [] : [bars, table with { Caption = figures.Money.Titled(presentValue) }]);
    }
}
