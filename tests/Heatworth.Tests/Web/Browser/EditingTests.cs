using Heatworth.Files;
using static Microsoft.Playwright.Assertions;

namespace Heatworth.Tests.Web.Browser;

[Collection(nameof(Chromium))]
[Trait("Speed", "Slow")]
public class EditingTests(Chromium chromium)
{
    [Fact]
    public async Task A_few_questions_lead_to_a_saved_study_and_a_downloaded_report()
    {
        await using var user = await Sitting.Start(chromium, path: "/start");
        await user.Page.ClickAsync("text=Start with a few questions");
        await user.Page.WaitForSelectorAsync(".live .questions");
        await user.Click("Show the answer");
        await Expect(user.Page.Locator(".error")).ToContainTextAsync("Fuel used in a year is missing");
        await user.Page.FillAsync("#amount", "4,5");
        await user.Page.GetByLabel("Condensing gas boiler", new() { Exact = true }).CheckAsync();
        await user.Click("Show the answer");
        await Expect(user.Page.Locator(".live .caveats")).ToContainTextAsync("Assumed prices");
        await user.Click("Save");
        await user.Answer("file-name", "house");
        var saved = StudyFile.Load(Path.Combine(user.Desk.Folder, "house.yaml"));
        Assert.Equal(["present", "air_heat_pump", "pellet_boiler", "gas_boiler"], saved.Appraise().Variants);
        await user.SeesVerdictOf(saved);
        await user.Page.ClickAsync(".menu summary");
        var report = await user.Page.RunAndWaitForDownloadAsync(() => user.Page.ClickAsync("text=Report, to read or print"));
        Assert.Equal("house.html", report.SuggestedFilename);
        Assert.Contains(
            await user.Verdict.TextContentAsync(),
            await File.ReadAllTextAsync(await report.PathAsync(), TestContext.Current.CancellationToken)
        );
    }

    [Fact]
    public async Task Typing_changes_the_verdict_and_saving_changes_nothing_else_in_the_file()
    {
        await using var user = await Sitting.Start(chromium);
        await user.Box("discount_rate").ClearAsync();
        await user.Box("discount_rate").PressSequentiallyAsync("7,25 %");
        await user.SeesVerdictOf(Study.Parse(user.Desk.Text).With("discount_rate", "7.25%"));
        Assert.Equal(user.Desk.Text.Typed("discount_rate", "7,25 %"), await user.Save());
        await user.Page.Keyboard.PressAsync("Control+z");
        await user.SeesVerdictOf(Study.Parse(user.Desk.Text));
    }

