using Heatworth.Formulas;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Csv;

/// <summary>
/// The ledger, with a line for each payment of each source and a column for each year. A variant's totals have no source.
/// </summary>
internal static class LedgerCsv
{
    private static readonly Phrase[] Headers =
    [
        new("variant", "wariant"),
        new("source", "źródło"),
        new("item", "pozycja"),
        new("path", "ścieżka"),
        new("unit", "jednostka"),
    ];

    public static void Write(Outcome outcome, Stream stream, Language language)
    {
        Row[] rows = outcome switch
        {
            Comparison comparison => [comparison.Economy.DiscountFactors, .. comparison.Variants.SelectMany(RowsOf)],
            TankOutcome tank => [tank.Finance.CashSoFar, tank.Finance.NpvByYear],
            _ => throw new ArgumentOutOfRangeException(nameof(outcome)),
        };
        var (csv, years) = (new CsvLine(language), Enumerable.Range(rows[0].First, rows[0].Cells.Count).ToArray());
        Array.ForEach(Headers, header => csv.Text(header.In(language)));
        Array.ForEach(years, year => csv.Number(year));
        csv.End();
        foreach (var row in rows)
        {
            csv.Text(row.Scope.Variant ?? "")
                .Text(row.Scope.Part ?? "")
                .Text(row.Term.Label.In(language))
                .Text(row.Path)
                .Text(row.Term.Gauge.Symbol(outcome.Study.Currency));
            Array.ForEach(years, year => csv.Number(row[year].Peek / row.Term.Gauge.Scale));
            csv.End();
        }

        using var writer = CsvLine.Open(stream);
        csv.Flush(writer);
    }

    private static IEnumerable<Row> RowsOf(VariantOutcome variant)
    {
        var ledger = variant.Ledger;
        Row?[] totals =
        [
            ledger.Revenue.IsEmpty ? null : ledger.Revenue,
            ledger.CashFlow,
            ledger.CumulativeCost,
            variant.Versus?.AddedFlow,
            variant.Versus?.NpvByYear,
        ];
        return ledger.Accounts.SelectMany(account => account.Lines).Select(line => line.Row).Concat(totals.OfType<Row>());
    }
}
