using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heatworth.Dispatch;

/// <summary>
/// One step's linear programme, solved for every net flow of the store by the parametric simplex method with bounded variables.
/// A column holds what one more kW of a variable that stands at a bound does to the totals and to each row's variable.
/// </summary>
internal sealed class Tableau
{
    /// <summary>The totals, which stand above the rows.</summary>
    public const int Flow = 0,
        Cost = 1,
        Unmet = 2,
        Shortfall = 3;

    /// <summary>For a variable that is no row of the schedule.</summary>
    public const int Unlisted = -1;

    private const int Totals = 4;
    private const double Tiny = 1e-10;

    /// <summary>After so many pivots, Bland's rule takes over, which cannot cycle.</summary>
    private const int Patience = 60;

    private readonly int stride;
    private readonly double[] rates;
    private readonly double[] values;
    private readonly Variable[] ofRows;
    private readonly Variable[] ofColumns;
    private readonly double unmetRank;
    private readonly double tolerance;
    private int rows;
    private int columns;

    /// <param name="dearest">The scale of the costs.</param>
    public Tableau(int mostRows, int mostColumns, double unmetRank, double dearest)
    {
        stride = (Totals + mostRows + Width - 1) / Width * Width;
        (rates, values) = (new double[stride * mostColumns], new double[stride]);
        (ofRows, ofColumns) = (new Variable[stride], new Variable[mostColumns]);
        (this.unmetRank, tolerance) = (unmetRank, Math.Max(dearest, 1e-30) * 1e-12);
    }

    private static int Width => Vector<double>.Count;

