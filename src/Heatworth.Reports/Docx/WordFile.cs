using Heatworth.Files;
using Heatworth.Reports.Model;
using Heatworth.Reports.Office;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>A report as a .docx file, for its author to edit before signing it.</summary>
internal sealed class WordFile
{
    private const string Wordprocessing = OfficePackage.Schemas + "wordprocessingml/2006/main";
    private const double TextPoints = WordStyles.TextWidth / 20.0;
    private const double MostLogoWidth = 170;
    private const double MostLogoHeight = 68;

    private readonly OfficePackage package;
    private readonly List<PartLink> links = [];
    private readonly WordText text;
    private readonly WordTables tables;

    private WordFile(OfficePackage package, Language language)
    {
        this.package = package;
        text = new(Root("w:document").Open("w:body"), language);
        tables = new(text);
    }

    private Markup Xml => text.Xml;

    public static void Write(Report report, Stream stream, Language language)
    {
        using var package = new OfficePackage(stream);
        new WordFile(package, language).Write(report);
    }

    public static Markup Root(string name) =>
        new Markup().Open(
            name,
            ("xmlns:w", Wordprocessing),
            ("xmlns:mc", OfficePackage.Schemas + "markup-compatibility/2006"),
            ("xmlns:w15", "http://schemas.microsoft.com/office/word/2012/wordml"),
            ("xmlns:r", OfficePackage.Relations),
            ("xmlns:a", OfficePackage.Drawing + "main"),
            ("xmlns:wp", OfficePackage.Drawing + "wordprocessingDrawing")
        );

    private static string Bookmark(int section) => "_Toc" + Say.Plain(section + 1);

    /// <summary>Only Word knows where its pages break, so it is asked to fill in the contents' page numbers on opening.</summary>
    private static string Settings() =>
        Root("w:settings")
            .Set("w:updateFields", "true")
            .Open("w:compat")
            .Empty("w:compatSetting", ("w:name", "compatibilityMode"), ("w:uri", "http://schemas.microsoft.com/office/word"), ("w:val", 15))
            .Finish();

    private void Write(Report report)
    {
        var footer = AddPart("footer", Footer(report.Title));
        AddPart("styles", WordStyles.Write(text.Language));
        AddPart("numbering", WordStyles.Numbering());
        AddPart("settings", Settings());
        WriteCover(report.Title, report.Cover!);
        WriteContents(report.Sections);
        foreach (var (i, section) in report.Sections.Index())
        {
            text.Open(WordStyles.Heading, () => Xml.Set("w:pageBreakBefore", section.StartsPage ? 1 : 0));
            Xml.Empty("w:bookmarkStart", ("w:id", i), ("w:name", Bookmark(i)));
            text.Run(section.Heading).Empty("w:bookmarkEnd", ("w:id", i)).Close();
            foreach (var (b, block) in section.Blocks.Index())
            {
                Write(block, staysWithNext: section.Blocks.ElementAtOrDefault(b + 1) is Signature or Chart);
            }
        }

        Xml.Open("w:sectPr")
            .Empty("w:footerReference", ("w:type", "default"), ("r:id", footer))
            .Empty("w:pgSz", ("w:w", 11906), ("w:h", 16838));
        Xml.Empty(
            "w:pgMar",
            ("w:top", 1020),
            ("w:right", 1134),
            ("w:bottom", 1134),
            ("w:left", 1134),
            ("w:header", 567),
            ("w:footer", 567),
            ("w:gutter", 0)
        );
        Xml.Empty("w:titlePg");
        package.Finish(package.Add("word/document.xml", "officeDocument", "wordprocessingml.document.main", Xml.Finish(), links));
    }

    private string AddPart(string name, string xml) => Link(package.Add($"word/{name}.xml", name, $"wordprocessingml.{name}", xml, []));

    private string Link(PartLink part)
    {
        links.Add(part);
        return OfficePackage.Id(links.Count - 1);
    }

    private string Footer(Phrase title)
    {
        var footer = new WordText(Root("w:ftr"), text.Language);
        footer.Open(WordStyles.Footer);
        footer.Run(title);
        footer.Tab();
        footer.Field("PAGE");
        footer.Run(Phrase.Verbatim(" / "));
        footer.Field("NUMPAGES");
        return footer.Xml.Finish();
    }

    private void WriteCover(Phrase title, Cover cover)
    {
        if (cover.Logo is { } logo)
        {
            WriteLogo(logo);
        }

        text.Paragraph(WordStyles.Subtitle, cover.Kind);
        text.Paragraph(WordStyles.Title, title);
        if (cover.Details.Count > 0)
        {
            tables.Write(cover.Details);
        }
    }

