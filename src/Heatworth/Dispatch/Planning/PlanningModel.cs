using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch.Planning;

/// <summary>A problem as the backward and the forward pass see it. Levels are in kW over one step, and costs for an hour.</summary>
internal sealed class PlanningModel
{
    private readonly IStepCosts costs;
    private readonly StepCurve curve = new(0);

    public PlanningModel(DispatchProblem problem, Store? store, CancellationToken cancellation)
    {
        (Problem, States, Cancellation) = (problem, new(problem), cancellation);
        costs = IStepCosts.For(problem, store, new(problem, store));
        var room = (store?.Size ?? 0) / problem.StepHours;
        var span = Math.Max(room, Vectors.LargestMagnitude(problem.Demand()));
        Precision = new(span > 0 ? span : 1, Math.Max(problem.DearestHeat(), 1e-30));
        (Lowest, Highest) = (-Precision.Slack, room + Precision.Slack);

        // A store that keeps less than this for one step keeps nothing that counts.
        Retention = Math.Max(store?.Retention(problem.StepHours) ?? 1, 1e-12);
    }

    public DispatchProblem Problem { get; }

    public UnitStates States { get; }

    public CancellationToken Cancellation { get; }

    public Precision Precision { get; }

    public double Lowest { get; }

    public double Highest { get; }

    public double Retention { get; }

    /// <summary>The cost to go where heat that is left is worth nothing.</summary>
    public Line[] FreeEnd => [new(Lowest, Highest, 0, 0)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Find(int step, int lineup, StepLines lines, double less = 0) =>
        lines.Set(costs.Find(step, States.Lineups[lineup], curve) ? curve : null, Highest - Lowest, less);
}
