using Heatworth.Files.Series.Stamps;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Files.Series.Time;

/// <summary>Stamps that each carry their offset from UTC.</summary>
internal static class Offsets
{
    /// <summary>
    /// No zone changes its offset for less than a day, so such a run is a publisher's slip where the clock itself runs on evenly.
    /// </summary>
    public static long[] Utc(ColumnValues part, ICollection<Problem> warnings)
    {
        Stamp[] stamps = [.. part.Rows.Select(row => part.Sheet.Stamps[row])];
        for (var from = 2; from < stamps.Length; from++)
        {
            var (usual, step, to) = (stamps[from - 1].Offset, stamps[from - 1].Minute - stamps[from - 2].Minute, from);
            bool RunsOn() =>
                to < stamps.Length
                && step > 0
                && stamps[to].Minute - stamps[to - 1].Minute == step
                && (to - from) * step < Stamp.MinutesInDay;
            while (RunsOn() && stamps[to].Offset != usual)
            {
                to++;
            }

            if (to > from && RunsOn())
            {
                warnings.Add(
                    new(
                        ProblemKind.TimeAssumed,
                        part.Sheet.At(part.Rows[from]),
                        new Phrase(
                            "for {0} from here the UTC offset is not the one before and after, so the usual one was used; "
                                + "check that this is right",
                            "od tego miejsca przez {0} przesunięcie względem UTC jest inne niż wcześniej i później, więc użyto zwykłego; "
                                + "sprawdź, czy słusznie"
                        ).With(Say.Count(to - from, "row", "rows", "wiersz", "wiersze", "wierszy"))
                    )
                );
                for (; from < to; from++)
                {
                    stamps[from] = stamps[from] with { Offset = usual };
                }
            }
        }

        return [.. stamps.Select(stamp => stamp.Minute - (stamp.Offset ?? 0))];
    }

    /// <summary>The zone that the offsets suggest.</summary>
    public static DateTimeZone Zone(IEnumerable<Stamp> stamps)
    {
        var counts = stamps.CountBy(stamp => stamp.Offset ?? 0).ToArray();
        int[] usual =
        [
            .. counts.Where(offset => offset.Value * 100L >= counts.Max(other => other.Value)).Select(offset => offset.Key).Order(),
        ];
        return usual is [60, 120] ? TimeZones.Find("CET")! : DateTimeZone.ForOffset(Offset.FromSeconds(usual[0] * 60));
    }
}
