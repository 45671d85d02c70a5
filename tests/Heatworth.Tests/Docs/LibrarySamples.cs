using Heatworth.Files;
using Heatworth.Finance;
using Heatworth.Tests.Support;

namespace Heatworth.Tests.Docs;

/// <summary>The docs' C# samples, word for word.</summary>
public class LibrarySamples
{
    [Fact]
    public void Load_change_appraise_and_read()
    {
        var path = Project.PathOf("examples/heat-pump-yearly.yaml");

        var study = StudyFile.Load(path).With("carriers.gas.price", "3.5 PLN/m3");
        var result = study.Appraise();
        var npv = result.Figure($"variants.{result.Best}.versus_reference.npv");
        var curve = result.Figures("variants.hybrid.cumulative_cost");
        var how = result.Explain("variants.hybrid.life_cycle_cost");

        Expect.Near(result.Figure("variants.gas.life_cycle_cost").Value - curve[^1], npv);
        Assert.Contains("Kusto, eq. 22", how);
    }

    [Fact]
    public void The_reference_has_no_figure_against_itself_even_when_it_wins()
    {
        var result = Project.Example("heat-pump-yearly").With("carriers.gas.price", "1 PLN/m3").Appraise();

        Assert.Equal(("gas", "gas"), (result.Reference, result.Best));
        Assert.Null(result.Figure($"variants.{result.Best}.versus_reference.npv"));
        Assert.Throws<InputException>(() => result.Figure("variants.gas.versus_reference.nvp"));
    }

    [Fact]
    public void Watch_stop_and_read_the_problems()
    {
        var study = Project.Example("risk").With("years", "many");
        var log = new StringWriter();

        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        var progress = new Progress<(string Stage, double Share)>(now => log.WriteLine($"{now.Stage} {now.Share:P0}"));
        try
        {
            study.Appraise(progress, timeout.Token);
        }
        catch (InputException refusal)
        {
            foreach (var problem in refusal.Problems)
            {
                log.WriteLine($"{problem.Kind.Key} at {problem.Path}: {problem.Message}");
            }
        }

        Assert.StartsWith("invalid_value at years: years is \"many\"", log.ToString());
    }

    [Fact]
    public void A_risk_run_tells_its_progress_and_stops_when_told()
    {
        var study = Project.Example("risk").With("scenarios", "").With("uncertain.draws", "20000000");
        using var stop = new CancellationTokenSource();
        var shares = new System.Collections.Concurrent.ConcurrentBag<double>();
        var progress = new Watcher(share =>
        {
            shares.Add(share);
            stop.Cancel();
        });

        Assert.ThrowsAny<OperationCanceledException>(() => study.Appraise(progress, stop.Token));
        Assert.InRange(shares.Max(), 0, 0.5);
    }

    [Fact]
    public void Write_a_report()
    {
        using var place = new Workplace();
        Heatworth.Reports.ReportFile.Write(Project.Hybrid.Appraise(), place["a.html"], "pl");
        Assert.Contains("Najlepszy jest wariant hybrid", File.ReadAllText(place["a.html"]));
    }

    [Fact]
    public void Build_a_study_without_a_file()
    {
        var result = Study
            .Empty.With("currency", "EUR")
            .With("years", "10")
            .With("discount_rate", 4, "%")
            .With("carriers.gas.price", 90, "EUR/MWh")
            .With("variants.old.sources.boiler", "{type: boiler, carrier: gas, output: 20 MWh, efficiency: 80%}")
            .Appraise();

        Expect.Near(90 * 20 / 0.8, result.Figure("variants.old.equivalent_annual_cost"));
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, it reports before the work goes on.</summary>
    private sealed class Watcher(Action<double> report) : IProgress<(string Stage, double Share)>
    {
        public void Report((string Stage, double Share) value) => report(value.Share);
    }
}
