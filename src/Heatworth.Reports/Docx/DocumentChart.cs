using Heatworth.Reports.Model;
using Heatworth.Reports.Office;
using Heatworth.Reports.Svg;
using Heatworth.Reports.Xml;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>One of Word's own charts, which stay sharp at any size. It holds its numbers itself, with no workbook behind it.</summary>
internal abstract class DocumentChart(Language language) : ChartMarkup
{
    private const int TextPoints = 8;
    private int series;

    /// <summary>In points.</summary>
    public abstract double Height { get; }

    /// <summary>The series that the legend names, which come first.</summary>
    protected abstract int Named { get; }

    public string Write()
    {
        Set("roundedCorners", 0).Open("c:chart");
        Set("autoTitleDeleted", 1).Open("c:plotArea").Empty("c:layout");
        WritePlotArea();
        Xml.Close();
        if (Named > 1)
        {
            Xml.Open("c:legend");
            Set("legendPos", "b");
            for (var i = Named; i < series; i++)
            {
                Xml.Open("c:legendEntry");
                Set("idx", i);
                Set("delete", 1).Close();
            }

            Set("overlay", 0).Close();
        }

        Set("plotVisOnly", 1).Close().Open("c:spPr").Empty("a:noFill").Open("a:ln").Empty("a:noFill").Close(2);
        return Xml.Open("c:txPr").Empty("a:bodyPr").Open("a:p").Open("a:pPr").Empty("a:defRPr", ("sz", TextPoints * 100)).Finish();
    }

    protected abstract void WritePlotArea();

    protected string In(Phrase text) => text.In(language);

    /// <summary>Leaves the element open.</summary>
    protected void OpenSeries(Phrase name)
    {
        Xml.Open("c:ser");
        Set("idx", series);
        Set("order", series++);
        Xml.Open("c:tx").Leaf("c:v", In(name)).Close();
    }

    protected void Values(string element, IReadOnlyList<string> texts) => Values(element, "str", [.. texts]);

    protected void Values(string element, IEnumerable<double> numbers) =>
        Values(element, "num", [.. numbers.Select(number => double.IsFinite(number) ? Say.Plain(Say.Significant(number, 6)) : null)]);

    /// <summary>Closes a series of a scatter chart.</summary>
    protected void Points(IEnumerable<double> x, IEnumerable<double> y)
    {
        Values("c:xVal", x);
        Values("c:yVal", y);
        Set("smooth", 0).Close();
    }

    /// <param name="length">That of the longest series: LibreOffice would fill a shorter one with zeros, so the point is repeated.</param>
    protected void Markers(IEnumerable<Marker> markers, int length)
    {
        foreach (var (i, marker) in markers.Index())
        {
            OpenSeries(marker.Label);
            Symbol(new(Palette.Ink), 6);
            Xml.Open("c:dLbls").Open("c:dLbl");
            Set("idx", 0);
            Set("dLblPos", i % 2 == 0 ? "t" : "b");
            ShowInLabels("SerName").Close();
            ShowInLabels(null).Close();
            Points(Enumerable.Repeat(marker.X, length), Enumerable.Repeat(marker.Y, length));
        }
    }

    protected Markup ShowInLabels(string? shown)
    {
        foreach (var part in new[] { "LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize" })
        {
            Set("show" + part, part == shown ? 1 : 0);
        }

        return Xml;
    }

    protected void AxisIds(int first)
    {
        Set("axId", first);
        Set("axId", first + 1);
    }

    /// <summary>Leaves the element open, after all that the two kinds of axis share.</summary>
    protected void OpenAxis(AxisLayout axis)
    {
        Xml.Open(axis.IsNumeric ? "c:valAx" : "c:catAx");
        Set("axId", axis.Id).Open("c:scaling");
        Set("orientation", axis.IsReversed ? "maxMin" : "minMax");
        if (axis.Range is var (low, high))
        {
            Set("max", high);
            Set("min", low);
        }

        Xml.Close();
        Set("delete", axis.IsHidden ? 1 : 0);
        Set("axPos", axis.Side);
        if (axis.HasGrid)
        {
            Gridlines();
        }

        Title(axis.Title is null ? null : In(axis.Title), TextPoints);
        Xml.Empty("c:numFmt", ("formatCode", "General"), ("sourceLinked", 0));
        Set("majorTickMark", axis.IsNumeric ? "out" : "none");
        Set("minorTickMark", "none");
        Set("tickLblPos", axis.Crosses is "max" ? "nextTo" : "low").Open("c:spPr");
        Outline(Palette.Faint, 0.5).Close();

        // At exactly no rotation LibreOffice breaks each label to the width of one step. This is 1/60,000 of a degree.
        Xml.Open("c:txPr").Empty("a:bodyPr", ("rot", axis.HasManySteps ? 1 : 0));
        Xml.Open("a:p").Open("a:pPr").Empty("a:defRPr", ("sz", TextPoints * 100)).Close(3);
        Set("crossAx", axis.Id % 2 == 1 ? axis.Id + 1 : axis.Id - 1);
        Set(axis.Crosses is double ? "crossesAt" : "crosses", axis.Crosses);
    }

    private void Values(string element, string kind, string?[] values)
    {
        Xml.Open(element).Open($"c:{kind}Lit");
        Set("ptCount", values.Length);
        foreach (var (i, value) in values.Index().Where(point => point.Item is not null))
        {
            Xml.Open("c:pt", ("idx", i)).Leaf("c:v", value!).Close();
        }

        Xml.Close(2);
    }

    /// <param name="Id">Odd for the categories or X, and the next for the values that go with it.</param>
    protected sealed record AxisLayout(int Id, string Side, Phrase? Title, bool IsNumeric = true)
    {
        public bool IsReversed { get; init; }

        public bool IsHidden { get; init; }

        public bool HasManySteps { get; init; }

        public bool HasGrid { get; init; }

        public (double Low, double High)? Range { get; init; }

        /// <summary>Where it meets the other axis: a number, or one of the schema's words.</summary>
        public object Crosses { get; init; } = "autoZero";
    }
}
