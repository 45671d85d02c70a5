using Heatworth.Carriers;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>A source that makes heat. It tells the dispatch what it can give and at what cost, and reads back what it did.</summary>
internal sealed class DispatchedSource
{
    private static readonly Phrase HeatOverIntake = new(
        "the heat over the sum of each step's heat divided by that step's COP",
        "ciepło podzielone przez sumę ilorazów ciepła i COP z każdego kroku"
    );

    private readonly Production production;
    private readonly Economy economy;
    private readonly ByUse allowed;
    private readonly HeatUse?[] served;
    private readonly Dictionary<FlowRole, PriceProbes> prices = [];
    private readonly int heat;
    private readonly int intake;
    private readonly int? offTable;

    /// <param name="index">Its place among the dispatch's producers.</param>
    /// <param name="uses">The uses that the variant has, with their temperatures.</param>
    public DispatchedSource(Source source, int index, HeatUses uses, Economy economy, Probes probes)
    {
        (Source, this.economy, production) = (source, economy, source.Production!);
        var (cop, outdoor, limits) = (production.Conversion?.Cop, uses.Demand.Outdoors?.Temperature, production.Limits);
        Available = production.Available(uses.Demand);
        Intake = uses.Temperatures.Select(flow => cop?.Intake(outdoor, flow));
        allowed = uses.Temperatures.Select(flow => Shapes.AtMost(flow, limits.MaxFlowTemperature));
        served = [.. Enum.GetValues<HeatUse>().Select(use => limits.Serves.Contains(uses.StandIn(use)) ? use : (HeatUse?)null)];

        int Probe(ByUse weights) => probes.Add(new HeatProbe(index, weights));
        (heat, intake) = (Probe(default), Probe(Intake));
        var unknown = uses.Temperatures.Select(flow => cop?.Unknown(outdoor, flow));
        offTable = unknown == default ? null : Probe(unknown);
        if (production.Conversion?.Carrier is { } carrier)
        {
            prices[FlowRole.Intake] = new([carrier.Price, carrier.Distribution], shape => Probe(Intake.Times(shape)));
        }

        if (production.Cogeneration?.Credit is { IsNetted: false } credit)
        {
            prices[FlowRole.Given] = new([credit.Price], shape => Probe(default(ByUse).Times(shape)));
        }
    }

    public Source Source { get; }

    /// <summary>The net kW that it can give in each step of a year in which it runs.</summary>
    public Scaled Available { get; }

    /// <summary>How the energy taken for a kWh of heat varies by use and step.</summary>
    public ByUse Intake { get; }

    /// <summary>What a kWh of its net heat takes from a carrier, where <see cref="Intake"/> is 1, and what it gives to one.</summary>
    public IEnumerable<(Carrier Carrier, FlowRole Role, Formula PerHeat)> Flows
    {
        get
        {
            var gross = production.Gross(Formula.One);
            var electricity = production.Electricity(gross);
            if (production.Conversion is { } conversion)
            {
                yield return (conversion.Carrier, FlowRole.Intake, production.Taken(gross, electricity, Formula.One));
            }

            if (production.Cogeneration is { } cogeneration)
            {
                yield return (cogeneration.Credit, FlowRole.Given, electricity);
            }
        }
    }

    /// <param name="isPriced">False where costs decide nothing, so that no price becomes fixed.</param>
    public ProducerCase In(int year, bool isPriced, ValueList<Tap> taps)
    {
        var (level, byIntake) = isPriced ? Costs(year) : ([], [new(1, null)]);

        // Unpriced, the intake stands in for the cost, so that the dispatch tells the uses apart.
        ServiceCase? Service(HeatUse? use) =>
            use is { } one
                ? new(new(level.Concat(byIntake.Select(term => term.Times(1, Intake[one])))), allowed[one], Intake[one])
                : null;
        return new(Source.RunsIn(year) ? Available : default, Service(served[0]), Service(served[1]), Service(served[2]), taps);
    }

    /// <summary>Only the readings are findings: efficiencies and price levels stay formulas.</summary>
    public SourceRun Run(Readings readings)
    {
        var output = readings.Yearly(Source.Scope, LedgerTerms.NetOutput, totals => totals[heat], Readings.Summed);
        var cop = production.Conversion?.Cop is { } model
            ? readings.Yearly(Source.Scope, model.Seasonal, SeasonalCop, HeatOverIntake)
            : ByYear.One;
        var run = SourceRun.Of(Source, output, output.Select(production.Gross), cop);
        CarrierFlow Priced(CarrierFlow flow) => prices.GetValueOrDefault(flow.Role)?.Priced(flow, Source.Scope, readings, economy) ?? flow;
        return run with { Flows = [.. run.Flows.Select(Priced)] };
    }

    /// <summary>Year 1's heat at temperatures for which its COP is not known.</summary>
    public Formula OffTable(Readings readings) => offTable is { } probe ? readings.OfFirstYear(probe) : Formula.Zero;

    /// <summary>A source that never runs gets the plain mean.</summary>
    private double SeasonalCop(double[] totals) =>
        totals[heat] > 0 ? totals[heat] / totals[intake] : Intake.Heating!.Length / Shapes.ExtentOf(Intake.Heating).Sum;

    /// <summary>The ledger's charges on a kWh of net heat: those that are level, and those that follow the intake.</summary>
    private (List<Scaled> Level, List<Scaled> ByIntake) Costs(int year)
    {
        List<Scaled> level = [.. Charges.OnOutput(Source, economy).SelectMany(charge => charge.InSteps(year))];
        List<Scaled> byIntake = [];
        foreach (var (carrier, role, perHeat) in Flows)
        {
            var terms = Charges.OnFlow(Source, carrier, role, economy).SelectMany(charge => charge.InSteps(year));
            (role == FlowRole.Intake ? byIntake : level).AddRange(terms.Select(term => term.Times(perHeat.Value)));
        }

        return (level.FindAll(term => term.Factor != 0), byIntake.FindAll(term => term.Factor != 0));
    }
}
