using Heatworth.Reports.Svg;
using Heatworth.Reports.Xml;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Xlsx;

/// <summary>Writes a chart in DrawingML. The schema fixes the order of every element here.</summary>
internal sealed class ChartPart(SheetChart chart)
{
    private const int UnitsInPoint = 12_700;
    private static readonly string[] Symbols = ["circle", "square", "triangle", "diamond", "x"];
    private readonly Markup xml = new();

    private bool IsCurves => chart.Kind == ChartKind.Curves;

    private bool IsOnSide => chart.Kind == ChartKind.StackedBars;

    public string Write()
    {
        xml.Open("c:chartSpace", ("xmlns:c", Package.Drawing + "chart"), ("xmlns:a", Package.Drawing + "main"));
        Set("roundedCorners", 0).Open("c:chart");
        Title(chart.Title, 12);
        Set("autoTitleDeleted", 0).Open("c:plotArea").Empty("c:layout");
        Plot();
        Axis(1, chart.XTitle, IsOnSide ? "l" : "b");
        Axis(2, chart.YTitle, IsOnSide ? "b" : "l");
        xml.Close();
        // A lone series that is named beside its own cells is named by the axis already.
        if (chart.Series.Count > 1 || chart.Series[0].Name.Sheet != chart.Series[0].Y.First.Sheet || IsOnSide)
        {
            xml.Open("c:legend");
            Set("legendPos", "b");
            Set("overlay", 0).Close();
        }

        Set("plotVisOnly", 1).Close().Open("c:spPr");
        Fill("#ffffff");
        return Outline(Palette.Grid, 0.75).Finish();
    }

    private void Plot()
    {
        xml.Open(IsCurves ? "c:scatterChart" : "c:barChart");
        if (IsCurves)
        {
            Set("scatterStyle", "lineMarker");
        }
        else
        {
            Set("barDir", IsOnSide ? "bar" : "col");
            Set("grouping", IsOnSide ? "stacked" : "clustered");
        }

        Set("varyColors", 0);
        foreach (var (i, series) in chart.Series.Index())
        {
            xml.Open("c:ser");
            Set("idx", i);
            Set("order", i);
            Cells("c:tx", new(series.Name, series.Name));
            (IsCurves ? Curve(series) : Bar(series)).Close();
        }

        if (!IsCurves)
        {
            Set("gapWidth", 50);
            Set("overlap", IsOnSide ? 100 : 0);
        }

        Set("axId", 1);
        Set("axId", 2).Close();
    }

    private Markup Curve(ChartSeries series)
    {
        xml.Open("c:spPr");
        Outline(series.Look.Colour, 1.75).Close().Open("c:marker");
        Set("symbol", Symbols[series.Look.Symbol % Symbols.Length]);
        Set("size", 5).Open("c:spPr");
        Fill(series.Look.Colour);
        Outline(series.Look.Colour, 0.75).Close(2);
        Cells("c:xVal", series.X);
        Cells("c:yVal", series.Y, areNumbers: true);
        return Set("smooth", 0);
    }

    private Markup Bar(ChartSeries series)
    {
        xml.Open("c:spPr");
        Fill(series.Look.Colour);
        Outline(Palette.Faint, 0.25).Close();
        Set("invertIfNegative", 0);
        Cells("c:cat", series.X);
        return Cells("c:val", series.Y, areNumbers: true);
    }

    /// <param name="id">1 for the years or categories, 2 for the values.</param>
    private void Axis(int id, string? title, string side)
    {
        var isNumeric = id == 2 || IsCurves;
        xml.Open(isNumeric ? "c:valAx" : "c:catAx");
        Set("axId", id).Open("c:scaling");
        Set("orientation", id == 1 && IsOnSide ? "maxMin" : "minMax").Close();
        Set("delete", 0);
        Set("axPos", side);
        if (id == 2)
        {
            xml.Open("c:majorGridlines").Open("c:spPr");
            Outline(Palette.Grid, 0.75).Close(2);
        }

        Title(title, 10);
        xml.Empty("c:numFmt", ("formatCode", "#,##0"), ("sourceLinked", 0));
        Set("majorTickMark", "out");
        Set("minorTickMark", "none");
        Set("tickLblPos", id == 2 && IsOnSide ? "nextTo" : "low");
        Set("crossAx", 3 - id);
        Set("crosses", id == 2 && IsOnSide ? "max" : "autoZero");
        (isNumeric ? Set("crossBetween", IsCurves ? "midCat" : "between") : xml).Close();
    }

    private void Title(string? text, int points)
    {
        if (text is not null)
        {
            xml.Open("c:title")
                .Open("c:tx")
                .Open("c:rich")
                .Empty("a:bodyPr")
                .Open("a:p")
                .Open("a:r")
                .Empty("a:rPr", ("sz", points * 100), ("b", points > 10 ? 1 : 0))
                .Leaf("a:t", text)
                .Close(4);
            Set("overlay", 0).Close();
        }
    }

    /// <summary>A reference to cells, with their present values for viewers that do not calculate.</summary>
    private Markup Cells(string name, Strip strip, bool areNumbers = false)
    {
        object?[] values = [.. strip.Values];
        var kind = areNumbers || values[0] is double ? "num" : "str";
        xml.Open(name).Open($"c:{kind}Ref").Leaf("c:f", strip.Reference).Open($"c:{kind}Cache");
        Set("ptCount", values.Length);
        foreach (var (i, value) in values.Index().Where(point => point.Item is double || kind == "str"))
        {
            xml.Open("c:pt", ("idx", i)).Leaf("c:v", value is double number ? Say.Plain(number) : value as string ?? "").Close();
        }

        return xml.Close(3);
    }

    private Markup Set(string name, object value) => xml.Empty("c:" + name, ("val", value));

    private Markup Fill(string colour) => xml.Open("a:solidFill").Empty("a:srgbClr", ("val", colour[1..].ToUpperInvariant())).Close();

    private Markup Outline(string colour, double points)
    {
        xml.Open("a:ln", ("w", (int)(points * UnitsInPoint)));
        return Fill(colour).Close();
    }
}
