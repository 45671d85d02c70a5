namespace Heatworth.Files.Series.Stamps;

/// <summary>Stamps that are a minute or two off their step, as a spreadsheet's fill handle and a logger's clock leave them.</summary>
internal static class Drift
{
    private const int MostMinutes = 3;
    private static readonly int[] Steps = [10, 15, 30, 60, Stamp.MinutesInDay];

    /// <summary>Moves them onto the step if all are near it, and they are not all off by the same.</summary>
    public static Stamp[] Removed(Stamp[] stamps)
    {
        if (Array.TrueForAll(stamps, stamp => (stamp.Minute - stamps[0].Minute) % 5 == 0))
        {
            return stamps;
        }

        long[] distances = [.. stamps.Zip(stamps.Skip(1), (a, b) => Math.Abs(b.Minute - a.Minute)).Where(distance => distance > 0).Order()];
        var step = Steps.MinBy(usual => Math.Abs(usual - distances[distances.Length / 2]));
        long Nearest(Stamp stamp) => (long)Math.Round((double)stamp.Minute / step) * step;
        return Array.TrueForAll(stamps, stamp => Math.Abs(stamp.Minute - Nearest(stamp)) <= Math.Min(MostMinutes, step / 10))
            ? Array.ConvertAll(stamps, stamp => stamp with { Minute = Nearest(stamp) })
            : stamps;
    }
}
