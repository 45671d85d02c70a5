using Heatworth.Decisions;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Decisions;

public class SizingTests
{
    private const string Capacity = $"{HourlyStudies.Pump}.capacity",
        Heater = "variants.a.sources.heater.capacity";

    /// <summary>
    /// The load is 1 kW for a third of the year and 2 kW for another third. A pump's first kW saves 876 a year, its second 438.
    /// </summary>
    private static Study House =>
        HourlyStudies.House.Set(
            $"{HourlyStudies.Pump}.investment=700 EUR/kW",
            "variants.a.sources.heater={type: boiler, carrier: power, capacity: 5 kW, efficiency: 100%, investment: 100 EUR/kW}"
        );

    [Fact]
    public void The_result_describes_the_study_at_the_optimum()
    {
        var result = House.With($"optimize.{Capacity}", "[0.1 kW, 4.3 kW]").Appraise();
        Expect.Near(1, result.Figure($"optimum.{Capacity}.value"), 1e-4);
        Expect.Near(700 + 500 + (0.2 * ((5840 / 4.0) + 2920)), result.Figure("variants.a.life_cycle_cost"), 1e-5);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("bound"));
    }

    [Fact]
    public void Two_sizes_are_found_on_the_edge_of_meeting_the_demand()
    {
        var result = House.Set($"optimize={{{Capacity}: [0.1 kW, 4.3 kW], {Heater}: [0 kW, 3.7 kW]}}").Appraise();
        Assert.Equal(0, result.Figure("variants.a.unmet_mwh"));
        Expect.Near(700 + 100 + (0.2 * ((5840 / 4.0) + 2920)), result.Figure("variants.a.life_cycle_cost"), 1e-4);
    }

    [Fact]
    public void A_store_priced_per_kWh_is_sized_to_hold_the_dear_hours() =>
        Expect.Near(
            // 12 dear hours of 10 kW. Each kWh of store saves 365 × 0.08 / 4 = 7.3 a year, until it holds them all.
            120,
            HourlyStudies
                .Level.Set(
                    "carriers.power.price={file: spot}",
                    "variants.a.sources.tank={type: store, size: 1 kWh, capacity: 20 kW, investment: 5 EUR/kWh}",
                    "optimize.variants.a.sources.tank.size=[0 kWh, 333 kWh]"
                )
                .Figure("optimum.variants.a.sources.tank.size.value"),
            1e-4
        );

    [Fact]
    public void Only_a_store_is_priced_per_kWh() =>
        Expect.Error(() => House.With($"{HourlyStudies.Pump}.investment", "700 EUR/kWh"), "no size in that unit");

    [Theory]
    [InlineData("[0.1 kW, 0.6 kW]", "5 kW", "on a bound")]
    [InlineData("[0.1 kW, 0.6 kW]", "1 kW", "no value in its range that meets the demand")]
    public void An_optimum_that_is_not_one_gets_a_warning(string range, string heater, string words) =>
        Assert.Contains(House.Set($"optimize.{Capacity}={range}", $"{Heater}={heater}").Appraise().Warnings, warning =>
            warning.Contains(words)
        );

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_search_finds_a_known_least_value_behind_a_slanting_wall(int dimensions) => Assert.All(RandomStudy.Seeds(8), seed =>
        {
            var random = new Random(seed);
            double[] centre = [.. Enumerable.Range(0, dimensions).Select(_ => 0.1 + (0.3 * random.NextDouble()))];
            // The nearest point to the centre whose sum is 0.2 a dimension above the centre's.
            double Cost(double[] point) =>
                point.Sum() < centre.Sum() + (0.2 * dimensions)
                    ? double.PositiveInfinity
                    : 1 + point.Zip(centre, (a, b) => (a - b) * (a - b)).Sum();
            Expect.Near(1 + (0.04 * dimensions), Cost(new BoxSearch(Cost, dimensions, Job.Unwatched).Least()), 1e-4);
        });

    [Fact]
    public void Five_inputs_are_too_many() =>
        Expect.Error(() => Project.Hybrid.With("optimize", "{a: [1, 2], b: [1, 2], c: [1, 2], d: [1, 2], e: [1, 2]}"), "from 1 to 4");
}