    [Fact]
    public async Task An_error_stands_beside_its_box_and_leaves_the_result_stale_until_it_is_mended()
    {
        await using var user = await Sitting.Start(chromium, "heat-pump", "/?page=demand");
        await user.Box("demand.heat").FillAsync("12");
        await Expect(user.Page.Locator("[data-slot='demand.heat'] .error")).ToContainTextAsync("unit");
        await Expect(user.Page.Locator(".stale .caveats")).ToContainTextAsync("stale");
        await user.SeesVerdictOf(Study.Parse(user.Desk.Text));
        await user.Click("Use 12 MWh");
        await user.SeesVerdictOf(Study.Parse(user.Desk.Text).With("demand.heat", "12 MWh"));
        await Expect(user.Page.Locator(".stale, .error")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_carrier_a_variant_and_a_source_can_be_made_from_nothing()
    {
        await using var user = await Sitting.Start(chromium);
        await user.Click("Add a carrier");
        await user.Page.SelectOptionAsync("dialog #offer", "carrier");
        await user.Answer("name", "wood");
        await user.Box("carriers.wood.price").FillAsync("100 PLN/MWh");
        await user.Click("Add a variant");
        await user.Answer("name", "logs");
        await user.Click("Add a source");
        await user.Page.SelectOptionAsync("dialog #offer", "boiler");
        await user.Answer("name", "stove");
        const string Stove = "variants.logs.sources.stove";
        await user.Box($"{Stove}.carrier").SelectOptionAsync("wood");
        foreach (var (key, value) in new[] { ("capacity", "120 kW"), ("full_load_hours", "2000 h"), ("efficiency", "80%") })
        {
            await user.Box($"{Stove}.{key}").FillAsync(value);
        }

        await user.Click("Copy logs");
        await user.Answer("name", "twin");
        await user.Click("Rename twin");
        await user.Answer("name", "chips");
        await user.Show("page", "variants.logs");
        await user.Click("Remove logs");
        await Expect(user.Verdict).ToContainTextAsync("chips is the best");
        Support.Expect.Near(240, Study.Parse(await user.Save()).Appraise().Figure("variants.chips.output_mwh"));
    }

    [Fact]
    public async Task The_yaml_and_the_form_show_one_study_and_broken_yaml_is_not_lost()
    {
        await using var user = await Sitting.Start(chromium);
        await user.Click("YAML");
        await user.Page.FillAsync("#yaml", user.Desk.Text + "tax: {rate: 19%");
        await Expect(user.Page.Locator(".errors")).ToContainTextAsync("bracket");
        await user.Click("Form");
        await Expect(user.Page.Locator(".notices")).ToContainTextAsync("mend the error");
        await user.Page.Locator("#yaml").PressAsync("Control+End");
        await user.Page.Keyboard.TypeAsync(", other_income: true}");
        await user.Click("Form");
        await Expect(user.Box("tax.rate")).ToHaveValueAsync("19%");
    }

    [Fact]
    public async Task A_users_text_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)></svg><script>alert(2)</script>";
        await using var user = await Sitting.Start(chromium, path: "/?page=variants.gas");
        await user.Box("variants.gas.title").ClearAsync();
        await user.Click("Rename gas");
        await user.Answer("name", Markup);
        await user.Click($"Copy {Markup}");
        await user.Answer("name", "twin");
        await user.Box("variants.twin.title").FillAsync("Twin");
        await user.Click("Rename Twin");
        await user.Answer("name", Markup + "!");
        await Expect(user.Box("variants.twin.title")).ToHaveValueAsync(Markup + "!");
        await Expect(user.Page.Locator("thead").First).ToContainTextAsync(Markup);
        await user.Go("/");
        await Expect(user.Page.Locator("main img, main script")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_tank_is_moved_to_real_prices_by_dropping_files_on_the_page()
    {
        await using var user = await Sitting.Start(chromium, "tank");
        await user.Show("page", "tank");
        foreach (var column in new[] { "price [PLN/MWh]", "load [kW]" })
        {
            await user.Page.EvaluateAsync(
                """
                text => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], 'year.csv'));
                  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
                }
                """,
                Desk.Series(40_000)
            );
            await user.Page.SelectOptionAsync("#column", column);
            await user.Click("Use this file");
            await Expect(user.Page.Locator("dialog[open]")).ToHaveCountAsync(0);
        }

        await user.Page.ClickAsync("text=Remove the inputs that do not apply");
        await user.Show("view", "hours");
        await Expect(user.Page.Locator("#day")).ToBeVisibleAsync();
        await user.Save();
        await user.Show("view", "summary");
        await user.SeesVerdictOf(StudyFile.Load(user.Desk.Path));
    }

    [Fact]
    public async Task An_uploaded_file_is_described_and_its_chosen_column_goes_into_the_study()
    {
        await using var user = await Sitting.Start(chromium, "heat-pump");
        await user.Click("Add a data file");
        await user.Page.SetInputFilesAsync("dialog input[type=file]", user.Desk.Around.Write("ceny prądu.csv", Desk.Series(2)));
        await Expect(user.Page.Locator("dialog[open]")).ToContainTextAsync("several columns");
        await user.Page.SelectOptionAsync("#column", "price [PLN/MWh]");
        await Expect(user.Page.Locator("dialog .key-figures")).ToContainTextAsync("8,760");
        await user.Page.SelectOptionAsync("#target", "carriers.G11.price");
        await Expect(user.Page.Locator("dialog[open]")).ToContainTextAsync("no grid fees");
        await user.Click("Use this file");
        await user.SeesVerdictOf(Study.Parse(user.Desk.Text).With("carriers.G11.price", "500 PLN/MWh"));
        await user.Save();
        await user.SeesVerdictOf(StudyFile.Load(user.Desk.Path));
    }
}
