using System.Globalization;
using System.IO.Compression;
using Heatworth.Climates;
using Heatworth.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Heatworth.Tests.Web.Browser;

/// <summary>Three jobs as a new user does them, in Polish. Each click, choice, typed box and pick of files is one action.</summary>
[Collection(nameof(Chromium))]
[Trait("Speed", "Slow")]
public class JobTests(Chromium chromium)
{
    [Fact]
    public async Task A_house_that_must_give_up_coal_gets_a_signed_report_in_25_actions()
    {
        await using var user = await Sitting.Start(chromium, path: "/start?lang=pl");
        var job = new CountedJob(user, "house");
        await job.Follow("Zacznij od kilku pytań");
        await job.Choose("#place", "krakow");
        await job.Type("#area", "160");
        await job.Type("#amount", "4,5");
        await job.Click("#compare-gas_boiler");
        await job.Click("#extras-wall_insulation");
        await job.Click("#extras-rooftop_pv");
        await job.Choose("#aid", "clean-air-basic");
        await job.Type("#rate", "7,5");
        await job.Type("#term", "10");
        await job.Submit();
        await job.Click("[data-page=money]");
        await Expect(user.Box("variants.air_heat_pump.grants.clean_air_pump.cap")).ToHaveValueAsync("12600 PLN");
        await Expect(user.Box("variants.gas_boiler.loan.rate")).ToHaveValueAsync("7,5 %");
        await job.Click("[data-page=report]");
        await job.Type("[id='f-report.author']", "Biuro Audytów Próbnych");
        var report = await job.WordReport();
        Assert.All(
            [
                "Biuro Audytów Próbnych",
                "Kocioł na pellet",
                "Ocieplenie ścian",
                "Fotowoltaika",
                "Czyste Powietrze",
                "Duńska Agencja Energii",
            ],
            words => Assert.Contains(words, report)
        );
        Assert.NotEqual("present", (await job.Result()).Best);
        Assert.InRange(job.Actions, 1, 25);
    }

    [Fact]
    public async Task A_block_is_compared_from_its_invoice_in_20_actions()
    {
        await using var user = await Sitting.Start(chromium, path: "/start?lang=pl");
        var job = new CountedJob(user, "block");
        await job.Follow("Zacznij od kilku pytań");
        await job.Choose("#job", "block");
        await job.Choose("#place", "lodz");
        foreach (
            var (box, reply) in new[] { ("flats", "60"), ("amount", "1900"), ("ordered", "0,26"), ("price", "70"), ("variable", "22") }
        )
        {
            await job.Type($"#{box}", reply);
        }

        await job.Type("#capacity", "13 500");
        await job.Type("#fixed", "5000");
        await job.Submit();
        Assert.Contains("Pompa ciepła z kotłownią gazową", await job.WordReport());
        var invoice = ((1900 * (70 + 22)) + (0.26 * 12 * 18_500) + 300) * 1.23;
        Support.Expect.Near(invoice, (await job.Result()).Figure("variants.present.first_year.running_cost"));
        Assert.InRange(job.Actions, 1, 20);
    }

    [Fact]
    public async Task A_coal_plant_is_appraised_on_its_own_load_and_twelve_price_files_in_35_actions()
    {
        await using var user = await Sitting.Start(chromium, path: "/start?lang=pl");
        using var downloads = new Workplace();
        var air = BuiltInClimate.Find("warsaw").Year.Temperature.Values;
        var hours = Enumerable.Range(0, 8760).Select(hour => (Hour: hour, At: new DateTime(2025, 1, 1).AddHours(hour))).ToList();
        double Load(int hour) => Math.Round(0.7 + (0.24 * Math.Max(0, 15 - air[hour])), 3);
        static string Row(DateTime at, double value) => string.Create(CultureInfo.InvariantCulture, $"{at:yyyy-MM-dd HH:mm},{value}\n");
        var load = downloads.Write(
            "obciążenie.csv",
            "czas,moc [MW]\n" + string.Concat(hours.Select(hour => Row(hour.At, Load(hour.Hour))))
        );
        string[] prices =
        [
            .. hours.GroupBy(hour => hour.At.Month).Select(month => downloads.Write(
                $"ceny-{month.Key:00}.csv",
                "czas,cena [PLN/MWh]\n" + string.Concat(month.Select(hour => Row(hour.At, 250 + (hour.Hour * 37 % 24 * 20))))
            )),
        ];

        var job = new CountedJob(user, "plant");
        await job.Follow("Zacznij od kilku pytań");
        await job.Choose("#job", "plant");
        await job.Type("#capacity", "10");
        await job.Submit();
        await job.Upload("Obejmuje cały rok", load);
        await job.Upload("Obejmuje cały rok", prices);
        await Expect(user.Page.Locator("[data-file]")).ToHaveTextAsync(["obciążenie.csv", "ceny-01.csv+11"]);
        Assert.Contains("Akumulator, kocioł elektryczny i silnik", await job.WordReport());
        var result = await job.Result();
        Support.Expect.Near(hours.Sum(hour => Load(hour.Hour)), result.Figure("demand.total_mwh"));
        Assert.True(result.Figure("variants.with_steel_tank.electricity.exported_mwh") > 0);
        Assert.InRange(job.Actions, 1, 35);
    }

