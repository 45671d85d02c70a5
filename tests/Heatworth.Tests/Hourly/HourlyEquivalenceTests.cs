using Heatworth.Inputs.Trees;
using Heatworth.Tests.Support;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

/// <summary>The level load is 10 kW. Variant a has 6 kW, and b has 20 kW.</summary>
public class HourlyEquivalenceTests
{
    private static Study Lone => Level.Set($"{Pump}.capacity=6 kW", "equivalence={investment: 100 EUR/kW, energy_cost: 0.1 EUR/kWh}");

    private static Study Pair => Lone.Set("variants.b.sources.pump={type: heat_pump, carrier: power, capacity: 20 kW, cop: 4}");

    [Fact]
    public void A_simulated_variant_buys_the_capacity_and_the_heat_that_it_lacks()
    {
        Expect.Near((14 * 100) + (8760 * ((1.5 * 0.2) + (4 * 0.1))), Pair.Cost());
        Expect.Near(87.6, Pair.Figure("variants.a.output_mwh"));
    }

    [Fact]
    public void A_lone_simulated_variant_lacks_nothing() => Expect.Near(8760 * 1.5 * 0.2, Lone.Cost());

    [Fact]
    public void Paying_for_unmet_heat_as_well_gets_a_warning()
    {
        Assert.Single(Pair.Set("demand.unmet_price=1 EUR/kWh").Appraise().Warnings, warning => warning.Contains("pays twice"));
        Assert.DoesNotContain(Pair.Appraise().Warnings, warning => warning.Contains("pays twice"));
    }
}
