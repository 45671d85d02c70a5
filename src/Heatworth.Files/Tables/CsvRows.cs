using Heatworth.Files.Text;
using Heatworth.Problems;
using Heatworth.Words;
using nietras.SeparatedValues;

namespace Heatworth.Files.Tables;

/// <summary>The rows of a text table.</summary>
internal static class CsvRows
{
    private static readonly Phrase OpenQuote = new(
        "a quotation mark here is never closed; remove it, or put the whole cell in quotation marks and double those inside",
        "cudzysłów w tym wierszu nie został zamknięty; usuń go albo ujmij całą komórkę w cudzysłów i podwój te w środku"
    );

    public static IEnumerable<TableRow> Read(Stream stream, string name, TextEncoding encoding, CsvDialect dialect)
    {
        var options = new Sep(dialect.Separator ?? ';').Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !dialect.HasQuoting,
        };
        using var text = encoding.Reader(stream);
        using var reader = Guarded(() => options.From(text), new(name, 1));
        var next = reader.MoveNext;
        for (var line = 1; Guarded(next, new(name, line)); line = reader.Current.LineNumberToExcl)
        {
            if (!(dialect.IsDeclared && line == 1) && Row(reader.Current, new(name, line), encoding, dialect) is { } row)
            {
                yield return row;
            }
        }
    }

    /// <summary>Parts a row whose first cell holds a whole line.</summary>
    public static TableRow? Parted(TableRow row, char separator, string name)
    {
        var (line, place, dialect) = (
            string.Join(separator, row.Cells),
            new Place(name, row.Line),
            new CsvDialect(separator, IsDeclared: false, HasQuoting: true)
        );
        var (cells, start, isQuoted) = (new List<string>(), 0, false);
        for (var i = 0; i <= line.Length; i++)
        {
            if (i == line.Length || (line[i] == separator && !isQuoted))
            {
                cells.Add(Unquoted(line.AsSpan(start, i - start).Trim(), dialect, place));
                start = i + 1;
            }
            else if (line[i] == '"')
            {
                isQuoted = !isQuoted;
            }
        }

        TableBounds.Columns(cells.Count, place);
        return TableRow.Of(row.Line, [.. cells]);
    }

    private static TableRow? Row(SepReader.Row row, Place place, TextEncoding encoding, CsvDialect dialect)
    {
        // A comment may hold JSON, whose quotes follow no rule of a table.
        if (row.Span is ['#', ' ', '{', ..] and { Length: <= FileLimits.CellLength })
        {
            return new(place.Line, [row.Span.ToString()]);
        }

        var cells = new string[dialect.Separator is null ? 1 : TableBounds.Columns(row.ColCount, place)];
        for (var i = 0; i < cells.Length; i++)
        {
            var cell = dialect.Separator is null ? row.Span : row[i].Span;
            TableBounds.Cell(cell.Length, place);
            cells[i] = encoding.Mend(Unquoted(cell.Trim("\ufeff\u001a\u200b").Trim(), dialect, place));
        }

        // Excel, saving lines that it left whole, quotes only those that had quotes.
        if (
            dialect.Separator == ','
            && cells is [var whole]
            && whole.Contains(",\"", StringComparison.Ordinal)
            && whole.AsSpan().Count('"') % 2 == 0
        )
        {
            return Parted(new(place.Line, cells), ',', place.File);
        }

        // In one column, a pair of quotes is how programs tell an empty cell from an empty line.
        return dialect.Separator is null && row.Span is "\"\"" ? new(place.Line, cells) : TableRow.Of(place.Line, cells);
    }

    private static string Unquoted(ReadOnlySpan<char> cell, CsvDialect dialect, Place place)
    {
        if (!cell.Contains('"'))
        {
            return cell.ToString();
        }

        // Some exports write ="0012" to keep Excel from reading a number.
        if ((cell is ['=', .. var formula] ? formula : cell) is ['"', .. var inner, '"'])
        {
            var text = inner.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            return text is ['=', '"', .. var quotedTwice, '"'] && !quotedTwice.Contains('"', StringComparison.Ordinal)
                ? quotedTwice.Trim()
                : text;
        }

        // A stray quote that has swallowed a separator or a line would shift cells or lose rows.
        var isShifted = dialect.HasQuoting
            ? cell.ContainsAny('\n', '\r', dialect.Separator ?? '\n')
            : cell[0] == '"' && cell.Count('"') == 1;
        return isShifted ? throw new InputException(ProblemKind.InvalidTable, place, OpenQuote) : cell.ToString();
    }

    private static T Guarded<T>(Func<T> read, Place place)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is NotSupportedException or InvalidDataException)
        {
            throw new InputException(ProblemKind.InvalidTable, place, OpenQuote);
        }
        catch (IOException error)
        {
            throw InputFile.Unreadable(place.File, error);
        }
    }
}
