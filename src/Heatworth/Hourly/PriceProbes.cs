using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>Finds what the prices that change within a year come to on one flow of energy.</summary>
internal sealed class PriceProbes
{
    private static readonly Phrase Weighted = new(
        "the mean over the steps, each weighted by its energy",
        "średnia z kroków, ważona energią każdego z nich"
    );

    private readonly UnitPrice[] prices;
    private readonly Dictionary<double[], int> weighted = [];
    private readonly int energy;

    /// <param name="probe">Places the probe of the flow's energy, with each step weighted by a shape.</param>
    public PriceProbes(IEnumerable<UnitPrice?> prices, Func<double[]?, int> probe)
    {
        this.prices = [.. prices.OfType<UnitPrice>().Where(price => price.Parts is not null)];
        energy = probe(null);
        foreach (var shape in this.prices.SelectMany(price => price.AsParts).Select(part => part.Shape).OfType<double[]>())
        {
            weighted[shape] = probe(shape);
        }
    }

    /// <summary>Only the means of the shapes are findings. The price levels stay formulas, so that each bill can be explained.</summary>
    public CarrierFlow Priced(CarrierFlow flow, Scope scope, Readings readings, Economy economy)
    {
        Row Met(UnitPrice price)
        {
            var (term, suffix) =
                flow.Role == FlowRole.Given ? (HourlyTerms.PriceEarned, "credit")
                : price == flow.Carrier.Price ? (HourlyTerms.PricePaid, null)
                : (HourlyTerms.DistributionPaid, "distribution");
            ByYear Mean(PricePart part) =>
                part is { Shape: { } shape, Mean: { } mean }
                    ? readings.Yearly(scope, suffix is null ? mean : mean.For(suffix), totals => MeanOf(shape, totals), Weighted)
                    : ByYear.One;
            var parts = price.AsParts.Select(part => (part.Level, Mean: Mean(part))).ToArray();
            var index = economy.Index(flow.Carrier);
            return scope.Row(
                term,
                1,
                economy.Years,
                year => Formula.Sum(parts.Select(part => part.Level[year] * part.Mean[year])) * index[year]
            );
        }

        return prices.Length == 0 ? flow : flow with { PricesMet = prices.ToDictionary(price => price, Met) };
    }

    /// <summary>A flow of nothing gets the plain mean.</summary>
    private double MeanOf(double[] shape, double[] totals) =>
        totals[energy] > 0 ? totals[weighted[shape]] / totals[energy] : Shapes.ExtentOf(shape).Sum / shape.Length;
}
