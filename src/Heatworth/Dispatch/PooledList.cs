using System.Buffers;
using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>A list in borrowed memory.</summary>
internal sealed class PooledList<T> : IDisposable
    where T : struct
{
    private T[] items = [];

    /// <summary>Lowering it forgets the last items.</summary>
    public int Count { get; set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public long Bytes => (long)items.Length * Unsafe.SizeOf<T>();

    /// <summary>Adds so many items with arbitrary contents. Spans taken earlier are no longer valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (Count + count > items.Length)
        {
            Grow(Count + count);
        }

        Count += count;
        return items.AsSpan(Count - count, count);
    }

    public void Dispose()
    {
        ArrayPool<T>.Shared.Return(items);
        (items, Count) = ([], 0);
    }

    private void Grow(int length)
    {
        var larger = ArrayPool<T>.Shared.Rent(length);
        Span.CopyTo(larger);
        ArrayPool<T>.Shared.Return(items);
        items = larger;
    }
}
