using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>A step's curve in the plain case: the least loads of the units that are on, and then the merit order.</summary>
internal sealed class MeritCosts : IStepCosts
{
    private readonly Merit[] merits;
    private readonly Commitment?[] rules;
    private readonly double[] demand;
    private readonly double capacity;
    private readonly Rung[] ladder;
    private readonly NetMeter[] meters;
    private int sortedStep = -1;

    /// <summary>For the sorted step. No producer takes anything at a meter.</summary>
    private double bills;

    /// <param name="capacity">The store's.</param>
    public MeritCosts(DispatchProblem problem, double capacity)
    {
        (demand, this.capacity, meters) = (problem.Demand(), capacity, [.. problem.Meters]);
        merits = [.. problem.Producers.Select(MeritOrder.MeritOf)];
        rules = [.. problem.Producers.Select(producer => producer.Commitment), null];
        ladder = [.. rules.Select((_, row) => new Rung { Row = row })];
        ladder[^1].Cost = problem.UnmetRank();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Find(int step, ReadOnlySpan<int> unitsOn, StepCurve curve)
    {
        if (step != sortedStep)
        {
            Sort(step);
        }

        curve.Clear();
        var (flow, cost) = (-demand[step], bills);
        foreach (ref var rung in ladder.AsSpan())
        {
            if (rules[rung.Row] is { } own)
            {
                var on = unitsOn[rung.Row];
                var least = on * rung.Capacity * own.MinLoad;
                (flow, cost) = (flow + least, cost + (least * rung.Cost) + (on * (own.IdleCost?[step] ?? 0)));
                rung.Spare = on * rung.Capacity * (1 - own.MinLoad);
                curve.AddFloor(rung.Row, least);
            }
        }

        if (flow > capacity + (1e-12 * demand[step]))
        {
            return false;
        }

        curve.LeastFlow = double.MaxNative(flow, -capacity);
        var (lacking, room) = (curve.LeastFlow - flow, capacity - curve.LeastFlow);
        foreach (ref readonly var rung in ladder.AsSpan())
        {
            var needed = double.MinNative(lacking, rung.Spare);
            var width = double.MinNative(rung.Spare - needed, room);
            (lacking, room, cost) = (lacking - needed, room - width, cost + (needed * rung.Cost));
            curve.AddFloor(rung.Row, needed);
            if (width > 0)
            {
                curve.Add(width, rung.Cost);
                curve.AddMove(rung.Row, 1);
            }
        }

        curve.FloorCost = cost;
        return true;
    }

    /// <summary>By insertion, as the order seldom changes from one step to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sort(int step)
    {
        (sortedStep, bills) = (step, 0);
        foreach (var meter in meters)
        {
            bills += meter.Bill(step, meter.Other[step]);
        }

        for (var i = 0; i < ladder.Length; i++)
        {
            var (rung, place) = (ladder[i], i);
            if (rung.Row < merits.Length)
            {
                (rung.Spare, rung.Cost) = (merits[rung.Row].Capacity[step], merits[rung.Row].Cost[step]);
                rung.Capacity = rules[rung.Row] is { } own ? rung.Spare / own.Units : 0;
            }
            else
            {
                rung.Spare = demand[step];
            }

            for (; place > 0 && ladder[place - 1].ComesAfter(rung); place--)
            {
                ladder[place] = ladder[place - 1];
            }

            ladder[place] = rung;
        }
    }

    /// <summary>A producer, or unmet heat in the last row.</summary>
    private struct Rung
    {
        public int Row;
        public double Cost;

        /// <summary>Of one unit.</summary>
        public double Capacity;

        /// <summary>The kW that it can give above its least load.</summary>
        public double Spare;

        public readonly bool ComesAfter(in Rung other) => Cost > other.Cost || (Cost == other.Cost && Row > other.Row);
    }
}
