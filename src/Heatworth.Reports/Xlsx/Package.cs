using System.IO.Compression;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Xlsx;

/// <summary>Writes a book as an .xlsx file: a zip of XML parts that point to each other. The same book gives the same bytes.</summary>
internal sealed class Package(ZipArchive zip)
{
    public const string Spreadsheet = Schemas + "spreadsheetml/2006/main";
    public const string Relations = Schemas + "officeDocument/2006/relationships";
    public const string Drawing = Schemas + "drawingml/2006/";
    private const string Schemas = "http://schemas.openxmlformats.org/";
    private static readonly DateTimeOffset NoTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly Markup types = new Markup()
        .Open("Types", ("xmlns", Schemas + "package/2006/content-types"))
        .Empty("Default", ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml"))
        .Empty("Default", ("Extension", "xml"), ("ContentType", "application/xml"));

    private int charts;

    /// <summary>What a part calls the one at this position among those that it points to.</summary>
    public static string Id(int position) => "rId" + Say.Plain(position + 1);

    public static void Write(Book book, Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        new Package(zip).Add(book);
    }

    /// <summary>One plain sheet under a frozen header, whose rows are streamed into it.</summary>
    public static void WriteTable(string name, Stream stream, Action<TextWriter> writeRows)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var package = new Package(zip);
        var sheet = package.Add(
            "xl/worksheets/sheet1.xml",
            "worksheet",
            "spreadsheetml.worksheet",
            writer =>
            {
                writer.Write($"""<worksheet xmlns="{Spreadsheet}"><sheetViews><sheetView workbookViewId="0">""");
                writer.Write("""<pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>""");
                writer.Write("""<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>""");
                writeRows(writer);
                writer.Write("</sheetData></worksheet>");
            },
            []
        );
        package.Finish(Listing([name]).Finish(), [sheet], new());
    }

    /// <summary>The workbook's own part, up to the end of its list of sheets.</summary>
    private static Markup Listing(IEnumerable<string> sheets)
    {
        var xml = new Markup()
            .Open("workbook", ("xmlns", Spreadsheet), ("xmlns:r", Relations))
            .Open("bookViews")
            .Empty("workbookView")
            .Close()
            .Open("sheets");
        foreach (var (i, name) in sheets.Index())
        {
            xml.Empty("sheet", ("name", name), ("sheetId", i + 1), ("r:id", Id(i)));
        }

        return xml.Close();
    }

    private static string Contents(Book book)
    {
        var xml = Listing(book.Sheets.Select(sheet => sheet.Name)).Open("definedNames");
        foreach (var (name, cell) in book.Names)
        {
            xml.Leaf("definedName", cell.Absolute, ("name", name));
        }

        foreach (var (i, sheet) in book.Sheets.Index().Where(sheet => !sheet.Item.FitsPage))
        {
            var prefix = sheet[1, 1].Absolute[..^"$A$1".Length];
            xml.Leaf(
                "definedName",
                $"{prefix}$A:${Address.Letters(sheet.Frozen.Columns)},{prefix}$1:${Say.Plain(sheet.Frozen.Rows)}",
                ("name", "_xlnm.Print_Titles"),
                ("localSheetId", i)
            );
        }

        return xml.Close().Empty("calcPr", ("fullCalcOnLoad", 1)).Finish();
    }

    private void Add(Book book)
    {
        var styles = new StylesPart();
        Link[] sheets = [.. book.Sheets.Select((sheet, i) => Add(sheet, i + 1, styles))];
        Finish(Contents(book), sheets, styles);
    }

    private void Finish(string contents, Link[] sheets, StylesPart styles)
    {
        var workbook = Add(
            "xl/workbook.xml",
            "officeDocument",
            "spreadsheetml.sheet.main",
            contents,
            [.. sheets, Add("xl/styles.xml", "styles", "spreadsheetml.styles", styles.Write(), [])]
        );
        AddLinks("", [workbook]);
        AddEntry("[Content_Types].xml", types.Finish());
    }

    private Link Add(Sheet sheet, int number, StylesPart styles)
    {
        Link[] drawn =
        [
            .. sheet.Charts.Select(chart =>
                Add($"xl/charts/chart{Say.Plain(++charts)}.xml", "chart", "drawingml.chart", new ChartPart(chart).Write(), [])
            ),
        ];
        Link[] drawing =
            drawn.Length == 0
                ? []
                : [Add($"xl/drawings/drawing{Say.Plain(number)}.xml", "drawing", "drawing", DrawingPart.Write(sheet), drawn)];
        return Add(
            $"xl/worksheets/sheet{Say.Plain(number)}.xml",
            "worksheet",
            "spreadsheetml.worksheet",
            SheetPart.Write(sheet, styles, number == 1),
            drawing
        );
    }

    private Link Add(string path, string relation, string contentType, string xml, Link[] links) =>
        Add(path, relation, contentType, writer => writer.Write(xml), links);

    private Link Add(string path, string relation, string contentType, Action<TextWriter> write, Link[] links)
    {
        types.Empty(
            "Override",
            ("PartName", "/" + path),
            ("ContentType", $"application/vnd.openxmlformats-officedocument.{contentType}+xml")
        );
        AddEntry(path, write);
        if (links.Length > 0)
        {
            AddLinks(path, links);
        }

        return new(path, relation);
    }

    /// <summary>Some readers take only relative targets.</summary>
    private void AddLinks(string from, Link[] links)
    {
        var folder = from[..(from.LastIndexOf('/') + 1)];
        var xml = new Markup().Open("Relationships", ("xmlns", Schemas + "package/2006/relationships"));
        foreach (var (i, (path, relation)) in links.Index())
        {
            xml.Empty(
                "Relationship",
                ("Id", Id(i)),
                ("Type", $"{Relations}/{relation}"),
                ("Target", path.StartsWith(folder, StringComparison.Ordinal) ? path[folder.Length..] : "../" + path["xl/".Length..])
            );
        }

        AddEntry($"{folder}_rels/{from[folder.Length..]}.rels", xml.Finish());
    }

    private void AddEntry(string path, string xml) => AddEntry(path, writer => writer.Write(xml));

    private void AddEntry(string path, Action<TextWriter> write)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Optimal);
        entry.LastWriteTime = NoTime;
        using var writer = new StreamWriter(entry.Open(), bufferSize: 1 << 16);
        writer.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        write(writer);
    }

    private sealed record Link(string Path, string Relation);
}
