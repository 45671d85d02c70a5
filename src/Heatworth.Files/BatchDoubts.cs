using Heatworth.Decisions.Batches;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files;

/// <summary>Watches a batch's rows for what reads as a case but may not be meant as one.</summary>
internal sealed class BatchDoubts(TableReader table, IReadOnlyList<BatchColumn> columns)
{
    /// <summary>Nobody adds a totals row to more, and a long table must not pay for the watch.</summary>
    private const int MostWatched = 10_000;

    private const int FewestSummed = 3;

    private readonly double[] sums = new double[columns.Count];
    private readonly double[] last = new double[columns.Count];
    private readonly (TableRow? Spilt, int Filled)[] beside = new (TableRow?, int)[columns.Count];
    private TableRow lastRow;
    private int rows;

    public void Watch(TableRow row)
    {
        lastRow = row;
        for (var i = ++rows > MostWatched ? columns.Count : 0; i < columns.Count; i++)
        {
            var (cell, next) = (row[columns[i].Index], row[columns[i].Index + 1]);
            sums[i] += last[i] = QuantityText.TryRead(cell, out var reading, out _) ? reading.Value : 0;
            var looksSplit = cell.Length > 0 && cell.All(char.IsAsciiDigit) && next is [>= '0' and <= '9', ..];
            beside[i] = looksSplit ? (beside[i].Spilt ?? row, beside[i].Filled + 1) : beside[i];
        }
    }

    /// <summary>Once all rows have been watched.</summary>
    public IEnumerable<Problem> Warnings()
    {
        if (rows is > FewestSummed and <= MostWatched && last.Any(value => value != 0) && last.Zip(sums).All(IsSumOrEmpty))
        {
            yield return new(
                ProblemKind.InvalidTable,
                table.At(lastRow),
                new(
                    "this row is the sum of those above, and was run as a case; remove it if it is a totals row",
                    "ten wiersz jest sumą poprzednich, a policzono go jako przypadek; usuń go, jeśli to podsumowanie"
                )
            );
        }

        // A column that sets nothing, with digits in only a few of its rows, has probably caught the far half of a number.
        foreach (var (column, (spilt, filled)) in columns.Zip(beside).Where(_ => table.Separator == ','))
        {
            if (spilt is { } row && filled * 2 <= Math.Min(rows, MostWatched) && !columns.Any(other => other.Index == column.Index + 1))
            {
                yield return new(
                    ProblemKind.AmbiguousNumber,
                    table.At(row, column.Index),
                    new Phrase(
                        "{0},{1} was read as {0} and a cell beside it; if it is one number, write {0}.{1}",
                        "zapis {0},{1} odczytano jako {0} i osobną komórkę; jeśli to jedna liczba, wpisz {0}.{1}"
                    ).With(Spelling.Quote(row[column.Index]), Spelling.Quote(row[column.Index + 1]))
                );
            }
        }
    }

    private static bool IsSumOrEmpty((double Last, double Sum) column) =>
        column.Last == 0 || Math.Abs(column.Sum - (2 * column.Last)) <= 1e-6 * Math.Abs(column.Sum);
}
