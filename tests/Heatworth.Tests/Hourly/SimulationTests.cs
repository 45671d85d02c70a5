using System.Globalization;
using System.Text;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Reports;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Tests.Dispatch;
using Heatworth.Tests.Support;
using Heatworth.Words;
using static Heatworth.Tests.Hourly.HourlyStudies;

namespace Heatworth.Tests.Hourly;

public class SimulationTests
{
    [Fact]
    public void Each_years_running_cost_in_the_ledger_is_the_optimum_at_that_years_prices()
    {
        var made = SyntheticNetwork.Year(8760);
        var ledger = ((Comparison)Network.Appraise().Outcome).Variants[0].Ledger;
        for (var year = 1; year <= 3; year++)
        {
            var (index, power) = (Math.Pow(1.02, year - 1), 150.0 / 170);
            var (gas, carbon) = (0.017 * Math.Pow(1.12, year - 1), 0.0016 * index);
            Heatworth.Dispatch.Producer Source(double capacity, Func<double, double> cost) =>
                new([.. made.Heating.Select(_ => capacity)], [.. made.Producers[2].Heating.Cost.Select(price => cost(price * index))]);
            Heatworth.Dispatch.Producer[] supplies =
            [
                Source(170_000 * 0.97, price =>
                    ((((1 + power) / 0.88 * (gas + carbon)) - (power * (price + (0.001 * index)))) / 0.97) + (0.001 * index)
                ),
                Source(400_000, _ => ((gas * 1.04) + carbon) / 0.92),
                Source(30_000, price => (price + (0.002 * index)) / 0.99),
            ];
            using var optimum = Dispatcher.Cheapest(new(made.Heating, 1, supplies, index), SyntheticNetwork.Tank);
            Assert.Equal(1, ledger.Accounts.Sum(account => account.RunningCost[year].Value) / optimum.Cost(), 1e-9);
        }
    }

    [Fact]
    public void Years_with_the_same_relative_prices_share_one_dispatch()
    {
        static int Dispatches(Study study) => ((Comparison)study.Appraise().Outcome).Simulations[0].Run.Output.Values.Count;
        Assert.Equal(3, Dispatches(Network));
        Assert.Equal(1, Dispatches(Network.Set("years=25", "carriers.gas.escalation=2%")));
    }

