using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>
/// The one forward pass that dispatches a store. Each step opens its offers, commits the cheapest open ones to meet its
/// need, and drops the dearest of those that would overfill the store. Amounts are in kW over one step.
/// </summary>
internal static class StoreSweep
{
    /// <summary>A need that rounding leaves over must not commit an old offer, of which little may be left but the cost.</summary>
    private const double Rounding = 1e-13;

    /// <summary>Fills the cells with the cheapest year.</summary>
    /// <param name="carried">The level at which the year starts and ends; null to start empty and end anywhere.</param>
    /// <returns>How the cost changes with <paramref name="carried"/>.</returns>
    public static double Run(YearOfOffers year, double room, double? carried, Span<double> cells)
    {
        using var amounts = new Pooled<double>(year.Moves is null ? 0 : year.Offers.Count);
        var taken = year.Moves is null ? cells : amounts.Span;

        // Only a large store leaves so many offers open that ranking them pays. Both ways give the same schedule.
        var slope = (year.IsRanked ? null : WithFew(year, room, carried, cells, taken)) ?? WithRanked(year, room, carried, cells, taken);
        year.Moves?.Apply(taken, cells);
        return slope;
    }

    /// <summary>Adds the committed offers to <paramref name="taken"/>. Null if <paramref name="open"/> ran out of room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? TryRun<TOpen>(YearOfOffers year, double room, double? carried, TOpen open, Span<double> taken)
        where TOpen : IOpenOffers, allows ref struct
    {
        ReadOnlySpan<Offer> offers = year.Offers.Span;
        ReadOnlySpan<double> needs = year.Needs;
        var decay = year.Decay;
        var (retention, lowestLevel, highestLevel, next) = (year.Retention, carried ?? 0, carried ?? 0, 0);

        // Heat at the start is worth what it is at the end, held between the slopes at which the store runs empty and full.
        var (leastWorth, mostWorth) = carried is null ? (0, 0) : (long.MinValue, long.MaxValue);
        for (var t = 0; t < needs.Length; t++)
        {
            highestLevel = (highestLevel * retention) - needs[t];
            for (; next < offers.Length && offers[next].Step == t; next++)
            {
                highestLevel += offers[next].Power;
                if (!open.TryAdd(offers[next], next))
                {
                    return null;
                }
            }

            var need = needs[t] - (lowestLevel * retention);
            lowestLevel = double.MaxNative(-need, 0);
            var (committed, dropped) = (Commit(ref open, need, t, decay, taken), long.MaxValue);
            if (highestLevel > room)
            {
                dropped = Drop(ref open, highestLevel - room, t, decay);
                highestLevel = room;
            }

            if (leastWorth < mostWorth)
            {
                (leastWorth, mostWorth) = (Math.Clamp(committed, leastWorth, mostWorth), Math.Clamp(dropped, leastWorth, mostWorth));
            }
        }

        if (carried is { } level)
        {
            var worth = Refill(ref open, level - lowestLevel, room, decay, taken);
            var atStart = Math.Min(Math.Max(worth, leastWorth), mostWorth);
            return year.LastScale.Cost(worth) - (retention * new SlopeScale(retention).Cost(atStart));
        }

        // Heat left at the year's end is worth nothing, so only what is paid for being made is still taken.
        for (; !open.IsEmpty && open.Cheapest.Slope < 0; open.RemoveCheapest())
        {
            taken[open.Cheapest.Cell] += open.Cheapest.Power;
        }

        return 0;
    }

    private static double? WithFew(YearOfOffers year, double room, double? carried, Span<double> cells, Span<double> taken)
    {
        using var run = new Pooled<Offer>(year.Offers.Count + 1);
        Reset(year, cells, taken);
        return TryRun(year, room, carried, new FewOffers(run.Span), taken);
    }

    private static double WithRanked(YearOfOffers year, double room, double? carried, Span<double> cells, Span<double> taken)
    {
        using var byRank = new Pooled<Offer>(year.Offers.Count);
        using var words = new Pooled<ulong>(RankedOffers.Words(year.Offers.Count));
        Reset(year, cells, taken);
        return TryRun(year, room, carried, new RankedOffers(year.Ranks, byRank.Span, words.Span), taken)!.Value;
    }

    private static void Reset(YearOfOffers year, Span<double> cells, Span<double> taken)
    {
        year.Floor.CopyTo(cells);
        if (year.Moves is not null)
        {
            taken.Clear();
        }
    }

    /// <summary>Raises the last step's level, and returns the slope at which it then stands.</summary>
    private static long Refill<TOpen>(ref TOpen open, double need, double room, ReadOnlySpan<double> decay, Span<double> taken)
        where TOpen : IOpenOffers, allows ref struct
    {
        // What is paid for being made, and has leaked away by now, does not raise the level.
        var last = decay.Length - 1;
        while (!open.IsEmpty && open.Cheapest.Slope < 0 && open.Cheapest.Power * decay[last - open.Cheapest.Step] <= room * Rounding)
        {
            taken[open.Cheapest.Cell] += open.Cheapest.Power;
            open.RemoveCheapest();
        }

        var committed = Commit(ref open, need, last, decay, taken);
        return committed != long.MinValue ? committed
            : open.IsEmpty ? 0
            : open.Cheapest.Slope;
    }

    /// <returns>The slope of the dearest offer that it took.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Commit<TOpen>(ref TOpen open, double need, int step, ReadOnlySpan<double> decay, Span<double> taken)
        where TOpen : IOpenOffers, allows ref struct
    {
        var slope = long.MinValue;
        for (var met = need * Rounding; need > met && !open.IsEmpty; open.RemoveCheapest())
        {
            ref var offer = ref open.Cheapest;
            var kept = decay[step - offer.Step];
            slope = offer.Slope;
            if (offer.Power * kept > need)
            {
                var part = need / kept;
                taken[offer.Cell] += part;
                offer.Power -= part;
                break;
            }

            taken[offer.Cell] += offer.Power;
            need -= offer.Power * kept;
        }

        return slope;
    }

    /// <returns>The slope of the cheapest offer that it cut.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Drop<TOpen>(ref TOpen open, double excess, int step, ReadOnlySpan<double> decay)
        where TOpen : IOpenOffers, allows ref struct
    {
        var slope = long.MaxValue;
        for (; !open.IsEmpty; open.RemoveDearest())
        {
            ref var offer = ref open.Dearest;
            var kept = decay[step - offer.Step];
            slope = offer.Slope;
            if (offer.Power * kept > excess)
            {
                offer.Power -= excess / kept;
                break;
            }

            excess -= offer.Power * kept;
        }

        return slope;
    }
}
