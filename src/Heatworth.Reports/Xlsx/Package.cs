using Heatworth.Reports.Office;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Xlsx;

/// <summary>Writes a book as an .xlsx file.</summary>
internal sealed class Package(OfficePackage parts)
{
    public const string Spreadsheet = OfficePackage.Schemas + "spreadsheetml/2006/main";

    private int charts;

    public static void Write(Book book, Stream stream)
    {
        using var parts = new OfficePackage(stream);
        new Package(parts).Add(book);
    }

    /// <summary>One plain sheet under a frozen header, whose rows are streamed into it.</summary>
    public static void WriteTable(string name, Stream stream, Action<TextWriter> writeRows)
    {
        using var parts = new OfficePackage(stream);
        var sheet = parts.Add(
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
        new Package(parts).Finish(Listing([name]).Finish(), [sheet], new());
    }

    /// <summary>The workbook's own part, up to the end of its list of sheets.</summary>
    private static Markup Listing(IEnumerable<string> sheets)
    {
        var xml = new Markup()
            .Open("workbook", ("xmlns", Spreadsheet), ("xmlns:r", OfficePackage.Relations))
            .Open("bookViews")
            .Empty("workbookView")
            .Close()
            .Open("sheets");
        foreach (var (i, name) in sheets.Index())
        {
            xml.Empty("sheet", ("name", name), ("sheetId", i + 1), ("r:id", OfficePackage.Id(i)));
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

        foreach (var (i, sheet) in book.Sheets.Index().Where(sheet => sheet.Item.LastPrinted is not null))
        {
            var prefix = sheet[1, 1].Absolute[..^"$A$1".Length];
            xml.Leaf(
                "definedName",
                $"{prefix}$A:${Address.Letters(sheet.Frozen.Columns)},{prefix}$1:${Say.Plain(sheet.Frozen.Rows)}",
                ("name", "_xlnm.Print_Titles"),
                ("localSheetId", i)
            );
            var printed = sheet[1, 1].To(sheet[sheet.LastRow, sheet.LastPrinted!.Value], null);
            xml.Leaf("definedName", printed, ("name", "_xlnm.Print_Area"), ("localSheetId", i));
        }

        return xml.Close().Empty("calcPr", ("fullCalcOnLoad", 1)).Finish();
    }

    private void Add(Book book)
    {
        var styles = new StylesPart();
        PartLink[] sheets = [.. book.Sheets.Select((sheet, i) => Add(sheet, i + 1, styles))];
        Finish(Contents(book), sheets, styles);
    }

    private void Finish(string contents, PartLink[] sheets, StylesPart styles)
    {
        var workbook = parts.Add(
            "xl/workbook.xml",
            "officeDocument",
            "spreadsheetml.sheet.main",
            contents,
            [.. sheets, parts.Add("xl/styles.xml", "styles", "spreadsheetml.styles", styles.Write(), [])]
        );
        parts.Finish(workbook);
    }

    private PartLink Add(Sheet sheet, int number, StylesPart styles)
    {
        PartLink[] drawn =
        [
            .. sheet.Charts.Select(chart =>
                parts.Add($"xl/charts/chart{Say.Plain(++charts)}.xml", "chart", "drawingml.chart", new ChartPart(chart).Write(), [])
            ),
        ];
        PartLink[] drawing =
            drawn.Length == 0
                ? []
                : [parts.Add($"xl/drawings/drawing{Say.Plain(number)}.xml", "drawing", "drawing", DrawingPart.Write(sheet), drawn)];
        return parts.Add(
            $"xl/worksheets/sheet{Say.Plain(number)}.xml",
            "worksheet",
            "spreadsheetml.worksheet",
            SheetPart.Write(sheet, styles, number == 1),
            drawing
        );
    }
}
