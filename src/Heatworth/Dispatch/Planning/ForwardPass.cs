using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>Follows the costs to go through the steps, at the store's true level, and writes down what it chooses.</summary>
internal sealed class ForwardPass(PlanningModel model, double level)
{
    private readonly UnitStates states = model.States;
    private readonly StepLines lines = new();
    private readonly Switched[] ways = new Switched[model.States.Count];
    private int state;

    public UnitPlan Plan { get; } = UnitPlan.AllOff(model.Problem);

    /// <summary>Each step's net flow into the store; null if they are not wanted.</summary>
    public double[]? Flows { get; init; }

    public double Level { get; private set; } = level;

    /// <summary>False if rounding has led it where no way goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Step(int step, Checkpoints costs, int layer)
    {
        var (left, count) = (Level * model.Retention, ListWays(step));
        var (least, chosen, reached) = (double.PositiveInfinity, -1, 0.0);
        for (var touch = model.Precision.Touch; chosen < 0 && touch < 100 * model.Precision.Slack; touch *= 10)
        {
            foreach (var (next, startCosts) in ways.AsSpan(0, count))
            {
                model.Find(step, states.LineupOf[next], lines);
                var (cost, to) = lines.Cheapest(costs[layer, next], left, touch);
                if (cost + startCosts < least - model.Precision.Same)
                {
                    (least, chosen, reached) = (cost + startCosts, next, to);
                }
            }
        }

        if (chosen >= 0)
        {
            (state, Level) = (chosen, reached);
            Plan.Write(step, states.Lineups[states.LineupOf[chosen]]);
            Flows?[step] = reached - left;
        }

        return chosen >= 0;
    }

    /// <summary>Every combination of the producers' switches, with the fewest units on first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListWays(int step)
    {
        var count = 1;
        ways[0] = default;
        for (var index = 0; index < states.Groups.Length; index++)
        {
            var group = states.Groups[index];
            var own = group.Into(step, states.Digits[state][index]);
            for (var choice = own.Length - 1; choice >= 0; choice--)
            {
                var (added, cost) = (
                    own[choice].State * states.Strides[index],
                    own[choice].Starts * group.StartCost / model.Problem.StepHours
                );
                for (var i = 0; i < count; i++)
                {
                    ways[(choice * count) + i] = new(ways[i].State + added, ways[i].StartCosts + cost);
                }
            }

            count *= own.Length;
        }

        return count;
    }

    private readonly record struct Switched(int State, double StartCosts);
}
