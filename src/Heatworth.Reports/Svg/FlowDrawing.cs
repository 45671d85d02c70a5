using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>
/// A Sankey diagram: a column for each stage that has nodes, and a ribbon for each flow. A ribbon that skips a column takes a place of
/// its own there, so that it covers no node.
/// </summary>
internal sealed class FlowDrawing
{
    private const double Depth = 150;
    private const double Gap = 12;
    private const double NodeWidth = 9;
    private const double LabelWidth = 124;

    /// <summary>Room for a label, however thin the node.</summary>
    private const double LeastRoom = 26;

    private readonly Canvas canvas;
    private readonly List<Stop> stops;
    private readonly List<Leg> legs = [];
    private readonly int columns;
    private readonly double scale;

    public FlowDrawing(Canvas canvas, FlowDiagram diagram)
    {
        this.canvas = canvas;
        var flows = diagram.Flows;
        FlowNode[] nodes = [.. flows.Select(flow => flow.From).Concat(flows.Select(flow => flow.To)).Distinct()];
        List<int> stages = [.. nodes.Select(node => node.Stage).Distinct().Order()];
        double Total(Func<Flow, bool> isCounted) => flows.Where(isCounted).Sum(flow => flow.Amount);
        double Amount(FlowNode node) => Math.Max(Total(flow => flow.From == node), Total(flow => flow.To == node));
        stops = [.. nodes.Select(node => new Stop(node.Name, stages.IndexOf(node.Stage), Amount(node)))];
        foreach (var flow in flows)
        {
            var colour = Array.IndexOf(nodes, flow.From);
            var (from, to) = (stops[colour], stops[Array.IndexOf(nodes, flow.To)]);
            Stop[] passed = [.. Enumerable.Range(from.Column + 1, to.Column - from.Column - 1).Select(i => new Stop(null, i, flow.Amount))];
            stops.AddRange(passed);
            legs.AddRange(passed.Prepend(from).Zip(passed.Append(to), (start, end) => new Leg(start, end, flow, colour)));
        }

        columns = stages.Count;
        scale = Depth / stops.GroupBy(stop => stop.Column).Max(column => column.Sum(stop => stop.Amount));
    }

    private double Pitch => (Canvas.Width - LabelWidth - NodeWidth) / (columns - 1);

    public double Paint()
    {
        var bottom = Arrange();
        legs.ForEach(Paint);
        foreach (var stop in stops.Where(stop => stop.Name is not null))
        {
            var (x, height) = (stop.Column * Pitch, Math.Max(1, stop.Amount * scale));
            var room = stop.Column == columns - 1 ? LabelWidth : Math.Min(LabelWidth, Pitch - NodeWidth);
            canvas.Box(x, stop.Y, x + NodeWidth, stop.Y + height, new(Palette.Faint));
            canvas.Text(
                x + NodeWidth + 4,
                stop.Y + (height / 2),
                [.. Lettering.Wrap(stop.Name!.In(canvas.Language), room - 6, 2), Say.Number(stop.Amount, 3).In(canvas.Language)]
            );
        }

        return bottom;
    }

    /// <summary>Sorts each column by its neighbour, to the right, back and to the right again, so that few ribbons cross.</summary>
    private double Arrange()
    {
        var all = Enumerable.Range(0, columns).ToList();
        all.ForEach(column => Place(column, leg => leg.To, leg => leg.From));
        all.AsEnumerable().Reverse().ToList().ForEach(column => Place(column, leg => leg.From, leg => leg.To));
        return all.ConvertAll(column => Place(column, leg => leg.To, leg => leg.From)).Max();
    }

    /// <returns>Where the column ends.</returns>
    private double Place(int column, Func<Leg, Stop> own, Func<Leg, Stop> neighbour)
    {
        double Pull(Stop stop) =>
            legs.FindAll(leg => own(leg) == stop) is [_, ..] joined
                ? joined.Sum(leg => leg.Flow.Amount * (YOf(leg, neighbour, own) + (leg.Flow.Amount * scale / 2)))
                    / joined.Sum(leg => leg.Flow.Amount)
                : stop.Y;
        var y = Gap;
        foreach (var stop in stops.Where(stop => stop.Column == column).OrderBy(Pull).ToList())
        {
            var height = stop.Amount * scale;
            var room = stop.Name is null ? height : Math.Max(LeastRoom, height);
            stop.Y = y + ((room - height) / 2);
            y += room + Gap;
        }

        return y;
    }

    /// <summary>The top of a ribbon at one of its ends, where ribbons lie in the order of their other ends.</summary>
    private double YOf(Leg leg, Func<Leg, Stop> end, Func<Leg, Stop> other)
    {
        var above = legs.Where(each => end(each) == end(leg)).OrderBy(each => other(each).Y).TakeWhile(each => each != leg);
        return end(leg).Y + (above.Sum(each => each.Flow.Amount) * scale);
    }

    private void Paint(Leg leg)
    {
        var (start, end) = (YOf(leg, each => each.From, each => each.To), YOf(leg, each => each.To, each => each.From));
        var (left, right) = ((leg.From.Column * Pitch) + (leg.From.Name is null ? 0 : NodeWidth), leg.To.Column * Pitch);
        var (flow, middle, width) = (leg.Flow, (left + right) / 2, Math.Max(0.7, leg.Flow.Amount * scale));
        string Curve(double y1, double x2, double y2) => $"C{Canvas.Point(middle, y1)} {Canvas.Point(middle, y2)} {Canvas.Point(x2, y2)}";
        var path = $"M{Canvas.Point(left, start)}{Curve(start, right, end)}"
            + $"L{Canvas.Point(right, end + width)}{Curve(end + width, left, start + width)}z";
        var told = flow.From.Name + " → " + flow.To.Name + ": " + Say.Number(flow.Amount, 3);
        canvas.Svg.Open("path", ("d", path), ("fill", Palette.OfPart(leg.Colour).Colour), ("fill-opacity", 0.6))
            .Leaf("title", told.In(canvas.Language))
            .Close();
    }

    /// <param name="name">Null where a ribbon only passes through.</param>
    private sealed class Stop(Phrase? name, int column, double amount)
    {
        public Phrase? Name => name;

        public int Column => column;

        public double Amount => amount;

        public double Y { get; set; }
    }

    private sealed record Leg(Stop From, Stop To, Flow Flow, int Colour);
}