    /// <summary>The totals and the rows' variables, where every column's variable is at its bound.</summary>
    public double[] Values => values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        rates.AsSpan(0, stride * columns).Clear();
        values.AsSpan(0, Totals).Clear();
        (rows, columns) = (Totals, 0);
    }

    /// <summary>A variable that starts at this value, and must stay between 0 and its limit.</summary>
    /// <param name="isShortfall">It counts in <see cref="Shortfall"/>, and must come to 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddRow(double value, double limit, int output = Unlisted, bool isShortfall = false)
    {
        values[rows] = value;
        ofRows[rows] = new(limit, output, ofColumns.Length + rows) { IsShortfall = isShortfall };
        return rows++;
    }

    /// <summary>A variable that starts at 0. Of two that do as well, the one added first is used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> AddColumn(double limit, int output = Unlisted)
    {
        ofColumns[columns] = new(limit, output, columns);
        return rates.AsSpan(stride * columns++, stride);
    }

    /// <summary>False if a shortfall is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Solve(StepCurve curve)
    {
        if (values[Shortfall] > 0 && !RemoveShortfall())
        {
            return false;
        }

        Minimise(Flow);
        curve.Clear();
        (curve.LeastFlow, curve.FloorCost) = (values[Flow], values[Cost] + (values[Unmet] > Tiny ? unmetRank * values[Unmet] : 0));
        if (curve.HasRows)
        {
            ReadFloor(curve.Floor);
        }

        Trace(curve);
        return true;
    }

    private bool RemoveShortfall()
    {
        var initial = values[Shortfall];
        Minimise(Shortfall);
        foreach (ref var variable in ofRows.AsSpan(Totals, rows - Totals))
        {
            variable.Limit = variable.IsShortfall ? 0 : variable.Limit;
        }

        foreach (ref var variable in ofColumns.AsSpan(0, columns))
        {
            variable.Limit = variable.IsShortfall ? 0 : variable.Limit;
        }

        return values[Shortfall] <= initial * 1e-12;
    }

    /// <summary>The least of a total, and the least cost at that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Minimise(int total)
    {
        for (var pivots = 0; ; pivots++)
        {
            var (entering, lowers, best) = (-1, false, 0.0);
            for (var j = 0; j < columns; j++)
            {
                ref var column = ref Column(j);
                var rate = Unsafe.Add(ref column, total);

                // Heat is made rather than left unmet at the same price.
                var gain = CostRate(ref column) + (4 * tolerance * Unsafe.Add(ref column, Unmet));
                var isFirst = rate < -Tiny;
                if (isFirst || (!lowers && rate <= Tiny && gain < -tolerance))
                {
                    var score = pivots < Patience ? gain : 0;
                    if (entering < 0 || (isFirst && !lowers) || score < best || (score == best && Precedes(j, entering)))
                    {
                        (entering, lowers, best) = (j, isFirst, score);
                    }
                }
            }

            if (entering < 0)
            {
                return;
            }

            Advance(entering, Room(entering, out var leaving), leaving);
        }
    }

    /// <summary>Raises the flow the cheapest way until it can rise no more. Each pivot that moves is a segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trace(StepCurve curve)
    {
        for (var lastSlope = double.MinValue; ;)
        {
            var (entering, slope) = (-1, double.MaxValue);
            for (var j = 0; j < columns; j++)
            {
                ref var column = ref Column(j);
                if (column > Tiny)
                {
                    var candidate = Rounded(CostRate(ref column) / column);
                    if (candidate < slope || (candidate == slope && Precedes(j, entering)))
                    {
                        (entering, slope) = (j, candidate);
                    }
                }
            }

            if (entering < 0)
            {
                return;
            }

            var room = Room(entering, out var leaving);
            if (room > 0)
            {
                lastSlope = double.MaxNative(lastSlope, Math.Abs(slope) > tolerance ? slope : 0);
                curve.Add(room * Column(entering), lastSlope);
                if (curve.HasRows)
                {
                    ReadMoves(entering, curve);
                }
            }

            Advance(entering, room, leaving);
        }
    }

    /// <summary>How far a column's variable can go, and the row that stops it; -1 if its own limit does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Room(int entering, out int leaving)
    {
        ref var column = ref Column(entering);
        var (room, stopper) = (ofColumns[entering].Limit, -1);
        for (var i = Totals; i < rows; i++)
        {
            var rate = Unsafe.Add(ref column, i);
            if (Math.Abs(rate) > Tiny)
            {
                var reach = double.MaxNative(((rate < 0 ? 0 : ofRows[i].Limit) - values[i]) / rate, 0);
                if (reach < room || (reach == room && stopper >= 0 && ofRows[i].Order < ofRows[stopper].Order))
                {
                    (room, stopper) = (reach, i);
                }
            }
        }

        leaving = stopper;
        return double.IsFinite(room) ? room : throw new InvalidOperationException("A step's cost has no lower bound.");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int entering, double room, int leaving)
    {
        ref var column = ref Column(entering);
        ref var variable = ref ofColumns[entering];
        var (height, step) = ((nuint)rows, stride);
        AddScaled(ref MemoryMarshal.GetArrayDataReference(values), ref column, room, height);
        var scale = -1.0;
        if (leaving >= 0)
        {
            var inverse = 1 / Unsafe.Add(ref column, leaving);
            ref var other = ref Column(0);
            for (var left = columns; left > 0; left--, other = ref Unsafe.Add(ref other, step))
            {
                var rate = Unsafe.Add(ref other, leaving);
                if (rate != 0 && !Unsafe.AreSame(ref other, ref column))
                {
                    AddScaled(ref other, ref column, -rate * inverse, height);
                    Unsafe.Add(ref other, leaving) = -rate * inverse;
                }
            }

            (variable, ofRows[leaving], values[leaving]) = (ofRows[leaving], variable, room);
            scale = -Math.Abs(inverse);
        }

        variable.IsMirrored ^= leaving < 0 || Unsafe.Add(ref column, leaving) > 0;
        for (nuint i = 0; i < height; i += (nuint)Width)
        {
            (Vector.LoadUnsafe(ref column, i) * scale).StoreUnsafe(ref column, i);
        }

        if (leaving >= 0)
        {
            Unsafe.Add(ref column, leaving) = scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadFloor(double[] floor)
    {
        for (var i = Totals; i < rows; i++)
        {
            ofRows[i].AddTo(floor, values[i]);
        }

        for (var j = 0; j < columns; j++)
        {
            ofColumns[j].AddTo(floor, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadMoves(int entering, StepCurve curve)
    {
        ref var column = ref Column(entering);
        var perFlow = 1 / column;
        ofColumns[entering].AddMove(curve, perFlow);
        for (var i = Totals; i < rows; i++)
        {
            if (Math.Abs(Unsafe.Add(ref column, i)) > Tiny)
            {
                ofRows[i].AddMove(curve, Unsafe.Add(ref column, i) * perFlow);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Column(int index) => ref rates[index * stride];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Precedes(int column, int other) => ofColumns[column].Order < ofColumns[other].Order;

    /// <summary>Unmet heat is a total of its own, as its rank would magnify rounding a millionfold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostRate(ref double column)
    {
        var unmet = Unsafe.Add(ref column, Unmet);
        return Unsafe.Add(ref column, Cost) + (Math.Abs(unmet) > Tiny ? unmetRank * unmet : 0);
    }

    /// <summary>To 14 digits, so that equal costs stay equal by whatever pivots they were reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rounded(double slope) => BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(slope) + 32) & -64L);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(ref double sums, ref double column, double factor, nuint height)
    {
        for (nuint i = 0; i < height; i += (nuint)Width)
        {
            (Vector.LoadUnsafe(ref sums, i) + (Vector.LoadUnsafe(ref column, i) * factor)).StoreUnsafe(ref sums, i);
        }
    }

    private struct Variable(double limit, int output, int order)
    {
        public double Limit = limit;
        public readonly short Output = (short)output;
        public readonly short Order = (short)order;

        /// <summary>The tableau holds its limit less itself.</summary>
        public bool IsMirrored;

        public bool IsShortfall;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double[] floor, double value)
        {
            if (Output != Unlisted)
            {
                floor[Output] += double.MaxNative(IsMirrored ? Limit - value : value, 0);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddMove(StepCurve curve, double rate)
        {
            if (Output != Unlisted)
            {
                curve.AddMove(Output, IsMirrored ? -rate : rate);
            }
        }
    }
}
