using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>All that a store's dispatch needs and that its size does not change.</summary>
internal sealed class YearOfOffers : IDisposable
{
    private const double Negligible = 1e-150;

    private readonly Pooled<double> floor;
    private readonly Pooled<double> needs;
    private readonly Pooled<double> decay;
    private int[]? ranks;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public YearOfOffers(int steps, int rows, double retention)
    {
        Retention = retention;
        (floor, needs, decay) = (new(rows * steps), new(steps), new(steps));
        var (left, scale) = (1.0, new SlopeScale(retention));
        decay.Array[0] = 1;
        for (var t = 1; t < steps; t++, scale.Advance())
        {
            decay.Array[t] = left = left < Negligible ? 0 : left * retention;
        }

        LastScale = scale;
    }

    public double Retention { get; }

    public SlopeScale LastScale { get; }

    /// <summary>The schedule's cells where the store gives all that it can in every step.</summary>
    public Span<double> Floor => floor.Span;

    /// <summary>In order of their steps.</summary>
    public PooledList<Offer> Offers { get; } = new();

    /// <summary>Null if each offer is one producer's heat, and names its cell of the schedule.</summary>
    public OfferMoves? Moves { get; private init; }

    /// <summary>The kW that the store gives at the floor, which offers of that step or of earlier ones must meet.</summary>
    public Span<double> Needs => needs.Span;

    /// <summary>The share of stored heat that is left after so many steps.</summary>
    public ReadOnlySpan<double> Decay => decay.Span;

    public bool IsRanked => ranks is not null;

    public int[] Ranks => LazyInitializer.EnsureInitialized(ref ranks, () => OfferRanks.Of(Offers.Span));

    public long Bytes => (sizeof(double) * (floor.Array.Length + (2L * needs.Array.Length))) + Offers.Bytes + (Moves?.Bytes ?? 0);

    /// <summary>Each segment of each step's curve is an offer. Null if some step has no curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static YearOfOffers? Of(int steps, int rows, double retention, Func<int, StepCurve, bool> find)
    {
        var year = new YearOfOffers(steps, rows, retention) { Moves = new(steps) };
        var (curve, scale) = (new StepCurve(rows), new SlopeScale(retention));
        for (var t = 0; t < steps; t++, scale.Advance())
        {
            if (!find(t, curve))
            {
                year.Dispose();
                return null;
            }

            year.needs.Array[t] = -curve.LeastFlow;
            for (var row = 0; row < rows; row++)
            {
                year.floor.Array[(row * steps) + t] = curve.Floor[row];
            }

            var first = year.Offers.Count;
            var segments = curve.Segments;
            var offers = year.Offers.Extend(segments.Length);
            year.Moves.Add(curve.Moves, t, first);
            for (var i = 0; i < segments.Length; i++)
            {
                // Backwards, since the later of two equal offers wins and segments must be taken in their order.
                offers[^(i + 1)] = new()
                {
                    Slope = scale.Slope(segments[i].Slope),
                    Power = segments[i].Width,
                    Step = t,
                    Cell = first + i,
                };
            }
        }

        return year;
    }

    public void Dispose()
    {
        floor.Dispose();
        needs.Dispose();
        decay.Dispose();
        Offers.Dispose();
        Moves?.Dispose();
    }
}
