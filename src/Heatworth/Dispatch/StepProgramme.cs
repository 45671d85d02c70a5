using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>Writes a step's uses, producers, store and meters as a tableau that starts with all heat unmet.</summary>
internal sealed class StepProgramme : IStepCosts
{
    private const int None = -1;
    private const double Unlimited = double.PositiveInfinity;

    private readonly DispatchProblem problem;
    private readonly ScheduleRows rows;
    private readonly Store store;
    private readonly Tableau tableau;
    private readonly Producer[] producers;
    private readonly Outlet[][] outlets;
    private readonly NetMeter[] meters;
    private readonly MeterRow[] meterRows;

    /// <summary>By use: the most that it takes in this step, and the tableau's row of what it still lacks or has room for.</summary>
    private readonly (double Most, int Row)[] uses = new (double, int)[Outlet.Cooler + 1];

    public StepProgramme(DispatchProblem problem, Store? store, ScheduleRows rows)
    {
        (this.problem, this.rows, this.store) = (problem, rows, store ?? default);
        (producers, meters) = ([.. problem.Producers], [.. problem.Meters]);
        outlets = [.. producers.Select((_, index) => OutletsOf(index))];
        meterRows = new MeterRow[meters.Length];
        var columns = outlets.Sum(own => own.Length + 1) + meters.Length + 2;
        tableau = new(producers.Length + meters.Length + 4, columns, problem.UnmetRank(), problem.DearestHeat());
        uses[Outlet.Cooler] = (Unlimited, None);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Find(int step, ReadOnlySpan<int> unitsOn, StepCurve curve)
    {
        tableau.Clear();
        AddUses(step);
        for (var meter = 0; meter < meters.Length; meter++)
        {
            meterRows[meter] = new(tableau, meters[meter], step, meters[meter].Other[step] + IdleDraw(meter, step, unitsOn));
        }

        for (var producer = 0; producer < producers.Length; producer++)
        {
            AddProducer(producer, step, unitsOn);
        }

        if (store.Capacity > 0)
        {
            AddStore(step);
        }

        return tableau.Solve(curve);
    }

    private Outlet[] OutletsOf(int index)
    {
        var producer = producers[index];
        Outlet? To(int use, Service? service, int row) =>
            service is null ? null : new(use, service, [.. meters.Select((_, meter) => service.Metered?[meter])], row);
        HeatUse[] served = rows.IsPlain ? [HeatUse.Heating] : Enum.GetValues<HeatUse>();
        return
        [
            .. served
                .Select(use => To((int)use, producer.For(use), rows.Of(index, use)))
                .Append(To(Outlet.Cooler, producer.Cooler, rows.Dumped(index)))
                .OfType<Outlet>(),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUses(int step)
    {
        var (heating, hotWater) = (problem.Heating[step], problem.HotWater?[step] ?? 0);
        var demand = tableau.Values[Tableau.Unmet] = heating + hotWater;
        if (rows.IsPlain)
        {
            uses[(int)HeatUse.Heating] = (demand + store.Capacity, tableau.AddRow(demand, demand, rows.Unmet));
            return;
        }

        uses[(int)HeatUse.Heating] = (heating, heating > 0 ? tableau.AddRow(heating, Unlimited, rows.Unmet) : None);
        uses[(int)HeatUse.HotWater] = (hotWater, hotWater > 0 ? tableau.AddRow(hotWater, Unlimited, rows.Unmet) : None);
        uses[(int)HeatUse.Store] = (
            store.Capacity,
            store.Capacity is > 0 and < Unlimited ? tableau.AddRow(store.Capacity, Unlimited) : None
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double IdleDraw(int meter, int step, ReadOnlySpan<int> unitsOn)
    {
        var draw = 0.0;
        for (var producer = 0; producer < producers.Length; producer++)
        {
            if (producers[producer].Commitment?.IdleMetered?[meter] is { } taken)
            {
                draw += unitsOn[producer] * taken[step];
            }
        }

        return draw;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProducer(int index, int step, ReadOnlySpan<int> unitsOn)
    {
        var (capacity, least) = (producers[index].Capacity[step], 0.0);
        if (producers[index].Commitment is { } rules)
        {
            capacity *= (double)unitsOn[index] / rules.Units;
            least = capacity * rules.MinLoad;
            tableau.Values[Tableau.Cost] += unitsOn[index] * (rules.IdleCost?[step] ?? 0);
        }

        if (capacity <= 0)
        {
            return;
        }

        var (open, wanted) = (0, 0.0);
        foreach (var outlet in outlets[index])
        {
            if (IsOpen(outlet, step))
            {
                (open, wanted) = (open + 1, wanted + uses[outlet.Use].Most);
            }
        }

        // A capacity needs a row only where several uses could together exceed it.
        var shared =
            least > 0 ? AddLeastLoad(least, capacity)
            : open > 1 && wanted > capacity ? tableau.AddRow(capacity, Unlimited)
            : None;
        foreach (var outlet in outlets[index])
        {
            if (IsOpen(outlet, step))
            {
                var column = AddOutlet(outlet, step, shared == None ? capacity : Unlimited);
                Lower(column, shared);
                column[Tableau.Shortfall] = least > 0 ? -1 : 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOpen(Outlet outlet, int step) => uses[outlet.Use].Most > 0 && outlet.Service.IsAllowed(step);

    /// <summary>The row is what the outlets lack of the least load plus a variable for the load above it.</summary>
    private int AddLeastLoad(double least, double capacity)
    {
        var row = tableau.AddRow(least, Unlimited, isShortfall: true);
        tableau.Values[Tableau.Shortfall] += least;
        var above = tableau.AddColumn(capacity - least);
        above[row] = above[Tableau.Shortfall] = 1;
        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> AddOutlet(Outlet outlet, int step, double limit)
    {
        var column = tableau.AddColumn(limit, outlet.Row);
        column[Tableau.Cost] = outlet.Service.Cost[step];
        column[Tableau.Flow] = outlet.Use == (int)HeatUse.Store ? 1 : 0;
        column[Tableau.Unmet] = outlet.Use < (int)HeatUse.Store ? -1 : 0;
        Lower(column, uses[outlet.Use].Row);
        for (var meter = 0; meter < meterRows.Length; meter++)
        {
            if (outlet.Metered[meter] is { } taken)
            {
                meterRows[meter].Charge(column, taken[step]);
            }
        }

        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddStore(int step)
    {
        var (heating, hotWater) = (uses[(int)HeatUse.Heating], uses[(int)HeatUse.HotWater]);
        if (rows.IsPlain)
        {
            AddDischarge(heating.Row, None);
            var charge = tableau.AddColumn(store.Capacity);
            charge[heating.Row] = charge[Tableau.Flow] = charge[Tableau.Unmet] = 1;
            return;
        }

        var heats = heating.Most > 0 && store.ServesHeating?[step] != 0;
        var warms = hotWater.Most > 0 && store.ServesHotWater?[step] != 0;
        var shared = heats && warms && heating.Most + hotWater.Most > store.Capacity ? tableau.AddRow(store.Capacity, Unlimited) : None;
        if (warms)
        {
            AddDischarge(hotWater.Row, shared);
        }

        if (heats)
        {
            AddDischarge(heating.Row, shared);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddDischarge(int useRow, int sharedRow)
    {
        var column = tableau.AddColumn(sharedRow == None ? store.Capacity : Unlimited);
        column[useRow] = column[Tableau.Flow] = column[Tableau.Unmet] = -1;
        Lower(column, sharedRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Lower(Span<double> column, int row)
    {
        if (row != None)
        {
            column[row] = -1;
        }
    }

    /// <summary>A way for a producer's heat to go: to a <see cref="HeatUse"/> or to its cooler.</summary>
    /// <param name="Row">In the schedule.</param>
    private sealed record Outlet(int Use, Service Service, double[]?[] Metered, int Row)
    {
        public const int Cooler = 3;
    }
}
