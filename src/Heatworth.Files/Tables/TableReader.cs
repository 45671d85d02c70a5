using Heatworth.Files.Text;
using Heatworth.Problems;

namespace Heatworth.Files.Tables;

/// <summary>The one reader of tables, text, JSON, HTML or workbook, told apart by content. It holds only the first rows.</summary>
internal sealed class TableReader : IDisposable
{
    private const int HeadRows = 200;
    private const int HeadLetters = 4 << 20;
    private readonly Stream stream;
    private readonly IEnumerator<TableRow> rest;
    private List<TableRow> head = [];
    private Func<TableRow, TableRow?> parted = row => row;

    private TableReader(Stream stream, string name, long mostBytes)
    {
        (this.stream, Name) = (stream, name);
        (var rows, Separator) = WorkbookRows.Recognises(stream) ? (WorkbookRows.Read(stream, name, mostBytes), null) : TextRows(mostBytes);
        rest = rows.GetEnumerator();
        for (var letters = 0; head.Count < HeadRows && letters < HeadLetters && rest.MoveNext();)
        {
            head.Add(rest.Current);
            letters += rest.Current.Cells.Sum(cell => cell.Length);
        }

        IsAllInHead = head.Count < HeadRows;
        if (Separator is null && CsvDialect.Within(head) is { } within)
        {
            Separator = within;
            Part(row => CsvRows.Parted(row, within, name));
        }

        if (head.Count == 0)
        {
            throw InputFile.Empty(name);
        }
    }

    /// <summary>The file's name in messages.</summary>
    public string Name { get; }

    /// <summary>Null for a workbook's own columns and for a text of one column.</summary>
    public char? Separator { get; }

    public bool IsAllInHead { get; }

    /// <summary>True for the tables of a web page.</summary>
    public bool IsPage { get; private set; }

    /// <summary>How far into the file the reading has come.</summary>
    public double ShareRead => (double)stream.Position / stream.Length;

    /// <summary>The first rows, at least one: enough to find the header and recognise the layout.</summary>
    public IReadOnlyList<TableRow> Head => head;

    public static TableReader Open(string path, long mostBytes = FileLimits.TableBytes) =>
        Open(InputFile.Open(path, mostBytes), path, mostBytes);

    /// <summary>Takes over a stream that can seek.</summary>
    public static TableReader Open(Stream stream, string name, long mostBytes = FileLimits.TableBytes)
    {
        try
        {
            return new(stream, name, mostBytes);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            stream.Dispose();
            throw error as InputException ?? InputFile.Unreadable(name, error);
        }
    }

    /// <summary>Every row from that index of <see cref="Head"/> to the file's end. It can be enumerated once.</summary>
    public IEnumerable<TableRow> Rows(int from = 0)
    {
        for (var i = from; i < head.Count; i++)
        {
            yield return head[i];
        }

        while (rest.MoveNext())
        {
            if (parted(rest.Current) is { } row)
            {
                yield return row;
            }
        }
    }

    /// <summary>Parts every row anew, before any is read past the head.</summary>
    public void Part(Func<TableRow, TableRow?> cells) => (parted, head) = (cells, [.. head.Select(cells).OfType<TableRow>()]);

    /// <param name="column">The cell's index, from 0.</param>
    public Place At(TableRow row, int column = 0) => new(Name, row.Line, column + 1);

    public void Dispose()
    {
        rest.Dispose();
        stream.Dispose();
    }

    private (IEnumerable<TableRow> Rows, char? Separator) TextRows(long mostBytes)
    {
        var encoding = TextEncoding.Detect(stream, Name);
        var start = Text(encoding, 1000).AsSpan().TrimStart();
        var isJson = JsonRows.Recognises(start);
        if (isJson || (start is ['<', '!' or '?' or (>= 'A' and <= 'z'), ..] && start.Contains('>')))
        {
            var text = stream.Length <= FileLimits.DocumentBytes
                ? Text(encoding, (int)stream.Length)
                : throw InputFile.TooLarge(Name, FileLimits.DocumentBytes);
            IsPage = !isJson;
            var rows = isJson ? JsonRows.Read(text, Name) : HtmlRows.Read(text, Name);
            return (rows.DefaultIfEmpty().Select(row => row.Cells is null ? throw NoTable() : row), null);
        }

        TableBounds.Lines(stream, Name, mostBytes / FileLimits.BytesForLine);
        var dialect = CsvDialect.Detect(stream, encoding);
        return (CsvRows.Read(stream, Name, encoding, dialect), dialect.Separator);
    }

    /// <summary>Leaves the stream where it was.</summary>
    private string Text(TextEncoding encoding, int mostLetters)
    {
        var (position, letters) = (stream.Position, new char[mostLetters]);
        using var reader = encoding.Reader(stream);
        var length = reader.ReadBlock(letters);
        stream.Position = position;
        return new(letters, 0, length);
    }

    private InputException NoTable() =>
        new(
            ProblemKind.InvalidTable,
            new Place(Name),
            new(
                "this is a web page or a document without a table, as a download that failed often is; download the data again, as CSV",
                "to strona internetowa lub dokument bez tabeli, jak często po nieudanym pobraniu; pobierz dane ponownie, jako CSV"
            )
        );
}