    [Fact]
    public void What_is_remembered_changes_no_result_in_any_order_or_thread()
    {
        Study[] studies =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(i =>
                    Network.Set($"variants.a.sources.tank.size={300 + (i % 4 * 170)} MWh", $"carriers.gas.price={15 + (i / 4)} EUR/MWh")
                ),
        ];
        double[] together = [.. studies.AsParallel().AsOrdered().Select(study => study.Cost())];
        // A load that differs in its last digits shares nothing with the first.
        var heat = Network.Figure("demand.total_mwh");
        double[] afresh = [.. studies.Select((study, i) => study.With("demand.heat", heat * (1 + ((i + 1) * 1e-14)), "MWh").Cost())];
        Assert.All(together.Zip(afresh), pair => Assert.Equal(1, pair.First / pair.Second, 1e-10));
        Assert.Equal(12, together.Distinct().Count());
    }

    [Theory]
    [InlineData("cheapest")]
    [InlineData("in_order")]
    public void An_input_that_is_not_fixed_gives_on_the_tape_what_a_new_simulation_gives(string control)
    {
        var study = House.Set(
            "years=2",
            "discount_rate=4%",
            $"variants.a.control={control}",
            $"{Pump}.cop={{carnot: 45%}}",
            $"{Pump}.capacity=1.5 kW",
            "demand.hot_water=900 kWh",
            "demand.unmet_price=1 EUR/kWh",
            "carriers.power.price={default: 0.4 EUR/kWh, periods: [{hours: 22-6, price: 0.2 EUR/kWh}]}",
            "carriers.gas={price: {file: spot, plus: 10 EUR/MWh}, escalation: 3%}",
            "variants.a.sources.boiler={type: boiler, carrier: gas, capacity: 0.5 kW, efficiency: 90%, investment: 100 EUR/kW}"
        );
        var outcome = study.Appraise().Outcome;
        Input[] free = [.. outcome.Study.Inputs.Where(input => !input.IsFixed && !input.IsWhole && input.Peek != 0)];
        Assert.Equal(control == "in_order", free.Any(input => input.Path == "carriers.power.price.default"));
        Assert.All(free, input =>
            Assert.Equal(
                -study.With(input.Path, input.Written * 0.6, input.Unit.Symbol).Cost(),
                new Tape([input], [outcome.Contenders[0].Worth]).Evaluate([input.Peek * 0.6])[0],
                1e-6
            )
        );
    }

    [Fact]
    public void The_steps_file_balances_in_every_row_and_sums_to_the_result()
    {
        var appraisal = Network.Appraise();
        using var stream = new MemoryStream();
        Outputs.For("network.steps.csv").Write(appraisal, stream, Language.English, "network.steps.csv");
        var lines = Encoding.UTF8.GetString(stream.ToArray()).TrimEnd().Split("\r\n").Select(line => line.Split(',')).ToArray();
        double[] Column(string ending) =>
            [
                .. lines
                    .Skip(1)
                    .Select(line =>
                        double.Parse(
                            line[Array.FindIndex(lines[0], header => header.EndsWith(ending, StringComparison.Ordinal))],
                            CultureInfo.InvariantCulture
                        )
                    ),
            ];
        var (demand, chp, boilers, electric, charge) = (
            Column("demand_kw"),
            Column("chp.heat_kw"),
            Column("boilers.heat_kw"),
            Column("electric.heat_kw"),
            Column("charge_kw")
        );
        Assert.Equal(("2025-01-01T00:00+01:00", 8760), (lines[1][0], demand.Length));
        Assert.All(Enumerable.Range(0, 8760), step =>
            Assert.Equal(demand[step], chp[step] + boilers[step] + electric[step] - charge[step], 1e-3)
        );
        Assert.Equal(appraisal.Figure("variants.a.sources.chp.energy_taken_mwh").Value, Column("chp.taken_kw").Sum() / 1000, 1e-3);

        var kept = (charge.Sum() - Column("level_kwh")[^1]) / 1000;
        Assert.Equal(kept, appraisal.Figure("variants.a.sources.tank.standing_loss_mwh").Value, 1e-3);
    }

    [Fact]
    public void The_duration_curves_layers_add_up_to_the_sorted_load()
    {
        var appraisal = Network.Appraise();
        var charts = ReportBuilder.Of(appraisal).Charts.ToDictionary(chart => chart.Id);
        var layers = ((Plot)charts["variant-1-duration"]).Traces;
        double[] totals = [.. layers[0].X.Select((_, point) => layers.Sum(layer => layer.Y[point]))];
        Assert.Equal(appraisal.Figure("demand.peak_load_kw").Value / 1000, totals[0], 1e-6);
        Assert.All(totals.Zip(totals.Skip(1)), pair => Assert.True(pair.First >= pair.Second - 1e-6));
        Assert.Equal(168, ((Plot)charts["variant-1-summer-store"]).Traces[0].Y.Length);
    }

    [Theory]
    [InlineData("7777.7 kWh")]
    [InlineData("240 MWh")]
    [InlineData("61 GJ")]
    public void A_variant_that_meets_nothing_has_no_output_and_no_levelised_cost(string heat)
    {
        var result = House
            .Set($"demand.heat={heat}", "demand.hot_water=1234.5 kWh", $"{Pump}.capacity=0 kW", $"{Pump}.maintenance=500")
            .Appraise();
        Assert.Equal(0, result.Figure("variants.a.output_mwh").Value);
        Assert.Contains("no output", result.Reason("variants.a.levelised_cost_per_mwh"));
    }

    [Fact]
    public void The_criteria_are_per_unit_of_demand_met_and_not_of_heat_lost_in_the_store()
    {
        var result = Level
            .Set(
                "standard_payback_years=10",
                "carriers.power.price={default: 0.3 EUR/kWh, periods: [{hours: 22-6, price: 0.1 EUR/kWh}]}",
                "variants.a.sources.tank={type: store, size: 80 kWh, capacity: 10 kW, standing_loss: 2%/h}"
            )
            .Appraise();
        Assert.True(result.Figure($"{Pump}.output_mwh").Value > 88);
        Expect.Near(
            result.Figure("variants.a.life_cycle_cost").Value / 87.6,
            result.Figure("variants.a.criteria.production_cost_per_mwh").Value
        );
    }
}
