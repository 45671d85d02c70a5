using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using Heatworth.Words;

namespace Heatworth.Tests.Reports;

public class WordTests
{
    /// <summary>One grey pixel.</summary>
    private const string Png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Reported.Names), MemberType = typeof(Reported))]
    public void The_full_report_is_valid(string name) =>
        AssertValid(Reported.Written(Reported.StudyOf(name).With("report.depth", "full").Appraise(), "x.docx", Language.Polish));

    [Fact]
    public void The_chart_of_packages_is_valid()
    {
        var study = Reported.StudyOf("house")
            .Set("variants.insulated.measures.loft.optional=true", "variants.insulated.measures.walls.optional=true");
        var file = Reported.Written(study.Appraise(), "x.docx");
        using var word = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);

        AssertValid(file);
        Assert.Contains("cost against CO2 of each package", word.MainDocumentPart.Document.InnerText, StringComparison.Ordinal);
    }

    [Fact]
    public void A_logo_is_on_the_cover_and_a_file_that_is_no_picture_is_refused()
    {
        using var place = new Workplace();
        var study = place.Write("house.yaml", Heatworth.Files.Templates.All.Single(template => template.Name == "house").Text);
        File.WriteAllBytes(place["logo.png"], Convert.FromBase64String(Png));
        place.Write("notes.png", "no picture");

        var good = Workplace.Run("run", study, "--set", "report.logo=logo.png", "--out", place["a.docx"], "--out", place["a.html"]);
        var bad = Workplace.Run("run", study, "--set", "report.logo=notes.png", "--out", place["b.docx"]);

        Assert.Equal((0, 2), (good.Code, bad.Code));
        AssertValid(File.ReadAllBytes(place["a.docx"]));
        using var word = WordprocessingDocument.Open(place["a.docx"], isEditable: false);
        Assert.Single(word.MainDocumentPart.ImageParts);
        Assert.Contains("data:image/png;base64,", File.ReadAllText(place["a.html"]), StringComparison.Ordinal);
        Assert.Contains("not a PNG or JPEG", bad.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(place["b.docx"]));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void LibreOffice_prints_a_house_on_at_most_8_pages_and_its_workbook_on_at_most_22()
    {
        using var place = new Workplace();
        File.WriteAllBytes(place["en.docx"], Reported.Written(Reported.Of("house"), "x.docx"));
        File.WriteAllBytes(place["pl.docx"], Reported.Written(Reported.Of("house"), "x.docx", Language.Polish));
        File.WriteAllBytes(place["book.xlsx"], Reported.Written(Reported.Of("heat-pump"), "x.xlsx"));
        var profile = new Uri(Path.Combine(AppContext.BaseDirectory, "writer-profile")).AbsoluteUri;
        int Pages(string name) => Regex.Count(File.ReadAllText(place[name + ".pdf"], System.Text.Encoding.Latin1), @"/Type\s*/Page\b");

        place.Start("soffice", $"-env:UserInstallation={profile}", "--headless", "--convert-to", "pdf", "en.docx", "pl.docx", "book.xlsx");

        Assert.InRange(Pages("en"), 5, 8);
        Assert.InRange(Pages("pl"), 5, 8);
        Assert.InRange(Pages("book"), 5, 22);
    }

    private static void AssertValid(byte[] file)
    {
        using var word = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word);
        Assert.Equal("", string.Join('\n', errors.Take(5).Select(error => $"{error.Path?.XPath}: {error.Description}")));
    }
}
