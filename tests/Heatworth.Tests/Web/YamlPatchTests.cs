using System.Text.Json;
using Heatworth.Files;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Tests.Support;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;

namespace Heatworth.Tests.Web;

public class YamlPatchTests
{
    [Theory]
    [InlineData("# top\nyears:   15   # why\ncurrency: zł\n", "years", "20", "# top\nyears:   20   # why\ncurrency: zł\n")]
    [InlineData("title: 😀\u00a0dom\nYears: 15", "years", "20", "title: 😀\u00a0dom\nYears: 20")]
    [InlineData(
        "years: 15 # why\n\n# next\ntax: {rate: 19%}\n",
        "inflation",
        "2,5 %",
        "years: 15 # why\ninflation: 2,5 %\n\n# next\ntax: {rate: 19%}\n"
    )]
    [InlineData("years: 15\n# kept\ninflation: 2% # its own\ncurrency: PLN\n", "inflation", "", "years: 15\n# kept\ncurrency: PLN\n")]
    [InlineData("tax: {rate: 19%} # why\n", "tax.rate", "9,5%", "tax: {rate: \"9,5%\"} # why\n")]
    [InlineData("tax: {rate: 19%}\n", "tax.depreciation_years", "10", "tax: {rate: 19%, depreciation_years: 10}\n")]
    [InlineData("tax: {rate: 19%, other_income: true}\n", "tax.rate", "", "tax: {other_income: true}\n")]
    [InlineData("tax:\n  rate: 19%\nyears: 5\n", "tax.rate", "", "tax: {}\nyears: 5\n")]
    [InlineData("inflation: 2% # why\n", "inflation", "2,5%; 3%", "inflation: [\"2,5%\", 3%] # why\n")]
    [InlineData("inflation:\n- 2% # first\n- 3% # second\n", "inflation", "2%; 4%; 3%", "inflation:\n- 2% # first\n- 4%\n- 3% # second\n")]
    [InlineData("years: 5\ndiscount_rate: 6% # its own\n", "real_discount_rate", "3%", "years: 5\nreal_discount_rate: 3%\n")]
    [InlineData("years:   # why\ncurrency: PLN\n", "years", "5", "years: 5   # why\ncurrency: PLN\n")]
    [InlineData("title: |\n  Two\n  lines\n\nyears: 5\n", "title", "One", "title: One\n\nyears: 5\n")]
    [InlineData("years: 15    # assumed\n", "years", "20", "years: 20\n")]
    [InlineData("inflation: [2%, 3%]  # założenie\n", "inflation", "2%; 4%", "inflation: [2%, 4%]\n")]
    [InlineData("inflation: &r 2%\ndiscount_rate: *r\n", "inflation", "3%", "inflation: &r 3%\ndiscount_rate: 2%\n")]
    [InlineData("inflation: &r 2%\ndiscount_rate: *r # why\n", "inflation", "", "discount_rate: 2% # why\n")]
    [InlineData(
        "carriers:\n  a: &a {price: 1, co2: 2}\n  b:\n    <<: *a\n    price: 3\n",
        "carriers.b.co2",
        "",
        "carriers:\n  a: &a {price: 1, co2: 2}\n  b:\n    price: 3\n"
    )]
    public void An_edit_changes_only_its_own_part_of_the_text(string before, string path, string typed, string after) =>
        Assert.Equal(after, before.Typed(path, typed));

    [Theory]
    [InlineData("a: b # c")]
    [InlineData("null")]
    [InlineData("~")]
    [InlineData("- x")]
    [InlineData("\"quoted\" \\ 'too'")]
    [InlineData("*a &b !c %d @e `f")]
    [InlineData("{[<script>]}")]
    [InlineData("two\nlines\u0001\u2028end")]
    public void Any_text_is_read_back_as_it_was_typed(string title) =>
        Assert.All(["title: x\n", "{title: x}", "{\"title\": \"x\"}"], study =>
            Assert.Equal(title, ((Scalar)Study.Parse(study.Typed("title", title)).Tree.Find("title")).Text)
        );

    [Fact]
    public void A_json_study_stays_json()
    {
        var json = JsonDocument
            .Parse("{\n  \"heatworth\": 1,\n  \"years\": 15\n}\n".Typed("years", "20").Typed("inflation", "2%; 3%"))
            .RootElement;
        Assert.Equal((20, "3%"), (json.GetProperty("years").GetInt32(), json.GetProperty("inflation")[1].GetString()));
    }

    [Fact]
    public void A_comma_that_may_be_decimal_is_never_taken_for_a_list() =>
        Expect.Error(() => Study.Parse(File.ReadAllText(Project.WorkedPath("hybrid")).Typed("discount_rate", "[2,5%]")), "discount_rate");

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Project.Examples), MemberType = typeof(Project))]
    public void Random_edits_of_a_template_give_the_wanted_tree_and_keep_its_opening_comment(string name)
    {
        var (random, text) = (new Random(1), Templates.All.Single(template => template.Name == name).Text);
        var opening = text[..text.IndexOf('\n')];
        string[] values = ["", "1,5 kW", "a: b", "1; 2; 3", "4; 5", "{x: [1, {y: 2}]}"];
        for (var i = 0; i < 150; i++)
        {
            var tree = Study.Parse(text).Tree;
            var slot = random.GetItems(
                Slot.Root(tree).Descendants().Skip(2).Where(slot => slot.Node is not null || random.Next(5) == 0).ToArray(),
                1
            )[0];
            var wanted = (slot.Within is NamedShape ? random.Next(4) : 3) switch
            {
                0 => NamedEdits.Copy(tree, slot, $"copy {i}"),
                1 => NamedEdits.Rename(tree, slot, $"name, {i}"),
                2 => NamedEdits.MoveUp(tree, slot),
                _ => ValueText.Read(random.GetItems(values, 1)[0], new BorrowedShape()) is var value
                && slot.Parent.Parent is null
                && slot.Node is MapNode
                    ? tree
                    : slot.Change(tree, _ => value),
            };
            text = YamlPatch.Apply(text, wanted);
            Assert.True(Nodes.Same(wanted, Study.Parse(text).Tree, inOrder: !text.Contains("<<")), text);
        }

        Assert.StartsWith(opening, text);
    }
}
