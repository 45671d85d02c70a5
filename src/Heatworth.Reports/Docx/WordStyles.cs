using Heatworth.Ledgers;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>The document's styles. All its looks are here, so that an author who changes a style changes the whole report.</summary>
internal static class WordStyles
{
    public const string Normal = "Normal";
    public const string Title = "Title";
    public const string Subtitle = "Subtitle";
    public const string Heading = "Heading1";
    public const string Subheading = "Heading2";
    public const string ContentsHeading = "TOCHeading";
    public const string ContentsEntry = "TOC1";
    public const string Caption = "Caption";
    public const string Footer = "Footer";
    public const string Bullet = "ListBullet";
    public const string Verdict = "Verdict";
    public const string Warning = "Warning";
    public const string Note = "Note";
    public const string Cell = "TableText";
    public const string DenseCell = "TableTextSmall";
    public const string KeyValue = "KeyFigure";
    public const string SignatureLine = "Signature";
    public const string Strong = "Strong";
    public const string Table = "ReportTable";
    public const string PlainTable = "TableNormal";

    public const string Tint = "F1F5F8";

    /// <summary>Between the margins of an A4 page, in twentieths of a point.</summary>
    public const int TextWidth = 9638;

    private const string Accent = "14527A";
    private const string Faint = "52606D";
    private const string Rule = "D5DAE0";

    private static readonly ParagraphStyle[] Paragraphs =
    [
        new(Normal, "Normal", 10),
        new(Title, "Title", 26) { Colour = Accent, IsBold = true, After = 24, Border = ("bottom", Accent, 18) },
        new(Subtitle, "Subtitle", 13) { Colour = Faint, Before = 80 },
        new(
            Heading,
            "heading 1",
            14
        ) { Colour = Accent, IsBold = true, Before = 16, Level = 0, KeepsWithNext = true, Border = ("bottom", Accent, 8) },
        new(Subheading, "heading 2", 11) { Colour = Accent, IsBold = true, Before = 10, After = 4, Level = 1, KeepsWithNext = true },
        new(ContentsHeading, "TOC Heading", 12) { IsBold = true, Before = 40 },
        new(ContentsEntry, "toc 1", 10) { After = 3, Leader = "dot" },
        new(Caption, "caption", 9.5) { IsBold = true, Before = 6, After = 3, KeepsWithNext = true },
        new(Footer, "footer", 8) { Colour = Faint, After = 0, Leader = "none" },
        new(Bullet, "List Bullet", 9) { After = 2, HasBullet = true },
        new(Verdict, "Verdict", 12) { Shade = Tint, After = 8, Border = ("left", Accent, 24) },
        new(Warning, "Warning", 9.5) { Shade = "FDF6E9", Before = 4, After = 4, Border = ("left", "B45309", 24) },
        new(Note, "Note", 8.5) { Colour = Faint, After = 3 },
        new(Cell, "Table Text", 9) { After = 0 },
        new(DenseCell, "Table Text Small", 7) { After = 0 },
        new(KeyValue, "Key Figure", 13) { IsBold = true, After = 4 },
        new(SignatureLine, "Signature", 8.5) { Colour = Faint, Before = 44, Border = ("top", Faint, 4) },
    ];

    public static string Write(Language language)
    {
        var xml = WordFile.Root("w:styles").Open("w:docDefaults").Open("w:rPrDefault").Open("w:rPr");
        xml.Empty("w:rFonts", ("w:ascii", "Arial"), ("w:hAnsi", "Arial"), ("w:cs", "Arial")).Set("w:color", "1F2933");
        xml.Set("w:lang", language == Language.Polish ? "pl-PL" : "en-GB").Close(3);
        Array.ForEach(Paragraphs, style => style.Write(xml));
        xml.Open("w:style", ("w:type", "character"), ("w:styleId", Strong)).Set("w:name", "Strong").Open("w:rPr").Empty("w:b").Close(2);
        xml.Open("w:style", ("w:type", "table"), ("w:default", 1), ("w:styleId", PlainTable)).Set("w:name", "Normal Table").Open("w:tblPr");
        Margins(xml).Close(2);
        xml.Open("w:style", ("w:type", "table"), ("w:customStyle", 1), ("w:styleId", Table))
            .Set("w:name", "Report Table")
            .Set("w:basedOn", PlainTable);
        xml.Open("w:tblPr").Open("w:tblBorders");
        Line(Line(xml, "bottom", Rule, 4, 0), "insideH", Rule, 4, 0).Close();
        return Margins(xml).Finish();
    }

