using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Heatworth.Problems;

namespace Heatworth.Files.Tables;

/// <summary>The rows of the first sheet with content in a LibreOffice workbook.</summary>
internal static class OpenDocumentRows
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    /// <summary>The format stores its type first and unpacked, so that it can be told at a glance.</summary>
    public static bool Recognises(Stream stream)
    {
        var start = new byte[100];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start is [0x50, 0x4B, ..] && start.AsSpan().IndexOf("opendocument.spreadsheet"u8) > 0;
    }

    /// <exception cref="Exception">Any, for a damaged file.</exception>
    public static IEnumerable<TableRow> Read(Stream stream, string name, long mostBytes)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var content = archive.GetEntry("content.xml") ?? throw new InvalidDataException();
        WorkbookRows.Bound(content.Length, Math.Min(mostBytes * FileLimits.Unpacking, 2 * FileLimits.HeldBytes), name);
        using var xml = XmlReader.Create(content.Open(), new() { CloseInput = true });
        var (line, found) = (1L, false);
        while (xml.Read() && !(found && xml is { NodeType: XmlNodeType.EndElement, LocalName: "table" }))
        {
            line = xml is { NodeType: XmlNodeType.Element, LocalName: "table" } ? 1 : line;
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table-row" })
            {
                var (repeats, place) = (Repeats(xml, "number-rows-repeated"), new Place(name, (int)Math.Min(line, int.MaxValue)));
                if (Row(xml, place) is { } row)
                {
                    TableBounds.Sheet((int)Math.Min(line + repeats - 1, int.MaxValue), row.Count, name);
                    found = true;
                    for (var again = 0; again < repeats; again++)
                    {
                        yield return row with { Line = row.Line + again };
                    }
                }

                line += repeats;
            }
        }
    }

    private static int Repeats(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute, Table), out var count) && count > 0 ? count : 1;

    /// <summary>Empty cells count only once something follows them, as a row ends in thousands of them.</summary>
    private static TableRow? Row(XmlReader outer, Place place)
    {
        var (cells, empty) = (new List<(string Text, bool IsNumber)>(), 0L);
        using var xml = outer.ReadSubtree();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table-cell" or "covered-table-cell" })
            {
                var (repeats, cell) = (Repeats(xml, "number-columns-repeated"), Cell(xml, place));
                if (cell.Text.Length > 0)
                {
                    TableBounds.Columns((int)Math.Min(cells.Count + empty + repeats, int.MaxValue), place);
                    cells.AddRange([.. Enumerable.Repeat(("", false), (int)empty), .. Enumerable.Repeat(cell, repeats)]);
                }

                empty = cell.Text.Length > 0 ? 0 : empty + repeats;
            }
        }

        return TableRow.Of(place.Line, [.. cells.Select(cell => cell.Text)], [.. cells.Select(cell => cell.IsNumber)]);
    }

    private static (string Text, bool IsNumber) Cell(XmlReader xml, Place place)
    {
        string Stored(string attribute) => xml.GetAttribute(attribute, Office) ?? "";
        double Number() => double.Parse(Stored("value"), CultureInfo.InvariantCulture);
        return Stored("value-type") switch
        {
            "float" or "currency" => (WorkbookCell.Number(Number()), true),
            "percentage" => (WorkbookCell.Number(100 * Number()) + "%", true),
            "date" => (WorkbookCell.Date(DateTime.Parse(Stored("date-value"), CultureInfo.InvariantCulture)), false),
            "time" => (WorkbookCell.Time(XmlConvert.ToTimeSpan(Stored("time-value"))), false),
            "boolean" => (Stored("boolean-value"), false),
            _ => (Words(xml, place), false),
        };
    }

    private static string Words(XmlReader outer, Place place)
    {
        var words = new StringBuilder();
        using var xml = outer.ReadSubtree();
        for (xml.Read(); xml.Read(); TableBounds.Cell(words.Length, place))
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "annotation" })
            {
                xml.Skip();
            }

            words.Append(xml is { NodeType: XmlNodeType.Element, LocalName: "p" or "s" } ? " " : xml.Value);
        }

        return words.ToString().Trim();
    }
}
