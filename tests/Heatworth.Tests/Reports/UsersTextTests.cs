using System.Net;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Heatworth.Tests.Reports.Workbooks;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Heatworth.Tests.Reports;

/// <summary>The study here has markup for titles, and names that begin as formulas do.</summary>
public class UsersTextTests
{
    private const string Markup = "<img src=x onerror=\"alert(1)\">";

    [Fact]
    public void Markup_is_shown_by_the_report_and_never_run()
    {
        var html = Text("x.html");

        Assert.DoesNotMatch("<(script|img|b)[ >]", html);
        Assert.Contains(Markup, WebUtility.HtmlDecode(html), StringComparison.Ordinal);
    }

    [Fact]
    public void Markup_and_the_authors_words_are_text_in_Word()
    {
        const string Words = "{ INCLUDETEXT x } </w:t><w:fldSimple/> {0}";
        var study = Reported.StudyOf("Awkward").With("report.author", $"'{Words}'").With("report.recommendation", $"'{Words}'");
        using var word = WordprocessingDocument.Open(new MemoryStream(Reported.Written(study.Appraise(), "x.docx")), isEditable: false);
        var body = word.MainDocumentPart.Document.Body;

        Assert.Equal(3, body.Descendants<Word.Text>().Count(text => text.Text == Words));
        Assert.Contains(Markup, body.InnerText, StringComparison.Ordinal);
        Assert.All(body.Descendants<Word.FieldCode>(), field => Assert.Matches("^ (TOC|PAGEREF) ", field.Text));
    }

    [Fact]
    public void Markup_is_text_in_a_chart()
    {
        var svg = XElement.Parse(Text("x.svg"));

        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName is "img" or "script");
        Assert.Contains(Markup, svg.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_begins_as_a_formula_is_text_in_the_workbook()
    {
        var sheets = new Spreadsheet(Reported.Written(Reported.Of("Awkward"), "x.xlsx"));

        Assert.Equal("=2+2", sheets.Values[("Summary", "C3")]);
        Assert.Null(sheets.Formulas[("Summary", "C3")]);
        Assert.DoesNotContain(sheets.Formulas.Values, formula =>
            formula?.Contains("alert", StringComparison.Ordinal) == true || formula?.Contains("3+3", StringComparison.Ordinal) == true
        );
    }

    [Fact]
    public void A_name_that_begins_as_a_formula_is_text_in_the_ledger() =>
        Assert.Contains("\r\n'=2+2,'+boiler,outlay,", Text("x.csv"), StringComparison.Ordinal);

    private static string Text(string file) => Reported.Text(Reported.Of("Awkward"), file);
}
