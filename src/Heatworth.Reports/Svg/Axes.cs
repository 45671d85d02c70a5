using Heatworth.Words;

namespace Heatworth.Reports.Svg;

/// <summary>Draws ticks, grid lines and titles.</summary>
internal static class Axes
{
    /// <summary>The height that a horizontal axis takes below the frame.</summary>
    public const double Depth = 46;

    /// <summary>The width that a vertical axis takes beside a frame of this height.</summary>
    public static double Breadth(Scale scale, Phrase title, double height, Language language) =>
        scale.WidestLabel(language) + 16 + (TitleLines(title, height, language).Length * Lettering.LineHeight);

    public static void Horizontal(Canvas canvas, Scale scale, Phrase title, double top, double bottom, bool hasGrid)
    {
        var free = double.NegativeInfinity;
        foreach (var tick in scale.Ticks)
        {
            var (x, label) = (scale[tick.At], tick.Label.In(canvas.Language));
            canvas.Line(x, hasGrid ? top : bottom, x, bottom + 4, hasGrid ? Palette.Grid : Palette.Faint);
            var half = Lettering.Width(label) / 2;
            if (x - half >= free)
            {
                canvas.Text(Math.Min(x, Canvas.Width - half), bottom + 14, [label], "middle", Palette.Faint);
                free = x + half + 6;
            }
        }

        canvas.Line(scale.From, bottom, scale.To, bottom, Palette.Faint);
        var lines = Lettering.Wrap(title.In(canvas.Language), Canvas.Width - 20, 1);
        var halfWidth = Lettering.Widest(lines) / 2;
        canvas.Text(Math.Max(halfWidth, Math.Min((scale.From + scale.To) / 2, Canvas.Width - halfWidth)), bottom + 34, lines, "middle");
    }

    public static void Left(Canvas canvas, Scale scale, Phrase title, double left, double right)
    {
        foreach (var tick in scale.Ticks)
        {
            canvas.Line(left, scale[tick.At], right, scale[tick.At], tick.At == 0 ? Palette.Faint : Palette.Grid);
            canvas.Text(left - 6, scale[tick.At], [tick.Label.In(canvas.Language)], "end", Palette.Faint);
        }

        var lines = TitleLines(title, scale.From - scale.To, canvas.Language);
        canvas.UprightText(1 + (lines.Length * Lettering.LineHeight / 2), (scale.From + scale.To) / 2, lines);
    }

    public static void Right(Canvas canvas, Scale scale, Phrase title, double right)
    {
        foreach (var tick in scale.Ticks)
        {
            canvas.Line(right, scale[tick.At], right + 4, scale[tick.At], Palette.Faint);
            canvas.Text(right + 7, scale[tick.At], [tick.Label.In(canvas.Language)], "start", Palette.Faint);
        }

        var lines = TitleLines(title, scale.From - scale.To, canvas.Language);
        canvas.UprightText(Canvas.Width - 1 - (lines.Length * Lettering.LineHeight / 2), (scale.From + scale.To) / 2, lines);
    }

    private static string[] TitleLines(Phrase title, double height, Language language) => Lettering.Wrap(title.In(language), height, 3);
}
