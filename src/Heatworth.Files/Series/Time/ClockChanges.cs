using Heatworth.Files.Series.Stamps;
using Heatworth.Series;
using NodaTime;

namespace Heatworth.Files.Series.Time;

/// <summary>A zone's changes of clock over a span of years, in minutes since 1970.</summary>
internal sealed class ClockChanges
{
    private readonly Change[] changes;
    private readonly long[] starts;
    private readonly int firstOffset;

    public ClockChanges(DateTimeZone zone, long from, long to)
    {
        var intervals = zone.GetZoneIntervals(At(from - Stamp.MinutesInDay), At(to + Stamp.MinutesInDay)).ToArray();
        (Zone, firstOffset) = (zone, intervals[0].WallOffset.Seconds / 60);
        changes =
        [
            .. intervals.Zip(intervals.Skip(1), (before, after) =>
                new Change(after.Start.ToUnixTimeSeconds() / 60, before.WallOffset.Seconds / 60, after.WallOffset.Seconds / 60)
            ),
        ];
        starts = [.. changes.Select(change => change.From)];
        StandardOffset = TimeZones.Standard(zone, At(to).InUtc().Year).Seconds / 60;
    }

    public DateTimeZone Zone { get; }

    public int StandardOffset { get; }

    public static Instant At(long minute) => Instant.FromUnixTimeSeconds(minute * 60);

    /// <summary>
    /// The summer time that stamps without a zone show, by an hour skipped in spring or repeated in autumn. Null if none.
    /// </summary>
    public static ClockChanges? Shown(IEnumerable<long> readings)
    {
        var minutes = readings.Order().ToArray();
        int Count(long from, long to) => Before(minutes, to) - Before(minutes, from);
        int Hour(long from) => Count(from, from + 60);

        // Most files have none, and are spared the loading of the zones.
        if (minutes.Length < 3 || minutes.Zip(minutes.Skip(1), (a, b) => b - a).Distinct().Count() == 1)
        {
            return null;
        }

        int Vote(Change change)
        {
            var (inside, before, after) = (Hour(change.From), Hour(change.From - 60), Hour(change.To + 60));
            var isOdd = change.IsSkip ? inside == 0 : Count(change.From, change.To + 1) == 2 * before + 1;
            return before == 0 || before != after ? 0
                : isOdd ? 2
                : change.IsSkip ? -1
                : 0;
        }

        string[] zones = ["CET", "Europe/London", "EET", "America/New_York"];
        return zones
            .Select(name => new ClockChanges(TimeZones.Find(name)!, minutes[0], minutes[^1]))
            .Select(clock => (clock, votes: clock.changes.Sum(Vote)))
            .Where(one => one.votes > 0)
            .OrderByDescending(one => one.votes)
            .Select(one => one.clock)
            .FirstOrDefault();
    }

    /// <summary>
    /// The UTC minute of each reading of this clock. Of a reading that stands twice in autumn, the first is in summer time.
    /// </summary>
    /// <param name="isSkipped">Set for readings in the hour that the spring's change skips.</param>
    public long[] Utc(long[] readings, bool[] isSkipped)
    {
        var repeats = readings
            .Where(minute => Last(minute) is { IsSkip: false } change && minute <= change.To)
            .CountBy(minute => minute)
            .ToDictionary();
        var seen = new HashSet<long>();
        var utc = new long[readings.Length];
        for (var i = 0; i < utc.Length; i++)
        {
            var minute = readings[i];
            var change = Last(minute);

            // The change itself may be labelled on the old clock: 02:00 in spring, and in autumn a first 03:00.
            isSkipped[i] = change is { IsSkip: true } && minute < change.To;
            var isEarlier =
                isSkipped[i]
                || (
                    change is { IsSkip: false } && (minute < change.To || (minute == change.To && repeats[minute] > 1)) && seen.Add(minute)
                );
            utc[i] =
                minute
                - (
                    change is null ? firstOffset
                    : isEarlier ? change.Before
                    : change.After
                );
        }

        return utc;
    }

    private static int Before(long[] sorted, long minute)
    {
        var index = Array.BinarySearch(sorted, minute);
        while (index > 0 && sorted[index - 1] == minute)
        {
            index--;
        }

        return index < 0 ? ~index : index;
    }

    private Change? Last(long reading) =>
        Array.BinarySearch(starts, reading) is var index && (index < 0 ? ~index - 1 : index) is >= 0 and var last ? changes[last] : null;

    /// <param name="Utc">The minute of the change.</param>
    private sealed record Change(long Utc, int Before, int After)
    {
        public bool IsSkip => After > Before;

        /// <summary>The first reading that is skipped or repeated.</summary>
        public long From => Utc + Math.Min(Before, After);

        public long To => Utc + Math.Max(Before, After);
    }
}
