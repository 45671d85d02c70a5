using System.Diagnostics;
using Heatworth.Tests.Hourly;

namespace Heatworth.Benchmarks;

/// <summary>Work that is remembered once done, so that only a first run in a fresh process tells its time and memory.</summary>
internal static class WholeStudies
{
    private static Study House =>
        Study.Parse(
            """
            heatworth: 1
            currency: PLN
            years: 15
            discount_rate: 6%
            inflation: 2.5%
            demand:
              heat: 22 MWh
              hot_water: 3 MWh
              hot_water_temperature: 52 °C
              climate: warsaw
              flow_temperature: {outdoor: [-15 °C, 15 °C], flow: [50 °C, 30 °C]}
              electricity: {carrier: grid, use: 3500 kWh}
            carriers:
              gas: {price: 0.33 PLN/kWh, co2: 200 kg/MWh}
              grid:
                price: {default: 1.2 PLN/kWh, periods: [{hours: [22-6, 13-15], price: 0.7 PLN/kWh}]}
                co2: 553 kg/MWh
            variants:
              a:
                sources:
                  boiler: {type: boiler, carrier: gas, capacity: 20 kW, efficiency: 95%, investment: 16000 PLN}
                  pump: {type: heat_pump, carrier: grid, capacity: 5 kW, cop: {carnot: 38%}, investment: 26000 PLN}
            """
        );

    /// <summary>Ten optional items, under a grant with a cap.</summary>
    public static void Packages()
    {
        var measures = Enumerable
            .Range(1, 9)
            .Select(i => $"variants.a.measures.m{i}={{saves: {300 * i} kWh, investment: {(700 * i) + (90 * i * i)} PLN, optional: true}}");
        Time(
            "1,024 packages",
            House.Set([.. measures, "variants.a.sources.pump.optional=true", "variants.a.grants.aid={share: 30%, cap: 9000 PLN}"])
        );
    }

    /// <summary>PV that degrades, so that each of the 15 years has a dispatch of its own, with a store and a battery.</summary>
    public static void HouseEdits()
    {
        var house = House.Set(
            "carriers.grid.export_price=0.25 PLN/kWh",
            "variants.a.sources.roof={type: pv, capacity: 6 kW, tilt: 35, degradation: 0.5%}",
            "variants.a.sources.buffer={type: store, size: 12 kWh, capacity: 6 kW, standing_loss: 0.5%/h}",
            "variants.a.sources.battery={type: battery, size: 10 kWh, capacity: 5 kW, efficiency: 90%}"
        );
        for (var edit = 0; edit < 12; edit++)
        {
            Time($"Edit {edit} of the gas price", house.With("carriers.gas.price", 0.33 + (0.001 * edit), "PLN/kWh"));
        }
    }

    /// <summary>Each round has a load of its own, so that no dispatch is remembered from the one before.</summary>
    public static void SignedReports()
    {
        var house = Study.Parse(Files.Templates.All.Single(template => template.Name == "house").Text);
        static double Now() => Environment.CpuUsage.TotalTime.TotalMilliseconds;
        (double Run, double Reports) Round(int round)
        {
            var start = Now();
            var appraisal = house.With("demand.heat", 21 + (0.01 * round), "MWh").Appraise();
            Reports.Text.TextReport.Of(Reports.Sections.ReportBuilder.Of(appraisal), default).ToList().ForEach(TextWriter.Null.Write);
            var ran = Now();
            Array.ForEach(["x.html", "x.docx"], file => Reports.Outputs.For(file).Write(appraisal, new MemoryStream(), default, file));
            return (ran - start, Now() - ran);
        }

        var rounds = Enumerable.Range(0, 100).Select(Round).ToList();
        Console.WriteLine($"Processor time at first: the run {rounds[0].Run:F0} ms, both reports {rounds[0].Reports:F0} ms");
        var (run, reports) = (rounds[50..].Average(one => one.Run), rounds[50..].Average(one => one.Reports));
        Console.WriteLine($"Once warm: the run {run:F0} ms, both reports {reports:F0} ms");
    }

    private static void Time(string what, Study study)
    {
        var watch = Stopwatch.StartNew();
        Reports.Sections.Document.Of(study.Appraise());
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"{what}: {watch.ElapsedMilliseconds} ms, {process.PeakWorkingSet64 >> 20} MB at most");
    }
}
