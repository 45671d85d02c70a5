using Google.OrTools.LinearSolver;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Criteria;

public class PlantTests
{
    private static Study Wind =>
        Study.Empty.Set(
            "currency=EUR",
            "years=30",
            "discount_rate=7%",
            "reference=none",
            "variants.a.sales.price=80 EUR/MWh",
            "variants.a.sources.s={type: generator, capacity: 1 MW, full_load_hours: 3000 h, investment: 1500000, maintenance: 40000}"
        );

    /// <summary>
    /// The paper's T = log[CF / (CF − i I (1+i)^d)] / log(1+i). It is continuous, where the ledger interpolates within a year.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Payback_agrees_with_the_papers_closed_form(int building)
    {
        var closed = Math.Log(200_000 / (200_000 - (0.07 * 1_500_000 * Math.Pow(1.07, building)))) / Math.Log(1.07);
        Assert.Equal(
            closed,
            Wind.With("variants.a.sources.s.investment", $"{{{-building}: 1500000}}")
                .Figure("variants.a.versus_reference.discounted_payback_years"),
            0.07 / 8
        );
    }

    [Fact]
    public void A_lone_variant_is_compared_with_the_standard_plant_of_its_kind()
    {
        var study = Wind.Set(
            "reference=",
            "discount_rate=0%",
            "equivalence={investment: 900 EUR/kW, energy_cost: 30 EUR/MWh, peak: {investment: 500 EUR/kW, energy_cost: 70 EUR/MWh}}"
        );
        Expect.Near(900_000 + (30 * 90_000) - 2_700_000, study.Figure("variants.a.versus_reference.npv"));
        Expect.Near(
            500_000 + (30 * 210_000) - 2_700_000,
            study.With("variants.a.standard_plant", "peak").Figure("variants.a.versus_reference.npv")
        );
    }

    [Fact]
    public void Equivalence_warns_of_a_source_whose_capacity_it_must_guess()
    {
        var study = Wind.Set(
            "variants.a.sources.s={type: generator, output: 3 GWh}",
            "equivalence={investment: 900 EUR/kW, energy_cost: 30 EUR/MWh}"
        );
        Assert.Contains("counts it as 0 kW", Assert.Single(study.Appraise().Warnings));
        Assert.Empty(study.Set("equivalence.investment=0").Appraise().Warnings);
    }

    [Fact]
    public void Consumers_share_by_power_and_pay_by_equation_3_4()
    {
        var result = Project.Example("shared-plant").Appraise();
        Expect.Near(2 / 10.5 * 520 * 11_000, result.Figure("variants.wood.consumers.hospital.investment"));
        Expect.Near(
            (27 / 0.88) + (1000 * 1.15 * 0.9 / 3600 * ((0.03 * 520) + (520 / 10.0))),
            result.Figure("variants.wood.consumers.hospital.cost_per_mwh")
        );
    }

    [Fact]
    public void Shares_that_do_not_add_up_are_an_error() =>
        Expect.Error(() => Wind.With("consumers", "{x: {share: 60%}, y: {share: 30%}}"), "add up to 90%");

    [Fact]
    public void A_criterion_without_its_input_is_null_with_a_reason()
    {
        var result = Wind.Set("standard_payback_years=10", "variants.a.sources.s={type: generator, output: 0 MWh, investment: 1000}")
            .Appraise();
        Assert.Contains("no capacity", result.Reason("variants.a.criteria.specific_investment_per_kw"));
        Assert.Contains("no output", result.Reason("variants.a.criteria.production_cost_per_mwh"));
    }

    [Fact]
    public void The_screened_mix_costs_what_the_LP_solver_finds()
    {
        var result = Project.Example("screening").Appraise();
        double Of(string plant, string key) => result.Figure($"screening.variants.{plant}.{key}").Value;
        using var solver = Solver.CreateSolver("GLOP");
        var cost = solver.Objective();
        var capacities = result.Variants.Select(plant => solver.MakeNumVar(0, 1e6, plant)).ToList();
        capacities.ForEach(capacity => cost.SetCoefficient(capacity, Of(capacity.Name(), "fixed_cost_per_kw")));
        var load = MathNet.Numerics.Interpolate.Linear([0, 500, 2000, 5000, 8760], [50e3, 38e3, 26e3, 10e3, 5e3]);
        solver.Add(capacities[0] + capacities[1] + capacities[2] >= 50e3);
        for (var hour = 10; hour < 8760; hour += 20)
        {
            var demand = solver.MakeConstraint(load.Interpolate(hour), load.Interpolate(hour));
            foreach (var capacity in capacities)
            {
                var power = solver.MakeNumVar(0, 1e6, "");
                solver.Add(power <= capacity);
                demand.SetCoefficient(power, 1);
                cost.SetCoefficient(power, 20 * Of(capacity.Name(), "variable_cost_per_mwh") / 1000);
            }
        }

        Assert.Equal(Solver.ResultStatus.OPTIMAL, solver.Solve());
        Expect.Near(cost.Value(), result.Variants.Sum(plant => Of(plant, "annual_cost")), 1e-4);
        Assert.All(capacities, capacity => Expect.Near(capacity.SolutionValue(), Of(capacity.Name(), "capacity_kw"), 0.01));
    }

    [Fact]
    public void A_CHP_saves_the_fuel_and_the_cost_of_two_separate_plants()
    {
        var result = Project.Example("chp").Set("discount_rate=0%", "years=1", "price_year=1").Appraise();
        var (heat, power) = (90 * 6.697, 52.2 * 6.697);
        var saved = (heat / 0.9) + (power / 0.45) - ((heat + power) / 0.82);
        Expect.Near(saved, result.Figure("variants.chp.separate_production.fuel_saved_mwh"));
        Expect.Near(
            (60 * saved) + (13_500 * 1.02) + (52_200 * 1.03) - 93_000,
            result.Figure("variants.chp.separate_production.cost_saved")
        );
    }

    [Fact]
    public void The_report_says_where_the_criteria_rank_differently() =>
        Assert.Contains("rank the variants differently", Workplace.Run("run", Project.PathOf("examples/renewables.yaml")).Output);
}
