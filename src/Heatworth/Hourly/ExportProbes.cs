using Heatworth.Carriers;
using Heatworth.Climates;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>A deposit over the whole study.</summary>
/// <param name="Lost">By year: what expires and is not refunded.</param>
internal sealed record DepositRun(IReadOnlyList<DepositMonth> Months, Row Used, Row Refunded, Row Lost);

/// <summary>Finds what a netting meter's exports come to: a payment, or a deposit under net-billing.</summary>
internal sealed class ExportProbes
{
    private const int MonthsInYear = 12;

    private static readonly Phrase ByMonth = new(
        "the deposit, followed month by month over the whole study and used oldest first",
        "depozyt śledzony miesiąc po miesiącu przez cały okres analizy i wykorzystywany od najstarszego"
    );

    private readonly Carrier carrier;
    private readonly YearCalendar calendar;
    private readonly Economy economy;
    private readonly int energy;
    private readonly PriceProbes? prices;
    private readonly int? excess;
    private readonly int[] values = [];
    private readonly int[] bills = [];

    public ExportProbes(Carrier carrier, int meter, YearCalendar calendar, Economy economy, Probes probes)
    {
        (this.carrier, this.calendar, this.economy) = (carrier, calendar, economy);
        int Exported(double[]? shape) => probes.Add(new MeterProbe(meter, IsExport: true, shape, ..));
        energy = Exported(null);
        if (carrier.NetBilling is null)
        {
            prices = new([carrier.ExportPrice], Exported);
            double[]?[] above = [.. Enumerable.Range(1, economy.Years).Select(AboveBuying)];
            excess = Array.TrueForAll(above, shape => shape is null)
                ? null
                : probes.Add(year => above[year - 1] is { } shape ? new MeterProbe(meter, true, shape, ..) : new KnownProbe(0));
            return;
        }

        int[] Monthly(bool isExport, Func<int, double[]> price)
        {
            var shapes = Enumerable.Range(1, economy.Years).Select(price).ToArray();
            return [.. calendar.MonthSteps.Select(steps => probes.Add(year => new MeterProbe(meter, isExport, shapes[year - 1], steps)))];
        }

        values = Monthly(isExport: true, year => Shapes.Floored(Unindexed(carrier.ExportPrice!, year)));
        bills = Monthly(isExport: false, year => Unindexed(carrier.Price, year));
    }

    /// <summary>The meter with its exports and what they come to.</summary>
    public (MeterRun Run, DepositRun? Deposit) Settle(MeterRun meter, Readings readings)
    {
        var scope = meter.Scope;
        var flow = new CarrierFlow(
            carrier,
            FlowRole.Given,
            readings.Yearly(scope, HourlyTerms.Exported, totals => totals[energy], Readings.Summed)
        );
        if (prices is null)
        {
            var deposit = DepositOf(scope, readings, flow.Energy[1]);
            Expense Received(Term term, Row row) => new(LineKind.Export, term, year => -row[year], Formula.Zero);
            Expense[] lines = [Received(HourlyTerms.DepositCredit, deposit.Used), Received(HourlyTerms.RefundReceived, deposit.Refunded)];
            return (meter with { Exported = flow, Settlement = lines }, deposit);
        }

        flow = prices.Priced(flow, scope, readings, economy);
        List<Expense> settlement = [flow.Under(Charges.OnExported(carrier, economy))];
        if (excess is { } probe)
        {
            var unpaid = readings.Yearly(scope, HourlyTerms.AboveBuying, totals => totals[probe], Readings.Summed);
            settlement.Add(new(LineKind.Export, HourlyTerms.ExportCut, year => unpaid[year] * economy.Index(carrier)[year], Formula.Zero));
        }

        return (meter with { Exported = flow, Settlement = settlement }, null);
    }

    /// <summary>In the money of the price year, so that years whose prices grow alike share their probes.</summary>
    private double[] Unindexed(UnitPrice price, int year) =>
        Shapes.SharedSum(calendar.Steps, price.AsParts.Select(part => new Scaled(part.Level[year].Value, part.Shape)));

    /// <summary>By how much the export price is above the full buying price in each step; null if it never is.</summary>
    private double[]? AboveBuying(int year)
    {
        var index = economy.Index(carrier)[year].Value;
        var terms = Charges.OnBought(carrier, economy)
            .Append(Charges.OnExported(carrier, economy))
            .SelectMany(charge => charge.InSteps(year));
        var gap = Shapes.SharedSum(calendar.Steps, terms.Select(term => term with { Factor = DispatchCase.Rounded(-term.Factor / index) }));
        return Shapes.ExtentOf(gap).Most > 1e-9 ? Shapes.Floored(gap) : null;
    }

    private DepositRun DepositOf(Scope scope, Readings readings, Formula exported)
    {
        double[] indices = [.. economy.Index(carrier).Cells.Select(index => index.Value)];
        var (withVat, years) = (1 + carrier.Vat.Value, economy.Years);
        DepositMonth[]? first = null;
        double[] Yearly(double[][] totals)
        {
            double[] Money(int[] probes, double factor) =>
                [
                    .. indices.SelectMany(
                        (index, i) => probes.Select(probe => totals[Math.Min(i, totals.Length - 1)][probe] * index * factor)
                    ),
                ];
            var months = Deposit.Run(Money(values, 1), Money(bills, withVat), carrier.NetBilling!);
            first ??= months;
            IEnumerable<double> Sums(Func<DepositMonth, double> part) => months.Chunk(MonthsInYear).Select(year => year.Sum(part));
            return [.. Sums(month => month.Used), .. Sums(month => month.Refunded), .. Sums(month => month.Lost)];
        }

        var found = readings.Find(Yearly, ByMonth, [exported, carrier.ExportPrice!.Mean[1]]);
        Row Named(Term term, int part) => scope.Row(term, 1, years, year => found[(part * years) + year - 1]);
        return new(first!, Named(HourlyTerms.DepositUsed, 0), Named(HourlyTerms.DepositRefunded, 1), Named(HourlyTerms.DepositLost, 2));
    }
}
