using Heatworth.Dispatch;

namespace Heatworth.Tests.Dispatch;

public class DispatchTests
{
    [Fact]
    public void One_use_with_a_store_costs_what_the_LP_solver_finds() =>
        Seeds.ForEach(600, draw => AssertOptimal(draw.Plain(), draw.Store()));

    [Fact]
    public void Two_uses_and_meters_with_a_store_cost_what_the_LP_solver_finds() =>
        Seeds.ForEach(600, draw => AssertOptimal(draw.General(), draw.WarmStore()));

    [Fact]
    public void Without_a_store_each_step_costs_what_the_LP_solver_finds() =>
        Seeds.ForEach(300, draw => AssertOptimal(draw.Pick(draw.Plain(), draw.General()), null));

    [Fact]
    public void A_store_carries_over_the_level_that_the_LP_solver_finds_cheapest() =>
        Seeds.ForEach(600, draw => AssertOptimal(draw.Pick(draw.Plain(), draw.General()), draw.WarmStore() with { CarriesOver = true }));

    [Fact]
    public void A_store_of_no_size_changes_nothing() => Seeds.ForEach(200, draw =>
        {
            var problem = draw.General();
            using var dispatch = new StoreDispatch(problem, draw.WarmStore());
            using Schedule with = dispatch.Run(0),
                without = Dispatcher.Cheapest(problem, null);
            Assert.Equal(without.Cells.ToArray(), with.Cells.ToArray());
        });

    [Fact]
    public void A_reused_dispatch_gives_the_very_schedule_of_a_fresh_one() => Seeds.ForEach(200, draw =>
        {
            var (problem, store) = (draw.Pick(draw.Plain(), draw.General()), draw.Store());
            using var dispatch = new StoreDispatch(problem, store);
            dispatch.Run(store.Size + 1).Dispose();
            using Schedule reused = dispatch.Run(store.Size),
                fresh = Dispatcher.Cheapest(problem, store);
            Assert.Equal(fresh.Cells.ToArray(), reused.Cells.ToArray());
        });

    [Fact]
    public void Ranked_offers_give_the_very_schedule_of_a_sorted_run() => Seeds.ForEach(2000, draw =>
        {
            var (problem, store) = (draw.Plain(), draw.Store());
            using var order = new MeritOrder(problem);
            using var year = order.Offers(store.Capacity, store.Retention(problem.StepHours));
            var (sorted, ranked, count) = (year.Floor.ToArray(), year.Floor.ToArray(), year.Offers.Count);
            Assert.NotNull(StoreSweep.TryRun(year, store.Size, null, new FewOffers(new Offer[count + 1]), sorted));
            StoreSweep.TryRun(
                year,
                store.Size,
                null,
                new RankedOffers(year.Ranks, new Offer[count], new ulong[RankedOffers.Words(count)]),
                ranked
            );
            Assert.Equal(sorted, ranked);
        });

    [Fact]
    public void In_order_control_fills_the_producers_as_listed_whatever_they_cost()
    {
        using var schedule = Dispatcher.InOrder(new([2, 5, 9], 1, [new([3, 3, 3], [9, 9, 9]), new([4, 4, 4], [1, 1, 1])], UnmetPrice: 0));
        Assert.Equal([2, 3, 3, 0, 2, 4, 0, 0, 2], schedule.Cells.ToArray());
    }

    [Fact]
    public void In_order_control_serves_hot_water_first_where_it_may()
    {
        var pump = new Producer([3, 3], new([1, 1]), new([2, 2], Allowed: [1, 0]), null);
        using var schedule = Dispatcher.InOrder(new([4, 4], 1, [pump, new([2, 2], [5, 5])]) { HotWater = [2, 1] });
        Assert.Equal([2, 0], schedule.Output(0, HeatUse.HotWater));
        Assert.Equal([1, 3], schedule.Output(0, HeatUse.Heating));
        Assert.Equal([0, 1], schedule.Output(1, HeatUse.HotWater));
        Assert.Equal([1, 0], schedule.Unmet);
    }

    [Fact]
    public void In_order_control_keeps_every_rule() => Seeds.ForEach(300, draw =>
        {
            var problem = draw.General();
            using var schedule = Dispatcher.InOrder(problem);
            Rules.AssertKept(problem, null, schedule);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_store_stays_idle_where_it_gains_nothing_and_ties_go_to_the_first_producer(bool twoUses)
    {
        var cost = new Service([0.3, 0.3, 0.3]);
        var same = new Producer([5, 5, 5], cost, twoUses ? new([0.4, 0.4, 0.4]) : cost, cost);
        using var schedule = Dispatcher.Cheapest(
            new([2, 2, 2], 1, [same, same]) { HotWater = [0, 0, 0] },
            new(10, 10, 0) { CarriesOver = true }
        );
        Assert.Equal(!twoUses, schedule.IsPlain);
        Assert.Equal([2, 2, 2], schedule.Output(0, HeatUse.Heating));
        Assert.Equal([0, 0, 0], schedule.StoreLevel());
        Assert.Equal(0, schedule.Energy(1));
    }

    [Fact]
    public void Free_heat_is_stored_for_later_and_the_rest_of_it_is_lost()
    {
        using var schedule = Dispatcher.Cheapest(new([1, 4], 1, [new([10, 0], [0, 0]), new([9, 9], [1, 1])]), new(3, 10, 0));
        Assert.Equal([4, 0, 0, 1, 0, 0], schedule.Cells.ToArray());
    }

    [Fact]
    public void A_heat_pump_fills_its_store_from_spare_sun_and_no_further()
    {
        var service = new Service(
            [0, 0],
            Metered:
            [
                [0.25, 0.25],
            ]
        );
        var problem = new DispatchProblem([0, 6], 1, [new([9, 9], service, service, service)])
        {
            Meters = [new([-1, 0], [1, 1], [0.2, 0.2])],
        };
        using var schedule = Dispatcher.Cheapest(problem, new(10, 10, 0));
        Assert.Equal([4, 2], schedule.Output(0));
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(1.1e6, 0.0002, false)]
    [InlineData(1e9, 0.00001, false)]
    [InlineData(3e7, 0.00001, true)]
    [InlineData(1e9, 0, true)]
    [InlineData(1.1e6, 0.6, false)]
    public void Daily_seasonal_and_leaky_stores_are_optimal_over_thousands_of_steps(double size, double loss, bool carriesOver) =>
        AssertOptimalAtLength(SyntheticNetwork.Year(2000), new(size, SyntheticNetwork.Tank.Capacity, loss) { CarriesOver = carriesOver });

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_house_with_two_temperatures_and_a_meter_is_optimal_over_thousands_of_steps() =>
        AssertOptimalAtLength(SyntheticHouse.Year(2000), SyntheticHouse.Buffer with { CarriesOver = true });

    private static void AssertOptimalAtLength(DispatchProblem problem, Store store)
    {
        using var schedule = Dispatcher.Cheapest(problem, store);
        Assert.Equal(1, schedule.Cost() / LinearProgramme.Solve(problem, store, "CLP").Cost, 1e-7);
        Rules.AssertKept(problem, store, schedule, tolerance: 1e-4);
    }

    private static void AssertOptimal(DispatchProblem problem, Store? store)
    {
        using var schedule = Dispatcher.Cheapest(problem, store);
        Rules.AssertKept(problem, store, schedule);
        var (cost, unmet) = LinearProgramme.Solve(problem, store);
        Assert.Equal(cost, schedule.Cost(), 5e-5);
        if (problem.UnmetPrice is null)
        {
            Assert.Equal(unmet, schedule.UnmetEnergy, 1e-7);
        }
    }
}
