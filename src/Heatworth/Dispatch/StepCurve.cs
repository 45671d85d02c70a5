using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>So many kW more into the store, at this cost for each kWh.</summary>
internal readonly record struct Segment(double Width, double Slope);

/// <summary>A row of the schedule changes by so many kW for each kW of a segment that is taken.</summary>
internal readonly record struct Move(int Segment, int Row, double Rate);

/// <summary>
/// The seam of the dispatch: one step's least cost for an hour, as a function of the store's net flow. It is convex and
/// piecewise linear. One object is filled anew for each step.
/// </summary>
/// <param name="rows">How many rows of the schedule it keeps track of; 0 where only the cost matters.</param>
internal sealed class StepCurve(int rows)
{
    private Segment[] segments = new Segment[8];
    private Move[] moves = new Move[16];
    private int segmentCount;
    private int moveCount;

    /// <summary>The lowest net flow into the store, in kW.</summary>
    public double LeastFlow { get; set; }

    /// <summary>The cost at that flow.</summary>
    public double FloorCost { get; set; }

    /// <summary>Each row's kW at that flow.</summary>
    public double[] Floor { get; } = new double[rows];

    public bool HasRows => Floor.Length > 0;

    /// <summary>From the least flow upwards, so by rising slope.</summary>
    public ReadOnlySpan<Segment> Segments => segments.AsSpan(0, segmentCount);

    public ReadOnlySpan<Move> Moves => moves.AsSpan(0, moveCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        (segmentCount, moveCount) = (0, 0);
        if (HasRows)
        {
            Floor.AsSpan().Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double width, double slope)
    {
        if (segmentCount == segments.Length)
        {
            Array.Resize(ref segments, 2 * segmentCount);
        }

        segments[segmentCount++] = new(width, slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddFloor(int row, double power)
    {
        if (HasRows)
        {
            Floor[row] += power;
        }
    }

    /// <summary>Tells what the segment added last does to a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMove(int row, double rate)
    {
        if (!HasRows)
        {
            return;
        }

        if (moveCount == moves.Length)
        {
            Array.Resize(ref moves, 2 * moveCount);
        }

        moves[moveCount++] = new(segmentCount - 1, row, rate);
    }
}

/// <summary>Finds the curves of a year. An instance serves one thread.</summary>
internal interface IStepCosts
{
    static IStepCosts For(DispatchProblem problem, Store? store, ScheduleRows rows) =>
        rows.IsMeritOrder ? new MeritCosts(problem, store?.Capacity ?? 0) : new StepProgramme(problem, store, rows);

    /// <summary>False if the least loads of those units have nowhere to go.</summary>
    /// <param name="unitsOn">For each producer; read only for those with a commitment.</param>
    bool Find(int step, ReadOnlySpan<int> unitsOn, StepCurve curve);
}
