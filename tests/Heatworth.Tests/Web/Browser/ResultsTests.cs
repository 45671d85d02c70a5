using Heatworth.Decisions;
using static Microsoft.Playwright.Assertions;

namespace Heatworth.Tests.Web.Browser;

[Collection(nameof(Chromium))]
[Trait("Speed", "Slow")]
public class ResultsTests(Chromium chromium)
{
    [Fact]
    public async Task A_figure_leads_through_its_parts_to_an_inputs_box()
    {
        await using var user = await Sitting.Start(chromium, "tank");
        await user.Page.ClickAsync(".key-figures button:has-text('16,500')");
        await Expect(user.Page.Locator("#explained")).ToBeFocusedAsync();
        await user.Page.ClickAsync("[data-part='tank.volume']");
        await Expect(user.Box("tank.volume")).ToBeFocusedAsync();
        await user.Page.Keyboard.PressAsync("Control+a");
        await user.Page.Keyboard.TypeAsync("9000 m3");
        await Expect(user.Page.Locator("#explained")).ToContainTextAsync("9,000");
    }

    [Fact]
    public async Task The_week_moves_through_the_year_and_shows_its_values_on_hover()
    {
        await using var user = await Sitting.Start(chromium, "heat-pump", "/?view=hours");
        await user.Page.Locator("#day").PressAsync("End");
        await Expect(user.Page.Locator("figcaption").First).ToContainTextAsync("25 Dec – 31 Dec");
        await user.Page.Locator("figure > svg").First.HoverAsync();
        await Expect(user.Page.Locator("#tip:popover-open")).ToContainTextAsync("demand:");
    }

    [Fact]
    public async Task Sensitivity_and_break_even_run_on_request_and_go_stale_with_an_edit()
    {
        await using var user = await Sitting.Start(chromium, path: "/?view=what-if");
        await user.Click("Run sensitivity");
        await Expect(user.Page.Locator("[data-section=sensitivity] figure").First).ToBeVisibleAsync();
        await user.Page.SelectOptionAsync("#contender", "hybrid");
        await user.Click("Find break-even");
        var found = new BreakEven(Study.Parse(user.Desk.Text).Inputs, "carriers.gas.price", "hybrid", Job.Unwatched);
        await Expect(user.Page.Locator("[data-section=break-even]")).ToContainTextAsync(found.Lever.Lead.Show(found.Value, 5).English);
        await user.Box("years").FillAsync("11");
        await Expect(user.Page.Locator(".outdated")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task Risk_is_set_up_in_the_form_and_a_long_run_can_be_cancelled()
    {
        await using var user = await Sitting.Start(chromium, "heat-pump", "/?page=uncertain&view=what-if");
        await user.Click("Add an input");
        await user.Page.SelectOptionAsync("dialog #name", "demand.heat");
        await user.Click("OK");
        await Expect(user.Box("uncertain.inputs.demand.heat.uniform")).ToHaveValueAsync("12 MWh; 18 MWh");
        await user.Box("uncertain.draws").FillAsync("100000");
        await user.Click("Work them out");
        await Expect(user.Page.Locator("progress").First).ToBeVisibleAsync();
        await user.Click("Cancel");
        await Expect(user.Page.Locator(".caveats")).ToContainTextAsync("Cancelled");
        await user.Box("uncertain.draws").FillAsync("10");
        await user.Click("Work them out");
        await Expect(user.Page.Locator("[data-section=risk]")).ToBeVisibleAsync();
        await user.Page.Locator("[data-section=risk] button.figure").First.ClickAsync();
        await Expect(user.Page.Locator(".explanation")).ToContainTextAsync("share of the draws");
    }
}
