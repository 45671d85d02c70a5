using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Each variant's payments year by year, in the groups of the cost breakdown; or a tank's gain.</summary>
internal static class CashFlowsSection
{
    public static Section Of(Outcome outcome) =>
        new(
            "cash-flows",
            new("Yearly cash flows", "Roczne przepływy pieniężne"),
            outcome switch
            {
                Comparison comparison => Of(comparison),
                TankOutcome { Finance.Volume.Peek: > 0 } tank => Of(tank),
                _ => [],
            }
        );

    private static Block[] Of(TankOutcome tank)
    {
        var (gain, npv) = (tank.Finance.CashSoFar, tank.Finance.NpvByYear);
        var figures = Figures.For(gain.Cells.Concat(npv.Cells).OfType<Cell>(), tank.Study.Currency);
        return
        [
            new Paragraph(
                new("After tax. The whole charge for capital stands in year 0.", "Po opodatkowaniu. Całe koszty kapitałowe ujęto w roku 0.")
            ),
            new Table(
                [
                    new Phrase("Year", "Rok"),
                    figures.Label(gain.Term with { Label = new("gain of the year", "zysk w danym roku") }),
                    figures.Label(gain.Term),
                    figures.Label(npv.Term),
                ],
                [
                    .. Enumerable
                        .Range(0, gain.Last + 1)
                        .Select(year =>
                            (IReadOnlyList<TableCell>)
                                [
                                    Say.Fixed(year),
                                    TableCell.Number(figures.Money.Show(gain[year].Peek - gain[year - 1].Peek)),
                                    figures.Of(gain[year] as Cell),
                                    figures.Of(npv[year] as Cell),
                                ]
                        ),
                ]
            ),
        ];
    }

    private static Block[] Of(Comparison comparison) =>
        [
            new Paragraph(
                new(
                    "Payments are negative and receipts positive, in the money of their year and at its end. "
                        + "Year 0 ends at commissioning. The cumulative cost and the NPV are discounted.",
                    "Wydatki są ujemne, a wpływy dodatnie, w cenach bieżących i na koniec roku. Rok 0 kończy się z chwilą uruchomienia. "
                        + "Koszty narastające i NPV są zdyskontowane."
                )
            ),
            .. comparison.Variants.Select(variant => TableOf(comparison, variant)),
        ];

    private static Table TableOf(Comparison comparison, VariantOutcome variant)
    {
        var (ledger, economy) = (variant.Ledger, comparison.Economy);
        int[] years = [.. Enumerable.Range(economy.FirstYear, economy.Years - economy.FirstYear + 1)];
        var groups = CostBreakdown
            .Lines(ledger)
            .Select(group =>
                (group.Term, group.Lines, Amounts: Array.ConvertAll(years, year => -group.Lines.Sum(line => line.Row[year].Peek)))
            )
            .Where(group => Array.Exists(group.Amounts, amount => Math.Abs(amount) > 1e-6))
            .ToArray();
        Row[] rows =
        [
            .. new[]
            {
                ledger.Revenue,
                ledger.CashFlow,
                ledger.CumulativeCost,
                comparison.Reference is null && ledger.Revenue.IsEmpty ? null : variant.Versus?.NpvByYear,
            }
                .OfType<Row>()
                .Where(row => !row.IsEmpty),
        ];
        var money = MoneyScale.ForTable(
            comparison.Variants.SelectMany(other => other.Ledger.CumulativeCost.Values().Concat(other.Ledger.CashFlow.Values())),
            comparison.Study.Currency
        );
        IReadOnlyList<TableCell> RowOf(int year, int i)
        {
            static TableCell Amount(double amount, Phrase shown, string? path) =>
                Math.Abs(amount) < 1e-6 ? Figures.Blank : TableCell.Number(shown, path);

            // The payments and the revenue add up to the cash flow.
            var parts = money.WholeParts([.. groups.Select(group => group.Amounts[i]), ledger.Revenue[year].Peek]);
            var payments = groups.Select(
                (group, g) =>
                    Amount(group.Amounts[i], parts[g], Explainer.PathOfSum(group.Lines.Select(line => line.Row[year]).OfType<Cell>()))
            );
            TableCell Total(Row row) =>
                Amount(row[year].Peek, row == ledger.Revenue ? parts[^1] : money.Whole(row[year].Peek), (row[year] as Cell)?.Path);
            return [Say.Fixed(year), .. payments, .. rows.Select(row => Total(row) with { IsStrong = row == ledger.CashFlow })];
        }

        var terms = groups.Select(group => group.Term).Concat(rows.Select(row => row.Term));
        return new([new Phrase("Year", "Rok"), .. terms.Select(term => (TableCell)Figures.Capital(term.Label))], [.. years.Select(RowOf)])
        {
            Caption = money.Titled(Phrase.Verbatim(variant.Title)),
        };
    }
}
