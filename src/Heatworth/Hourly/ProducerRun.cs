using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Ledgers;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>
/// Turns a producer's readings into what the ledger needs. Only the readings are findings: efficiencies and price levels
/// stay formulas, so each bill can be explained down to them.
/// </summary>
/// <param name="index">Its place among the dispatch's plants.</param>
/// <param name="grounds">What a reader should see that the simulation rests on.</param>
internal sealed class ProducerRun(Producer producer, int index, Readings readings, Economy economy, Formula[] grounds)
{
    private static readonly Phrase Summed = new("the sum over the simulated year's steps", "suma ze wszystkich kroków symulowanego roku");
    private static readonly Phrase HeatOverIntake = new(
        "the heat over the sum of each step's heat divided by that step's COP",
        "ciepło podzielone przez sumę ilorazów ciepła i COP z każdego kroku"
    );
    private static readonly Phrase Weighted = new(
        "the mean over the steps, each weighted by its energy",
        "średnia z kroków, ważona energią każdego z nich"
    );

    private Scope Scope => producer.Source.Scope;

    public SourceRun Make()
    {
        var source = producer.Source;
        var output = Yearly(LedgerTerms.NetOutput, year => readings.Find(year, totals => Read(totals, null), Summed, grounds));
        var gross = output.Select(net => net / (1 - source.OwnUse));
        if (source.Carrier is not { } carrier)
        {
            return new(source, output, gross, [.. YearlyRuns.AuxiliaryDraws(source)]);
        }

        var electricity = source.Credit is null
            ? new(Formula.Zero)
            : Yearly(LedgerTerms.Electricity, year => gross[year] * producer.PowerToHeat);
        var cop = producer.Intake is null
            ? new(Formula.One)
            : Yearly(producer.Behaviour.Cop is CarnotCop ? HourlyTerms.CarnotCop : HourlyTerms.TableCop, year =>
                readings.Find(year, totals => 1 / Mean(totals, producer.Intake, null, producer.Intake), HeatOverIntake)
            );
        var taken = Yearly(LedgerTerms.EnergyTaken, year =>
            (gross[year] + electricity[year]) / (source.Efficiency * cop[year] * source.MotorEfficiency)
        );
        List<Draw> draws = [Draw(carrier, DrawKind.Main, taken, producer.Intake, producer.Bought), .. YearlyRuns.AuxiliaryDraws(source)];
        if (source.Credit is { } credit)
        {
            draws.Add(Draw(credit, DrawKind.Credit, electricity, null, producer.Credited));
        }

        return new(source, output, taken, draws);
    }

    /// <summary>Year 1's heat for which its table of COPs says nothing.</summary>
    public Formula OffTable() => producer.OffTable is { } shape ? readings.Find(1, totals => Read(totals, shape), Summed) : Formula.Zero;

    /// <param name="perHeat">How this energy varies by step for a kWh of heat.</param>
    /// <param name="products">That times each part of the price.</param>
    private Draw Draw(Carrier carrier, DrawKind kind, ByYear energy, double[]? perHeat, double[]?[] products)
    {
        if (carrier.PriceParts is not { } parts)
        {
            return new(carrier, kind, energy);
        }

        ByYear[] means =
        [
            .. parts.Select(
                (part, i) =>
                    part is { Shape: { } shape, Mean: { } term }
                        ? Yearly(kind == DrawKind.Credit ? term.For("credit") : term, year =>
                            readings.Find(year, totals => Mean(totals, shape, perHeat, products[i]), Weighted)
                        )
                        : new(Formula.One)
            ),
        ];
        var price = Scope.Row(kind == DrawKind.Credit ? HourlyTerms.PriceEarned : HourlyTerms.PricePaid, 1, economy.Years, year =>
            Formula.Sum(parts.Select((part, i) => part.Level[year] * means[i][year])) * economy.Index(carrier)[year]
        );
        return new(carrier, kind, energy) { Bill = year => energy[year] * price[year] };
    }

    /// <summary>A shape's mean, weighted by the heat times another. A source that never runs gets the plain mean.</summary>
    private double Mean(YearTotals year, double[] shape, double[]? weight, double[]? product) =>
        Read(year, weight) is > 0 and var total ? Read(year, product) / total : Shapes.ExtentOf(shape).Sum / shape.Length;

    private double Read(YearTotals year, double[]? shape) => producer.Reading(year.Readings[index], shape);

    private ByYear Yearly(Term term, Func<int, Formula> formula) => Scope.Yearly(term, readings.Years, formula);
}
