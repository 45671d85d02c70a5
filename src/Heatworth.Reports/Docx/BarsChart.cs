using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

internal sealed class BarsChart(Bars bars, Language language) : DocumentChart(language)
{
    private readonly BarLayout layout = new(bars);

    public override double Height =>
        bars.IsUpright
            ? 170
            : Math.Min(560, (Named > 1 ? 66 : 46) + (bars.Categories.Count * (SharesBar ? 21 : 12 * Math.Max(1.6, Named))));

    protected override int Named => bars.Series.Count;

    private bool HasLabels => bars is { Series.Count: 1, IsUpright: false };

    private bool SharesBar => bars.IsStacked || layout.IsTornado;

    protected override void WritePlotArea()
    {
        Xml.Open("c:barChart");
        Set("barDir", bars.IsUpright ? "col" : "bar");
        Set("grouping", bars.IsStacked ? "stacked" : "clustered");
        Set("varyColors", 0);
        foreach (var series in bars.Series)
        {
            Write(series);
        }

        Set("gapWidth", 45);
        Set("overlap", SharesBar ? 100 : 0);
        AxisIds(1);
        Xml.Close();
        OpenAxis(new(1, bars.IsUpright ? "b" : "l", null, IsNumeric: false) { IsReversed = !bars.IsUpright, Crosses = bars.Baseline });
        Set("tickLblSkip", 1).Close();

        // Left alone, Word may start the axis anywhere, and the bars' lengths then mislead.
        double[] values = [.. bars.Series.SelectMany(series => series.Values).Where(double.IsFinite), bars.Baseline];
        var forLabels = HasLabels ? (values.Max() - values.Min()) / 10 : 0;
        var scale = bars.IsStacked ? null : Scale.Around(values.Select(value => value + (Math.Sign(value - bars.Baseline) * forLabels)));
        OpenAxis(
            new(2, bars.IsUpright ? "l" : "b", bars.Value.Title)
            {
                HasGrid = true,
                Range = scale is null ? null : (scale.Low, scale.High),
                Crosses = bars.IsUpright ? "autoZero" : "max",
            }
        );
        Set("crossBetween", "between").Close();
    }

    private void Write(BarSeries series)
    {
        OpenSeries(series.Name);
        Paint(layout.LookOf(series));
        Set("invertIfNegative", 0);
        for (var i = 0; i < bars.CategoryColours?.Count; i++)
        {
            Xml.Open("c:dPt");
            Set("idx", i);
            Set("invertIfNegative", 0);
            Paint(layout.LookOf(series, i));
            Xml.Close();
        }

        if (HasLabels)
        {
            var format = series.Values.Where(double.IsFinite).All(value => Math.Abs(value) < 10) ? "0.00" : "#,##0.0";
            Xml.Open("c:dLbls").Empty("c:numFmt", ("formatCode", format), ("sourceLinked", 0));
            ShowInLabels("Val").Close();
        }

        Values("c:cat", [.. bars.Categories.Select(In)]);
        Values("c:val", series.Values);
        Xml.Close();
    }
}
