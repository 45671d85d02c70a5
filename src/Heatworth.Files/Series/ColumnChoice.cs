using Heatworth.Files.Series.Sheets;
using Heatworth.Files.Tables;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series;

/// <summary>Finds the column and the rows that a request means, and never guesses among several.</summary>
internal static class ColumnChoice
{
    private const int Sampled = 500;
    private const int Listed = 24;
    private const int FewestCounted = 24;

    public static SheetColumn Values(SeriesSheet sheet, SeriesRequest request)
    {
        if (request.Column is { } asked)
        {
            return Named(sheet, asked, request);
        }

        var numeric = Numeric(sheet);
        return sheet.Column(sheet.Main)
            ?? numeric switch
            {
                [var only] => only,
                [] when sheet.Columns is [var only] => only,
                [] => throw new InputException(
                    ProblemKind.InvalidTable,
                    sheet.At(0),
                    new(
                        "no column holds numbers; put the values in a column beside the dates",
                        "żadna kolumna nie zawiera liczb; wpisz wartości w kolumnie obok dat"
                    )
                ),
                _ => throw Error(
                    sheet,
                    request,
                    new Phrase(
                        "the file has several columns of values; pick one with column (or --column), by the beginning of its name: {0}",
                        "plik ma kilka kolumn z wartościami; wybierz jedną przez column (lub --column), podając początek nazwy: {0}"
                    ).With(Names(numeric))
                ),
            };
    }

    /// <summary>
    /// The columns that hold numbers, judged by rows spread over the whole file. A first one that only counts the rows is left out.
    /// </summary>
    public static SheetColumn[] Numeric(SeriesSheet sheet)
    {
        var stride = sheet.Rows.Length / Sampled + 1;
        bool HoldsNumbers(SheetColumn column) =>
            sheet
                .Rows.Where((_, i) => i % stride == 0)
                .Select(row => row[column.Index].ToString())
                .Where(text => !MissingValues.IsText(text))
                .Take(10)
                .ToArray()
                is var texts
            && texts.Count(CellText.IsQuantity) * 2 > texts.Length;

        bool NumbersRows(SheetColumn column) =>
            sheet
                .Rows.Select((row, i) => NumberText.TryRead(row[column.Index], out var number) ? number.Value - i : double.NaN)
                .Where((_, i) => i % stride == 0)
                .Distinct()
                .Take(2)
                .ToArray()
                is [0 or 1];
        SheetColumn[] numeric = [.. sheet.Columns.Where(HoldsNumbers)];
        return numeric.Length > 1 && sheet.Rows.Length >= FewestCounted && NumbersRows(numeric[0]) ? numeric[1..] : numeric;
    }

    /// <summary>The indexes of the rows that <c>where</c> keeps.</summary>
    public static int[] Rows(SeriesSheet sheet, SeriesRequest request, SheetColumn values)
    {
        var rows = Enumerable.Range(0, sheet.Rows.Length).ToArray()[values.Rows];
        foreach (var (name, value) in request.Where)
        {
            var (column, before) = (Named(sheet, name, request), rows);
            rows = Array.FindAll(rows, row => sheet.Rows[row][column.Index].Equals(value.Trim(), StringComparison.OrdinalIgnoreCase));
            if (rows.Length == 0)
            {
                throw Error(
                    sheet,
                    request,
                    new Phrase("no row has {0} = {1}; {2}", "żaden wiersz nie ma {0} = {1}; {2}").With(
                        column.Name,
                        Spelling.Quote(value),
                        Spelling.Remedy(value, Choices(sheet, column, before))
                    )
                );
            }
        }

        return sheet.Column(sheet.SeriesKey) is { } key && Choices(sheet, key, rows).ToArray() is [_, _, ..] choices
            ? throw Mixed(sheet, request, new("the rows are of several series", "wiersze należą do kilku szeregów"), key, choices)
            : rows;
    }

    /// <summary>Asks for a <c>where</c> on a column that tells several series apart.</summary>
    public static InputException Mixed(SeriesSheet sheet, SeriesRequest request, Phrase what, SheetColumn key, string[] choices) =>
        Error(
            ProblemKind.MixedSeries,
            sheet.File,
            request,
            what
                + new Phrase(
                    ", and differ in {0} ({1}); pick one with where: {{{0}: {2}}} (or --where \"{0}={2}\")",
                    ", a różnią się w {0} ({1}); wybierz jedną wartość przez where: {{{0}: {2}}} (lub --where \"{0}={2}\")"
                ).With(
                    Phrase.Verbatim(Spelling.Quote(key.Name)) with { Meaning = key },
                    string.Join(", ", choices),
                    choices.FirstOrDefault(choice => choice.Length > 0) ?? ""
                )
        );

    public static IEnumerable<string> Choices(SeriesSheet sheet, SheetColumn column, IEnumerable<int> rows) =>
        rows.Select(row => Spelling.Quote(sheet.Rows[row][column.Index].ToString())).Distinct().Take(Listed).Order(StringComparer.Ordinal);

    public static InputException Error(SeriesSheet sheet, SeriesRequest request, Phrase text) =>
        Error(ProblemKind.InvalidSelection, sheet.File, request, text);

    /// <summary>An error in what was asked of a file: it stands where the study asks, and names the file.</summary>
    public static InputException Error(ProblemKind kind, string file, SeriesRequest request, Phrase text) =>
        string.IsNullOrEmpty(request.Place.File)
            ? new(kind, new Place(file), text, request.Path)
            : new(kind, request.Place, Phrase.Verbatim(file + ": ") + text, request.Path);

    private static SheetColumn Named(SeriesSheet sheet, string asked, SeriesRequest request)
    {
        asked = asked.Trim();
        Predicate<SheetColumn>[] tests =
        [
            column => column.Name == asked,
            column => column.Name.Equals(asked, StringComparison.OrdinalIgnoreCase),
            column => Say.Plain(column.Index + 1) == asked,
            column => column.Name.StartsWith(asked, StringComparison.OrdinalIgnoreCase),
            column => column.Name.Contains(asked, StringComparison.OrdinalIgnoreCase),
        ];
        var found = tests.Select(test => Array.FindAll(sheet.Columns, test)).FirstOrDefault(columns => columns.Length > 0);
        return found is [var only]
            ? only
            : throw Error(
                sheet,
                request,
                found is null
                    ? new Phrase(
                        "no column begins with \"{0}\"; write the beginning of one of these: {1}",
                        "żadna kolumna nie zaczyna się od „{0}”; wpisz początek jednej z tych: {1}"
                    ).With(Spelling.Quote(asked), Names(sheet.Columns))
                    : new Phrase(
                        "several columns fit \"{0}\"; write more of the name: {1}",
                        "kilka kolumn pasuje do „{0}”; wpisz dłuższy fragment nazwy: {1}"
                    ).With(Spelling.Quote(asked), Names(found))
            );
    }

    private static string Names(SheetColumn[] columns) =>
        string.Join(", ", columns.Take(Listed).Select(column => $"\"{Spelling.Quote(column.Name)}\""))
        + (columns.Length > Listed ? ", …" : "");
}
