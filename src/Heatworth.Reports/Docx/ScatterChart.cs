using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

internal sealed class ScatterChart(Scatter scatter, Language language) : DocumentChart(language)
{
    public override double Height => 215;

    protected override int Named => scatter.Others.Count > 0 ? 2 : 1;

    protected override void WritePlotArea()
    {
        Marker[] all = [.. scatter.Front, .. scatter.Others];
        var length = Math.Max(scatter.Front.Count, scatter.Others.Count);
        Xml.Open("c:scatterChart");
        Set("scatterStyle", "lineMarker");
        Set("varyColors", 0);
        Write(scatter.FrontName, scatter.Front, Palette.OfVariant(scatter.Colour), length);
        Write(scatter.OthersName, scatter.Others, new(Palette.Faint), length);
        Markers(scatter.Markers, length);
        AxisIds(1);
        Xml.Close();
        WriteAxis(new(1, "b", scatter.X.Title), all.Select(point => point.X));
        WriteAxis(new(2, "l", scatter.Y.Title) { HasGrid = true }, all.Select(point => point.Y));
    }

    private void Write(Phrase name, IReadOnlyList<Marker> points, Look look, int length)
    {
        if (points.Count == 0)
        {
            return;
        }

        Marker[] filled = [.. points, .. Enumerable.Repeat(points[^1], length - points.Count)];
        OpenSeries(name);
        Xml.Open("c:spPr").Open("a:ln").Empty("a:noFill").Close(2);
        Symbol(look, 6);
        Points(filled.Select(point => point.X), filled.Select(point => point.Y));
    }

    private void WriteAxis(AxisLayout axis, IEnumerable<double> values)
    {
        var scale = Scale.Around(values);
        OpenAxis(axis with { Range = (scale.Low, scale.High), Crosses = "min" });
        Set("crossBetween", "midCat").Close();
    }
}
