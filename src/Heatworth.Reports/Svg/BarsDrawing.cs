using Heatworth.Ledgers;
using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>Draws bars by category, on their side or upright.</summary>
internal sealed class BarsDrawing
{
    private const double Top = 10;
    private const double WidestName = 270;
    private static readonly Look Net = new(Palette.Ink, Symbol: 3);
    private readonly Canvas canvas;
    private readonly Bars bars;
    private readonly BarLayout layout;
    private readonly Bar[][] categories;

    public BarsDrawing(Canvas canvas, Bars bars)
    {
        (this.canvas, this.bars, layout) = (canvas, bars, new(bars));
        categories = [.. Enumerable.Range(0, bars.Categories.Count).Select(category => layout.Of(category).ToArray())];
    }

    private IEnumerable<double> Ends => categories.SelectMany(own => own).Select(bar => bar.To).Append(bars.Baseline);

    /// <summary>A stack with parts on both sides is longer than its sum, so the sum gets a mark.</summary>
    private bool MarksNet => layout.IsStack && !bars.IsUpright && Ends.Any(end => end < 0);

    /// <summary>Gives the height that it took.</summary>
    public double Paint()
    {
        var bottom = bars.IsUpright ? PaintUpright() : PaintOnSide();
        IEnumerable<LegendEntry> entries =
        [
            .. bars.Series.Count > 1 || bars.IsStacked
                ? bars.Series.Select(series => new LegendEntry(series.Name.In(canvas.Language), layout.LookOf(series), Swatch.Box))
                : [],
            .. MarksNet ? [new(new Phrase("total", "razem").In(canvas.Language), Net, Swatch.Symbol)] : Array.Empty<LegendEntry>(),
        ];
        return Legend.Paint(canvas, entries, 40, bottom);
    }

    private double PaintOnSide()
    {
        string[][] names = [.. bars.Categories.Select(name => Lettering.Wrap(name.In(canvas.Language), WidestName, 3))];
        var labels = categories.Select(LabelsOf).ToArray();
        var room = Lettering.Widest(labels.SelectMany(own => own).Select(label => label.Text)) + 10;
        var left = Lettering.Widest(names.SelectMany(lines => lines)) + 10;
        var x = Scale.Within([.. Ends], null) with
        {
            From = left + (labels.Any(own => own.Exists(label => label.At < bars.Baseline)) ? room : 0),
            To = Canvas.Width - Math.Max(16, room),
        };
        var lane = layout.Lanes == 1 ? 18.0 : 13;
        var pitch = Math.Max(layout.Lanes * lane, names.Select(lines => lines.Length).DefaultIfEmpty().Max() * Lettering.LineHeight) + 9;
        var bottom = Top + (pitch * names.Length);
        Axes.Horizontal(canvas, x, bars.Value.Title, Top, bottom, hasGrid: true);
        foreach (var (category, own) in categories.Index())
        {
            var middle = Top + (pitch * (category + 0.5));
            double Edge(double lanes) => middle + ((lanes - (layout.Lanes / 2.0)) * lane);
            canvas.Text(left - 8, middle, names[category], "end");
            Array.ForEach(own, bar =>
                canvas.Box(x[bar.From], Edge(bar.Lane), x[bar.To], Edge(bar.Lane + 1), layout.LookOf(bar.Series, category), Hover(bar))
            );
            labels[category]
                .ForEach(label =>
                    canvas.Text(
                        x[label.At] + (label.At < bars.Baseline ? -7 : 7),
                        Edge(label.Lane + 0.5),
                        [label.Text],
                        label.At < bars.Baseline ? "end" : "start"
                    )
                );
            if (MarksNet)
            {
                canvas.Symbol(Net, x[own.Sum(bar => bar.Value)], middle);
            }
        }

        canvas.Line(x[bars.Baseline], Top, x[bars.Baseline], bottom, Palette.Ink);
        return bottom + Axes.Depth;
    }

    private double PaintUpright()
    {
        const double Height = 180;
        var y = Scale.Around(Ends) with { From = Top + Height, To = Top };
        var left = Axes.Breadth(y, bars.Value.Title, Height, canvas.Language);
        var pitch = (Canvas.Width - 8 - left) / Math.Max(1, categories.Length);
        string[][] names = [.. bars.Categories.Select(name => Lettering.Wrap(name.In(canvas.Language), pitch - 2, 3))];
        Axes.Left(canvas, y, bars.Value.Title, left, Canvas.Width - 8);
        foreach (var (category, own) in categories.Index())
        {
            double Edge(double lanes) => left + (pitch * (category + 0.15 + (0.7 * lanes / layout.Lanes)));
            canvas.Text(
                Edge(layout.Lanes / 2.0),
                y.From + 6 + (names[category].Length * Lettering.LineHeight / 2),
                names[category],
                "middle",
                Palette.Faint
            );
            Array.ForEach(own, bar =>
                canvas.Box(Edge(bar.Lane), y[bar.From], Edge(bar.Lane + 1), y[bar.To], layout.LookOf(bar.Series, category), Hover(bar))
            );
        }

        return y.From + 14 + (names.Select(lines => lines.Length).DefaultIfEmpty().Max() * Lettering.LineHeight);
    }

    /// <summary>
    /// A stack is labelled with its sum, and other bars with their values. Of two in one lane and on one side, only the longer is.
    /// </summary>
    private List<(double At, int Lane, string Text)> LabelsOf(Bar[] own) =>
        own.Length == 0 ? [(bars.Baseline, 0, Results.FigureText.None.In(canvas.Language))]
        : layout.IsStack ? [(Math.Max(bars.Baseline, own.Max(bar => bar.To)), 0, Rounded(own.Sum(bar => bar.Value)))]
        : [.. own.DistinctBy(bar => (bar.Lane, bar.To < bars.Baseline)).Select(bar => (bar.To, bar.Lane, Rounded(bar.Value)))];

    /// <summary>All labels have the same decimals, which suit the largest.</summary>
    private string Rounded(double value) =>
        Say.Fixed(
                Math.Abs(value) < 10_000 ? value : Say.Significant(value, 4),
                Ends.Max(Math.Abs) switch
                {
                    >= 1000 or 0 => 0,
                    >= 10 => 1,
                    >= 0.1 => 2,
                    _ => 4,
                }
            )
            .In(canvas.Language);

    private string Hover(Bar bar) =>
        (
            bars.Categories[bar.Category] + "\n" + bars.Value.Title + "\n  " + bar.Series.Name + ": " + Say.Number(Math.Round(bar.Value, 9))
        ).In(canvas.Language);
}
