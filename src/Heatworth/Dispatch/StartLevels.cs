namespace Heatworth.Dispatch;

/// <summary>The levels from which a store can get through a year, in kW over one step.</summary>
internal readonly record struct StartLevels(double Lowest, double Highest)
{
    /// <summary>Null if there are none, as where units that must run would overfill it.</summary>
    /// <param name="carriesOver">It must end as it starts; otherwise it starts empty.</param>
    public static StartLevels? Of(YearOfOffers year, double room, bool carriesOver)
    {
        var (lowest, highest) = (0.0, carriesOver ? room : 0);
        var slack = 1e-9 * Math.Max(room, Vectors.LargestMagnitude(year.Needs));

        // From a start x, the level can be from max(kept × x + drained, floor) to min(kept × x + filled, ceiling).
        var (kept, drained, filled, floor, ceiling) = (1.0, 0.0, 0.0, 0.0, room);
        var (next, isPossible) = (0, true);
        void RequireAtMost(double factor, double bound)
        {
            if (factor * (factor > 0 ? highest : lowest) > bound + slack)
            {
                isPossible &= factor * (factor > 0 ? lowest : highest) <= bound + slack;
                var limit = Math.Clamp(bound / factor, lowest, highest);
                (lowest, highest) = factor > 0 ? (lowest, limit) : (limit, highest);
            }
        }

        ReadOnlySpan<Offer> offers = year.Offers.Span;
        for (var t = 0; t < year.Needs.Length && isPossible; t++)
        {
            var (least, most) = (-year.Needs[t], -year.Needs[t]);
            for (; next < offers.Length && offers[next].Step == t; next++)
            {
                most += offers[next].Power;
            }

            kept = kept < 1e-150 ? 0 : kept * year.Retention;
            (drained, filled) = ((drained * year.Retention) + least, (filled * year.Retention) + most);
            (floor, ceiling) = (Math.Max((floor * year.Retention) + least, 0), Math.Min((ceiling * year.Retention) + most, room));
            isPossible &= floor <= room + slack && ceiling >= -slack;
            RequireAtMost(kept, room - drained);
            RequireAtMost(-kept, filled);
        }

        if (carriesOver && isPossible)
        {
            RequireAtMost(1, ceiling);
            RequireAtMost(-1, -floor);
            RequireAtMost(1 - kept, filled);
            RequireAtMost(kept - 1, -drained);
        }

        return isPossible ? new(lowest, highest) : null;
    }
}
