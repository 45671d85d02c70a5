using Heatworth.Carriers;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Tests.Support;
using Heatworth.Web.Dialogs;
using Heatworth.Web.Forms;

namespace Heatworth.Tests.Web;

public class GuidanceTests
{
    [Fact]
    public void A_bare_price_is_offered_in_the_units_of_bills() =>
        Assert.Equal(
            ["0,62 PLN/kWh", "0,62 PLN/MWh", "0,62 PLN/GJ", "0,62 PLN/t", "0,62 PLN/m3"],
            Hints.WithUnits("0,62", PriceKeys.Level, null, "PLN")
        );

    [Fact]
    public void An_empty_variant_is_told_to_add_a_source_with_no_yaml()
    {
        var refusal = Assert.Throws<InputException>(() =>
            Project.Example("heat-pump-yearly").With("variants.empty", "{title: Empty}").Appraise()
        );
        var told = FormWords.Told(Assert.Single(refusal.Problems), new("sources", "źródła"));

        Assert.EndsWith("add at least one", told.English, StringComparison.Ordinal);
        Assert.Equal("Źródła: nie podano; dodaj co najmniej jedną pozycję", told.Polish);
    }

    [Fact]
    public void No_help_in_a_form_shows_a_raw_key()
    {
        var fields = KeyLabels.Fields.SelectMany(same => same).ToList();
        var keys = fields.Select(field => field.Key).Where(key => key.Contains('_')).ToList();
        var helps = fields.Select(KeyLabels.HelpOf).SelectMany(help => new[] { help.English, help.Polish });

        Assert.Contains("Give this or real_discount_rate.", StudyKeys.DiscountRate.Help.English);
        Assert.DoesNotContain(helps, help => keys.Exists(help.Contains));
    }

    [Fact]
    public void A_file_of_two_price_areas_points_to_the_list_that_picks_one()
    {
        using var place = new Workplace();
        var rows = Enumerable.Range(0, 24).Select(hour => $"2025-01-01 {hour:00}:00;North;50\n2025-01-01 {hour:00}:00;South;60\n");
        var file = place.Write("areas.csv", "time;Area;price [EUR/MWh]\n" + string.Concat(rows));
        var choice = new SeriesChoice(new(Path.GetDirectoryName(file)), ["areas.csv"]);

        Assert.Equal("the file has a series for each Area; choose one above.", Assert.Single(choice.Remarks).English);
        choice.Where["Area"] = "South";
        choice.Read();
        Assert.NotNull(choice.Summary);
    }
}
