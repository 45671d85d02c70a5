using Heatworth.Decisions;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;
using Heatworth.Tests.Tanks;

namespace Heatworth.Tests.Decisions;

/// <summary>One undiscounted year of a level 10 kW, at 40 EUR/MWh for twelve hours a day and 120 for the rest: all by hand.</summary>
public class HourlyDecisionTests
{
    private const string Heater = "variants.b.sources.heater";
    private const string Store = "variants.b.sources.store";
    private const string Dear = "tank.investment.coefficient=9000000";

    /// <summary>A kWh of store saves 0.08 EUR a day, which is 29.2 EUR a year, up to the 120 kWh of the dear hours.</summary>
    private static Study Stored =>
        HourlyStudies.Level.Set(
            "carriers.power.price={file: spot}",
            "variants.a={sources: {heater: {type: boiler, carrier: power, capacity: 20 kW, efficiency: 100%}}}",
            $"{Heater}={{type: boiler, carrier: power, capacity: 20 kW, efficiency: 100%}}",
            $"{Store}={{type: store, size: 60 kWh, capacity: 10 kW, investment: 10 EUR/kWh}}"
        );

    /// <summary>At the mean price, a COP of 4 saves 87,600 × 0.08 × 3/4 = 5,256 EUR.</summary>
    private static Study Pumped =>
        Stored.Set($"{Store}=", $"{Heater}={{type: heat_pump, carrier: power, capacity: 11 kW, cop: 4, investment: 300 EUR/kW}}");

    [Theory]
    [InlineData("60 kWh")]
    [InlineData("0 kWh")]
    public void A_store_of_no_size_is_no_break_even(string size)
    {
        var found = BreakEvenOf(Stored.Set($"{Store}.size={size}"), $"{Store}.size");
        Expect.Near(120 * 29.2 / 10, Assert.Single(found.Values));
        Assert.Contains("pays below that. At 0 kWh itself the NPV is zero.", found.Sentence.English);
    }

    [Theory]
    [InlineData("30 EUR/kWh", "loses at every")]
    [InlineData("0 EUR/kWh", "pays at every")]
    public void A_store_that_never_or_always_pays_has_no_break_even(string outlay, string words)
    {
        var found = BreakEvenOf(Stored.Set($"{Store}.investment={outlay}"), $"{Store}.size");
        Assert.Equal(double.NaN, found.Value);
        Assert.Contains(words, found.Sentence.English);
    }

    [Fact]
    public void Where_no_tank_pays_the_break_even_is_where_the_first_does()
    {
        var coefficient = Assert.Single(BreakEvenOf(MarketTankTests.Tank.Set(Dear), "tank.investment.coefficient").Values);
        double Volume(double share) =>
            MarketTankTests.Tank.With("tank.investment.coefficient", share * coefficient, "").Figure("tank.volume_m3");
        Assert.True(Volume(0.999) > 0 && Volume(1.001) == 0);
        Assert.Contains("pays at no tank.maintenance", BreakEvenOf(MarketTankTests.Tank.Set(Dear), "tank.maintenance").Sentence.English);
    }

    [Fact]
    public void Break_even_tells_where_heat_is_left_unmet()
    {
        var study = Pumped.Set($"{Heater}.investment=500 EUR/kW", $"{Heater}.capacity=10.2 kW");
        var found = BreakEvenOf(study, $"{Heater}.capacity");
        Expect.Near(5256 / 500.0, found.Value);
        Assert.Contains("Heat is left unmet by b below 10 kW.", found.Sentence.English);

        // The reference's cost falls to that of b, 6,852 EUR, just under 10 kW.
        found = BreakEvenOf(study, "variants.a.sources.heater.capacity");
        Expect.Near(6852 / 700.8, found.Value);
        Assert.Contains("Heat is left unmet by a below 10 kW.", found.Sentence.English);
    }

    [Fact]
    public void Break_even_prefers_a_root_at_which_the_demand_is_met()
    {
        // Beside a backup of 5 kW, a pump below 5 kW leaves heat unmet, and its NPV is 2,004 EUR less 475.2 EUR for each kW.
        var study = Pumped.Set(
            $"{Heater}.capacity=5.1 kW",
            "variants.b.sources.backup={type: boiler, carrier: power, capacity: 5 kW, efficiency: 100%, investment: 1500 EUR}"
        );
        var found = BreakEvenOf(study, $"{Heater}.capacity");
        Expect.Near(2004 / 475.2, found.Values[0]);
        Expect.Near(1500 / 225.6, found.Value);
        Assert.Contains("The nearest at which the demand is met", found.Sentence.English);
    }

    [Fact]
    public void A_measured_load_breaks_even_by_its_sum()
    {
        // Each MWh saves 60 EUR.
        var found = BreakEvenOf(Pumped, "demand.heat");
        Expect.Near(3300 / 60.0, found.Value);
        Assert.Contains("The study has 87.6 MWh. Heat is left unmet by a above 175.2 MWh; by b above 96.36 MWh.", found.Sentence.English);
    }

