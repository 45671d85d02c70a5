using Heatworth.Decisions;
using Heatworth.Decisions.Batches;
using Heatworth.Files.Tables;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Files;

/// <summary>A table with a row for each case: its header, the columns that set inputs, and its rows as they are read.</summary>
internal sealed class BatchTable
{
    private const int MostTotals = 3;
    private readonly TableReader table;
    private readonly int firstIndex;
    private readonly List<Problem> warnings = [];

    public BatchTable(TableReader table, StudyInputs study)
    {
        var headerIndex = TableParts.HeaderIndex(table.Head, row => Array.Exists(row.Cells, BatchColumn.IsPath));
        var (header, errors) = (table.Head[headerIndex], new List<Problem>());
        var withUnits = WithUnits(header, table.Head.ElementAtOrDefault(headerIndex + 1));
        (this.table, firstIndex, header) = (table, headerIndex + (withUnits is null ? 1 : 2), withUnits ?? header);
        var columns = new List<BatchColumn>();
        foreach (var (index, name) in header.Cells.Index())
        {
            try
            {
                if (BatchColumn.Of(name, index, study, table.At(header, index), warnings) is { } column)
                {
                    columns.Add(
                        columns.Exists(other => KeyText.Same(other.Path, column.Path))
                            ? throw new InputException([
                                StudyReading.About(
                                    table.At(header, index),
                                    column.Path,
                                    new("heads two columns; keep one", "jest nagłówkiem dwóch kolumn; zostaw jedną"),
                                    ProblemKind.DuplicateKey
                                ),
                            ])
                            : column with
                            {
                                Mark = MarkOf(index),
                            }
                    );
                }
            }
            catch (InputException refusal)
            {
                errors.AddRange(refusal.Problems);
            }
        }

        (Header, Columns, FirstRows) = (
            header.Cells,
            columns,
            [.. table.Head.Skip(firstIndex).Where(row => !TableParts.IsTotals(row)).Select(RowOf)]
        );
        Phrase? fault =
            columns.Count == 0
                ? new(
                    "no header is a path, so no row would change the study; head a column with one, such as carriers.gas.price",
                    "żaden nagłówek nie jest ścieżką, więc żaden wiersz nie zmieni analizy; nazwij kolumnę ścieżką, np. carriers.gas.price"
                )
            : FirstRows.Count == 0
                ? new(
                    "there is no row below the header; add one for each case",
                    "pod nagłówkiem nie ma wierszy; dodaj po jednym dla każdego przypadku"
                )
            : null;
        if (errors.Count > 0 || fault is not null)
        {
            throw errors.Count > 0 ? new InputException(errors) : new InputException(ProblemKind.InvalidTable, table.At(header), fault!);
        }
    }

    public IReadOnlyList<string> Header { get; }

    public IReadOnlyList<BatchColumn> Columns { get; }

    public IReadOnlyList<BatchRow> FirstRows { get; }

    public IReadOnlyList<Problem> Warnings => warnings;

    /// <summary>A short table is read whole at once, so there the count of rows tells more than the place in the file.</summary>
    public double ShareDone(long rows) => table.IsAllInHead ? (double)rows / FirstRows.Count : table.ShareRead;

    /// <summary>They can be read once. A totals row counts as one only at the end, since a case may be called "Average".</summary>
    public IEnumerable<BatchRow> Rows()
    {
        var (held, doubts) = (new Queue<TableRow>(), new BatchDoubts(table, Columns));
        foreach (var row in table.Rows(firstIndex))
        {
            held.Enqueue(row);
            for (var kept = TableParts.IsTotals(row) ? MostTotals : 0; held.Count > kept;)
            {
                doubts.Watch(held.Peek());
                yield return RowOf(held.Dequeue());
            }
        }

        warnings.AddRange(doubts.Warnings());
        warnings.AddRange(
            held.Select(row => new Problem(
                ProblemKind.RowsLeftOut,
                table.At(row),
                new(
                    "this row is taken for a totals row and left out; rename it if it is a case",
                    "ten wiersz uznano za podsumowanie i pominięto; zmień jego nazwę, jeśli to przypadek do obliczenia"
                )
            ))
        );
    }

    /// <summary>Cells beyond the header mean that a separator has split a value, so the others may stand under the wrong headers.</summary>
    public Problem? Overrun(BatchRow row) =>
        row.Cells.Length <= Header.Count
            ? null
            : new(
                row.Place with
                {
                    Column = Header.Count + 1,
                },
                new(
                    "the row has more cells than the header; put a value with a comma in quotes, or head the extra column",
                    "wiersz ma więcej komórek niż nagłówek; wartość z przecinkiem ujmij w cudzysłów albo nazwij dodatkową kolumnę"
                )
            );

    /// <summary>The header with the row below it joined in, if that holds only units under the paths; else null.</summary>
    private static TableRow? WithUnits(TableRow header, TableRow below)
    {
        string UnitUnder(string name, int column) =>
            below.Cells is not null && BatchColumn.IsPath(name) ? below[column].Trim('[', ']', '(', ')') : "";
        string[] units = [.. header.Cells.Select(UnitUnder).Select(unit => unit == "-" ? "" : unit)];

        // Three capitals may be the study's currency, as a value.
        return
            units.Any(unit => unit.Length > 0 && !unit.All(char.IsAsciiLetterUpper))
            && units.All(unit => Unit.Parse(unit) is not null && unit is not [>= '0' and <= '9', ..])
            ? header with
            {
                Cells = [.. header.Cells.Zip(units, (name, unit) => unit.Length == 0 ? name : $"{name} [{unit}]")],
            }
            : null;
    }

    private BatchRow RowOf(TableRow row) => new(table.At(row), row.Cells, row.Stored);

    private DecimalMark MarkOf(int column) => DecimalMarks.Infer(table.Head.Skip(firstIndex), column);
}
