using Heatworth.Files;
using Heatworth.Measures;
using Heatworth.Tests.Web.Browser;
using Heatworth.Web.Documents;
using Heatworth.Web.Hosting;
using Heatworth.Words;
using Microsoft.Playwright;

namespace Heatworth.Benchmarks;

/// <summary>A thousand edits in a real browser: the time from a keystroke to the new result on the page, and the server's memory.</summary>
internal static class WebEdits
{
    private const int Rounds = 4;
    private const int EditsInRound = 250;

    // No price comes twice, so nothing is merely remembered, and each is far enough from the last to change the figures.
    private const string Edits = """
        async ([id, price, unit, first, count]) => {
          const times = [], figures = () => document.querySelector('[data-section=comparison]').textContent;
          for (let i = first; i < first + count; i++) {
            const box = document.getElementById(id), before = figures(), start = performance.now();
            const shown = new Promise(done => new MutationObserver((_, watch) => figures() !== before && (watch.disconnect(), done()))
              .observe(document.body, { subtree: true, childList: true, characterData: true }));
            box.value = `${(price * (1 + i % 2 / 5 + i / 1e4)).toFixed(6)} ${unit}`;
            box.dispatchEvent(new Event('input', { bubbles: true }));
            await shown;
            await new Promise(requestAnimationFrame);
            times.push(performance.now() - start);
          }
          return times;
        }
        """;

    public static async Task Run()
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await SystemChromium.Launch(playwright);
        await Measure(browser, "heat-pump-yearly", "gas");
        await Measure(browser, "heat-pump", "G12w.price.default");
        await Measure(browser, "pv-house", "grid");
    }

    private static async Task Measure(IBrowser browser, string template, string carrier)
    {
        var folder = Directory.CreateTempSubdirectory("heatworth-");
        var workspace = new Workspace(folder.FullName, new(folder.FullName));
        var study = workspace.Create(template, Templates.All.Single(known => known.Name == template).Text);
        await using (var server = await WebServer.Start(workspace, 0, Language.English))
        {
            var page = await browser.NewPageAsync();
            await page.GotoAsync($"{server.Address}study/{study.Draft.Id}?page=carriers.{carrier.Split('.')[0]}");
            await page.WaitForSelectorAsync(".app.live");
            var price = study.Calculator.Progress.Result.Appraisal.Outcome.Study.Inputs.First(input =>
                input.Path.StartsWith($"carriers.{carrier}", StringComparison.Ordinal)
            );
            var (times, heaps) = (new List<double>(), new List<string>());
            for (var round = 0; round < Rounds; round++)
            {
                times.AddRange(
                    await page.EvaluateAsync<double[]>(
                        Edits,
                        new object[] { $"f-{price.Path}", price.Written, price.Unit.Symbol, 1 + (round * EditsInRound), EditsInRound }
                    )
                );
                heaps.Add($"{GC.GetTotalMemory(forceFullCollection: true) / 1e6:0.0}");
            }

            double[] sorted = [.. times.Order()];
            Console.WriteLine(
                $"{template}, {price.Path}: first edit {times[0]:0} ms, median {sorted[sorted.Length / 2]:0} ms, "
                    + $"95% within {sorted[sorted.Length * 95 / 100]:0} ms; "
                    + $"heap after each {EditsInRound} edits: {string.Join(", ", heaps)} MB"
            );
            await page.CloseAsync();
        }

        folder.Delete(recursive: true);
    }
}