    [Fact]
    public async Task Add_offers_the_library_sized_for_the_demand_in_a_short_form()
    {
        await using var user = await Sitting.Start(chromium, "heat-pump");
        var job = new CountedJob(user, "add");
        await user.Click("Add a variant");
        await user.Answer("name", "ground");
        await user.Click("Add a source");
        await job.Choose("dialog #offer", "ground_heat_pump");
        await job.Click("dialog .primary");
        const string Pump = "variants.ground.sources.ground_heat_pump";
        await Expect(user.Box($"{Pump}.investment")).ToHaveAttributeAsync(
            "placeholder",
            new System.Text.RegularExpressions.Regex(@"^\d+,\d00.PLN$")
        );
        await job.Look();
        await Expect(user.Page.Locator(".stale, .error")).ToHaveCountAsync(0);
        Assert.InRange((await user.Page.Locator($"[data-slot='{Pump}']").BoundingBoxAsync()).Height, 100, 450);
        Assert.Equal(0, (await job.Result()).Figure("variants.ground.unmet_mwh"));

        // A pump that is written out key by key has more to show.
        await job.Click("[data-page='variants.pump_G11']");
        Assert.InRange((await user.Page.Locator("[data-slot='variants.pump_G11.sources.pump']").BoundingBoxAsync()).Height, 100, 1000);
        await job.Look();
    }

    [Theory]
    [InlineData("/start?")]
    [InlineData("/questions?job=block")]
    [InlineData("/?page=variants.pump_G11")]
    [InlineData("/?page=money&view=money")]
    public async Task Nothing_scrolls_sideways_on_a_phone(string path)
    {
        await using var user = await Sitting.Start(chromium, "heat-pump");
        await user.Page.SetViewportSizeAsync(390, 800);
        await user.Go($"{path}&lang=pl");
        await new CountedJob(user, "phone" + string.Concat(path.Where(char.IsLetter))).Look();
        const string Fits = "[...document.querySelectorAll('html, main, .form, .sheet')].every(it => it.scrollWidth <= it.clientWidth)";
        Assert.True(await user.Page.EvaluateAsync<bool>(Fits));
    }

    /// <summary>With HEATWORTH_SCREENS naming a folder, it also keeps a picture of each screen there.</summary>
    private sealed class CountedJob(Sitting user, string name)
    {
        public int Actions { get; private set; }

        private IPage Page => user.Page;

        public Task Click(string selector) => Act(Page.ClickAsync(selector));

        public Task Type(string selector, string text) => Act(Page.FillAsync(selector, text));

        public Task Choose(string selector, string value) => Act(Page.SelectOptionAsync(selector, value));

        public async Task Follow(string link)
        {
            await Look();
            await Click($"text={link}");
            await Page.WaitForSelectorAsync(".app.live .questions");
        }

        public async Task Submit()
        {
            await Look();
            await Click("button[type=submit]");
            await Page.WaitForSelectorAsync(".app.live .verdict");
            await Look();
        }

        public async Task Upload(string said, params string[] files)
        {
            await Click("text=Dodaj plik danych");
            await Act(Page.SetInputFilesAsync("dialog input[type=file]", files));
            await Expect(Page.Locator("dialog .effects")).ToContainTextAsync(said, new() { Timeout = 60_000 });
            await Look();
            await Click("dialog .primary");
            await Page.WaitForSelectorAsync("dialog[open]", new() { State = WaitForSelectorState.Detached });
        }

        /// <summary>The text of the downloaded file.</summary>
        public async Task<string> WordReport()
        {
            await Page.WaitForSelectorAsync(".results:not([aria-busy=true]):not(.stale)");
            await Click(".menu summary");
            await Look();
            var download = await Page.RunAndWaitForDownloadAsync(() => Click("text=(Word)"));
            using var package = await ZipFile.OpenReadAsync(await download.PathAsync());
            using var reader = new StreamReader(await package.GetEntry("word/document.xml").OpenAsync());
            return await reader.ReadToEndAsync();
        }

        /// <summary>Of the study as the page has it now.</summary>
        public async Task<Appraisal> Result()
        {
            var address = await Page.GetAttributeAsync(".app", "data-address");
            var text = await (await Page.APIRequest.GetAsync(address.Split('?')[0] + "/yaml")).TextAsync();
            if (Environment.GetEnvironmentVariable("HEATWORTH_SCREENS") is { } folder)
            {
                await File.WriteAllTextAsync(Path.Combine(folder, $"{name}.yaml"), text);
            }

            return Heatworth.Files.StudyFile.Load(user.Desk.Around.Write("studies/result.yaml", text)).Appraise();
        }

        public async Task Look()
        {
            if (Environment.GetEnvironmentVariable("HEATWORTH_SCREENS") is { } folder)
            {
                await Task.Delay(500);
                await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{Actions:00}.png"), FullPage = true });
            }
        }

        private async Task Act(Task action)
        {
            await action;
            Actions++;
        }
    }
}
