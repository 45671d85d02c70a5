using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Measures;
using Heatworth.Studies.Model;
using Heatworth.Technologies;

namespace Heatworth.Ledgers;

/// <summary>A year's energy from the outputs and efficiencies that the study gives.</summary>
internal static class YearlyRuns
{
    /// <param name="wanted">What the reference serves; null for the reference itself, and where there is none.</param>
    public static VariantRun Of(Variant variant, ByYear? wanted)
    {
        var runs = variant.Sources.Where(source => source.Production?.MakesRest != true).ToDictionary(source => source.Name, Of);
        var whole = wanted ?? Sum([.. runs.Values.Select(run => run.Output)]);
        MeasureRun[] measures = [.. variant.Measures.Select(measure => Of(measure, whole))];
        foreach (var source in variant.Sources.Where(source => !runs.ContainsKey(source.Name)))
        {
            var others = Sum([.. runs.Values.Select(run => run.Output), .. measures.Select(measure => measure.Saved)]);
            var rest = source.Scope.Yearly(
                LedgerTerms.NetOutput,
                ByYear.SpanOf(whole, others),
                year => Formula.Max(0, whole[year] - others[year])
            );
            runs[source.Name] = SourceRun.Of(source, rest, rest.Select(source.Production!.Gross), ByYear.One);
        }

        return Of(variant, [.. variant.Sources.Select(source => runs[source.Name])]) with
        {
            Measures = measures,
            Saved = Saved(variant.Scope, measures),
        };
    }

    public static VariantRun Of(Variant variant, IReadOnlyList<SourceRun> sources) =>
        new(variant, Total(variant.Scope, [.. sources.Select(source => source.Output)]), sources)
        {
            Meters = [.. variant.Carriers.Select(carrier => MeterOf(variant, carrier))],
        };

    public static SourceRun Of(Source source)
    {
        var gross = source.Production?.GrossOutput ?? Formula.Zero;
        var net = source.Scope.Name(LedgerTerms.NetOutput, source.Production?.Net(gross) ?? Formula.Zero);
        return SourceRun.Of(source, new(net), new(gross), ByYear.One);
    }

    public static ByYear Total(Scope scope, ByYear[] outputs) => Named(scope, LedgerTerms.NetOutput, Sum(outputs));

    public static ByYear Saved(Scope scope, IReadOnlyList<MeasureRun> measures) =>
        measures.Count == 0 ? ByYear.Nothing : Named(scope, LedgerTerms.HeatSaved, Sum([.. measures.Select(measure => measure.Saved)]));

    private static ByYear Sum(ByYear[] all) => ByYear.Over(ByYear.SpanOf(all), year => Formula.Sum(all.Select(each => each[year])));

    private static ByYear Named(Scope scope, Term term, ByYear amounts) => scope.Yearly(term, amounts.Values.Count, year => amounts[year]);

    private static MeasureRun Of(Measure measure, ByYear whole)
    {
        var saving = measure.Saving is ShareSaving share
            ? whole.Select(all => all * share.Share)
            : new(((EnergySaving)measure.Saving).Energy);
        var saved = measure.WhileRunning(Named(measure.Scope, LedgerTerms.HeatSaved, saving));
        return new(measure, saved, () => saved[measure.StartYear]);
    }

    /// <summary>No peak is known, so the order stands for it, or else what the sources take at their capacities.</summary>
    private static MeterRun MeterOf(Variant variant, Carrier carrier)
    {
        var meter = MeterRun.Of(variant, carrier);
        if (carrier.CapacityCharge is null)
        {
            return meter;
        }

        if (variant.OrderedCapacity.TryGetValue(carrier.Name, out var ordered))
        {
            return meter with { HighestDraw = new(ordered) };
        }

        ByYear AtCapacity(Source source) =>
            source.Production is { Capacity: { } most } production && production.Conversion?.Carrier.Name == carrier.Name
                ? source.WhileRunning(new(production.Taken(most, production.Electricity(most), Formula.One)))
                : ByYear.Nothing;
        return meter with { HighestDraw = Named(meter.Scope, LedgerTerms.HighestDraw, Sum([.. variant.Sources.Select(AtCapacity)])) };
    }
}
