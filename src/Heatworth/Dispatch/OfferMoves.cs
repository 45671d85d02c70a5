using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>What taking each offer does to the schedule, where an offer is more than one producer's heat.</summary>
internal sealed class OfferMoves(int steps) : IDisposable
{
    private readonly PooledList<CellMove> moves = new();

    public long Bytes => moves.Bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<Move> ofStep, int step, int firstOffer)
    {
        var added = moves.Extend(ofStep.Length);
        for (var i = 0; i < added.Length; i++)
        {
            added[i] = new(firstOffer + ofStep[i].Segment, (ofStep[i].Row * steps) + step, ofStep[i].Rate);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(ReadOnlySpan<double> taken, Span<double> cells)
    {
        foreach (ref readonly var move in moves.Span)
        {
            // Rounding must not leave a negative output.
            ref var cell = ref cells[move.Cell];
            cell = double.MaxNative(cell + (taken[move.Offer] * move.Rate), 0);
        }
    }

    public void Dispose() => moves.Dispose();

    private readonly record struct CellMove(int Offer, int Cell, double Rate);
}
