using System.Text.Json;
using Heatworth.Decisions.Packages;
using Heatworth.Technologies;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Decisions;

public class PackageTests
{
    private const string Measures = "variants.a.measures";

    /// <summary>A kWh of heat costs 0.05 and emits 0.125 kg, for ten years.</summary>
    private static Study House =>
        HourlyStudies.House.Set(
            "years=10",
            "carriers.power.co2=500 kg/MWh",
            Measures + ".roof={saves: 2000 kWh, investment: 600 EUR, optional: true}",
            Measures + ".walls={saves: 3000 kWh, investment: 1800 EUR, optional: true}",
            Measures + ".doors={saves: 400 kWh, investment: 450 EUR, optional: true}"
        );

    [Fact]
    public void The_variant_takes_what_pays_and_the_front_prices_each_further_tonne()
    {
        var result = House.Appraise();
        Assert.Equal(["roof"], PackageOf(result));
        Expect.Near(4380 - 1000 + 600, result.Figure("variants.a.life_cycle_cost"));
        var front = Assert.Single(result.Answers.Design.Packages).Front;
        Assert.Equal([0b001, 0b101, 0b011, 0b111], front.Select(point => point.Package.Taken));
        Assert.Equal(
            [null, null, 300 / 3750.0, 250 / 500.0],
            front.Select(point => point.CostPerKg),
            (a, b) => a == b || Math.Abs(a - b ?? 1) < 1e-9
        );
    }

    [Fact]
    public void A_grant_with_a_cap_is_counted_over_the_whole_package()
    {
        // Either of walls and doors pays with the whole grant, but there is only one, and the roof takes half of it.
        var study = House.Set("variants.a.grants.aid={share: 50%, cap: 700 EUR}");
        string[] names = ["roof", "walls", "doors"];
        var costs = Enumerable
            .Range(0, 8)
            .Select(taken => study.Set([.. names.Select((name, i) => $"{Measures}.{name}.included={((taken >> i) & 1) == 1}")]).Cost());
        var result = study.Appraise();
        Assert.Equal(costs, result.Answers.Design.Packages[0].All.Select(package => package.NetCost), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal(["roof", "walls"], PackageOf(result));
    }

    /// <summary>The peak is 2 kW for 8,760 kWh, so at 2,000 EUR/kW the walls save 1,370 EUR of pump and the doors 183.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_measure_that_pays_only_by_a_smaller_pump_is_found_with_the_sizing(bool hasMany)
    {
        var result = House
            .Set(
                HourlyStudies.Pump + ".investment=2000 EUR/kW",
                hasMany ? Measures + ".paint={saves: 1 kWh, investment: 99 EUR, optional: true}" : "years=10",
                $"optimize={{{HourlyStudies.Pump}.capacity: [0.2 kW, 5 kW]}}"
            )
            .Appraise();
        Assert.Equal(["roof", "walls"], PackageOf(result));
        Assert.Equal(2 * 3760 / 8760.0, result.Answers.Sizing.Optima[0].Value, 1e-4);
    }

    [Fact]
    public void A_package_that_leaves_heat_unmet_never_wins()
    {
        Assert.Equal(["roof", "walls"], PackageOf(House.Set(HourlyStudies.Pump + ".capacity=1 kW").Appraise()));
        var hopeless = House.Set(HourlyStudies.Pump + ".capacity=0.1 kW").Appraise();
        Assert.Equal(["doors", "roof", "walls"], PackageOf(hopeless));
        Assert.Null(hopeless.Best);
    }

    [Fact]
    public void In_a_yearly_study_no_package_wins_by_supplying_less()
    {
        const string Source = "{type: boiler, carrier: power, efficiency: 100%, output: 5 MWh, optional: true";
        var study = HourlyStudies.House.Set("demand=", $"variants.a.sources={{one: {Source}}}, two: {Source}}}}}");
        Assert.Equal(["one", "two"], PackageOf(study.Appraise()));
    }

    [Fact]
    public void An_option_that_is_left_out_gets_no_size()
    {
        const string Heater = "variants.a.sources.heater";
        var result = House
            .Set(
                Heater + "={type: boiler, carrier: power, capacity: 1 kW, efficiency: 100%, investment: 50 EUR, optional: true}",
                $"optimize={{{Heater}.capacity: [1 kW, 5 kW]}}"
            )
            .Appraise();
        Assert.Equal(["roof"], PackageOf(result));
        Assert.Null(result.Answers.Sizing);
    }

    [Fact]
    public void Packages_that_emit_alike_have_a_front_of_one() =>
        Assert.Equal(2, Assert.Single(PackageFront.Of([new(3, 5, 1), new(2, 5, 1), new(0, 7, 1)])).Package.Taken);

    private static string[] PackageOf(Appraisal result) =>
        JsonDocument.Parse(result.ToJson())
            .RootElement.GetProperty("variants")
            .GetProperty("a")
            .GetProperty("package")
            .Deserialize<string[]>();
}
