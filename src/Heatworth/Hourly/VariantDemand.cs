using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Measures;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>A variant's demand in each year, after its growth and its measures.</summary>
internal sealed class VariantDemand
{
    private static readonly Phrase Reduced = new(
        "walls come off each step's heating first, then energies, then each share off what is left",
        "od ogrzewania w każdym kroku odejmuje się najpierw przegrody, potem energie, a na końcu udziały od pozostałej części"
    );

    private readonly Demand demand;
    private readonly ReducedDemand[] years;

    public VariantDemand(Variant variant, int lastYear)
    {
        demand = variant.Demand!;
        var span = Math.Min(lastYear, variant.Measures.Select(measure => measure.SettledYear).Append(demand.Growth.Values.Count).Max());
        years =
        [
            .. Enumerable.Range(1, span).Select(
                year => ReducedDemand.Of(demand, year, variant.Measures.Where(measure => measure.RunsIn(year)))
            ),
        ];
        Measures = [.. variant.Measures.Select(RunOf)];
        Saved = YearlyRuns.Saved(variant.Scope, Measures);
    }

    public IReadOnlyList<MeasureRun> Measures { get; }

    public ByYear Saved { get; }

    public int Span => years.Length;

    /// <summary>What is left to supply, without a network's losses.</summary>
    public Formula Energy(int year) => (demand.Energy * demand.Growth[year]) - Saved[year];

    /// <summary>In kW, with a network's losses.</summary>
    public double[] Heating(int year) => Shapes.SharedSum(demand.Calendar.Steps, In(year).Heating, new(demand.Losses, null));

    public double[]? HotWater(int year) => In(year).HotWater is { Factor: > 0 } load ? Shapes.SharedSum(demand.Calendar.Steps, load) : null;

    private static Formula SizeOf(Saving saving) =>
        saving switch
        {
            WallSaving wall => wall.Conductance,
            EnergySaving energy => energy.Energy,
            _ => ((ShareSaving)saving).Share,
        };

    private ReducedDemand In(int year) => years[Math.Min(year, years.Length) - 1];

    private MeasureRun RunOf(Measure measure)
    {
        Formula Found(ReducedDemand year) =>
            year.Saved.TryGetValue(measure.Name, out var saved)
                ? new Finding(saved, Reduced, SizeOf(measure.Saving), demand.Energy)
                : Formula.Zero;
        var byYear = measure.Scope.Yearly(LedgerTerms.HeatSaved, years.Length, year => Found(In(year)));
        return new(measure, byYear, () => Found(ReducedDemand.Of(demand, measure.StartYear, [measure])));
    }
}
