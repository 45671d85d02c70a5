using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;

namespace Heatworth.Files.Series.Time;

/// <summary>A meter's register: what was used is the difference between two readings.</summary>
internal static class RunningTotal
{
    private const int FewestJudged = 12;

    /// <summary>A reading that is back within so many was a glitch, not a reset.</summary>
    private const int LongestDip = 6;

    /// <summary>A rise this many times faster than nearly all others is another meter's reading.</summary>
    private const double Leap = 50;

    /// <summary>It often rises and hardly ever falls; a counter that is reset each day falls once in 24 hours.</summary>
    public static bool Seems(Point[] points, Unit? unit)
    {
        var changes = points.Zip(points.Skip(1), (a, b) => b.Value - a.Value).ToArray();
        var (rises, falls) = (changes.Count(change => change > 0), changes.Count(change => change < 0));
        return (unit is null || unit.Dimension == Dimension.Energy || unit.Dimension == Dimension.Volume)
            && changes.Length >= FewestJudged
            && rises >= Math.Max(FewestJudged / 2, changes.Length / 10)
            && falls * 20 <= changes.Length
            && falls * 5 <= rises
            && points.All(point => point.Value >= 0);
    }

    /// <summary>What was used in each step, stamped with its start.</summary>
    /// <param name="isGuess">The study has not said that it is a register.</param>
    public static Point[] Differences(Point[] points, bool isGuess, ICollection<Problem> warnings)
    {
        var readings = WithoutDips(points);
        if (readings.Count < 2)
        {
            return [];
        }

        Stretch[] rises =
        [
            .. readings.Zip(readings.Skip(1), (a, b) => new Stretch(a, b.Minute, (b.Value - a.Value) / (b.Minute - a.Minute))),
        ];
        double[] rates = [.. rises.Select(rise => rise.Level).Where(rate => rate > 0).DefaultIfEmpty().Order()];
        var (fastest, usual) = (rates[(rates.Length - 1) * 99 / 100], EvenSteps.Usual(points));
        bool Breaks(Stretch rise) => rise.Level < 0 || rise.Level > Leap * fastest;
        double Rate(Stretch rise)
        {
            var minutes = rise.To - rise.From.Minute;
            var sinceReset = rise.Level + (rise.From.Value / minutes);

            // Spreading a long silence evenly would invent a shape, unless readings are only logged now and then anyway.
            return usual is not null && !points[0].Part.Sheet.IsLog && minutes > TimeSeries.ShortGapMinutes + usual ? double.NaN
                : !Breaks(rise) ? rise.Level
                : rise.Level < 0 && sinceReset <= 2 * fastest ? sinceReset
                : double.NaN;
        }

        Tell(points, isGuess, [.. rises.Where(Breaks)], warnings);
        var step = usual ?? 60;
        var means = EvenSteps.Means(
            [.. rises.Select(rise => rise with { Level = Rate(rise) })],
            step,
            usual is null ? 0 : points[0].Minute
        );
        return Array.ConvertAll(means, point => point with { Value = point.Value * step });
    }

    private static List<Point> WithoutDips(Point[] points)
    {
        List<Point> kept = [points[0]];
        for (var i = 1; i < points.Length; i++)
        {
            var before = kept[^1].Value;
            if (
                points[i].Value >= before
                || Array.FindIndex(points, i, Math.Min(LongestDip, points.Length - i), point => point.Value >= before) < 0
            )
            {
                kept.Add(points[i]);
            }
        }

        return kept;
    }

    private static void Tell(Point[] points, bool isGuess, Stretch[] breaks, ICollection<Problem> warnings)
    {
        if (isGuess)
        {
            var text = Phrase.WithKeys(
                "the values only rise, so they were read as a meter's running total and their differences taken; "
                    + "write `running_total`: true beside the `file` to confirm that, or false if they are the amounts of each step",
                "wartości stale rosną, więc uznano je za stan licznika i obliczono różnice; obok `file` wpisz `running_total`: true, "
                    + "aby to potwierdzić, albo false, jeśli to ilości w poszczególnych krokach"
            );
            warnings.Add(new(ProblemKind.RunningTotal, points[0].Place, text));
        }

        if (breaks is [var first, ..])
        {
            var text = new Phrase(
                "after this row the reading starts anew, {0} in all, which was taken for a reset or a new meter; check that it is one",
                "po tym wierszu stan zaczyna się od nowa (łącznie {0}), co uznano za zerowanie lub wymianę licznika; sprawdź, czy słusznie"
            );
            warnings.Add(
                new(ProblemKind.RunningTotal, first.From.Place, text.With(Say.Count(breaks.Length, "time", "times", "raz", "razy", "razy")))
            );
        }
    }
}
