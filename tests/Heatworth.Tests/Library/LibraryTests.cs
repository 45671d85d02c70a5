using Heatworth.Files;
using Heatworth.Library;
using Heatworth.Tests.Hourly;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Library;

public class LibraryTests
{
    private const string Pump = "variants.a.sources.pump";

    private const string Text = """
        heatworth: 1
        currency: PLN
        years: 16
        discount_rate: 0%
        vat: 0%
        demand: {heat: 12 MWh, climate: warsaw, flow_temperature: 45 °C}
        carriers:
          power: {fuel: electricity}
        variants:
          a:
            sources:
              pump: {technology: air_heat_pump, capacity: 10 kW, vat: 0%}
        """;

    private static Study House => Study.Parse(Text);

    public static TheoryData<string, string> Countries() =>
        new()
        {
            { "PL", "PLN" },
            { "DE", "EUR" },
            { "DK", "EUR" },
        };

    [Theory]
    [MemberData(nameof(Countries))]
    public void Every_entry_with_a_size_is_whole_and_plausible(string country, string currency)
    {
        var entries = Edition.First.Entries;
        var fuels = entries.Where(entry => entry.Shelf == Shelf.Fuels).Select(fuel => $"carriers.{fuel.Name}.fuel={fuel.Name}");
        var study = House.Set([$"country={country}", $"currency={currency}", "carriers.power=", $"{Pump}.carrier=electricity", .. fuels]);
        foreach (var entry in entries.Where(entry => entry.Shelf != Shelf.Fuels))
        {
            var at = entry.Listed(country).FirstOrDefault(figure => figure.Path == "investment.at")?.Text ?? "20 kW";
            var size =
                entry.Shelf == Shelf.Measures
                    ? entry.Name == "radiator_valves"
                        ? "optional: false"
                        : "area: 50 m2"
                    : at.EndsWith("m2", StringComparison.Ordinal)
                        ? $"area: {at}"
                        : at.EndsWith('h')
                            ? $"size: {at}"
                            : $"capacity: {at}";
            var shelf = entry.Shelf == Shelf.Measures ? "measures" : "sources";
            var model = study
                .Set(
                    $"variants.a.{shelf}.it={{technology: {entry.Name}, {size}}}",
                    "demand.electricity={carrier: electricity, use: 3 MWh}",
                    $"carriers.electricity.export_price=0.1 {currency}/kWh"
                )
                .Bind();
            Assert.Empty(
                model
                    .Warnings.Where(warning => warning.Kind != Heatworth.Problems.ProblemKind.NeedlessKey)
                    .Select(warning => warning.Text.English)
            );
            Assert.Contains(model.Settings, setting => setting.Provenance?.Entry == entry.Name);
        }
    }

