using Heatworth.Studies.Model;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using MathNet.Numerics;

namespace Heatworth.Tests.Tanks;

public class PaperTankTests
{
    private static Study Tank => Project.Worked("tank");

    /// <summary>The paper prints whole cubic metres, cut off or rounded.</summary>
    [Theory]
    [InlineData(20, 44_176)]
    [InlineData(40, 6297)]
    [InlineData(60, 2014)]
    [InlineData(80, 897)]
    public void The_break_even_volumes_are_the_papers_and_zero_the_integral(double spread, double printed)
    {
        var volume = Tank.With("tank.peak_price", 150 + spread, "PLN/MWh").Figure("tank.break_even_volume_m3");
        Assert.Equal(printed, volume, 1.0);
        Assert.Equal(0, Integral(volume, 150 + spread, 0.06, 0, 0, 12, 12), 0.01);
    }

    [Theory]
    [InlineData(0.06, 0, 0, 12, 12)]
    [InlineData(0, 0, 0, 8, 10)]
    [InlineData(0.06, 0.06, 0.02, 10, 7)]
    [InlineData(-0.01, 0.03, -0.01, 14, 18)]
    public void The_closed_form_is_the_integral_of_equation_15(
        double rate,
        double peakGrowth,
        double baseGrowth,
        double hours,
        double offHours
    ) =>
        Expect.Near(
            Integral(16_500, 190, rate, peakGrowth, baseGrowth, hours, offHours),
            Tank.Set(
                    $"discount_rate={rate}",
                    $"tank.peak_escalation={peakGrowth}",
                    $"tank.base_escalation={baseGrowth}",
                    $"tank.charging_hours={hours} h",
                    $"tank.off_season_charging_hours={offHours} h"
                )
                .Figure("tank.npv")
        );

    [Theory]
    [InlineData(480, 34.3)]
    [InlineData(2725, 194.8)]
    public void Equation_12_gives_the_least_price_difference(double perCubicMetre, double expected) =>
        Assert.Equal(
            expected,
            Tank.Set(
                    $"tank.investment={{coefficient: {perCubicMetre}, exponent: 1}}",
                    "tank.capital_rate=14%",
                    "tank.charging_hours=13.2 h"
                )
                .Figure("tank.least_price_difference_per_mwh"),
            0.05
        );

    [Fact]
    public void A_day_of_the_off_season_shifts_no_more_than_the_tank_holds()
    {
        var result = Tank.Set("tank.off_season_charging_hours=2 h", "tank.season_ratio=1", "tank.settlement=market").Appraise();
        var heatMwh = 16_500 * 25 * 4.19 / 3600;
        Expect.Near(365 * heatMwh * 245 / 2295 * 0.95 * 0.93 * 40, result.Figure("tank.yearly_revenue").Value);
        Expect.Near(heatMwh * 3.6e6 / 2295 / (22 * 3600), result.Figure("tank.off_season.steam_kg_per_s").Value);
    }

    [Fact]
    public void Pumping_is_paid_on_the_heat_that_is_cycled_and_moves_every_break_even()
    {
        var pumped = Tank.Set("tank.pumping_cost=0.5 PLN/MWh", "tank.base_escalation=1%");
        var cycledMwh = 16_500 * 25 * 4.19 / 3600 * (225 + (140 / 5.0));
        Expect.Near(0.5 * cycledMwh, Tank.Figure("tank.yearly_revenue") - pumped.Figure("tank.yearly_revenue"));
        Assert.Equal(0, pumped.With("tank.volume", pumped.Figure("tank.break_even_volume_m3"), "m3").Figure("tank.npv"), 1e-3);
        var peak = 150 + pumped.Figure("tank.break_even_price_difference_per_mwh");
        Assert.Equal(0, pumped.With("tank.peak_price", peak, "PLN/MWh").Figure("tank.npv"), 1e-3);
        const string Least = "tank.least_price_difference_per_mwh";
        Expect.Near(0.5 * 2295 / (245 * 0.95) * 12 / 24, pumped.Figure(Least) - Tank.Figure(Least));
    }

    [Fact]
    public void The_NPV_is_zero_at_the_IRR_and_at_the_break_even_price_difference()
    {
        var result = Tank.Appraise();
        Assert.Equal(0, Tank.With("discount_rate", 100 * Assert.Single(result.Figures("tank.irr")), "%").Figure("tank.npv"), 1e-3);
        Assert.Equal(
            0,
            Tank.With("tank.peak_price", 150 + result.Figure("tank.break_even_price_difference_per_mwh").Value, "PLN/MWh")
                .Figure("tank.npv"),
            1e-3
        );
        Expect.Near(result.Figure("tank.npv").Value, result.Figures("tank.npv_by_year")[^1]);
    }

    [Fact]
    public void At_12_hours_the_guarantee_doubles_the_revenue() =>
        Expect.Near(
            2 * Tank.Figure("tank.settlements.market.yearly_revenue"),
            Tank.Figure("tank.settlements.guaranteed_peak.yearly_revenue")
        );

