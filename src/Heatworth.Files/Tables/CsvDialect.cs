using System.Text.RegularExpressions;
using Heatworth.Files.Text;

namespace Heatworth.Files.Tables;

/// <summary>How a text table parts its cells, judged from its first lines.</summary>
/// <param name="Separator">Null for one column, whose commas then belong to its numbers.</param>
/// <param name="IsDeclared">True where the first line is Excel's <c>sep=</c>.</param>
/// <param name="HasQuoting">False where quotes are only inch signs and the like.</param>
internal sealed partial record CsvDialect(char? Separator, bool IsDeclared, bool HasQuoting)
{
    private const int SampleLetters = 1 << 16;
    private const int SampleLines = 400;

    public static CsvDialect Detect(Stream stream, TextEncoding encoding)
    {
        var start = stream.Position;
        var letters = new char[SampleLetters];
        using var reader = encoding.Reader(stream);
        var length = reader.ReadBlock(letters);
        stream.Position = start;

        var whole = length == SampleLetters && letters.AsSpan().LastIndexOfAny('\r', '\n') is > 0 and var end ? end : length;
        var sample = new string(letters, 0, whole).TrimStart('\ufeff');
        var hasQuoting = QuotedCell().IsMatch(sample) || !sample.Contains('"', StringComparison.Ordinal);
        if (Declaration().Match(sample) is { Success: true } declared)
        {
            return new(declared.Groups[1].Value[0], IsDeclared: true, hasQuoting);
        }

        return new(Guess(Lines(sample)), IsDeclared: false, hasQuoting);
    }

    /// <summary>
    /// The separator within the cells, where each row is one cell that holds a whole line. Excel leaves a file so when its separator
    /// is not the country's. Numbers, and the lists of a study, keep their commas.
    /// </summary>
    public static char? Within(IReadOnlyList<TableRow> head)
    {
        if (head.Count < 2 || head.Any(row => row.Count > 1 || row[0] is ['[' or '{', ..]))
        {
            return null;
        }

        var lines = Lines(string.Join('\n', head.Select(row => row[0])));
        return
            lines.Count(CellText.IsQuantity) * 2 < lines.Length
            && Guess(lines) is { } separator
            && lines.Count(line => line.Contains(separator, StringComparison.Ordinal)) >= 0.9 * lines.Length
            ? separator
            : null;
    }

    private static string[] Lines(string sample) =>
        [
            .. QuotedCell()
                .Replace(sample, "\"\"")
                .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Where(line => !string.IsNullOrWhiteSpace(line))
                .Take(SampleLines),
        ];

    private static char? Guess(string[] lines)
    {
        // Titles and notes have no digits, or few lines, so the rows with digits decide.
        var data = lines.Where(line => line.Any(char.IsAsciiDigit)).ToArray() is { Length: > 0 } withDigits ? withDigits : lines;

        // A bar that the header lacks belongs to a value, as in the zone BZN|PL.
        var isBarInValues = lines is [var header, ..] && !header.Contains('|', StringComparison.Ordinal) && HasComma(header)
            && data[^1].AsSpan().Count(',') == header.AsSpan().Count(',');
        foreach (var separator in isBarInValues ? ";\t" : ";\t|")
        {
            if (
                data.Count(line => (separator == '\t' ? line.Trim() : line).Contains(separator, StringComparison.Ordinal)) * 2
                >= Math.Max(1, data.Length)
            )
            {
                return separator;
            }
        }

        return IsOneColumn(lines) && !(data.Length > 2 && data.All(UnixTimeFirst().IsMatch)) ? null : ',';
    }

    private static bool IsOneColumn(string[] lines)
    {
        var first = Array.FindIndex(lines, CellText.IsQuantity);
        if (first < 0)
        {
            return !lines.Any(HasComma);
        }

        // "Year,Amount" heads two columns, but "Amount, zł" heads one.
        var headsColumns = first > 0 && HasComma(lines[first - 1].Replace(", ", "", StringComparison.Ordinal));
        var parted = lines[first..].Count(line => HasComma(line) && !CellText.IsQuantity(line));
        return !headsColumns && parted * 10 <= lines[first..].Count(CellText.IsQuantity);
    }

    private static bool HasComma(string line) => line.Contains(',', StringComparison.Ordinal);

    /// <summary>Before a whole value, it would pass for a number with a decimal comma.</summary>
    [GeneratedRegex("^1[0-9]{9}([0-9]{3})?,")]
    private static partial Regex UnixTimeFirst();

    [GeneratedRegex("^\"?sep=([\t,;|: ])\"?[,;\t]*[\r\n]", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("(?<=(?:^|[,;\t|\r\n]) ?=?)\"(?>[^\"]+|\"\")*\"")]
    private static partial Regex QuotedCell();
}
