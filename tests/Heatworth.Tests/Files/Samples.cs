using System.IO.Compression;
using System.Text;
using Heatworth.Files.Tables;

namespace Heatworth.Tests.Files;

/// <summary>Tables made in memory.</summary>
internal static class Samples
{
    public static TableReader Table(string text) => Table(Encoding.UTF8.GetBytes(text));

    public static TableReader Table(byte[] bytes) => TableReader.Open(new MemoryStream(bytes), "a.csv");

    /// <summary>An xlsx file of texts, numbers, dates and, written as decimals, ratios in percent format.</summary>
    public static byte[] Workbook(params object[][] rows)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(object value) =>
            value switch
            {
                string text => $"<c t='inlineStr'><is><t>{text}</t></is></c>",
                DateTime date => FormattableString.Invariant($"<c s='1'><v>{date.ToOADate()}</v></c>"),
                decimal ratio => FormattableString.Invariant($"<c s='2'><v>{ratio}</v></c>"),
                _ => FormattableString.Invariant($"<c><v>{value}</v></c>"),
            };

        var sheet = string.Concat(rows.Select((row, i) => $"<row r='{i + 1}'>{string.Concat(row.Select(Cell))}</row>"));
        (string Name, string Xml)[] parts =
        [
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets><sheet name='A' sheetId='1' r:id='s'/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + $"<Relationship Id='s' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/>"
                    + $"<Relationship Id='t' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/><xf numFmtId='10' "
                    + $"applyNumberFormat='1'/></cellXfs></styleSheet>"
            ),
            ("xl/worksheets/sheet1.xml", $"<worksheet {Main}><sheetData>{sheet}</sheetData></worksheet>"),
        ];
        return Archive(parts);
    }

    /// <summary>An ods file of rows of two cells, a date and a number, each followed by empty cells as LibreOffice writes them.</summary>
    public static byte[] OpenDocument(params (DateTime At, double Value)[] rows)
    {
        const string Spaces = "urn:oasis:names:tc:opendocument:xmlns:";
        var cells = rows.Select(row =>
            $"<t:table-row><t:table-cell o:value-type='date' o:date-value='{row.At:s}'/><t:table-cell o:value-type='float' "
            + $"o:value='{row.Value}'/><t:table-cell t:number-columns-repeated='16000'/></t:table-row>"
        );
        return Archive(
            ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
            ("content.xml", $"<t:table xmlns:t='{Spaces}table:1.0' xmlns:o='{Spaces}office:1.0'>{string.Concat(cells)}</t:table>")
        );
    }

    private static byte[] Archive(params (string Name, string Xml)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var part = archive.CreateEntry(name, name == "mimetype" ? CompressionLevel.NoCompression : default).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }
}