    [Fact]
    public void The_turbines_limit_sets_the_volume_and_the_shortest_charging_time()
    {
        var result = Tank.Set("tank.volume=", "tank.max_extra_steam=20 kg/s", "tank.heating_steam=30 kg/s").Appraise();
        Expect.Near(20 * 12 * 3600 * 2295 / (4190.0 * 25), result.Figure("tank.volume_m3"));
        Expect.Near(24 * 30 / 50.0, result.Figure("tank.shortest_charging_hours"));
        Expect.Near(20 * 245 * 0.95, result.Figure("tank.heating_season.power_lost_kw"));
    }

    /// <summary>20 kg/s fill 18,930 m³ in 12 hours and 5 kg/s fill 4,732 m³; the paper's break-even volume is 6,297 m³.</summary>
    [Theory]
    [InlineData("The turbine can fill", "tank.max_extra_steam=20 kg/s", "tank.volume=2000 m3")]
    [InlineData("The turbine cannot fill", "tank.max_extra_steam=5 kg/s")]
    [InlineData("But the plant cannot fill and empty", "tank.max_extra_steam=5 kg/s")]
    [InlineData("But the plant cannot fill and empty", "tank.heating_steam=5 kg/s")]
    [InlineData("only with longer charging", "tank.max_extra_steam=5 kg/s", "tank.heating_steam=30 kg/s")]
    [InlineData("The turbine can fill", "tank.max_extra_steam=20 kg/s", "tank.investment={coefficient: 100, exponent: 1.2}")]
    public void The_report_says_what_the_plant_can_fill(string words, params string[] changes) =>
        Assert.Contains(
            words,
            Workplace.Run(["run", Project.WorkedPath("tank"), .. changes.SelectMany(change => new[] { "--set", change })]).Output
        );

    [Fact]
    public void A_tank_that_is_nearly_free_is_not_said_to_earn_too_little() =>
        Assert.Contains("gains at every rate", Tank.Set("tank.investment.coefficient=0.01").Appraise().ToJson());

    [Fact]
    public void No_tank_has_no_payback() =>
        Assert.Contains("nothing is built", Tank.Set("tank.volume=0").Appraise().Reason("tank.discounted_payback_years"));

    [Fact]
    public void The_heating_season_may_carry_its_unit() =>
        Assert.Equal(Tank.Figure("tank.npv"), Tank.Set("tank.heating_days=225 days").Figure("tank.npv"));

    [Fact]
    public void A_tank_that_the_turbine_cannot_fill_gets_a_warning() =>
        Assert.Contains("more than max_extra_steam", Assert.Single(Tank.With("tank.max_extra_steam", "5 kg/s").Appraise().Warnings));

    [Theory]
    [InlineData("tank.investment.exponent=1", "exponent of 1 or more")]
    [InlineData("tank.investment.exponent=0.9999", "beyond any tank")]
    [InlineData("tank.peak_price=100 PLN/MWh", "every volume loses")]
    public void A_break_even_that_does_not_exist_has_its_reason(string change, string reason) =>
        Assert.Contains(reason, Tank.Set(change).Appraise().Reason("tank.break_even_volume_m3"));

    [Theory]
    [InlineData("tank.condenser_enthalpy=2700 kJ/kg", "must be below extraction_enthalpy")]
    [InlineData("tank.charging_hours=24 h", "below 24 h")]
    [InlineData("tank.investment=pressure", "add exchange_rates")]
    [InlineData("tank.volume=", "so is max_extra_steam")]
    [InlineData("discount_rate=[5%, 6%]", "cannot change by year")]
    [InlineData("inflation=2%", "does not apply to a tank study")]
    public void Impossible_inputs_are_errors(string change, string words) => Expect.Error(() => Tank.Set(change), words);

    /// <summary>Eq. 15 with eq. 16, 19, 20, 22 and 24 as the paper writes them, in kg/s, kJ/kg, hours and PLN/kWh.</summary>
    private static double Integral(
        double volume,
        double peakPrice,
        double r,
        double peakGrowth,
        double baseGrowth,
        double hours,
        double offHours
    )
    {
        var (heat, outlay) = (volume * 4190 * 25 / (2600 - 305) / 3600, 9029.88 * Math.Pow(volume, 0.6442));
        var (extra, steam, capital) = (heat / hours, heat / (24 - hours), 1.03 * outlay);
        return Integrate.GaussLegendre(
            t =>
            {
                var (peak, low) = (peakPrice / 1000 * Math.Exp(peakGrowth * t), 0.15 * Math.Exp(baseGrowth * t));
                double Day(double more, double flow, double tau) =>
                    (2600 - 2355) * 0.95 * ((more * (24 - tau) * (peak - low)) + (flow * (24 - tau) * peak) - (more * tau * low));
                var revenue =
                    0.93
                    * (
                        (225 * Day(extra, steam, hours))
                        + (140 * Day(((steam + extra) / 5 * hours / offHours) - (steam / 5), steam / 5, offHours))
                    );
                var (instalment, interest) = (capital / 15, r * (capital - ((t - 1) * capital / 15)));
                var profit = revenue - (0.03 * outlay) - interest - instalment;
                return (profit - (profit * 0.19)) * Math.Exp(-r * t);
            },
            0,
            15,
            64
        );
    }
}
