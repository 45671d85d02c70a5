using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Tests.Support;
using Heatworth.Web.FirstStudy;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Tests.Web;

[Trait("Speed", "Slow")]
public class FirstJobTests
{
    private const string Block = "job=block&flats=60&amount=1900&ordered=0,26&price=70&variable=22&capacity=13500&fixed=5000";
    private const string Everything = "compare=air_heat_pump pellet_boiler gas_boiler ground_heat_pump log_boiler oil_boiler";

    [Theory]
    [InlineData("place=suwalki&present=old_coal_boiler&amount=6&" + Everything)]
    [InlineData("place=muehldorf&present=old_oil_boiler&amount=2200&aid=kfw-458&emitters=floor&" + Everything)]
    [InlineData("place=aarhus&present=old_substation&known=heat&amount=15&extras=rooftop_pv roof_insulation")]
    [InlineData("place=zakopane&present=old_gas_boiler&known=age&amount=1975&area=120&extras=wall_insulation new_windows roof_insulation")]
    [InlineData("present=old_electric_heating&known=heat&unit=kWh/m2&amount=60&area=140&extras=rooftop_pv wall_insulation optional&rate=7")]
    [InlineData(Block + "&compare=boiler hybrid pump pellets")]
    [InlineData("job=plant&capacity=10&add=wood_chip_boiler electric_boiler steel_tank&place=kassel")]
    public void A_first_study_meets_its_demand_and_warns_of_nothing_but_borrowed_sun(string replies)
    {
        var appraisal = Study.Parse(Written(replies, Language.Polish)).Appraise();
        Assert.Equal("", string.Join('\n', appraisal.Warnings.Where(warning => !warning.Contains("no radiation figures"))));
        Assert.All(appraisal.Variants, variant => Assert.Equal(0, appraisal.Figure($"variants.{variant}.unmet_mwh")));
    }

    [Fact]
    public void Every_present_source_takes_a_bill_in_each_unit_that_is_offered()
    {
        foreach (var present in Edition.First.Entries.Where(entry => entry is { IsExisting: true, IsForNetworks: false }))
        {
            var units = Job($"present={present.Name}")
                .Groups.SelectMany(group => group.Questions)
                .OfType<ChoiceQuestion>()
                .Single(one => one.Id == "unit");
            Assert.All(
                units.Choices.Select(
                    unit => $"present={present.Name}&unit={unit.Value}&amount={(unit.Value is "t" or "GJ" or "MWh" ? 50 : 9000)}"
                ),
                replies => Assert.True(Study.Parse(Written(replies)).Bind().Demand.HasHeat)
            );
        }
    }

    /// <summary>A Polish bill gives both: 2,000 m³ at about 11.2 kWh of gross value each.</summary>
    [Theory]
    [InlineData("2 000 m³")]
    [InlineData("22456 kWh")]
    public void The_heat_is_the_bills_net_energy_times_the_old_efficiency(string amount) =>
        Expect.Near(
            2000 * 36.5 / 3600 * 0.85,
            Study.Parse(Written($"present=old_gas_boiler&amount={amount}")).Appraise().Figure("demand.total_mwh"),
            1e-4
        );

    [Theory]
    [InlineData("55%")]
    [InlineData("75%")]
    public void Todays_fuel_stays_as_billed_whatever_the_old_boilers_efficiency(string efficiency) =>
        Expect.Near(
            ((4.5 * 1300) + 400) * 1.23,
            Study
                .Parse(Written("amount=4,5"))
                .With("variants.present.sources.old_coal_boiler.efficiency", efficiency)
                .With("variants.present.sources.old_coal_boiler.capacity", "30 kW")
                .Appraise()
                .Figure("variants.present.first_year.running_cost")
        );

    [Fact]
    public void Coal_must_go_unless_the_user_says_that_it_may_stay()
    {
        Assert.NotEqual("present", Study.Parse(Written("amount=4,5")).Appraise().Best);
        var kept = Study.Parse(Written("amount=4,5&stays=yes")).Appraise();
        Assert.Equal("present", kept.Best);
        Assert.Contains(Heatworth.Reports.Sections.AssumptionNotes.Of(kept), note => note.English.Contains("with no outlay"));
    }

    [Fact]
    public void A_block_pays_today_what_its_invoice_comes_to() =>
        Expect.Near(
            ((1900 * (70 + 22)) + (0.26 * 12 * (13_500 + 5000)) + 300) * 1.23,
            Study.Parse(Written(Block)).Appraise().Figure("variants.present.first_year.running_cost")
        );

    [Fact]
    public void A_block_that_must_leave_the_network_is_not_told_to_stay_on_it_with_a_pump() =>
        Assert.Equal("pellets", Study.Parse(Written(Block + "&price=10&stays=no&compare=pump pellets")).Appraise().Best);

    [Fact]
    public void What_the_app_chose_is_marked_as_assumed_and_no_reply_is()
    {
        var text = Written("amount=4,5&area=160&water=2&extras=rooftop_pv wall_insulation&rate=7&term=8");
        var marked = Slot.Root(Study.Parse(text).Tree)
            .Descendants()
            .Where(slot => slot.Node is not null)
            .ToLookup(slot => new Assumptions(text).Covers(slot.Node), slot => slot.Key);
        Assert.Empty(marked[false].Intersect(["price", "distribution", "export_price", "discount_rate", "capacity", "u_before", "use"]));
        Assert.Empty(marked[true].Intersect(["amount", "hot_water", "climate", "floor_area", "rate"]));
    }

    [Theory]
    [InlineData("amount=", "demand.fuel_bill")]
    [InlineData("amount=0,1", "demand.fuel_bill.amount")]
    [InlineData("known=age&amount=1980", "building.floor_area")]
    [InlineData("amount=5&rate=much", "variants.air_heat_pump.loan.rate")]
    [InlineData(Block + "&fixed=a lot", "fixed_rate")]
    public void A_bad_reply_is_an_error_of_its_own_input(string replies, string path) =>
        Assert.Equal(path, Assert.Throws<InputException>(() => Written(replies)).Problems[0].Path);

    private static FirstJob Job(string replies, Language language = Language.English) =>
        FirstJob.Of(id => replies.Split('&').Select(reply => reply.Split('=')).LastOrDefault(reply => reply[0] == id)?[1], language);

    private static string Written(string replies, Language language = Language.English) => Job(replies, language).Write();
}
