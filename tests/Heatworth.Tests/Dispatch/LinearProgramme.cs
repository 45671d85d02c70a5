using Google.OrTools.LinearSolver;
using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

/// <summary>The dispatch as a general solver sees it: the judge of the tests and the peer of the benchmarks.</summary>
internal static class LinearProgramme
{
    /// <summary>The least cost. Unmet heat without a price is minimised first, and may then exceed that by the slack.</summary>
    public static (double Cost, double Unmet) Solve(DispatchProblem problem, Store store, string engine = "GLOP", double slack = 1e-9)
    {
        using var solver = Solver.CreateSolver(engine);
        solver.SuppressOutput();
        var (hours, costs, unmet) = (problem.StepHours, new List<(Variable Power, double Price)>(), new List<Variable>());
        Variable before = null;
        for (var t = 0; t < problem.Steps; t++)
        {
            var balance = solver.MakeConstraint(problem.Heating[t], problem.Heating[t]);
            foreach (var supply in problem.Producers)
            {
                costs.Add((solver.MakeNumVar(0, supply.Capacity[t], ""), supply.Heating.Cost[t]));
                balance.SetCoefficient(costs[^1].Power, 1);
            }

            unmet.Add(solver.MakeNumVar(0, problem.Heating[t], ""));
            costs.Add((unmet[t], problem.UnmetPrice ?? 0));
            var (flow, level) = (solver.MakeNumVar(-store.Capacity, store.Capacity, ""), solver.MakeNumVar(0, store.Size, ""));
            balance.SetCoefficient(unmet[t], 1);
            balance.SetCoefficient(flow, -1);
            var storage = solver.MakeConstraint(0, 0);
            storage.SetCoefficient(level, -1);
            storage.SetCoefficient(flow, hours);
            if (before is not null)
            {
                storage.SetCoefficient(before, Math.Pow(1 - store.StandingLoss, hours));
            }

            before = level;
        }

        if (problem.UnmetPrice is null)
        {
            var least = Minimise(solver, unmet.Select(power => (power, hours)));
            var limit = solver.MakeConstraint(0, least + slack);
            unmet.ForEach(power => limit.SetCoefficient(power, hours));
        }

        var cost = Minimise(solver, costs.Select(term => (term.Power, term.Price * hours)));
        return (cost, unmet.Sum(power => power.SolutionValue()) * hours);
    }

    private static double Minimise(Solver solver, IEnumerable<(Variable Variable, double Weight)> terms)
    {
        var objective = solver.Objective();
        objective.Clear();
        foreach (var (variable, weight) in terms)
        {
            objective.SetCoefficient(variable, weight);
        }

        objective.SetMinimization();
        var status = solver.Solve();
        return status == Solver.ResultStatus.OPTIMAL
            ? objective.Value()
            : throw new InvalidOperationException($"The solver says {status}.");
    }
}
