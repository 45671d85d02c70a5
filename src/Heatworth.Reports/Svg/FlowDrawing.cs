using Heatworth.Reports.Model;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>A Sankey diagram: a column for each stage that has nodes, and a ribbon for each flow.</summary>
internal sealed class FlowDrawing(Canvas canvas, FlowDiagram diagram)
{
    private const double Depth = 170;
    private const double Gap = 16;
    private const double NodeWidth = 9;
    private const double LabelWidth = 124;

    /// <summary>Room for a label of two lines, however thin the node.</summary>
    private const double LeastRoom = 18;

    private readonly Dictionary<FlowNode, (double X, double Y, int Colour)> places = [];

    public double Paint()
    {
        var nodes = diagram.Flows.Select(flow => flow.From).Concat(diagram.Flows.Select(flow => flow.To)).Distinct();
        FlowNode[][] columns = [.. nodes.GroupBy(node => node.Stage).OrderBy(stage => stage.Key).Select(stage => stage.ToArray())];
        var scale = Depth / columns.Max(column => column.Sum(Amount));
        var pitch = (Canvas.Width - LabelWidth - NodeWidth) / (columns.Length - 1);
        var bottom = columns.Select((column, i) => Place(column, i * pitch, scale)).ToList().Max();
        PaintRibbons(scale);
        foreach (var (node, (x, y, _)) in places)
        {
            var height = Math.Max(1, Amount(node) * scale);
            canvas.Box(x, y, x + NodeWidth, y + height, new(Palette.Faint));
            string[] label =
            [
                .. Lettering.Wrap(node.Name.In(canvas.Language), Math.Min(LabelWidth, pitch - NodeWidth) - 6, 2),
                Say.Number(Amount(node), 3).In(canvas.Language),
            ];
            canvas.Text(x + NodeWidth + 4, y + (height / 2), label);
        }

        return bottom;
    }

    private double Amount(FlowNode node) =>
        Math.Max(
            diagram.Flows.Where(flow => flow.From == node).Sum(flow => flow.Amount),
            diagram.Flows.Where(flow => flow.To == node).Sum(flow => flow.Amount)
        );

    /// <summary>Nodes stand in the order of what feeds them, so that few ribbons cross.</summary>
    private double Place(FlowNode[] column, double x, double scale)
    {
        double Feeding(FlowNode node) =>
            diagram.Flows.Where(flow => flow.To == node).Select(flow => places[flow.From].Y).DefaultIfEmpty().Average();
        var y = Gap;
        foreach (var node in column.OrderBy(Feeding).ToList())
        {
            var (height, room) = (Amount(node) * scale, Math.Max(LeastRoom, Amount(node) * scale));
            places[node] = (x, y + ((room - height) / 2), places.Count);
            y += room + Gap;
        }

        return y;
    }

    private void PaintRibbons(double scale)
    {
        double Offset(Flow flow, Func<Flow, FlowNode> end, Func<Flow, FlowNode> other) =>
            diagram.Flows.Where(each => end(each) == end(flow))
                .OrderBy(each => places[other(each)].Y)
                .TakeWhile(each => !ReferenceEquals(each, flow))
                .Sum(each => each.Amount) * scale;
        foreach (var flow in diagram.Flows)
        {
            var (from, to, width) = (places[flow.From], places[flow.To], Math.Max(0.7, flow.Amount * scale));
            var (left, right, middle) = (from.X + NodeWidth, to.X, (from.X + NodeWidth + to.X) / 2);
            var (start, end) = (
                from.Y + Offset(flow, each => each.From, each => each.To),
                to.Y + Offset(flow, each => each.To, each => each.From)
            );
            string Curve(double y1, double x2, double y2) =>
                $"C{Canvas.Point(middle, y1)} {Canvas.Point(middle, y2)} {Canvas.Point(x2, y2)}";
            var path = $"M{Canvas.Point(left, start)}{Curve(start, right, end)}"
                + $"L{Canvas.Point(right, end + width)}{Curve(end + width, left, start + width)}z";
            var told = flow.From.Name + " → " + flow.To.Name + ": " + Say.Number(flow.Amount, 3);
            canvas.Svg.Open("path", ("d", path), ("fill", Palette.OfPart(from.Colour).Colour), ("fill-opacity", 0.6))
                .Leaf("title", told.In(canvas.Language))
                .Close();
        }
    }
}