    public static string Numbering()
    {
        var xml = WordFile.Root("w:numbering").Open("w:abstractNum", ("w:abstractNumId", 0)).Open("w:lvl", ("w:ilvl", 0));
        xml.Set("w:numFmt", "bullet").Set("w:lvlText", "•").Open("w:pPr").Empty("w:ind", ("w:left", 284), ("w:hanging", 284)).Close(3);
        return xml.Open("w:num", ("w:numId", 1)).Set("w:abstractNumId", 0).Finish();
    }

    /// <summary>An element whose one attribute is its value, as most of Word's are.</summary>
    public static Markup Set(this Markup xml, string name, object value) => xml.Empty(name, ("w:val", value));

    public static Markup Shaded(this Markup xml, string colour) => xml.Empty("w:shd", ("w:val", "clear"), ("w:fill", colour));

    private static Markup Line(Markup xml, string side, string colour, int eighths, int space) =>
        xml.Empty("w:" + side, ("w:val", "single"), ("w:sz", eighths), ("w:space", space), ("w:color", colour));

    private static Markup Margins(Markup xml)
    {
        xml.Open("w:tblCellMar");
        foreach (var (side, width) in new[] { ("top", 25), ("left", 70), ("bottom", 25), ("right", 70) })
        {
            xml.Empty("w:" + side, ("w:w", width), ("w:type", "dxa"));
        }

        return xml.Close();
    }

    /// <param name="Name">Word knows its built-in styles by their English names, and shows them in its own language.</param>
    private sealed record ParagraphStyle(string Id, string Name, double Points)
    {
        public string? Colour { get; init; }

        public string? Shade { get; init; }

        public bool IsBold { get; init; }

        public bool HasBullet { get; init; }

        public bool KeepsWithNext { get; init; }

        public int Before { get; init; }

        public int After { get; init; } = 6;

        public int? Level { get; init; }

        /// <summary>Of a tab at the right margin; null for no tab.</summary>
        public string? Leader { get; init; }

        public (string Side, string Colour, int Eighths)? Border { get; init; }

        public void Write(Markup xml)
        {
            xml.Open("w:style", ("w:type", "paragraph"), ("w:default", Id == Normal ? 1 : null), ("w:styleId", Id)).Set("w:name", Name);
            (Id == Normal ? xml : xml.Set("w:basedOn", Normal)).Empty("w:qFormat").Open("w:pPr");
            WriteParagraph(xml);
            xml.Close().Open("w:rPr").Set("w:b", IsBold ? 1 : 0);
            (Colour is null ? xml : xml.Set("w:color", Colour)).Set("w:sz", (int)(2 * Points)).Close(2);
        }

        private void WriteParagraph(Markup xml)
        {
            xml.Set("w:keepNext", KeepsWithNext ? 1 : 0).Empty("w:keepLines");
            if (HasBullet)
            {
                xml.Open("w:numPr").Set("w:numId", 1).Close();
            }

            if (Border is var (side, colour, eighths))
            {
                Line(xml.Open("w:pBdr"), side, colour, eighths, side == "left" ? 6 : 3).Close();
            }

            if (Shade is not null)
            {
                xml.Shaded(Shade);
            }

            if (Leader is not null)
            {
                xml.Open("w:tabs").Empty("w:tab", ("w:val", "right"), ("w:leader", Leader), ("w:pos", TextWidth)).Close();
            }

            xml.Empty("w:spacing", ("w:before", 20 * Before), ("w:after", 20 * After), ("w:line", 252), ("w:lineRule", "auto"));
            if (Shade is not null)
            {
                xml.Empty("w:ind", ("w:left", 170));
            }

            if (Level is { } level)
            {
                xml.Set("w:outlineLvl", level);
            }
        }
    }
}
