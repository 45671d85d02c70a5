using Google.OrTools.LinearSolver;
using Heatworth.Demands;
using Heatworth.Dispatch;
using Heatworth.Ledgers;

namespace Heatworth.Tests.Dispatch;

/// <summary>The dispatch as a general solver sees it: the judge of the tests and the peer of the benchmarks.</summary>
internal sealed class LinearProgramme : IDisposable
{
    private const double Unlimited = double.PositiveInfinity;

    private readonly Solver solver;
    private readonly DispatchProblem problem;
    private readonly List<(Variable Variable, double Weight)> costs = [];
    private readonly List<(Variable Variable, double Weight)> unmet = [];

    /// <summary>By use and step: all that serves it, less the store's intake for the store.</summary>
    private readonly Constraint[][] balances;

    /// <summary>By meter and step: what is bought, less what is sold and taken.</summary>
    private readonly Constraint[][] meters;

    /// <param name="engine">GLOP or CLP, or SCIP or CBC where units start and stop.</param>
    public LinearProgramme(DispatchProblem problem, Store? store, string engine = "GLOP")
    {
        (this.problem, solver) = (problem, Solver.CreateSolver(engine));
        solver.SuppressOutput();
        balances = [Demand(problem.Heating), Demand(problem.HotWater ?? new double[problem.Steps]), EachStep(_ => Equal(0))];
        meters = [.. problem.Meters.Select(meter => EachStep(t => Meter(meter, t)))];
        foreach (var producer in problem.Producers)
        {
            AddProducer(producer);
        }

        if (store is { Size: > 0 } sized)
        {
            AddStore(sized);
        }
    }

    private double Hours => problem.StepHours;

    public static (double Cost, double Unmet) Solve(DispatchProblem problem, Store? store, string engine = "GLOP")
    {
        using var programme = new LinearProgramme(problem, store, engine);
        return programme.Solve();
    }

    /// <summary>The least cost. Unmet heat without a price is minimised first, and may then exceed that by a little.</summary>
    public (double Cost, double Unmet) Solve()
    {
        if (problem.UnmetPrice is null)
        {
            var limit = solver.MakeConstraint(0, Minimise(unmet) + 1e-9);
            unmet.ForEach(term => limit.SetCoefficient(term.Variable, term.Weight));
        }

        var cost = Minimise([.. costs, .. unmet.Select(term => (term.Variable, term.Weight * (problem.UnmetPrice ?? 0)))]);
        return (cost, unmet.Sum(term => term.Variable.SolutionValue() * term.Weight));
    }

    /// <summary>At the first meter.</summary>
    public void AddBattery(double size, double capacity, double efficiency)
    {
        var levels = EachStep(_ => Amount(size));
        for (var t = 0; t < problem.Steps; t++)
        {
            var (charge, discharge) = (Amount(Unlimited), Amount(Unlimited));
            Require(0, capacity, (charge, 1), (discharge, 1));
            Require(0, 0, (levels[t], -1), (t > 0 ? levels[t - 1] : null, 1), (charge, efficiency * Hours), (discharge, -Hours));
            meters[0][t].SetCoefficient(charge, -1);
            meters[0][t].SetCoefficient(discharge, 1);
        }
    }

    public void Dispose() => solver.Dispose();

    private Constraint[] Demand(double[] load) =>
        EachStep(t =>
        {
            unmet.Add((Amount(load[t]), Hours));
            return Require(load[t], load[t], (unmet[^1].Variable, 1));
        });

    private Constraint Meter(NetMeter meter, int t) =>
        Require(
            meter.Other[t],
            meter.Other[t],
            (Priced(Amount(Unlimited), meter.Buy[t]), 1),
            (Priced(Amount(Unlimited), -meter.Sell[t]), -1)
        );