    private void WriteContents(IReadOnlyList<Section> sections)
    {
        text.Paragraph(WordStyles.ContentsHeading, Cover.Contents);
        foreach (var (i, section) in sections.Index())
        {
            text.Open(WordStyles.ContentsEntry);
            if (i == 0)
            {
                ForWordAlone(() => text.BeginField(@"TOC \o ""1-1"" \h \z"));
            }

            Xml.Open("w:hyperlink", ("w:anchor", Bookmark(i)));
            text.Run(section.Heading);
            text.Tab();
            text.Field($@"PAGEREF {Bookmark(i)} \h");
            Xml.Close();
            if (i == sections.Count - 1)
            {
                ForWordAlone(text.EndField);
            }

            Xml.Close();
        }
    }

    /// <summary>LibreOffice leaves the page numbers inside a contents field blank, and fills them in outside one.</summary>
    private void ForWordAlone(Action write)
    {
        Xml.Open("mc:AlternateContent").Open("mc:Choice", ("Requires", "w15"));
        write();
        Xml.Close().Empty("mc:Fallback").Close();
    }

    private void Write(Block block, bool staysWithNext)
    {
        switch (block)
        {
            case Verdict verdict:
                text.Paragraph(WordStyles.Verdict, verdict.Text);
                break;
            case Subheading subheading:
                text.Paragraph(WordStyles.Subheading, subheading.Text);
                break;
            case Paragraph paragraph:
                text.Paragraph(WordStyles.Normal, paragraph.Text, staysWithNext ? () => Xml.Empty("w:keepNext") : null);
                break;
            case Notes notes:
                var style = notes.AreWarnings ? WordStyles.Warning : notes.Items.Count > 1 ? WordStyles.Bullet : WordStyles.Note;
                notes.Items.ToList().ForEach(note => text.Paragraph(style, note));
                break;
            case KeyFigures figures:
                tables.Write(figures);
                break;
            case Signature signature:
                tables.Write(signature);
                break;
            case Table table:
                tables.Write(table);
                break;
            case FlowDiagram flows:
                tables.Write(flows.AsTable());
                break;
            case Plot plot:
                WriteChart(plot.Title, new PlotChart(plot, text.Language));
                break;
            case Scatter scatter:
                WriteChart(scatter.Title, new ScatterChart(scatter, text.Language));
                break;
            case Carpet:
                // Word has no chart of this kind, and the table of starts and runs says the same in figures.
                break;
            case Bars bars:
                WriteChart(bars.Title, new BarsChart(bars, text.Language));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(block));
        }
    }

    private void WriteChart(Phrase title, DocumentChart chart)
    {
        var part = Link(package.Add($"word/charts/chart{Say.Plain(links.Count)}.xml", "chart", "drawingml.chart", chart.Write(), []));
        text.Paragraph(WordStyles.Caption, title);
        WriteDrawing(
            "chart",
            title,
            TextPoints,
            chart.Height,
            (_, _) => Xml.Empty("c:chart", ("xmlns:c", OfficePackage.Drawing + "chart"), ("r:id", part))
        );
    }

    private void WriteLogo(Picture logo)
    {
        var part = Link(package.AddImage($"word/media/logo.{logo.Format}", logo.Format, logo.Bytes));
        var scale = Math.Min(MostLogoWidth / logo.Width, MostLogoHeight / logo.Height);
        WriteDrawing("picture", Phrase.Verbatim("Logo"), scale * logo.Width, scale * logo.Height, (width, height) =>
        {
            Xml.Open("pic:pic", ("xmlns:pic", OfficePackage.Drawing + "picture"));
            Xml.Open("pic:nvPicPr").Empty("pic:cNvPr", ("id", 0), ("name", "Logo")).Empty("pic:cNvPicPr").Close();
            Xml.Open("pic:blipFill").Empty("a:blip", ("r:embed", part)).Open("a:stretch").Empty("a:fillRect").Close(2);
            Xml.Open("pic:spPr").Open("a:xfrm").Empty("a:off", ("x", 0), ("y", 0)).Empty("a:ext", ("cx", width), ("cy", height)).Close();
            Xml.Empty("a:prstGeom", ("prst", "rect")).Close(2);
        });
    }

    /// <param name="content">Gets the size in DrawingML's units.</param>
    private void WriteDrawing(string kind, Phrase name, double widthPoints, double heightPoints, Action<long, long> content)
    {
        var (width, height) = ((long)(widthPoints * OfficePackage.UnitsInPoint), (long)(heightPoints * OfficePackage.UnitsInPoint));
        text.Open(WordStyles.Normal);
        Xml.Open("w:r").Open("w:drawing").Open("wp:inline").Empty("wp:extent", ("cx", width), ("cy", height));
        Xml.Empty("wp:docPr", ("id", links.Count), ("name", $"{kind} {Say.Plain(links.Count)}"), ("descr", name.In(text.Language)));
        Xml.Open("a:graphic").Open("a:graphicData", ("uri", OfficePackage.Drawing + kind));
        content(width, height);
        Xml.Close(6);
    }
}
