using System.Text.Json;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Files.Tables;

/// <summary>
/// The table in a JSON file: its longest list of records or of rows, or its longest set of lists that run side by side. The single
/// values around it come first, as a CSV file's preamble does. A row's line is its number among all these rows.
/// </summary>
internal static class JsonRows
{
    private const int MostRemarks = 100;
    private const string UnitsSuffix = "_units";

    public static bool Recognises(ReadOnlySpan<char> start) =>
        start is ['{', .. var inObject]
            ? inObject.TrimStart() is ['"', ..]
            : start is ['[', .. var inList] && inList.TrimStart() is ['{' or '[', ..];

    public static IEnumerable<TableRow> Read(string text, string name)
    {
        using var document = Parsed(text, name);
        var root = document.RootElement;
        var table = Tables(root, default).DefaultIfEmpty().MaxBy(found => found.Rows);
        var rows =
            table.Rows == 0 ? []
            : table.Value.ValueKind == JsonValueKind.Array ? Records(table.Value, name)
            : Columns(table, name);
        foreach (var (index, cells) in Remarks(root).Concat(rows).Index())
        {
            var place = new Place(name, index + 1);
            TableBounds.Columns(cells.Length, place);
            Array.ForEach(cells, cell => TableBounds.Cell(cell.Text.Length, place));
            if (
                TableRow.Of(place.Line, Array.ConvertAll(cells, cell => cell.Text), Array.ConvertAll(cells, cell => cell.IsNumber)) is
                { } row
            )
            {
                yield return row;
            }
        }
    }

    private static JsonDocument Parsed(string text, string name)
    {
        try
        {
            var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true });

            // Half a pair of surrogates passes the parser, and fails only when its text is read.
            document.RootElement.WriteTo(new Utf8JsonWriter(Stream.Null));
            return document;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                ProblemKind.InvalidTable,
                new Place(name, (int)(((error as JsonException)?.LineNumber + 1) ?? 0)),
                new(
                    "the file begins as JSON, but breaks off or is damaged here; download it again",
                    "plik zaczyna się jak JSON, ale w tym miejscu się urywa albo jest uszkodzony; pobierz go ponownie"
                )
            );
        }
    }

    private static bool IsSingle(JsonElement value) => value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array);

    private static int LengthOfColumn(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() > 0 && IsSingle(value[0]) ? value.GetArrayLength() : 0;

    private static IEnumerable<Table> Tables(JsonElement value, JsonElement units)
    {
        if (value.ValueKind == JsonValueKind.Array && value.GetArrayLength() > 0 && !IsSingle(value[0]))
        {
            // Home Assistant wraps each sensor's list in another.
            return [new(value, value.GetArrayLength(), default), .. Tables(value[0], default)];
        }

        if (value.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        JsonProperty[] inside = [.. value.EnumerateObject().Where(property => !IsSingle(property.Value)).Take(FileLimits.Columns)];
        JsonElement UnitsOf(JsonProperty own) => Array.Find(inside, other => other.NameEquals(own.Name + UnitsSuffix)).Value;
        var hasUnits = inside.Length < MostRemarks;
        var rows = inside.Select(property => LengthOfColumn(property.Value)).DefaultIfEmpty().Max();
        return inside
            .SelectMany(property => Tables(property.Value, hasUnits ? UnitsOf(property) : default))
            .Prepend(new(value, rows, units));
    }

    /// <summary>Those of the top level as a row of names and a row of values, and deeper ones as "name: value".</summary>
    private static IEnumerable<Cell[]> Remarks(JsonElement root)
    {
        static IEnumerable<JsonProperty> Of(JsonElement value) => value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : [];
        static IEnumerable<string> Deeper(JsonProperty outer) =>
            Of(outer.Value)
                .SelectMany(inner =>
                    IsSingle(inner.Value) ? [$"{outer.Name} {inner.Name}: {CellOf(inner.Value).Text}".Replace('_', ' ')] : Deeper(inner)
                );
        JsonProperty[] top = [.. Of(root).Where(property => IsSingle(property.Value)).Take(MostRemarks)];
        return
        [
            [.. top.Select(property => new Cell(property.Name))],
            [.. top.Select(property => CellOf(property.Value))],
            .. Of(root).SelectMany(Deeper).Take(MostRemarks).Select(remark => new[] { new Cell(remark) }),
            // A single cell parts the remarks from a table that has no header.
            [new(top.Length > 0 ? "JSON" : "")],
        ];
    }

    private static IEnumerable<Cell[]> Records(JsonElement list, string name)
    {
        var columns = new OrderedDictionary<string, int>();
        foreach (var record in list.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Object))
        {
            foreach (var property in record.EnumerateObject().Where(property => IsSingle(property.Value)))
            {
                columns.TryAdd(property.Name, TableBounds.Columns(columns.Count, new(name)));
            }
        }

        TableBounds.Sheet(list.GetArrayLength(), columns.Count, name);
        yield return [.. columns.Keys.Select(key => new Cell(key))];
        foreach (var item in list.EnumerateArray())
        {
            Cell[] cells =
                item.ValueKind == JsonValueKind.Array
                    ? [.. item.EnumerateArray().Take(FileLimits.Columns + 1).Select(CellOf)]
                    : [.. columns.Keys.Select(_ => new Cell(""))];
            foreach (var property in item.ValueKind == JsonValueKind.Object ? item.EnumerateObject() : Enumerable.Empty<JsonProperty>())
            {
                if (columns.TryGetValue(property.Name, out var column))
                {
                    cells[column] = CellOf(property.Value);
                }
            }

            yield return cells;
        }
    }

    private static IEnumerable<Cell[]> Columns(Table table, string name)
    {
        JsonProperty[] columns = [.. table.Value.EnumerateObject().Where(property => LengthOfColumn(property.Value) == table.Rows)];
        TableBounds.Sheet(table.Rows, columns.Length, name);
        string Header(string key) =>
            table.Units.ValueKind == JsonValueKind.Object && table.Units.TryGetProperty(key, out var unit) && key != "time"
                ? $"{key} ({CellOf(unit).Text})"
                : key;
        yield return [.. columns.Select(column => new Cell(Header(column.Name)))];
        IEnumerator<JsonElement>[] lists = [.. columns.Select(column => (IEnumerator<JsonElement>)column.Value.EnumerateArray())];
        while (Array.TrueForAll(lists, list => list.MoveNext()))
        {
            yield return Array.ConvertAll(lists, list => CellOf(list.Current));
        }
    }

    private static Cell CellOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Number when value.TryGetDouble(out var number) => new(WorkbookCell.Number(number), IsNumber: true),
            JsonValueKind.String => new(value.GetString()!.Replace('\0', ' ').Trim()),
            JsonValueKind.True or JsonValueKind.False => new(value.GetRawText()),
            _ => new(""),
        };

    private readonly record struct Cell(string Text, bool IsNumber = false);

    /// <param name="Units">Of its columns, where an object beside it names them.</param>
    private readonly record struct Table(JsonElement Value, int Rows, JsonElement Units);
}
