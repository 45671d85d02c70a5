using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>
/// The dynamic programme: each state's cost to go, from the last step back to the first. It is exact until a cost has more
/// lines than <see cref="MostLines"/>, and a lower bound after that.
/// </summary>
internal sealed class BackwardPass
{
    private readonly PlanningModel model;
    private readonly UnitStates states;
    private readonly Convolution convolution;
    private readonly StepLines[] steps;
    private CostToGo[] costs;
    private CostToGo[] spares;
    private CostToGo spare;
    private double tolerance;

    public BackwardPass(PlanningModel model)
    {
        (this.model, states, convolution, spare) = (model, model.States, new(model.Precision), new(model.Precision));
        steps = [.. states.Lineups.Select(_ => new StepLines())];
        costs = [.. states.Digits.Select(_ => new CostToGo(model.Precision))];
        spares = [.. states.Digits.Select(_ => new CostToGo(model.Precision))];
    }

    public int MostLines { get; set; }

    /// <summary>Whether the last run simplified nothing.</summary>
    public bool WasExact { get; private set; }

    /// <summary>The lines that all runs have handled: a measure of time that is the same on every machine.</summary>
    public long Work { get; private set; }

    /// <summary>What the last run took off all costs to keep them small.</summary>
    public double Offset { get; private set; }

    /// <summary>Set each before a run; after it, each holds the cost from that state before the first step.</summary>
    public CostToGo this[int state] => costs[state];

    public void EndWith(ReadOnlySpan<Line> end)
    {
        foreach (var cost in costs)
        {
            cost.Set(end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int first, int last, Checkpoints checkpoints)
    {
        (WasExact, Offset) = (true, 0);
        checkpoints.Begin(first, last, MostLines);
        for (var step = last; step >= first; step--)
        {
            model.Cancellation.ThrowIfCancellationRequested();
            checkpoints.Offer(step, costs);
            PassStep(step);
            for (var group = 0; group < states.Groups.Length; group++)
            {
                Choose(step, group);
            }

            foreach (var cost in costs)
            {
                Work += cost.Count + 4;
                if (cost.Count > MostLines)
                {
                    Shorten(cost);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassStep(int step)
    {
        var less = costs[0].Lines is [.., var fullest] ? fullest.At(fullest.To) : 0;
        Offset += less;
        for (var lineup = 0; lineup < steps.Length; lineup++)
        {
            model.Find(step, lineup, steps[lineup], less);
        }

        for (var state = 0; state < costs.Length; state++)
        {
            var afterLoss = convolution.Of(costs[state].Lines, steps[states.LineupOf[state]].Lines);
            costs[state].SetBeforeLoss(afterLoss, model.Retention, model.Lowest, model.Highest);
        }
    }

    /// <summary>One producer chooses at a time, so the work grows with their number and not with their combinations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int step, int index)
    {
        var (group, stride) = (states.Groups[index], states.Strides[index]);
        var startCost = group.StartCost / model.Problem.StepHours;
        for (var state = 0; state < costs.Length; state++)
        {
            var digit = states.Digits[state][index];
            var (ways, others) = (group.Into(step, digit), state - (digit * stride));
            var best = costs[others + (ways[0].State * stride)].Lines;
            if (ways.Length == 1)
            {
                spares[state].Set(best);
            }

            foreach (var way in ways.AsSpan(1))
            {
                spare.SetLower(best, costs[others + (way.State * stride)].Lines, way.Starts * startCost);
                (spare, spares[state]) = (spares[state], spare);
                best = spares[state].Lines;
            }
        }

        (costs, spares) = (spares, costs);
    }

    /// <summary>With about the least tolerance that is enough, which is near the one that was last.</summary>
    private void Shorten(CostToGo cost)
    {
        WasExact = false;
        tolerance = Math.Max(tolerance * 0.9, 1000 * model.Precision.Same);
        for (cost.Simplify(tolerance); cost.Count > MostLines && cost.Count > Ranges(cost.Lines); cost.Simplify(tolerance))
        {
            tolerance *= 2;
        }
    }

    /// <summary>Lines cannot be joined across levels that are impossible.</summary>
    private int Ranges(ReadOnlySpan<Line> lines)
    {
        var ranges = 1;
        for (var i = 1; i < lines.Length; i++)
        {
            ranges += lines[i].From - lines[i - 1].To > model.Precision.Touch ? 1 : 0;
        }

        return ranges;
    }
}
