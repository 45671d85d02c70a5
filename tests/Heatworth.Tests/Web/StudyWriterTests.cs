using Heatworth.Climates;
using Heatworth.Inputs.Trees;
using Heatworth.Tests.Support;
using Heatworth.Web.FirstStudy;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Tests.Web;

[Trait("Speed", "Slow")]
public class StudyWriterTests
{
    private static readonly HeatingOption[] Offered = [.. HeatingOption.All.Where(option => option.IsOffered)];
    private static readonly HeatingOption[] Present = [.. HeatingOption.All.Where(option => option.OldEfficiency is not null)];

    [Fact]
    public void Every_place_and_present_source_gives_a_study_that_meets_its_demand_with_no_warning()
    {
        foreach (var (i, climate) in BuiltInClimate.All.Index())
        {
            var replies = new Replies(
                climate.Name,
                Present[i % Present.Length],
                false,
                i % 3 == 0 ? "400 MWh" : "15 MWh",
                "",
                i % 2 == 0,
                Offered
            );
            var appraisal = Study.Parse(StudyWriter.Write(replies, (Language)(i % 2))).Appraise();
            Assert.Empty(appraisal.Warnings);
            Assert.All(appraisal.Variants, variant => Assert.Equal(0, appraisal.Figure($"variants.{variant}.unmet_mwh")));
        }
    }

    [Fact]
    public void A_bill_in_any_offered_unit_is_taken() =>
        Assert.All(Present, option =>
            Assert.All([.. option.Fuel.BillUnits, "PLN"], unit =>
                Assert.NotNull(
                    Study
                        .Parse(
                            StudyWriter.Write(
                                new(
                                    "warsaw",
                                    option,
                                    true,
                                    $"{(unit is "t" or "GJ" or "MWh" ? 50 : 9000)} {unit}",
                                    "1 MWh",
                                    false,
                                    Offered[..1]
                                ),
                                Language.English
                            )
                        )
                        .Bind()
                        .Demand
                )
            )
        );

    [Fact]
    public void The_heat_is_the_bills_fuel_times_the_old_efficiency() =>
        Expect.Near(
            2100 * 36 / 3600.0 * 0.88,
            Study
                .Parse(StudyWriter.Write(new("warsaw", Present[0], true, "2 100 m³", "", false, Offered[..1]), Language.English))
                .Appraise()
                .Figure("variants.present.output_mwh")
        );

    /// <summary>A Polish bill gives both: 2,000 m³ at about 11.07 kWh of gross value each.</summary>
    [Fact]
    public void A_gas_bill_gives_the_same_heat_in_kWh_as_in_cubic_metres()
    {
        static double Heat(string amount) =>
            Study.Parse(StudyWriter.Write(new("warsaw", Present[0], true, amount, "", false, Offered[..1]), Language.English))
                .Appraise()
                .Figure("variants.present.output_mwh")
                .Value;

        Assert.InRange(Heat("22140 kWh") / Heat("2000 m3"), 0.995, 1.005);
    }

    [Fact]
    public void Every_price_and_outlay_is_marked_as_assumed_and_no_reply_is()
    {
        var text = StudyWriter.Write(new("potsdam", Present[0], false, "15 MWh", "2 MWh", false, Offered), Language.Polish);
        var marked = Slot.Root(Study.Parse(text).Tree)
            .Descendants()
            .Where(slot => slot.Node is not null)
            .ToLookup(slot => new Assumptions(text).Covers(slot.Node), slot => slot.Key);
        Assert.Empty(marked[false].Intersect(["price", "investment", "maintenance", "discount_rate", "capacity"]));
        Assert.Empty(marked[true].Intersect(["heat", "hot_water", "climate"]));
    }
}
