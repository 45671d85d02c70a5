using Heatworth.Reports.Svg;
using Heatworth.Reports.Xml;

namespace Heatworth.Reports.Office;

/// <summary>What the charts of a workbook and of a document share in DrawingML. The schema fixes the order of every element.</summary>
internal abstract class ChartMarkup
{
    private static readonly string[] Symbols = ["circle", "square", "triangle", "diamond", "x"];

    protected Markup Xml { get; } =
        new Markup().Open("c:chartSpace", ("xmlns:c", OfficePackage.Drawing + "chart"), ("xmlns:a", OfficePackage.Drawing + "main"));

    protected Markup Set(string name, object value) => Xml.Empty("c:" + name, ("val", value));

    protected Markup Fill(string colour) => Xml.Open("a:solidFill").Empty("a:srgbClr", ("val", colour[1..].ToUpperInvariant())).Close();

    protected Markup Outline(string colour, double points, string? dashes = null)
    {
        Xml.Open("a:ln", ("w", (int)(points * OfficePackage.UnitsInPoint)));
        Fill(colour);
        return (dashes is null ? Xml : Xml.Empty("a:prstDash", ("val", dashes))).Close();
    }

    /// <summary>Of a bar.</summary>
    protected void Paint(Look look)
    {
        Xml.Open("c:spPr");
        Fill(look.Colour);
        Outline(Palette.Faint, 0.25).Close();
    }

    protected void Symbol(Look look, int size)
    {
        Xml.Open("c:marker");
        Set("symbol", Symbols[look.Symbol % Symbols.Length]);
        Set("size", size).Open("c:spPr");
        Fill(look.Colour);
        Outline(look.Colour, 0.75).Close(2);
    }

    protected void Gridlines()
    {
        Xml.Open("c:majorGridlines").Open("c:spPr");
        Outline(Palette.Grid, 0.75).Close(2);
    }

    protected void Title(string? text, int points)
    {
        if (text is not null)
        {
            Xml.Open("c:title").Open("c:tx").Open("c:rich").Empty("a:bodyPr").Open("a:p").Open("a:r");
            Xml.Empty("a:rPr", ("sz", points * 100), ("b", points > 10 ? 1 : 0)).Leaf("a:t", text).Close(4);
            Set("overlay", 0).Close();
        }
    }
}