    private void AddProducer(Producer producer)
    {
        var on = producer.Commitment is null ? null : AddUnits(producer.Commitment, producer.Capacity);
        Service[] services = [producer.Heating, producer.HotWater, producer.Store, producer.Cooler];
        for (var t = 0; t < problem.Steps; t++)
        {
            List<(Variable, double)> made = [];
            foreach (var (use, service) in services.Index().Where(served => served.Item is not null && served.Item.Allowed?[t] != 0))
            {
                var heat = Priced(Amount(producer.Capacity[t]), service.Cost[t]);
                balances.ElementAtOrDefault(use)?[t].SetCoefficient(heat, 1);
                Draw(heat, service.Metered, t);
                made.Add((heat, 1));
            }

            if (producer.Commitment is { } rules)
            {
                var each = producer.Capacity[t] / rules.Units;
                Require(-Unlimited, 0, [.. made, (on[t], -each)]);
                Require(0, Unlimited, [.. made, (on[t], -each * rules.MinLoad)]);
            }
            else
            {
                Require(0, producer.Capacity[t], [.. made]);
            }
        }
    }

    private Variable[] AddUnits(Commitment rules, double[] capacity)
    {
        var on = EachStep(t => Priced(solver.MakeIntVar(0, capacity[t] > 0 ? rules.Units : 0, ""), rules.IdleCost?[t] ?? 0));
        var starts = EachStep(_ => Priced(Amount(rules.Units), rules.StartCost / Hours));
        for (var t = 0; t < problem.Steps; t++)
        {
            Draw(on[t], rules.IdleMetered, t);
            Require(0, Unlimited, (starts[t], 1), (on[t], -1), (t > 0 ? on[t - 1] : null, 1));
            var running = Enumerable.Range(0, t + 1).Reverse().Take(rules.MinRunSteps).TakeWhile(step => capacity[step] > 0);
            Require(0, Unlimited, [(on[t], 1), .. running.Select(step => (starts[step], -1.0))]);
        }

        return on;
    }

    private void AddStore(Store store)
    {
        var levels = EachStep(_ => Amount(store.Size));
        var start = Amount(store.CarriesOver ? store.Size : 0);
        Require(0, 0, (start, 1), (store.CarriesOver ? levels[^1] : null, -1));
        for (var t = 0; t < problem.Steps; t++)
        {
            var intake = Amount(store.Capacity);
            var heating = Amount(store.ServesHeating?[t] == 0 ? 0 : Unlimited);
            var hotWater = Amount(store.ServesHotWater?[t] == 0 ? 0 : Unlimited);
            balances[0][t].SetCoefficient(heating, 1);
            balances[1][t].SetCoefficient(hotWater, 1);
            balances[2][t].SetCoefficient(intake, -1);
            Require(0, store.Capacity, (heating, 1), (hotWater, 1));
            var before = (t > 0 ? levels[t - 1] : start, Math.Pow(1 - store.StandingLoss, Hours));
            Require(0, 0, (levels[t], -1), before, (intake, Hours), (heating, -Hours), (hotWater, -Hours));
        }
    }

    private void Draw(Variable variable, IReadOnlyList<double[]> metered, int t)
    {
        foreach (var (meter, taken) in meters.Zip(metered ?? []))
        {
            meter[t].SetCoefficient(variable, -taken?[t] ?? 0);
        }
    }

    private T[] EachStep<T>(Func<int, T> make) => [.. Enumerable.Range(0, problem.Steps).Select(make)];

    private Variable Amount(double most) => solver.MakeNumVar(0, most, "");

    private Variable Priced(Variable variable, double hourly)
    {
        costs.Add((variable, hourly * Hours));
        return variable;
    }

    private Constraint Equal(double value) => Require(value, value);

    private Constraint Require(double least, double most, params (Variable Variable, double Weight)[] terms)
    {
        var constraint = solver.MakeConstraint(least, most);
        foreach (var (variable, weight) in terms.Where(term => term.Variable is not null))
        {
            constraint.SetCoefficient(variable, weight);
        }

        return constraint;
    }

    private double Minimise(List<(Variable Variable, double Weight)> terms)
    {
        var objective = solver.Objective();
        objective.Clear();
        terms.ForEach(term => objective.SetCoefficient(term.Variable, term.Weight));
        objective.SetMinimization();
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        var status = solver.IsMip() ? solver.Solve(parameters) : solver.Solve();
        return status == Solver.ResultStatus.OPTIMAL
            ? objective.Value()
            : throw new InvalidOperationException($"The solver says {status}.");
    }
}
