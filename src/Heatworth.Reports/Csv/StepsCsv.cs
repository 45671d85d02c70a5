using System.Globalization;
using Heatworth.Demands;
using Heatworth.Hourly;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Csv;

/// <summary>
/// Every step of an hourly study's first year, with all variants side by side. The headers are the same in every language.
/// </summary>
internal static class StepsCsv
{
    public static void Write(Appraisal appraisal, Stream stream, Language language, string file)
    {
        if (appraisal.Outcome is not Comparison { Study.Demand: { } demand } comparison)
        {
            throw new InputException(
                new Place(file),
                new Phrase(
                    "only a study with demand has steps to write; choose another format",
                    "kroki do zapisania ma tylko analiza z kluczem demand; wybierz inny format"
                )
            );
        }

        Column[] columns = [.. Columns(comparison, demand).Where(column => column.Values is not null)];
        using var writer = CsvLine.Open(stream);
        var line = new CsvLine(language).Text("start");
        Array.ForEach(columns, column => line.Text(column.Header));
        line.End();
        for (var step = 0; step < demand.Calendar.Steps; step++)
        {
            line.Text(
                demand
                    .Calendar.StartOf(step)
                    .InZone(demand.Calendar.Zone)
                    .ToString("uuuu-MM-dd'T'HH:mmo<+HH:mm>", CultureInfo.InvariantCulture)
            );
            foreach (var column in columns)
            {
                line.Number(column.Values![step]);
            }

            line.End();
            line.Flush(writer);
        }
    }

    private static IEnumerable<Column> Columns(Comparison comparison, Demand demand) =>
        [
            new("demand_kw", demand.Load),
            new("other_electricity_kw", demand.Electricity is { } other ? Shapes.Sum(demand.Calendar.Steps, [other.Load]) : null),
            new("outdoor_c", demand.Outdoors?.Temperature),
            new("flow_c", demand.FlowTemperature),
            .. comparison
                .Study.Carriers.Where(carrier => carrier.VariesInYear)
                .Select(carrier => new Column(
                    $"carriers.{carrier.Name}.price_per_kwh",
                    comparison.Simulations[0].FirstYear.Price(carrier)
                )),
            .. comparison.Simulations.SelectMany(Columns),
        ];

    private static IEnumerable<Column> Columns(Simulation simulation)
    {
        var year = simulation.FirstYear;
        foreach (var steps in year.Sources)
        {
            var scope = steps.Source.Scope;
            yield return new(scope.PathOf("heat_kw"), steps.Source.Production is null ? null : steps.Heat);
            yield return new(scope.PathOf("taken_kw"), steps.Taken);
            yield return new(scope.PathOf("electricity_kw"), steps.Electricity);
            yield return new(scope.PathOf("charge_kw"), steps.Charge);
            yield return new(scope.PathOf("level_kwh"), steps.Level);
        }

        foreach (var (carrier, steps) in year.Meters)
        {
            var scope = simulation.Variant.Scope.Under("meters", carrier.Name);
            yield return new(scope.PathOf("bought_kw"), steps.Bought);
            yield return new(scope.PathOf("exported_kw"), carrier.IsNetted ? steps.Exported : null);
            yield return new(scope.PathOf("curtailed_kw"), steps.Curtailed);
        }

        yield return new(simulation.Variant.Scope.PathOf("demand_kw"), simulation.Variant.Measures.Count > 0 ? year.Load : null);
        yield return new(simulation.Variant.Scope.PathOf("unmet_kw"), year.Unmet);
    }

    private sealed record Column(string Header, double[]? Values);
}
