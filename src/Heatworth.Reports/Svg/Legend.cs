using Heatworth.Ledgers;

namespace Heatworth.Reports.Svg;

internal enum Swatch
{
    Box,
    Line,
    Symbol,
}

internal sealed record LegendEntry(string Name, Look Look, Swatch Swatch);

internal static class Legend
{
    private const double Indent = 32;

    /// <summary>Lays the entries out in rows from the given height, and gives the height at which they end.</summary>
    public static double Paint(Canvas canvas, IEnumerable<LegendEntry> entries, double left, double top)
    {
        var (x, y, bottom) = (left, top, top);
        foreach (var (name, look, swatch) in entries)
        {
            var lines = Lettering.Wrap(name, Canvas.Width - left - Indent, 2);
            var (width, height) = (Indent + Lettering.Widest(lines), (lines.Length * Lettering.LineHeight) + 5);
            (x, y) = x > left && x + width > Canvas.Width ? (left, bottom) : (x, y);
            var middle = y + (height / 2);
            switch (swatch)
            {
                case Swatch.Box:
                    canvas.Box(x + 6, middle - 6, x + 26, middle + 6, look);
                    break;
                case Swatch.Line:
                    canvas.Stroke($"M{Canvas.Point(x, middle)}h26", look);
                    break;
                default:
                    canvas.Symbol(look, x + 21, middle);
                    break;
            }

            canvas.Text(x + Indent, middle, lines);
            (x, bottom) = (x + width + 12, Math.Max(bottom, y + height));
        }

        return bottom;
    }
}
