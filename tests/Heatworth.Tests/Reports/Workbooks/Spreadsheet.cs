using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Reports.Workbooks;

/// <summary>A workbook as the Open XML SDK reads it, which shares no code with the writer.</summary>
internal sealed class Spreadsheet
{
    public Spreadsheet(byte[] file)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        var shared = document.WorkbookPart.SharedStringTablePart?.SharedStringTable.Select(item => item.InnerText).ToArray();
        foreach (var (sheet, cell) in CellsOf(document))
        {
            var (text, type) = (cell.InlineString?.InnerText ?? cell.CellValue?.Text, cell.DataType?.InnerText);
            Values[(sheet, cell.CellReference)] = text is null
                ? null
                : type switch
                {
                    null or "n" => double.Parse(text, CultureInfo.InvariantCulture),
                    "s" => shared[int.Parse(text, CultureInfo.InvariantCulture)],
                    _ => text,
                };
            Errors.AddRange(type == "e" ? [$"{sheet}!{cell.CellReference}: {text} from {cell.CellFormula?.Text}"] : []);
            Formulas[(sheet, cell.CellReference)] = cell.CellFormula?.Text;
        }
    }

    public Dictionary<(string Sheet, string Cell), object> Values { get; } = [];

    public Dictionary<(string Sheet, string Cell), string> Formulas { get; } = [];

    public List<string> Errors { get; } = [];

    public object this[Heatworth.Reports.Xlsx.Address at] => Values.GetValueOrDefault((at.Sheet.Name, at.Local));

    /// <summary>Types numbers into cells, and drops every stored result so that all must be worked out again.</summary>
    public static byte[] Edited(byte[] file, IEnumerable<(Heatworth.Reports.Xlsx.Address At, double Value)> edits)
    {
        var typed = edits.ToDictionary(edit => (edit.At.Sheet.Name, edit.At.Local), edit => edit.Value);
        using var stream = new MemoryStream();
        stream.Write(file);
        using (var document = SpreadsheetDocument.Open(stream, isEditable: true))
        {
            foreach (var (sheet, cell) in CellsOf(document))
            {
                cell.CellValue =
                    typed.TryGetValue((sheet, cell.CellReference), out var value) ? new(value)
                    : cell.CellFormula is null ? cell.CellValue
                    : null;
                cell.DataType = cell.CellFormula is null ? cell.DataType : null;
            }
        }

        return stream.ToArray();
    }

    /// <summary>
    /// Has LibreOffice open and save each file, in one start of it. Its profile is kept, as making one takes longer than the work; so only
    /// one test class may call this.
    /// </summary>
    public static Spreadsheet[] Recalculated(params byte[][] files)
    {
        using var place = new Workplace();
        string[] names = [.. files.Select((_, i) => $"book{i}.xlsx")];
        Array.ForEach([.. names.Zip(files)], file => File.WriteAllBytes(place[file.First], file.Second));
        var profile = new Uri(Path.Combine(AppContext.BaseDirectory, "office-profile")).AbsoluteUri;
        var office = place.Start(
            "soffice",
            [$"-env:UserInstallation={profile}", "--headless", "--convert-to", "xlsx", "--outdir", "done", .. names]
        );
        Assert.True(office.Code == 0, office.Output + office.Error);
        return [.. names.Select(name => new Spreadsheet(File.ReadAllBytes(place[$"done/{name}"])))];
    }

    private static IEnumerable<(string Sheet, Cell Cell)> CellsOf(SpreadsheetDocument document) =>
        from sheet in document.WorkbookPart.Workbook.Sheets.Elements<Sheet>()
        from cell in ((WorksheetPart)document.WorkbookPart.GetPartById(sheet.Id)).Worksheet.Descendants<Cell>()
        select (sheet.Name.Value, cell);
}
