using Heatworth.Formulas;
using Heatworth.Studies.Model;
using Heatworth.Technologies;

namespace Heatworth.Ledgers;

/// <summary>A year's energy from the outputs and efficiencies that the study gives.</summary>
internal static class YearlyRuns
{
    public static VariantRun Of(Variant variant) => Of(variant, [.. variant.Sources.Select(Of)]);

    public static VariantRun Of(Variant variant, IReadOnlyList<SourceRun> sources) =>
        new(variant, Total(variant.Scope, [.. sources.Select(source => source.Output)]), sources)
        {
            Meters = [.. MeterRun.Of(variant, sources.SelectMany(source => source.Flows).Select(flow => flow.Carrier))],
        };

    public static ByYear Total(Scope scope, ByYear[] outputs) =>
        scope.Yearly(LedgerTerms.NetOutput, ByYear.SpanOf(outputs), year => Formula.Sum(outputs.Select(output => output[year])));

    public static SourceRun Of(Source source)
    {
        var gross = source.Production?.GrossOutput ?? Formula.Zero;
        var net = source.Scope.Name(LedgerTerms.NetOutput, source.Production?.Net(gross) ?? Formula.Zero);
        return SourceRun.Of(source, new(net), new(gross), ByYear.One);
    }
}
