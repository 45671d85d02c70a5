using CsCheck;
using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

public class DispatchTests
{
    // Whole numbers make ties and exact fits; zeros make idle steps, sources that are off, and free heat.
    private static readonly Gen<double> Amount = Gen.OneOf(
        Gen.Const(0.0),
        Gen.Int[0, 6].Select(n => (double)n),
        Gen.Int[0, 9999].Select(n => n / 997.0)
    );
    private static readonly Gen<double> Price = Gen.OneOf(
        Gen.Const(0.0),
        Gen.Int[-2, 4].Select(n => (double)n),
        Gen.Int[-3000, 9000].Select(n => n / 991.0)
    );

    private static readonly Gen<(DispatchProblem Problem, Store Store)> Cases =
        from steps in Gen.Int[1, 20]
        from demand in Amount.Array[steps]
        from supplies in Gen.Select(Amount.Array[steps], Price.Array[steps], (capacity, cost) => new Producer(capacity, cost)).Array[0, 4]
        from hours in Pick(1, 0.25)
        from unmetPrice in Pick<double?>(null, null, 0, 3, 50)
        from size in Gen.OneOf(Amount, Gen.Const(1000.0))
        from capacity in Gen.OneOf(Amount, Gen.Const(double.PositiveInfinity))
        from loss in Pick(0, 0, 0.001, 0.05, 0.2, 1)
        select (new DispatchProblem(demand, hours, supplies, unmetPrice), new Store(size, capacity, loss));

    [Fact]
    public void A_store_is_run_at_the_cost_that_the_LP_solver_finds() => ForRandomCases(1500, (problem, store) =>
        {
            using var schedule = Dispatcher.Cheapest(problem, store);
            AssertOptimal(problem, store, schedule);
        });

    [Fact]
    public void The_merit_order_costs_what_the_LP_solver_finds_without_a_store() => ForRandomCases(300, (problem, _) =>
        {
            using var schedule = MeritOrder.Cheapest(problem);
            AssertOptimal(problem, default, schedule);
            AssertBalanced(problem, default, schedule);
        });

    [Fact]
    public void Energy_balances_and_every_limit_holds_in_every_step() => ForRandomCases(3000, (problem, store) =>
        {
            using var schedule = Dispatcher.Cheapest(problem, store);
            AssertBalanced(problem, store, schedule);
        });

    [Fact]
    public void A_reused_dispatch_gives_the_very_schedule_of_a_fresh_one() => ForRandomCases(200, (problem, store) =>
        {
            using var dispatch = new StoreDispatch(problem, store);
            dispatch.Run(store.Size + 1).Dispose();
            using Schedule reused = dispatch.Run(store.Size),
                fresh = Dispatcher.Cheapest(problem, store);
            Assert.Equal(fresh.Cells.ToArray(), reused.Cells.ToArray());
        });

    [Fact]
    public void Ranked_offers_give_the_very_schedule_of_a_sorted_run() => ForRandomCases(2000, (problem, store) =>
        {
            using var year = new YearOfOffers(problem, store.Capacity, store.Retention(problem.StepHours));
            var (sorted, ranked, count) = (year.Floor.Cells.ToArray(), year.Floor.Cells.ToArray(), year.Offers.Length);
            Assert.True(StoreSweep.TryRun(year, store.Size, new FewOffers(new Offer[count + 1]), sorted));
            StoreSweep.TryRun(
                year,
                store.Size,
                new RankedOffers(OfferRanks.Of(year.Offers), new Offer[count], new ulong[RankedOffers.Words(count)]),
                ranked
            );
            Assert.Equal(sorted, ranked);
        });

    [Fact]
    public void In_order_control_fills_the_sources_as_listed_whatever_they_cost()
    {
        using var schedule = MeritOrder.InOrder(new([2, 5, 9], 1, [new([3, 3, 3], [9, 9, 9]), new([4, 4, 4], [1, 1, 1])], UnmetPrice: 0));
        Assert.Equal([2, 3, 3, 0, 2, 4, 0, 0, 2], schedule.Cells.ToArray());
    }

    [Fact]
    public void A_store_stays_idle_where_it_gains_nothing_and_ties_go_to_the_first_source()
    {
        var same = new Producer([5, 5, 5], [1, 1, 1]);
        using var schedule = Dispatcher.Cheapest(new([2, 2, 2], 1, [same, same]), new(10, 10, 0));
        Assert.Equal([2, 2, 2, 0, 0, 0, 0, 0, 0], schedule.Cells.ToArray());
    }

    [Fact]
    public void Free_heat_is_stored_for_later_and_the_rest_of_it_is_lost()
    {
        using var schedule = Dispatcher.Cheapest(new([1, 4], 1, [new([10, 0], [0, 0]), new([9, 9], [1, 1])]), new(3, 10, 0));
        Assert.Equal([4, 0, 0, 1, 0, 0], schedule.Cells.ToArray());
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(1.1e6, 0.0002)]
    [InlineData(1e9, 0.00001)]
    [InlineData(1e9, 0)]
    [InlineData(1.1e6, 0.6)]
    public void Daily_seasonal_and_leaky_stores_are_optimal_over_thousands_of_steps(double size, double loss)
    {
        var (problem, store) = (SyntheticNetwork.Year(2000), SyntheticNetwork.Tank with { Size = size, StandingLoss = loss });
        using var schedule = Dispatcher.Cheapest(problem, store);
        Assert.Equal(1, schedule.Cost() / LinearProgramme.Solve(problem, store, "CLP").Cost, 1e-7);
        AssertBalanced(problem, store, schedule, tolerance: 1e-4);
    }

    private static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>CsCheck seeds only its first case, so the cases are drawn here, the same on every run.</summary>
    private static void ForRandomCases(int count, Action<DispatchProblem, Store> assert)
    {
        var random = new PCG(1, 2024);
        for (var drawn = 0; drawn < count; drawn++)
        {
            var (problem, store) = Cases.Generate(random, null, out _);
            assert(problem, store);
        }
    }

    private static void AssertOptimal(DispatchProblem problem, Store store, Schedule schedule)
    {
        var (cost, unmet) = LinearProgramme.Solve(problem, store);
        Assert.Equal(cost, schedule.Cost(), 1e-5);
        if (problem.UnmetPrice is null)
        {
            Assert.Equal(unmet, schedule.UnmetEnergy, 1e-7);
        }
    }

    private static void AssertBalanced(DispatchProblem problem, Store store, Schedule schedule, double tolerance = 1e-9)
    {
        var (flow, level) = (schedule.StoreFlow(), schedule.StoreLevel());
        for (var t = 0; t < problem.Steps; t++)
        {
            var made = 0.0;
            for (var source = 0; source < problem.Producers.Count; source++)
            {
                made += schedule.Output(source)[t];
                Assert.InRange(schedule.Output(source)[t], 0, problem.Producers[source].Capacity[t] + tolerance);
            }

            Assert.InRange(schedule.Unmet[t], 0, problem.Heating[t] + tolerance);
            Assert.Equal(problem.Heating[t], made + schedule.Unmet[t] - flow[t], tolerance);
            Assert.InRange(Math.Abs(flow[t]), 0, store.Capacity + tolerance);
            Assert.InRange(level[t], -tolerance, store.Size + tolerance);
        }
    }
}
