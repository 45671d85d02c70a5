using Heatworth.Dispatch;
using Heatworth.Dispatch.Planning;

namespace Heatworth.Tests.Dispatch;

public class PlanningTests
{
    private const int Steps = 9;

    [Fact]
    public void Units_with_one_use_cost_what_the_mixed_integer_solver_finds() =>
        Seeds.ForEach(400, draw => Assert.True(IsProven(draw.WithUnits(draw.Plain()), draw.Store())), Steps);

    [Fact]
    public void Units_with_two_uses_meters_and_coolers_cost_what_the_mixed_integer_solver_finds() =>
        Seeds.ForEach(300, draw => Assert.True(IsProven(draw.WithUnits(draw.General()), draw.WarmStore())), Steps);

    /// <summary>A store that loses next to nothing in a few steps is as good at any level, which can leave the proof open.</summary>
    [Fact]
    public void Units_with_carry_over_cost_what_the_mixed_integer_solver_finds()
    {
        var open = 0;
        Seeds.ForEach(300, draw => open += IsProven(AnyUnits(draw), draw.WarmStore() with { CarriesOver = true }) ? 0 : 1, Steps);
        Assert.InRange(open, 0, 6);
    }

    [Fact]
    public void Simplified_costs_still_bound_the_optimum_and_are_refined() =>
        Seeds.ForEach(200, draw => Assert.True(IsProven(AnyUnits(draw), draw.Store() with { Size = 9 }, firstLines: 2)), Steps);

    [Fact]
    public void Foresight_keeps_every_rule_and_never_beats_knowing_the_whole_year() => Seeds.ForEach(200, draw =>
        {
            var (problem, store) = (AnyUnits(draw) with { StepHours = 6, UnmetPrice = 50 }, draw.WarmStore());
            using Schedule rolling = Dispatcher.Cheapest(problem with { Foresight = 6 }, store),
                farSighted = Dispatcher.Cheapest(problem with { Foresight = 20 }, store),
                known = Dispatcher.Cheapest(problem, store);
            Rules.AssertKept(problem, store, rolling, 1e-6);
            Assert.True(rolling.Cost() >= known.Cost() - known.Gap - 1e-5);
            Assert.Equal(known.Cost(), farSighted.Cost(), known.Gap.Value + 1e-4);
        });

    [Theory]
    [InlineData(36, 0)]
    [InlineData(48, 5)]
    public void A_store_is_filled_only_for_what_was_in_sight_at_the_last_noon(int hours, double stored)
    {
        var (load, cost) = (new double[72], Enumerable.Repeat(9.0, 72).ToArray());
        (cost[20], load[50]) = (1, 5);
        var problem = new DispatchProblem(load, 1, [new([.. load.Select(_ => 10.0)], cost)]) { Foresight = hours };
        using var schedule = Dispatcher.Cheapest(problem, new(10, 10, 0));
        Assert.Equal(stored, schedule.Output(0)[20], 1e-8);
        Assert.Null(schedule.Gap);
    }

    [Fact]
    public void Checkpoints_lead_to_the_plan_that_keeping_every_step_does()
    {
        var model = new PlanningModel(SyntheticPlant.Year([SyntheticPlant.Engine], 700), SyntheticPlant.Tank, default);
        double[] UnitsOn(int linesKept)
        {
            using var planner = new Planner(model, linesKept) { Backward = { MostLines = 10_000 } };
            var walk = new ForwardPass(model, 0);
            planner.LookAhead(0, 699, model.FreeEnd);
            Assert.True(planner.Walk(walk, 699));
            return walk.Plan.UnitsOn[0];
        }

        Assert.Contains(1, UnitsOn(1 << 20));
        Assert.Equal(UnitsOn(1 << 20), UnitsOn(100));
    }

    [Theory]
    [InlineData(1, 3, 4)]
    [InlineData(6, 1, 7)]
    [InlineData(4, 3, 35)]
    public void Equal_units_are_counted_rather_than_named(int units, int leastRun, int states)
    {
        var rules = new Commitment(units, 0.5, 1, leastRun);
        Assert.Equal(states, new UnitGroup(0, rules, [1]).Count);
        Assert.Equal(states * states, UnitStates.CountOf([rules, null, rules]));
    }