    [Fact]
    public void The_heat_breaks_even_where_the_study_gives_a_fuel_bill() =>
        Expect.Near(
            3300 / 60.0,
            BreakEvenOf(
                Pumped.Set("carriers.oil.price=0.1 EUR/kWh", "demand.fuel_bill={amount: 90 MWh, carrier: oil, efficiency: 80%}"),
                "demand.heat"
            ).Value
        );

    [Theory]
    [InlineData("carriers.power.price.factor")]
    [InlineData("demand.heat")]
    public void Sensitivity_moves_the_level_of_a_file(string path)
    {
        var swing = new Sensitivity(Pumped.Inputs, 0.05, Job.Unwatched).Swings.Single(swing => swing.Lever.Path == path);
        Expect.Near((0.95 * 5256) - 3300, swing.Low.Standing.Npv[1]);
        Expect.Near((1.05 * 5256) - 3300, swing.High.Standing.Npv[1]);
    }

    [Fact]
    public void Sensitivity_tells_of_a_move_that_leaves_heat_unmet() =>
        Assert.Contains("Capacity (b, heater) at 8.8 kW: a is the best. Heat is then left unmet by b", Told(Pumped));

    [Fact]
    public void The_verdict_tells_why_a_cheaper_variant_is_not_the_best() =>
        Assert.Contains(
            ReportBuilder.Of(Pumped.Set($"{Heater}.capacity=9 kW").Appraise()).Sections[0].Blocks.OfType<Paragraph>(),
            paragraph => paragraph.Text.English.StartsWith("Ruled out for leaving heat unmet: b.", StringComparison.Ordinal)
        );

    [Fact]
    public void Sensitivity_names_no_best_where_there_is_none()
    {
        Assert.StartsWith("No variant meets the demand, and that holds", Told(Pumped.Set("demand.heat=900 MWh")));
        Assert.StartsWith("The tank does not pay, and that holds", Told(MarketTankTests.Tank.Set(Dear)));
    }

    [Fact]
    public void Risk_counts_the_draws_that_leave_heat_unmet()
    {
        // The pump is the best wherever it is large enough.
        var result = Pumped.Set($"uncertain={{draws: 200, inputs: {{{Heater}.capacity: {{uniform: [9 kW, 11 kW]}}}}}}").Appraise();
        var lost = Math.Round(200 * result.Figure("risk.variants.a.probability_best").Value);
        Assert.InRange(lost, 70, 130);
        Assert.Contains($"leave b short of heat in {lost} of 200 draws", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Risk_tells_that_a_tank_is_sized_anew_in_each_draw() =>
        Assert.Contains(
            MarketTankTests.Tank.Set(Dear, "uncertain={draws: 10, inputs: {discount_rate: {uniform: [4%, 9%]}}}").Appraise().Warnings,
            warning => warning.Contains("give tank.volume", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData(
        "uncertain={draws: 10, inputs: {carriers.power.price: {uniform: [70 EUR/MWh, 90 EUR/MWh]}}}",
        "such as carriers.power.price.factor"
    )]
    [InlineData("inflation=[1%, 2%]|uncertain={draws: 10, inputs: {inflation: {uniform: [1%, 2%]}}}", "use scenarios")]
    [InlineData($"optimize={{{Store}.capacity: [0 kW, 24 kW]}}", "costs the same at 5 kW as at 24 kW")]
    public void A_question_that_misleads_gets_a_warning(string changes, string words) =>
        Assert.Contains(words, Assert.Single(Stored.Set(changes.Split('|')).Appraise().Warnings));

    [Fact]
    public void A_scenario_tells_what_its_changes_do_to_other_keys() =>
        Assert.Contains(
            "in scenario abroad, carriers.power.price goes by the clock of the study's files",
            Assert.Single(
                HourlyStudies
                    .House.Set("carriers.power.price={default: 0.2 EUR/kWh, periods: [{hours: 22-6, price: 0.1 EUR/kWh}]}")
                    .With("scenarios.abroad", "{demand.weather: utc}", new Problems.Place("scenario"))
                    .Appraise()
                    .Warnings
            )
        );

    [Fact]
    public void Sizing_a_CHP_by_its_heat_alone_gets_warnings()
    {
        // 88% of 150 / (150 + 10).
        var study = HourlyStudies.Network.Set("years=1", "variants.a.sources.tank=", "variants.a.sources.chp.investment=500 EUR/kW");
        Assert.Contains("turns 83% of its fuel", string.Concat(study.Set("variants.a.sources.chp.capacity=10 MW").Appraise().Warnings));
        Assert.Contains(
            "ratio of power to heat changes",
            string.Concat(study.Set("optimize={variants.a.sources.chp.capacity: [100 MW, 200 MW]}").Appraise().Warnings)
        );
    }

    private static BreakEven BreakEvenOf(Study study, string path) => new(study.Inputs, path, null, Job.Unwatched);

    private static string Told(Study study) =>
        string.Join(
            ' ',
            SensitivitySection
                .Of(new(study.Inputs, 0.2, Job.Unwatched))
                .Blocks.SelectMany(block =>
                    block switch
                    {
                        Verdict verdict => [verdict.Text],
                        Notes notes => notes.Items,
                        _ => [],
                    }
                )
        );
}
