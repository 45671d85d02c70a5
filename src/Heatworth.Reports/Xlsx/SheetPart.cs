using System.Globalization;
using Heatworth.Reports.Office;
using Heatworth.Reports.Xml;

namespace Heatworth.Reports.Xlsx;

internal static class SheetPart
{
    private const int A4 = 9;
    private const int LastColumn = 16_384;

    public static string Write(Sheet sheet, StylesPart styles, bool isFirst)
    {
        var xml = new Markup()
            .Open("worksheet", ("xmlns", Package.Spreadsheet), ("xmlns:r", OfficePackage.Relations))
            .Open("sheetPr")
            .Empty("pageSetUpPr", ("fitToPage", 1))
            .Close()
            .Open("sheetViews")
            .Open("sheetView", ("showGridLines", isFirst ? 0 : 1), ("tabSelected", isFirst ? 1 : 0), ("workbookViewId", 0));
        if (sheet.Frozen is ( > 0 and var rows, var columns))
        {
            xml.Empty(
                "pane",
                ("xSplit", columns > 0 ? columns : null),
                ("ySplit", rows),
                ("topLeftCell", sheet[rows + 1, columns + 1].Local),
                ("activePane", columns > 0 ? "bottomRight" : "bottomLeft"),
                ("state", "frozen")
            );
        }

        xml.Close(2).Empty("sheetFormatPr", ("defaultRowHeight", DrawingPart.RowPoints), ("customHeight", 1)).Open("cols");
        foreach (var (i, width) in sheet.Widths.Index())
        {
            xml.Empty(
                "col",
                ("min", i + 1),
                ("max", i == sheet.Widths.Count - 1 ? LastColumn : i + 1),
                ("width", width),
                ("customWidth", 1)
            );
        }

        xml.Close().Open("sheetData");
        foreach (var (row, cells) in sheet.Rows)
        {
            xml.Open("row", ("r", row), ("ht", sheet.Heights.GetValueOrDefault(row, DrawingPart.RowPoints)), ("customHeight", 1));
            foreach (var (column, cell) in cells)
            {
                Write(xml, sheet[row, column], cell, styles.IndexOf(cell.Style));
            }

            xml.Close();
        }

        xml.Close();
        List(xml, "mergeCells", sheet.Merges, merge => xml.Empty("mergeCell", ("ref", merge)));
        List(xml, "dataValidations", sheet.Validations, rule =>
            xml.Open("dataValidation", ("type", "custom"), ("showErrorMessage", 1), ("error", rule.Message), ("sqref", rule.Cell))
                .Leaf("formula1", rule.Condition)
                .Close()
        );
        xml.Empty("pageMargins", ("left", 0.5), ("right", 0.5), ("top", 0.6), ("bottom", 0.6), ("header", 0.3), ("footer", 0.3))
            .Empty(
                "pageSetup",
                ("paperSize", A4),
                ("fitToWidth", sheet.PagesAcross),
                ("fitToHeight", sheet.PrintsOnOnePage ? 1 : 0),
                ("orientation", sheet.LastPrinted is null && !sheet.IsWide ? "portrait" : "landscape")
            );
        // Two charts fill an upright page. The break is a row above a chart, or its frame would show on the page before.
        List<SheetChart> firstOnPage = [.. sheet.Charts.Where((_, i) => sheet.LastPrinted is null && (i % 2 == 0 || sheet.IsWide))];
        if (firstOnPage.Count > 0)
        {
            xml.Open("rowBreaks", ("count", firstOnPage.Count), ("manualBreakCount", firstOnPage.Count));
            firstOnPage.ForEach(chart => xml.Empty("brk", ("id", chart.Row - 2), ("max", LastColumn - 1), ("man", 1)));
            xml.Close();
        }

        return (sheet.Charts.Count > 0 ? xml.Empty("drawing", ("r:id", OfficePackage.Id(0))) : xml).Finish();
    }

    private static void Write(Markup xml, Address address, SheetCell cell, int style)
    {
        xml.Open(
            "c",
            ("r", address.Local),
            ("s", style),
            (
                "t",
                cell.Value is not string ? null
                : cell.Formula is null ? "inlineStr"
                : "str"
            )
        );
        _ = (cell.Formula is null ? xml : xml.Leaf("f", cell.Formula), cell.Value) switch
        {
            (_, double number) => xml.Leaf("v", (number + 0.0).ToString("R", CultureInfo.InvariantCulture)),
            (_, string text) when cell.Formula is null => xml.Open("is").Leaf("t", Literal(text), ("xml:space", "preserve")).Close(),
            (_, string text) => xml.Leaf("v", Literal(text)),
            _ => xml,
        };
        xml.Close();
    }

    /// <summary>The format reads _x0041_ as the code of a letter.</summary>
    public static string Literal(string text) => text.Replace("_x", "_x005F_x", StringComparison.Ordinal);

    /// <summary>The schema allows no empty list.</summary>
    private static void List<T>(Markup xml, string name, List<T> items, Action<T> write)
    {
        if (items.Count > 0)
        {
            xml.Open(name, ("count", items.Count));
            items.ForEach(write);
            xml.Close();
        }
    }
}
