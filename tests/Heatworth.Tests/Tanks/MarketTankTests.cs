using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Tanks;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Tanks;

public class MarketTankTests
{
    public static Study Tank =>
        Study.Parse(
            """
            heatworth: 1
            currency: EUR
            years: 15
            discount_rate: 6%
            tank:
              extraction_enthalpy: 2600 kJ/kg
              condenser_enthalpy: 2355 kJ/kg
              condensate_enthalpy: 305 kJ/kg
              electromechanical_efficiency: 95%
              temperature_rise: 25 K
              max_extra_steam: 20 kg/s
              prices: market
              heat_load: network
              investment: {coefficient: 500 EUR, exponent: 0.64}
            """,
            "tank.yaml",
            MadeUpSeries.Source
        );

    [Fact]
    public void On_two_prices_and_a_level_load_the_tank_shifts_each_days_peak() =>
        // 10 kW for 12 dear hours on 365 days, at 80 EUR/MWh more.
        Expect.Near(
            10 * 12 * 365 * 0.08 * 245 / 2295 * 0.95,
            Tank.Set("tank.prices=spot", "tank.heat_load=flat", "tank.volume=100 m3").Figure("tank.yearly_revenue")
        );

    /// <summary>A MWh of heat shifted gains 80 × 245 / 2295 × 0.95 = 8.11 EUR.</summary>
    [Theory]
    [InlineData(3, (80.0 * 245 / 2295 * 0.95) - 3)]
    [InlineData(9, 0)]
    public void Heat_is_shifted_only_where_that_pays_for_its_pumping(double pumping, double gainPerMwh) =>
        Assert.Equal(
            10 * 12 * 365 / 1000.0 * gainPerMwh,
            Tank.Set("tank.prices=spot", "tank.heat_load=flat", "tank.volume=100 m3", $"tank.pumping_cost={pumping} EUR/MWh")
                .Figure("tank.yearly_revenue"),
            1e-6
        );

    [Fact]
    public void The_search_beats_a_fine_scan_in_at_most_100_dispatches()
    {
        var result = Tank.Appraise();
        var (best, volume) = (result.Figure("tank.npv").Value, result.Figure("tank.volume_m3").Value);
        double Npv(double size) => Outcome.Of(Tank.With("tank.volume", size, "m3").Bind()).Contenders[1].Npv.Peek;
        Assert.True(best > 0 && Enumerable.Range(1, 100).All(step => Npv(volume * step / 30) <= best * (1 + 1e-6)));
        Assert.InRange(((TankOutcome)result.Outcome).Market.Search.Dispatches, 10, 100);
        Expect.Near(0.95 * best, Npv(result.Figure("tank.near_best_from_m3").Value), 1e-4);
        Expect.Near(0.95 * best, Npv(result.Figure("tank.near_best_to_m3").Value), 1e-4);
        Assert.Equal(0, Npv(result.Figure("tank.break_even_volume_m3").Value), 1e-5 * best);
    }

    [Fact]
    public void A_tank_that_earns_next_to_nothing_is_not_built() =>
        Assert.Equal("none", Tank.Set("tank.condenser_enthalpy=2599.9999 kJ/kg", "tank.investment.coefficient=9000000").Appraise().Best);

    [Fact]
    public void Where_no_volume_pays_the_answer_is_to_build_none()
    {
        var result = Tank.With("tank.investment.coefficient", "900000").Appraise();
        Assert.Equal(("none", 0, 0), (result.Best, result.Figure("tank.volume_m3"), result.Figure("tank.npv")));
        Assert.Equal("no volume pays", result.Reason("tank.break_even_volume_m3"));
    }

    [Fact]
    public void Of_several_peaks_the_search_finds_the_highest() => Assert.All(RandomStudy.Seeds(100), seed =>
        {
            // A sum of ramps that level off is concave, and with a concave cost its NPV peaks at a corner.
            var random = new Random(seed);
            var ramps = Enumerable
                .Range(0, 4)
                .Select(_ => (End: Math.Pow(10, 1 + (4 * random.NextDouble())), Gain: 300 * random.NextDouble()))
                .ToArray();
            double Revenue(double volume) => ramps.Sum(ramp => ramp.Gain * Math.Pow(ramp.End, 0.3) * Math.Min(1, volume / ramp.End));
            static double Cost(double volume) => 40 * Math.Sqrt(volume);
            Expect.Near(
                ramps.Select(ramp => Revenue(ramp.End) - Cost(ramp.End)).Append(0).Max(),
                new VolumeSearch(Revenue, Cost, 1e7).BestNpv,
                1e-4
            );
        });

    [Fact]
    public void Keys_of_the_two_price_day_are_refused_beside_real_prices() =>
        Expect.Error(() => Tank.With("tank.settlement", "guaranteed_peak"), "not to a year of real ones");
}
