using Heatworth.Files.Series.Sheets;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Time;

/// <summary>A level that holds from a point's minute until another.</summary>
internal readonly record struct Stretch(Point From, long To, double Level);

/// <summary>Makes even steps of values that were logged whenever they changed.</summary>
internal static class EvenSteps
{
    private const int Hour = 60;
    private const int Quarter = 15;

    /// <summary>So many points show whether a file has a step.</summary>
    private const int FewestJudged = 24;

    /// <summary>The distance that most points keep; null if there is none.</summary>
    public static long? Usual(Point[] points)
    {
        var distances = points.Zip(points.Skip(1), (a, b) => b.Minute - a.Minute).ToArray();
        var (usual, count) = distances.CountBy(distance => distance).DefaultIfEmpty().MaxBy(distance => distance.Value);
        return count * 2 > distances.Length && usual > 0 && Hour % usual == 0 ? usual : null;
    }

    /// <summary>An energy belongs to a step, so it cannot be held until the next stamp. Nor can a day's or a month's value.</summary>
    public static bool AreLacking(Point[] points, Unit? unit) =>
        unit?.Dimension != Dimension.Energy
        && (
            points[0].Part.Sheet.IsLog
            || (
                points.Length >= FewestJudged
                && Usual(points) is null
                && points.Count(point => point.Minute % 5 != points[0].Minute % 5) * 2 > points.Length
            )
        );

    /// <summary>Each value holds until the next stamp. Outside a log of changes, a silence of over a short gap is a gap.</summary>
    public static Point[] Held(Point[] points, ICollection<Problem> warnings)
    {
        var isLog = points[0].Part.Sheet.IsLog;
        var step = (points[^1].Minute - points[0].Minute) / points.Length > Quarter ? Hour : Quarter;
        long End(Point point, long next) => isLog || next - point.Minute <= TimeSeries.ShortGapMinutes ? next : point.Minute + 1;
        var ends = points.Skip(1).Select(point => point.Minute).Append(points[^1].Minute + 1);
        if (Usual(points) != step || points[0].Minute % step != 0)
        {
            warnings.Add(
                new(
                    ProblemKind.TimeAssumed,
                    points[0].Place,
                    new Phrase(
                        "the stamps are uneven, so each value was held until the next and averaged over steps of {0} minutes; "
                            + "that suits a power or a temperature, but not the energy of a step",
                        "odstępy między datami są nierówne, więc każdą wartość przyjęto do następnej i uśredniono w krokach po {0} min; "
                            + "to pasuje do mocy lub temperatury, ale nie do energii w kroku"
                    ).With(step)
                )
            );
        }

        return Means([.. points.Zip(ends, (point, next) => new Stretch(point, End(point, next), point.Value))], step, 0);
    }

    /// <summary>The mean level of each step, over the part of it that is known. NaN marks a stretch that is not.</summary>
    /// <param name="origin">A minute at which a step starts.</param>
    public static Point[] Means(Stretch[] stretches, long step, long origin)
    {
        if ((stretches[^1].To - stretches[0].From.Minute) / step > FileLimits.SeriesRows)
        {
            throw SheetBuilder.TooLong(stretches[^1].From.Place);
        }

        var steps = new List<(Point First, double Sum, long Known)>();
        foreach (var (first, to, level) in stretches.Where(stretch => !double.IsNaN(stretch.Level)))
        {
            for (var start = first.Minute - ((((first.Minute - origin) % step) + step) % step); start < to; start += step)
            {
                if (steps.Count == 0 || steps[^1].First.Minute != start)
                {
                    steps.Add((first with { Minute = start }, 0, 0));
                }

                var minutes = Math.Min(to, start + step) - Math.Max(first.Minute, start);
                steps[^1] = (steps[^1].First, steps[^1].Sum + (level * minutes), steps[^1].Known + minutes);
            }
        }

        return [.. steps.Select(each => each.First with { Value = each.Sum / each.Known })];
    }
}
