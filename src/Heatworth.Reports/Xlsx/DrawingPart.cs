using Heatworth.Reports.Office;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Xlsx;

/// <summary>Places a sheet's charts on it.</summary>
internal static class DrawingPart
{
    public const double RowPoints = 15;

    public static string Write(Sheet sheet)
    {
        var xml = new Markup().Open(
            "xdr:wsDr",
            ("xmlns:xdr", OfficePackage.Drawing + "spreadsheetDrawing"),
            ("xmlns:a", OfficePackage.Drawing + "main"),
            ("xmlns:r", OfficePackage.Relations)
        );
        foreach (var (i, chart) in sheet.Charts.Index())
        {
            xml.Open("xdr:oneCellAnchor")
                .Open("xdr:from")
                .Leaf("xdr:col", "0")
                .Leaf("xdr:colOff", "0")
                .Leaf("xdr:row", Say.Plain(chart.Row - 1))
                .Leaf("xdr:rowOff", "0")
                .Close()
                .Empty(
                    "xdr:ext",
                    ("cx", chart.Width * OfficePackage.UnitsInPoint),
                    ("cy", (long)(chart.Height * RowPoints) * OfficePackage.UnitsInPoint)
                )
                .Open("xdr:graphicFrame")
                .Open("xdr:nvGraphicFramePr")
                .Empty("xdr:cNvPr", ("id", i + 2), ("name", chart.Title))
                .Empty("xdr:cNvGraphicFramePr")
                .Close()
                .Open("xdr:xfrm")
                .Empty("a:off", ("x", 0), ("y", 0))
                .Empty("a:ext", ("cx", 0), ("cy", 0))
                .Close()
                .Open("a:graphic")
                .Open("a:graphicData", ("uri", OfficePackage.Drawing + "chart"))
                .Empty("c:chart", ("xmlns:c", OfficePackage.Drawing + "chart"), ("r:id", OfficePackage.Id(i)))
                .Close(3)
                .Empty("xdr:clientData")
                .Close();
        }

        return xml.Finish();
    }
}
