using System.Globalization;
using Heatworth.Decisions;
using Heatworth.Decisions.Batches;
using Heatworth.Files;
using Heatworth.Finance;
using Heatworth.Problems;
using Heatworth.Reports.Csv;
using Heatworth.Reports.Xlsx;
using Heatworth.Words;

namespace Heatworth.Reports.Batches;

/// <summary>Runs a batch and writes each row, with its figures, as it is done.</summary>
internal sealed class BatchOutput(string path, Language language)
{
    private const int RowsInSheet = 1_048_575;
    private static readonly Phrase Stage = new("Batch", "Obliczenia seryjne");

    private readonly bool isSheet = Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".XLSX" => true,
        ".CSV" => false,
        _ => throw new InputException(
            new Place(path),
            new Phrase(
                "the ending tells no format of a table; end the name with .csv or .xlsx",
                "rozszerzenie nie wskazuje formatu tabeli; zakończ nazwę na .csv lub .xlsx"
            )
        ),
    };

    public BatchTally Tally { get; } = new();

    public void Write(Batch batch, BatchTable table, Stream stream, Job job)
    {
        if (isSheet)
        {
            Package.WriteTable(Stage.In(language), stream, writer => Write(batch, table, writer, job));
        }
        else
        {
            using var writer = CsvLine.Open(stream);
            Write(batch, table, writer, job);
        }
    }

    private void Write(Batch batch, BatchTable table, TextWriter writer, Job job)
    {
        var header = NewLines();
        foreach (var name in table.Header.Concat(["best", "error"]).Concat(batch.Headings).Append("warnings"))
        {
            header.Add(name);
        }

        header.End();
        header.Flush(writer);
        foreach (
            var (lines, results) in RowStream.Map(
                table.Rows(),
                rows =>
                {
                    var lines = NewLines();
                    return (
                        lines,
                        rows.ConvertAll(row =>
                            Add(
                                lines,
                                row,
                                table.Overrun(row) is { } overrun ? new(null, [], [overrun], []) : batch.Work(row),
                                table.Header.Count,
                                batch.Headings.Count
                            )
                        )
                    );
                },
                job
            )
        )
        {
            lines.Flush(writer);
            results.ForEach(Tally.Add);
            job.Report(Stage, table.ShareDone(Tally.Rows));
            if (isSheet && Tally.Rows > RowsInSheet)
            {
                throw new InputException(
                    new Place(path),
                    new Phrase(
                        "a sheet holds at most {0} rows; end the name with .csv",
                        "arkusz mieści najwyżej {0} wierszy; zakończ nazwę na .csv"
                    ).With(Say.Fixed(RowsInSheet))
                );
            }
        }
    }

    private ITableLines NewLines() => isSheet ? new SheetLines() : new CsvLine(language);

    private RowResult Add(ITableLines lines, BatchRow row, RowResult result, int columns, int figures)
    {
        for (var column = 0; column < columns; column++)
        {
            if (row.IsExact(column) && double.TryParse(row[column], CultureInfo.InvariantCulture, out var number))
            {
                lines.Add(number);
            }
            else
            {
                lines.Add(row[column]);
            }
        }

        lines.Add(result.Best ?? "");
        lines.Add(Joined(result.Errors));
        for (var i = 0; i < figures; i++)
        {
            var values = i < result.Figures.Length ? result.Figures[i] : [];
            if (values.Length > 1)
            {
                lines.Add(Phrase.Join(" | ", values.Select(value => Say.Number(value, 8))).In(language));
            }
            else
            {
                lines.Add(values.Length == 1 ? values[0] : double.NaN);
            }
        }

        lines.Add(Joined(result.Warnings));
        lines.End();
        return result;
    }

    private string Joined(IReadOnlyList<Problem> problems) =>
        problems.Count == 0 ? "" : string.Join(" | ", problems.Select(problem => problem.Text.In(language)));
}
