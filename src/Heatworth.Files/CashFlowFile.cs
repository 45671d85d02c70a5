using Heatworth.Files.CashFlows;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files;

/// <summary>Reads a column of cash flows, year 0 first, perhaps with its years beside it.</summary>
internal static class CashFlowFile
{
    public static double[] Read(string path, List<Problem>? warnings = null)
    {
        using var table = TableReader.Open(path, FileLimits.CashFlowBytes);
        return Read(table, warnings);
    }

    public static double[] Read(TableReader table, List<Problem>? warnings = null)
    {
        var block = CashFlowBlock.Find(table);
        var years = CashFlowColumns.Years(block);
        var column = CashFlowColumns.Amounts(block, years);
        var flows = WithoutSum(block, Amounts(block, column), years, warnings);
        if (years is { } yearColumn)
        {
            CashFlowColumns.CheckYears(block, yearColumn, flows.Length);
        }
        else if (warnings is not null)
        {
            WarnOfEmptyRow(block, flows.Length, warnings);
        }

        return flows.Length >= 2
            ? flows
            : throw block.Error(
                block.Rows[0],
                column,
                new(
                    "there is only one cash flow; write one to a row, year 0 first",
                    "jest tylko jeden przepływ; wpisz po jednym w wierszu, zaczynając od roku 0"
                )
            );
    }

    /// <summary>An empty cell may be a year without a flow. Rows that are all spaced alike are only a file's layout.</summary>
    private static void WarnOfEmptyRow(CashFlowBlock block, int count, List<Problem> warnings)
    {
        int[] steps = [.. block.Rows.Take(count).Skip(1).Select((row, i) => row.Line - block.Rows[i].Line)];
        var least = steps.DefaultIfEmpty().Min();
        if (Array.FindIndex(steps, step => step > least) is >= 0 and var above)
        {
            warnings.Add(
                new(
                    ProblemKind.RowsLeftOut,
                    new(block.File, block.Rows[above].Line + least),
                    new(
                        "this empty row was skipped, so the amounts below it fall a year earlier; write 0 for a year without a cash flow, "
                            + "or remove the row",
                        "pominięto ten pusty wiersz, więc kwoty pod nim przypadają o rok wcześniej; "
                            + "wpisz 0 dla roku bez przepływu albo usuń ten wiersz"
                    )
                )
            );
        }
    }

    /// <summary>A last flow may equal the sum of the others by chance, so a totals row must also look unlike them.</summary>
    private static double[] WithoutSum(CashFlowBlock block, double[] flows, int? years, List<Problem>? warnings)
    {
        if (block.Rows is not [.., var before, var last])
        {
            return flows;
        }

        // Shown amounts are rounded, and their sum is not.
        var rounding = flows.All(flow => double.IsInteger(flow) && Math.Abs(flow) >= 100) ? 0.5 : 0.005;
        var isSum = Math.Abs(flows[..^1].Sum() - flows[^1]) <= rounding * flows.Length;
        var standsApart = years is { } column
            ? last[column].Length == 0
            : (last[0].Length == 0 && before[0].Length > 0)
                || (last.Line > before.Line + 1 && before.Line - block.Rows[0].Line == flows.Length - 2);
        if (isSum && flows.Length > 2 && (standsApart || TableParts.MayBeTotals(last)))
        {
            return flows[..^1];
        }

        if (years is null && ((isSum && flows[^1] != 0) || TableParts.MayBeTotals(last)))
        {
            warnings?.Add(
                new(
                    new(block.File, last.Line),
                    new(
                        "the last amount looks like a total, but was taken for a cash flow; "
                            + "label it \"Total\" if it is one, or write years beside the amounts",
                        "ostatnia kwota wygląda na sumę, ale uznano ją za przepływ; podpisz ją „Razem”, jeśli to suma, "
                            + "albo wpisz lata obok kwot"
                    )
                )
            );
        }

        return flows;
    }

    /// <summary>
    /// As in a study, nobody writes sums of money with three zeros after the decimal mark, unless they are in millions or the like.
    /// </summary>
    private static DecimalMark RoundThousands(CashFlowBlock block, int column)
    {
        Amount[] marked =
        [
            .. block.Rows.Select(row => Amount.Read(row[column])).OfType<Amount>().Where(amount => amount.Number.IsAmbiguous),
        ];
        return
            marked.Length > 0
            && !CashFlowColumns.IsInMultiples(block.Header?[column] ?? "")
            && marked.All(amount =>
                amount.Unit.Scale == 1 && double.IsInteger(amount.Number.Value) && amount.Number.Mark == marked[0].Number.Mark
            )
            ? DecimalMarks.Other(marked[0].Number.Mark)
            : DecimalMark.Unknown;
    }

    private static double[] Amounts(CashFlowBlock block, int column)
    {
        var mark = DecimalMarks.Infer(block.Rows, column);
        mark = mark == DecimalMark.Unknown ? RoundThousands(block, column) : mark;
        string? currency = null;
        double Value(TableRow row)
        {
            var text = Spelling.Quote(row[column]);
            if (Amount.Read(row[column]) is not var (number, unit) || Math.Abs(number.Value * unit.Scale) > Limits.Magnitude)
            {
                throw block.Error(row, column, Amount.NotOne(text));
            }

            if (unit.Currency is not null && unit.Currency != (currency ??= unit.Currency))
            {
                throw block.Error(
                    row,
                    column,
                    new Phrase(
                        "{0} is in another currency than the amounts above; write them all in {1}",
                        "kwota {0} jest w innej walucie niż kwoty powyżej; wpisz wszystkie w {1}"
                    ).With(text, currency)
                );
            }

            return number.IsAmbiguous && mark == DecimalMark.Unknown
                ? throw block.Error(row, column, DecimalMarks.Ambiguous(text, number))
                : number.Given(mark) * unit.Scale;
        }

        return [.. block.Rows.Select(Value)];
    }
}