    [Fact]
    public void Two_equal_units_cost_what_two_producers_of_one_unit_do()
    {
        var pair = SyntheticPlant.Year([SyntheticPlant.Engine with { Units = 2 }], 500);
        var half = pair.Producers[0] with { Capacity = [.. pair.Heating.Select(_ => 2100.0)], Commitment = SyntheticPlant.Engine };
        using Schedule counted = Dispatcher.Cheapest(pair, SyntheticPlant.Tank),
            named = Dispatcher.Cheapest(pair with { Producers = [half, half, pair.Producers[1]] }, SyntheticPlant.Tank);
        Assert.Equal(named.Cost(), counted.Cost(), named.Gap.Value + counted.Gap.Value + 1e-6);
        Assert.InRange(counted.Starts(0), 2, 100);
    }

    [Fact]
    public void A_held_plan_is_dispatched_anew_unless_its_heat_has_nowhere_to_go()
    {
        var problem = SyntheticPlant.Year([SyntheticPlant.Engine], 500);
        using var planned = Dispatcher.Cheapest(problem, SyntheticPlant.Tank);
        var colder = problem with { Heating = [.. problem.Heating.Select(load => load * 1.1)] };
        using var held = Dispatcher.WithPlan(colder, SyntheticPlant.Tank, planned.Plan);
        Rules.AssertKept(colder, SyntheticPlant.Tank, held, 1e-5);
        Assert.Equal(planned.UnitsOn(0), held.UnitsOn(0));
        Assert.Null(Dispatcher.WithPlan(problem with { Heating = new double[500] }, SyntheticPlant.Tank, planned.Plan));
    }

    [Fact]
    public void Too_many_states_are_refused_and_a_pass_can_be_cancelled()
    {
        var many = SyntheticPlant.Year([SyntheticPlant.Engine with { Units = 6, MinRunSteps = 8 }], 24);
        Assert.Throws<ArgumentOutOfRangeException>(() => Dispatcher.Cheapest(many, null));
        var few = SyntheticPlant.Year([SyntheticPlant.Engine], 24);
        Assert.Throws<OperationCanceledException>(() => ProvenPlan.Find(few, null, new(canceled: true)));
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(0.7, 12e3, false, false)]
    [InlineData(0.7, 12e3, false, true)]
    [InlineData(1, 12e3, true, false)]
    [InlineData(0.7, 3e6, false, true)]
    public void A_whole_year_is_proven_within_a_hundredth_of_a_percent(double minLoad, double size, bool isFlat, bool carriesOver)
    {
        var problem = SyntheticPlant.Year([SyntheticPlant.Engine with { MinLoad = minLoad }]);
        if (isFlat)
        {
            Array.Fill(problem.Producers[0].Heating.Cost, 0.015);
        }

        var store = new Store(size, 4000, 6 / size) { CarriesOver = carriesOver };
        using var schedule = Dispatcher.Cheapest(problem, store);
        Rules.AssertKept(problem, store, schedule, 1e-3);
        Assert.InRange(schedule.Gap.Value, 0, 1e-4 * schedule.Cost());
    }

    private static DispatchProblem AnyUnits(RandomProblems draw) => draw.WithUnits(draw.Pick(draw.Plain(), draw.General()));

    /// <summary>Asserts that the rules hold and the optimum lies within the gap. True if the gap is as small as sought.</summary>
    private static bool IsProven(DispatchProblem problem, Store store, int? firstLines = null)
    {
        store = store with { Size = Math.Min(store.Size, 15) };
        using var schedule = firstLines is { } lines
            ? ProvenPlan.Find(problem, store, default, lines)
            : Dispatcher.Cheapest(problem, store);
        Rules.AssertKept(problem, store, schedule, 1e-6);
        var (optimum, unmet) = LinearProgramme.Solve(problem, store, "SCIP");
        Assert.InRange(schedule.Cost(), optimum - 1e-3, optimum + schedule.Gap.Value + 1e-3);
        if (problem.UnmetPrice is null)
        {
            Assert.Equal(unmet, schedule.UnmetEnergy, 1e-5);
        }

        return schedule.Gap <= (1e-4 * Math.Abs(optimum)) + 1e-5 + (1e-8 * problem.UnmetRank());
    }
}
