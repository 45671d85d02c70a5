namespace Heatworth.Dispatch.Planning;

/// <summary>
/// Bounds a year that must end at the level it starts with. Whatever cost is put on the level at the end, taking the same
/// off at the start changes no such year, so the least over all starts and ends is a lower bound. With the year's own
/// cost to go for that, the bound is tight wherever the store forgets how it started. Elsewhere the levels are split.
/// </summary>
internal static class YearEnds
{
    /// <summary>Infinite where it has no line.</summary>
    public static double CostAt(Line[] cost, double level) =>
        cost.Where(line => line.From <= level && level <= line.To).Select(line => line.At(level)).Append(double.PositiveInfinity).Min();

    /// <summary>The least of the year's cost less the end's, and the level at which that is.</summary>
    public static (double Cost, double Level) CheapestStart(Line[] year, Line[] end, double touch)
    {
        var best = (Cost: double.PositiveInfinity, Level: double.NaN);
        foreach (var (line, other) in Overlaps(year, end).Where(pair => pair.Line.To - pair.Line.From > touch))
        {
            // Just inside, since the year's cost may jump at the line's end.
            var level = line.Slope >= other.Slope ? line.From + (touch / 2) : line.To - (touch / 2);
            var cost = line.At(level) - other.At(level);
            best = cost < best.Cost ? (cost, level) : best;
        }

        return best;
    }

    /// <summary>The next laps' ends: the year's cost at the levels that this lap stood for, in two parts if there is a cut.</summary>
    public static IEnumerable<Line[]> After(Line[] year, Line[] end, double? cut)
    {
        Line[] next = [.. Overlaps(year, end).Select(pair => pair.Line)];
        Line[] Between(double from, double to) => [.. Overlaps(next, [new(from, to, 0, 0)]).Select(pair => pair.Line)];
        Line[][] parts = cut is { } level ? [Between(double.MinValue, level), Between(level, double.MaxValue)] : [next];
        return parts.Where(part => part.Length > 0);
    }

    /// <summary>The lines, cut to each of the others that they share levels with.</summary>
    private static IEnumerable<(Line Line, Line Other)> Overlaps(Line[] lines, Line[] others)
    {
        for (var (i, j) = (0, 0); i < lines.Length && j < others.Length;)
        {
            var (line, other) = (lines[i], others[j]);
            (i, j) = line.To < other.To ? (i + 1, j) : (i, j + 1);
            (line.From, line.To) = (Math.Max(line.From, other.From), Math.Min(line.To, other.To));
            if (line.To > line.From)
            {
                yield return (line, other);
            }
        }
    }
}
