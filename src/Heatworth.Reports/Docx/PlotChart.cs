using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>Word draws areas and columns only over categories, so a plot that has any takes its first trace's steps for those.</summary>
internal sealed class PlotChart(Plot plot, Language language) : DocumentChart(language)
{
    private const int Labels = 8;

    public override double Height => plot.Markers.Count > 0 ? 215 : 190;

    protected override int Named => plot.Traces.Count;

    private double[] Steps => plot.Traces[0].X;

    protected override void WritePlotArea()
    {
        if (plot.SecondY is null && plot.X.Ticks is null && plot.Traces.All(trace => trace.Style is TraceStyle.Line or TraceStyle.Steps))
        {
            WriteCurves();
        }
        else
        {
            WriteOverSteps();
        }
    }

    private void WriteCurves()
    {
        Xml.Open("c:scatterChart");
        Set("scatterStyle", "lineMarker");
        Set("varyColors", 0);
        foreach (var trace in plot.Traces)
        {
            OpenLine(trace);
            Points(trace.X, trace.Y);
        }

        Markers(plot.Markers, plot.Traces.Max(trace => trace.X.Length));
        AxisIds(1);
        Xml.Close();
        double[] xs = [.. plot.Traces.SelectMany(trace => trace.X)];
        OpenAxis(new(1, "b", plot.X.Title) { Range = xs.Max() > xs.Min() ? (xs.Min(), xs.Max()) : null });
        Set("crossBetween", "midCat").Close();
        OpenAxis(new(2, "l", plot.Y.Title) { HasGrid = true, Crosses = "min" });
        Set("crossBetween", "midCat").Close();
    }

    private void OpenLine(Trace trace)
    {
        var look = Palette.Of(plot, trace);
        var dashes = look.Dashes is null ? null : (look.Symbol % 4) switch
        {
            2 => "sysDot",
            3 => "dashDot",
            _ => "sysDash",
        };
        OpenSeries(trace.Name);
        Xml.Open("c:spPr");
        Outline(look.Colour, trace.Style == TraceStyle.Line ? 1.75 : 1, dashes).Close().Open("c:marker");
        Set("symbol", "none").Close();
    }

    private void WriteOverSteps()
    {
        var ticks = plot.X.Ticks;
        var skip = Math.Max(1, Steps.Length / (ticks?.Count ?? Labels));
        string Label(double x) => In(ticks?.LastOrDefault(tick => tick.At <= x + 1e-9)?.Label ?? Say.Number(Say.Significant(x, 2)));

        // LibreOffice ignores the interval of the labels, so those in between are blank.
        string[] labels = [.. Steps.Select((x, i) => i % skip == 0 && i + skip <= Steps.Length ? Label(x) : "")];
        var left = plot.Traces.Where(trace => !trace.IsOnSecondAxis).ToLookup(
            trace => trace.Style == TraceStyle.Steps ? TraceStyle.Line : trace.Style
        );
        WriteGroup(TraceStyle.Stacked, [.. left[TraceStyle.Stacked]], labels, 1);
        WriteGroup(TraceStyle.Columns, [.. left[TraceStyle.Columns]], labels, 1);
        WriteGroup(TraceStyle.Line, [.. left[TraceStyle.Line]], labels, 1);
        Trace[] right = [.. plot.Traces.Where(trace => trace.IsOnSecondAxis)];
        WriteGroup(TraceStyle.Line, right, labels, 3);
        var between = left[TraceStyle.Columns].Any() ? "between" : "midCat";
        OpenAxis(new(1, "b", plot.X.Title, IsNumeric: false) { HasManySteps = true });
        Set("tickLblSkip", skip);
        Set("tickMarkSkip", skip).Close();
        OpenAxis(new(2, "l", plot.Y.Title) { HasGrid = true });
        Set("crossBetween", between).Close();
        if (right.Length > 0)
        {
            OpenAxis(new(3, "b", null, IsNumeric: false) { IsHidden = true });
            Xml.Close();
            OpenAxis(new(4, "r", plot.SecondY?.Title) { Crosses = "max" });
            Set("crossBetween", between).Close();
        }
    }

    private void WriteGroup(TraceStyle style, Trace[] traces, string[] labels, int axes)
    {
        if (traces.Length == 0)
        {
            return;
        }

        Xml.Open(style == TraceStyle.Stacked ? "c:areaChart" : style == TraceStyle.Columns ? "c:barChart" : "c:lineChart");
        if (style == TraceStyle.Columns)
        {
            Set("barDir", "col");
        }

        Set("grouping", style == TraceStyle.Line ? "standard" : "stacked");
        Set("varyColors", 0);
        foreach (var trace in traces)
        {
            WriteOverSteps(trace, labels, isLine: style == TraceStyle.Line);
        }

        if (style == TraceStyle.Columns)
        {
            Set("gapWidth", 0);
            Set("overlap", 100);
        }

        AxisIds(axes);
        Xml.Close();
    }

    private void WriteOverSteps(Trace trace, string[] labels, bool isLine)
    {
        if (isLine)
        {
            OpenLine(trace);
        }
        else
        {
            OpenSeries(trace.Name);
            Paint(Palette.Of(plot, trace));
        }

        Values("c:cat", labels);
        Values("c:val", trace.Y);
        (isLine ? Set("smooth", 0) : Xml).Close();
    }
}
