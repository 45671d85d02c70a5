namespace Heatworth.Files.Series.Stamps;

/// <summary>Turns hours numbered 0 to 23 or 1 to 24, or their quarters, into what the clock shows at their start.</summary>
internal static class NumberedHours
{
    /// <param name="lineOf">Tells apart the rows of one date, where each holds a day of a series of its own.</param>
    public static Stamp[] Starts(Stamp[] stamps, IReadOnlyList<WrittenStamp> written, int step = 60, Func<int, int>? lineOf = null)
    {
        var (first, inHour) = (written.Any(stamp => stamp.Minute == 0) ? 0 : step, 60 / step);
        Stamp[] starts = [.. stamps.Select(stamp => stamp with { Minute = stamp.Minute - first })];
        var days = Enumerable.Range(0, stamps.Length).GroupBy(
            row => (Midnight: stamps[row].Minute - (written[row].Minute ?? 0), lineOf?.Invoke(row))
        );
        foreach (var day in days)
        {
            // On the last Sundays of March and October, each publisher labels the 23 or 25 hours in a way of its own.
            int[] rows = written[day.First()].Minute > written[day.Last()].Minute ? [.. day.Reverse()] : [.. day];
            if (
                new Stamp(day.Key.Midnight).Clock is { DayOfWeek: DayOfWeek.Sunday, Day: >= 25 } date
                && (date.Month, rows.Length * step) is (3, 23 * 60) or (10, 25 * 60)
            )
            {
                for (var i = 0; i < rows.Length; i++)
                {
                    var moved = date.Month == 3 ? (i < 2 * inHour ? 0 : 60) : (i < 3 * inHour ? 0 : -60);
                    starts[rows[i]] = new(day.Key.Midnight + (step * i) + moved);
                }
            }
        }

        return starts;
    }
}
