using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Technologies.Batteries;
using Heatworth.Technologies.Pv;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>
/// A variant's meter for one carrier. It tells the dispatch what else passes it and at what prices, and reads back the totals.
/// </summary>
internal sealed class SimulatedMeter
{
    private static readonly Phrase Highest = new("the highest of any step", "największy ze wszystkich kroków");

    private readonly Variant variant;
    private readonly Economy economy;
    private readonly MeterRun empty;
    private readonly int? highest;
    private readonly (int Energy, PriceProbes Prices)? bought;
    private readonly PriceProbes? otherPrices;
    private readonly ExportProbes? exports;

    /// <param name="index">Its place among the dispatch's meters, if it <see cref="IsFollowed"/>.</param>
    public SimulatedMeter(Variant variant, Carrier carrier, int index, Economy economy, Probes probes)
    {
        (this.variant, this.economy, Carrier, Index, empty) = (variant, economy, carrier, index, MeterRun.Of(variant, carrier));
        highest = carrier.CapacityCharge is null ? null : probes.Add(new HighestDrawProbe(index));
        if (Other is { Load: var load })
        {
            otherPrices = new(
                [carrier.Price, carrier.Distribution],
                shape => probes.Add(new KnownProbe(load.Times(1, shape).Energy(Calendar)))
            );
        }

        if (carrier.IsNetted)
        {
            int Probe(double[]? shape) => probes.Add(new MeterProbe(index, IsExport: false, shape, ..));
            bought = (Probe(null), new([carrier.Price, carrier.Distribution], Probe));
            exports = new(carrier, index, Calendar, economy, probes);
        }
    }

    public Carrier Carrier { get; }

    public int Index { get; }

    /// <summary>The PV and the batteries behind it.</summary>
    public IEnumerable<Source> Behind => variant.Sources.Where(source => empty.IsMain && source.Technology.NeedsNetting);

    /// <summary>Null unless it nets by a deposit; known once it has been <see cref="Run"/>.</summary>
    public DepositRun? Deposit { get; private set; }

    private OtherElectricity? Other => empty.IsMain ? variant.Demand!.Electricity : null;

    private YearCalendar Calendar => variant.Demand!.Calendar;

    /// <summary>Whether anything rests on its steps, beyond the totals of its sources.</summary>
    public static bool IsFollowed(Variant variant, Carrier carrier) =>
        carrier.IsNetted || carrier.CapacityCharge is not null || carrier.Name == variant.Meter?.Name;

    /// <summary>Electricity that is only credited does not pass the meter.</summary>
    public IEnumerable<Tap> TapsOf(DispatchedSource source) =>
        source
            .Flows.Where(flow => flow.Carrier.Name == Carrier.Name && (flow.Role == FlowRole.Intake || Carrier.IsNetted))
            .Select(flow =>
                flow.Role == FlowRole.Intake ? new Tap(Index, Fixed(flow.PerHeat), true) : new(Index, -flow.PerHeat.Value, false)
            );

    /// <param name="isPriced">Whether the heat's dispatch looks at prices.</param>
    public MeterCase In(int year, bool isPriced)
    {
        var auxiliaries = variant.Sources.Where(source => source.RunsIn(year)).SelectMany(source => source.Auxiliaries);
        var steady = auxiliaries
            .Where(each => each.Carrier.Name == Carrier.Name)
            .Select(each => LoadShapes.Spread(Fixed(each.Energy), null, Calendar));
        var meter = new MeterCase(new(steady.Append(Other?.Load ?? default).Where(power => power.Factor != 0)));
        if (!Carrier.IsNetted)
        {
            return meter;
        }

        IEnumerable<Scaled> Generation(Func<PvSystem, bool> which) =>
            Behind
                .Select(source => source.Technology is PvSystem pv && which(pv) ? pv.Output(source, year) : default)
                .Where(power => power.Factor != 0);
        meter = meter with
        {
            Nets = true,
            Generation = new(Generation(_ => true)),
            Curtailable = new(Generation(pv => pv.IsCurtailed)),
            Batteries = new(
                Behind.Where(source => source.RunsIn(year)).Select(source => source.Technology).OfType<BatteryBank>().Select(CaseOf)
            ),
            DepositFactor = Carrier.NetBilling?.Factor,
        };
        return isPriced || meter.Curtailable.Count > 0 || meter.Batteries.Any(battery => battery.SeeksLeastBill)
            ? meter with
            {
                Buy = new(Charges.OnBought(Carrier, economy).SelectMany(charge => charge.InSteps(year))),
                Export = new(Charges.OnExported(Carrier, economy).InSteps(year).Select(term => term.Times(-1))),
            }
            : meter;
    }

    public MeterRun Run(Readings readings)
    {
        var (scope, run) = (empty.Scope, empty);
        if (highest is { } peak)
        {
            run = run with { HighestDraw = readings.Yearly(scope, LedgerTerms.HighestDraw, totals => totals[peak], Highest) };
        }

        if (bought is not var (energy, prices) || exports is null)
        {
            return run with { Bought = OtherFlow(scope, readings) };
        }

        var flow = new CarrierFlow(
            Carrier,
            FlowRole.Intake,
            readings.Yearly(scope, HourlyTerms.Bought, totals => totals[energy], Readings.Summed)
        );
        (run, Deposit) = exports.Settle(run with { Bought = prices.Priced(flow, scope, readings, economy) }, readings);
        return run;
    }

    /// <summary>The meter as it would be with nothing behind it but the other electricity; null where it has none.</summary>
    public MeterRun? Alone(Readings readings)
    {
        var scope = variant.Scope.UnderPart(OtherElectricity.Part);
        return Other is { Load: var load }
            ? new(Carrier, scope)
            {
                IsMain = true,
                Bought = OtherFlow(scope, readings),
                HighestDraw = highest is null
                    ? null
                    : new(scope.Name(LedgerTerms.HighestDraw, new Finding(Shapes.ExtentOf(load.Shape ?? [1]).Most * load.Factor, Highest))),
            }
            : null;
    }

    private static BatteryCase CaseOf(BatteryBank battery) =>
        new(battery.Size.Value, battery.Capacity.Value, battery.Efficiency.Value, battery.SeeksLeastBill);

    /// <summary>At a meter that is followed only to be shown, no figure of the ledger rests on this.</summary>
    private double Fixed(Formula amount) => Carrier.IsNetted || highest is not null ? amount.Value : amount.Peek;

    private CarrierFlow? OtherFlow(Scope scope, Readings readings) =>
        Other is { Energy: var energy } ? otherPrices!.Priced(new(Carrier, FlowRole.Intake, new(energy)), scope, readings, economy) : null;
}