    [Fact]
    public void The_first_edition_never_changes()
    {
        var figures = Edition.First.Entries.SelectMany(entry =>
            Conditions
                .Countries.SelectMany(entry.Listed)
                .Select(figure => $"{entry.Name} {figure.Path} {figure.Text} {figure.Provenance.Range}")
        );
        var hash = System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(string.Join('\n', figures)));
        Assert.Equal("BCA3F060E7F2B0C8", Convert.ToHexString(hash)[..16]);
    }

    [Fact]
    public void An_entry_gives_what_its_keys_written_out_give()
    {
        var written = House.Set(
            "carriers.power={price: 0.89 PLN/kWh}",
            $"{Pump}={{type: heat_pump, carrier: power, capacity: 10 kW, cop: {{carnot: 35.5%}}, investment: 42000 PLN, "
                + "maintenance: 504 PLN, life: 16}"
        );
        Expect.Near(written.Cost(), House.Cost());
    }

    [Theory]
    [InlineData("capacity=80 kW", 199_786.795)] // 42,000 × 8^0.75
    [InlineData("investment=30000 PLN", 30_000)]
    [InlineData("investment.amount=30000 PLN", 30_000)]
    [InlineData("units=2", 49_946.699)] // 2 × 42,000 × 0.5^0.75
    public void An_outlay_follows_the_size_of_each_unit_unless_the_study_gives_its_own(string change, double outlay) =>
        Expect.Near(outlay, House.Set($"{Pump}.{change}").Bind().Variants[0].Sources[0].Investment.Total.Peek, 1e-7);

    [Fact]
    public void A_source_of_no_size_costs_nothing_and_a_price_is_not_stretched_unseen()
    {
        Assert.Equal(0, House.Set($"{Pump}.capacity=0 kW").Bind().Variants[0].Sources[0].Investment.Total.Peek);
        Assert.Contains(House.Set($"{Pump}.capacity=2 MW").Appraise().Warnings, warning => warning.Contains("too far to trust"));
    }

    [Fact]
    public void A_figure_is_assumed_and_names_its_source_until_it_is_replaced()
    {
        Assert.Contains(
            "assumed, from the library's entry air_heat_pump. Source: Danish Energy Agency",
            House.Appraise().Explain($"{Pump}.life")
        );
        Assert.Contains("rests on no catalogue", House.Appraise().Explain($"{Pump}.investment.amount"));
        Assert.DoesNotContain("assumed", House.Set($"{Pump}.life=20").Appraise().Explain($"{Pump}.life"));
    }

    [Fact]
    public void A_rival_key_of_the_study_keeps_the_entrys_out() =>
        Expect.Near(4, House.Set($"{Pump}.efficiency=", $"{Pump}.cop=4").Figure($"{Pump}.seasonal_cop"));

    [Fact]
    public void A_fuel_brings_its_heating_value_and_its_countrys_co2()
    {
        // 12 MWh at 60% is 72 GJ: 72 / 26 t at 1,300 PLN, and 94.84 kg for each GJ.
        var coal = House.Set(
            "years=1",
            "carriers={coal: {fuel: coal}}",
            $"{Pump}={{technology: old_coal_boiler, capacity: 20 kW, efficiency: 60%, maintenance: 0}}"
        );
        Expect.Near(72.0 / 26 * 1300, coal.Cost());
        Expect.Near(72 * 0.09484, coal.Figure("variants.a.co2_tonnes"));
    }

    [Fact]
    public void A_yearly_study_gets_a_seasonal_cop_and_no_store()
    {
        var yearly = House.Set("demand=", $"{Pump}.output=12 MWh", "years=1", "residual_value=false");
        Expect.Near(42_000 + 504 + (4000 * 0.89), yearly.Cost());
        Expect.Error(() => yearly.Set("variants.a.sources.tank={technology: buffer_tank}"), "buffer_tank", "add demand");
    }

    [Fact]
    public void A_variant_that_runs_in_order_gets_no_least_load()
    {
        var plant = House.Set("carriers.chips.fuel=wood_chips", $"{Pump}={{technology: wood_chip_boiler, capacity: 5 MW}}");
        Assert.Contains(plant.Bind().Settings, setting => setting.Field.Key == "min_load");
        Assert.DoesNotContain(plant.Set("variants.a.control=in_order").Bind().Settings, setting => setting.Field.Key == "min_load");
    }

    [Fact]
    public void A_misspelt_entry_is_one_error() =>
        Expect.Error(() => House.Set($"{Pump}.technology=air_heatpump"), $"{Pump}.technology", "did you mean air_heat_pump?");

    [Fact]
    public void An_entry_in_the_wrong_place_is_sent_to_the_right_one() =>
        Expect.Error(() => House.Set($"{Pump}.technology=wall_insulation"), "put it under measures");

    [Fact]
    public void Net_prices_without_vat_and_upkeep_on_no_outlay_are_warned_of()
    {
        Assert.DoesNotContain(House.Appraise().Warnings, warning => warning.Contains("technology"));
        Assert.Contains(House.Set("vat=", $"{Pump}.vat=").Appraise().Warnings, warning => warning.Contains("without VAT"));
        Assert.Contains(House.Set($"{Pump}.investment=0").Appraise().Warnings, warning => warning.Contains("add the yearly maintenance"));
    }

    [Fact]
    public void The_ranges_make_a_risk_analysis_in_which_one_entry_is_as_dear_everywhere()
    {
        var twins = House.Set(
            "demand=",
            $"{Pump}.output=12 MWh",
            "variants.b.sources.pump={technology: air_heat_pump, capacity: 10 kW, output: 12 MWh, vat: 0%}",
            "variants.c.sources.pump={type: heat_pump, carrier: power, cop: 3, output: 12 MWh, investment: 42000 PLN}",
            "uncertain={library: true, draws: 2000}"
        );
        var appraisal = twins.Appraise();
        double Spread(string variant) =>
            appraisal.Figure($"risk.variants.{variant}.npv_p95").Value - appraisal.Figure($"risk.variants.{variant}.npv_p5").Value;
        Expect.Near(0, Spread("b"), 1e-6);
        Assert.InRange(Spread("c"), 15_000, 45_000);
    }

    [Fact]
    public void A_fuels_own_price_is_drawn_too_and_one_that_cannot_be_is_warned_of()
    {
        var own = House.Set("carriers.power.price=0,8 PLN/kWh", "uncertain.library=true");
        var price = own.Bind().Questions.Uncertainty.Inputs.Single(input => input.Anchor.Path == "carriers.power.price");
        Assert.Equal([0.68, 0.8, 1.04], price.Parameters.Select(value => Math.Round(value, 9)));
        var zoned = own.Set("carriers.power.price={tariff: G12, zones: [1 PLN/kWh, 0.5 PLN/kWh]}");
        Assert.Contains(zoned.Bind().Warnings, warning => warning.Text.English.Contains("is not drawn"));
    }

    [Fact]
    public void A_price_list_comes_before_the_library_and_its_errors_point_into_it()
    {
        using var place = new Workplace();
        const string List = """
            title: Our prices
            technologies:
              our_10: {technology: air_heat_pump, capacity: 10 kW, investment: 30000 PLN}
              faulty: {technology: air_heat_pump, investmant: 1 PLN}
            fuels:
              electricity: {price: 0.5 PLN/kWh}
            """;
        place.Write("prices.yaml", List);
        var study = StudyFile.Load(place.Write("study.yaml", Text)).Set("price_list=prices.yaml", $"{Pump}={{technology: our_10}}", "vat=");
        Expect.Near(House.Set($"{Pump}.investment=30000 PLN", "carriers.power.price=0.5 PLN/kWh").Cost(), study.Cost());
        Assert.Contains("the price list “Our prices”", study.Appraise().Explain($"{Pump}.investment"));
        Expect.Error(() => study.Set($"{Pump}={{technology: faulty, capacity: 9 kW}}"), "prices.yaml:4", "investment");
        Assert.Contains("30000 PLN", Workplace.Run("library", "our_10", "--price-list", place["prices.yaml"]).Output);
    }

    [Fact]
    public void A_building_starts_from_its_certificate_or_its_age()
    {
        var building = House.Set("building={floor_area: 100 m2, built: 1980}");
        Expect.Near(12, building.Figure("demand.total_mwh"));
        Expect.Near(9, building.Set("demand.heat=90 kWh/m2").Figure("demand.total_mwh"));
        Expect.Near(18 + 2.4, building.Set("demand.heat=").Figure("demand.total_mwh"));
        Expect.Error(() => House.Set("demand.heat=90 kWh/m2"), "building.floor_area is missing");
    }

    [Fact]
    public void A_data_sheets_full_load_points_give_the_capacity_and_the_cut_off()
    {
        // The load is 2 kW at −5 °C for 2,920 h, where the sheet gives (1 + 2) / 2 kW.
        var sheet = HourlyStudies.House.Set(
            $"{Pump}.capacity=",
            $"{Pump}.cop={{en14825: {{low: [3, 4, 6, 8], medium: [2, 3, 4, 6], bivalent_temperature: 0 °C, bivalent_capacity: 2 kW, "
                + "limit_temperature: -10 °C, limit_capacity: 1 kW}}"
        );
        Expect.Near(0.5 * 2.92, sheet.Figure("variants.a.unmet_mwh"));
        Expect.Near(2 * 2.92, sheet.Set($"{Pump}.cop.en14825.limit_temperature=-4 °C").Figure("variants.a.unmet_mwh"));
    }

    [Fact]
    public void The_command_lists_the_entries_and_shows_one_with_its_sources()
    {
        Assert.Contains("gas_engine", Workplace.Run("library").Output);
        Assert.Contains("KWW-Technikkatalog", Workplace.Run("library", "air_heat_pump", "--country", "DE").Output);
        Assert.Equal(2, Workplace.Run("library", "nothing").Code);
    }
}
