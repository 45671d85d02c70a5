using Heatworth.Studies.Model;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Hourly;

/// <summary>Laws that hold for any site. Each is a way in which an optimiser could otherwise win by an artefact.</summary>
public class SiteLawTests
{
    private const string Sources = "variants.a.sources";

    public static TheoryData<int> Seeds() => [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_store_of_no_size_and_a_source_of_no_capacity_change_nothing(int seed)
    {
        var site = new RandomSite(seed);
        var cost = site.Study().Cost();
        Expect.Near(cost, site.Study().Set($"{Sources}.store={site.Store(0)}").Cost());
        Expect.Near(cost, site.Study().Set($"{Sources}.idle={{type: heat_pump, carrier: power, capacity: 0 kW, cop: 9}}").Cost());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_carriers_new_name_changes_nothing(int seed) =>
        Expect.Near(new RandomSite(seed).Study().Cost(), new RandomSite(seed).Study(power: "aaa").Cost());

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_larger_store_or_a_further_source_never_raises_the_running_cost(int seed)
    {
        var site = new RandomSite(seed);
        double[] costs =
        [
            site.Study().Cost(),
            site.Study().Set($"{Sources}.store={site.Store(4)}").Cost(),
            site.Study().Set($"{Sources}.store={site.Store(30)}").Cost(),
            site.Study().Set($"{Sources}.store={site.Store(30)}", $"{Sources}.second={site.Pump(2)}").Cost(),
        ];
        Assert.All(costs.Zip(costs.Skip(1)), pair => Assert.True(pair.Second <= pair.First * (1 + 1e-9), $"{pair}"));
        Assert.True(costs[^1] < costs[0]);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Two_halves_of_a_source_cost_what_it_does(int seed)
    {
        var site = new RandomSite(seed);
        var study = site.Study().Set($"{Sources}.store={site.Store(10)}");
        var halves = study.Set($"{Sources}.pump={site.Pump(2)}", $"{Sources}.twin={site.Pump(2)}");
        Expect.Near(study.Set($"{Sources}.pump={site.Pump(4)}").Cost(), halves.Cost());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Two_identical_variants_tie(int seed)
    {
        var site = new RandomSite(seed);
        var result = site.Study().Set($"variants.b={site.Variant("power")}").Appraise();
        Assert.Equal((0, "a"), (result.Figure("variants.b.versus_reference.npv"), result.Best));
    }

    /// <summary>A house with a pump and a gas boiler, whose temperatures, tariff and limits are drawn.</summary>
    private sealed class RandomSite
    {
        private readonly string demand;
        private readonly string tariff;
        private readonly string pump;
        private readonly string store;

        public RandomSite(int seed)
        {
            var random = new Random(seed);
            string Maybe(string keys) => random.Next(2) == 0 ? keys : "";
            demand =
                $"{{heat: 14 MWh, hot_water: {random.Next(1, 6)} MWh, hot_water_temperature: {random.Next(45, 66)} °C, climate: warsaw, "
                + $"flow_temperature: {{outdoor: [-20 °C, 15 °C], flow: [{random.Next(35, 61)} °C, 28 °C]}}}}";
            tariff = $"{{default: {random.Next(90, 140)} EUR/MWh, periods: [{{hours: [22-6], price: {random.Next(20, 70)} EUR/MWh}}]}}";
            pump = $"cop: {{carnot: {random.Next(33, 46)}%}}{Maybe(", max_flow_temperature: 55 °C")}{Maybe(", serves: [heating, store]")}";
            store = $"capacity: {random.Next(2, 9)} kW, standing_loss: 0.3%/h{Maybe(", temperature: 45 °C")}{Maybe(", carry_over: true")}";
        }

        public string Pump(double kw, string power = "power") => $"{{type: heat_pump, carrier: {power}, capacity: {kw} kW, {pump}}}";

        public string Store(double kwh) => $"{{type: store, size: {kwh} kWh, {store}}}";

        public string Variant(string power) =>
            $"{{sources: {{pump: {Pump(2, power)}, boiler: {{type: boiler, carrier: gas, capacity: 20 kW, efficiency: 95%}}}}}}";

        public Study Study(string power = "power") =>
            Heatworth.Study.Empty.Set(
                "currency=EUR",
                "years=2",
                "discount_rate=5%",
                $"demand={demand}",
                "carriers.gas.price=45 EUR/MWh",
                $"carriers.{power}.price={tariff}",
                $"variants.a={Variant(power)}"
            );
    }
}
