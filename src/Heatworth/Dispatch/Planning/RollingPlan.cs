namespace Heatworth.Dispatch.Planning;

/// <summary>A year that is planned anew each noon, knowing only so many steps. Heat left after them is worth nothing.</summary>
internal static class RollingPlan
{
    private const int MostLines = 256;

    public static Schedule Run(DispatchProblem problem, Store? store, int foresight, CancellationToken cancellation)
    {
        var model = new PlanningModel(problem, store, cancellation);
        using var planner = new Planner(model) { Backward = { MostLines = MostLines } };
        var walk = new ForwardPass(model, 0) { Flows = new double[problem.Steps] };

        // A unit must not be started without seeing that its heat has somewhere to go for all of its least run.
        var day = (int)Math.Round(24 / problem.StepHours);
        var horizon = Math.Max(foresight, day + problem.Producers.Select(p => p.Commitment?.MinRunSteps - 1 ?? 0).DefaultIfEmpty().Max());
        for (var (first, noon) = (0, day / 2); first < problem.Steps; first = noon, noon += day)
        {
            planner.LookAhead(first, Math.Min(first + horizon, problem.Steps) - 1, model.FreeEnd);
            if (!planner.Walk(walk, noon - 1))
            {
                throw new InvalidOperationException($"The plan from step {first} has no way on.");
            }
        }

        using var year = PreparedYear.Of(problem, store, walk.Plan)!;
        return year.Following(walk.Flows);
    }
}
