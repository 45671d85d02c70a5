using Heatworth.Reports.Office;
using Heatworth.Reports.Svg;
using Heatworth.Reports.Xml;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Xlsx;

/// <summary>Writes a sheet's chart, which points to its cells.</summary>
internal sealed class ChartPart(SheetChart chart) : ChartMarkup
{
    private bool IsCurves => chart.Kind == ChartKind.Curves;

    private bool IsOnSide => chart.Kind == ChartKind.StackedBars;

    public string Write()
    {
        Set("roundedCorners", 0).Open("c:chart");
        Title(chart.Title, 12);
        Set("autoTitleDeleted", 0).Open("c:plotArea").Empty("c:layout");
        Plot();
        Axis(1, chart.XTitle, IsOnSide ? "l" : "b");
        Axis(2, chart.YTitle, IsOnSide ? "b" : "l");
        Xml.Close();
        // A lone series that is named beside its own cells is named by the axis already.
        if (chart.Series.Count > 1 || chart.Series[0].Name.Sheet != chart.Series[0].Y.First.Sheet || IsOnSide)
        {
            Xml.Open("c:legend");
            Set("legendPos", "b");
            Set("overlay", 0).Close();
        }

        Set("plotVisOnly", 1).Close().Open("c:spPr");
        Fill("#ffffff");
        return Outline(Palette.Grid, 0.75).Finish();
    }

    private void Plot()
    {
        Xml.Open(IsCurves ? "c:scatterChart" : "c:barChart");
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
            Xml.Open("c:ser");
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
        Xml.Open("c:spPr");
        Outline(series.Look.Colour, 1.75).Close();
        Symbol(series.Look, 5);
        Cells("c:xVal", series.X);
        Cells("c:yVal", series.Y, areNumbers: true);
        return Set("smooth", 0);
    }

    private Markup Bar(ChartSeries series)
    {
        Paint(series.Look);
        Set("invertIfNegative", 0);
        Cells("c:cat", series.X);
        return Cells("c:val", series.Y, areNumbers: true);
    }

    /// <param name="id">1 for the years or categories, 2 for the values.</param>
    private void Axis(int id, string? title, string side)
    {
        var isNumeric = id == 2 || IsCurves;
        Xml.Open(isNumeric ? "c:valAx" : "c:catAx");
        Set("axId", id).Open("c:scaling");
        Set("orientation", id == 1 && IsOnSide ? "maxMin" : "minMax").Close();
        Set("delete", 0);
        Set("axPos", side);
        if (id == 2)
        {
            Gridlines();
        }

        Title(title, 10);
        Xml.Empty("c:numFmt", ("formatCode", "#,##0"), ("sourceLinked", 0));
        Set("majorTickMark", "out");
        Set("minorTickMark", "none");
        Set("tickLblPos", id == 2 && IsOnSide ? "nextTo" : "low");
        Set("crossAx", 3 - id);
        Set("crosses", id == 2 && IsOnSide ? "max" : "autoZero");
        (isNumeric ? Set("crossBetween", IsCurves ? "midCat" : "between") : Xml).Close();
    }

    /// <summary>A reference to cells, with their present values for viewers that do not calculate.</summary>
    private Markup Cells(string name, Strip strip, bool areNumbers = false)
    {
        object?[] values = [.. strip.Values];
        var kind = areNumbers || values[0] is double ? "num" : "str";
        Xml.Open(name).Open($"c:{kind}Ref").Leaf("c:f", strip.Reference).Open($"c:{kind}Cache");
        Set("ptCount", values.Length);
        foreach (var (i, value) in values.Index().Where(point => point.Item is double || kind == "str"))
        {
            Xml.Open("c:pt", ("idx", i)).Leaf("c:v", value is double number ? Say.Plain(number) : value as string ?? "").Close();
        }

        return Xml.Close(3);
    }
}
