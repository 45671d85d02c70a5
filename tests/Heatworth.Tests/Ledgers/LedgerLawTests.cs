using Heatworth.Results;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Ledgers;

/// <summary>Laws that hold for any study, tried on seeded random ones.</summary>
public class LedgerLawTests
{
    private const string Npv = "variants.b.versus_reference.npv";

    [Fact]
    public void NPV_is_the_difference_of_the_curves_plus_the_added_revenue() => Assert.All(RandomStudy.Seeds(40), seed =>
        {
            var result = new RandomStudy(seed).Make().Appraise();
            double Worth(string name) =>
                result.Figure($"variants.{name}.discounted_revenue").Value - result.Figures($"variants.{name}.cumulative_cost")[^1];
            Expect.Near(Worth("b") - Worth("a"), result.Figure(Npv));
            Expect.Near(result.Figures($"{Npv}_by_year")[^1], result.Figure(Npv));
            Assert.Equal(Worth("b") > Worth("a") ? "b" : "a", result.Best);
        });

    [Fact]
    public void Where_the_money_goes_adds_up_to_the_life_cycle_cost() =>
        Assert.All(RandomStudy.Seeds(40), seed =>
            Assert.All(((Comparison)new RandomStudy(seed).Make().Appraise().Outcome).Variants, variant =>
                Expect.Near(variant.Ledger.LifeCycleCost.Peek, variant.Breakdown.Sum(part => part.Peek))
            )
        );

    [Theory]
    [InlineData("annuity")]
    [InlineData("equal_principal")]
    public void A_loan_at_the_discount_rate_without_commission_changes_nothing(string repayment) =>
        Assert.All(RandomStudy.Seeds(30), seed =>
        {
            var study = new RandomStudy(seed) { IsPlain = true }
                .Make()
                .With("discount_rate", "[7%, 0%, -1%, 4%]");
            Expect.Near(
                study.Figure(Npv),
                study
                    .With("variants.b.sources.pump.loan", $"{{share: 55%, rate: [7%, 0%, -1%, 4%], years: {seed}, repayment: {repayment}}}")
                    .Figure(Npv)
            );
        });

    [Fact]
    public void Units_and_the_scale_of_the_currency_change_no_ranking() => Assert.All(RandomStudy.Seeds(30), seed =>
        {
            var (plain, other) = (
                new RandomStudy(seed).Make().Appraise(),
                new RandomStudy(seed) { UsesOtherUnits = true, MoneyScale = 1000 }
                    .Make()
                    .Appraise()
            );
            Assert.Equal(plain.Best, other.Best);
            Expect.Near(1000 * plain.Figure(Npv).Value, other.Figure(Npv), 1e-8);
        });

    [Theory]
    [InlineData("first_year")]
    [InlineData("{recovered_over: 7}")]
    public void Showing_the_own_contribution_later_moves_the_start_but_not_the_end(string shown) =>
        Assert.All(RandomStudy.Seeds(20), seed =>
        {
            var study = new RandomStudy(seed).Make();
            var curve = study.With("own_contribution", shown).Appraise().Figures("variants.a.cumulative_cost");
            Assert.Equal(0, curve[0]);
            Expect.Near(study.Cost(), curve[^1]);
        });

    [Fact]
    public void At_an_IRR_as_the_discount_rate_the_NPV_is_zero()
    {
        var rates = RandomStudy
            .Seeds(60)
            .Select(seed => new RandomStudy(seed) { IsPlain = true }.Make())
            .SelectMany(study =>
                study
                    .Appraise()
                    .Figures("variants.b.versus_reference.irr")
                    .Where(rate => rate is > -0.3 and < 5)
                    .Select(rate => (study, rate))
            )
            .ToList();
        Assert.True(rates.Count > 10);
        Assert.All(rates, found =>
            Assert.Equal(
                0,
                found.study.With("discount_rate", 100 * found.rate, "%").Figure(Npv),
                1e-8 * Math.Abs(found.study.With("discount_rate", 100 * found.rate, "%").Cost())
            )
        );
    }

    [Fact]
    public void A_real_rate_with_inflation_is_the_nominal_rate() =>
        Expect.Near(
            Project.Hybrid.With("discount_rate", "5.575%").Figure("variants.gas.life_cycle_cost"),
            Project.Hybrid.With("real_discount_rate", "3%").Figure("variants.gas.life_cycle_cost")
        );
}
