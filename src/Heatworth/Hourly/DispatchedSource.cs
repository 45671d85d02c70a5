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

    private static readonly Phrase FuelAtFullLoad = new(
        "the fuel that its heat would take at full load, over what it takes at the loads of each step",
        "paliwo potrzebne na to ciepło przy pełnej mocy podzielone przez zużyte przy obciążeniach z każdego kroku"
    );

    private readonly Production production;
    private readonly Economy economy;
    private readonly ByUse allowed;
    private readonly HeatUse?[] served;
    private readonly Dictionary<FlowRole, PriceProbes> prices = [];
    private readonly int heat;
    private readonly int intake;
    private readonly int? offTable;
    private readonly int? dumped;
    private readonly int? starts;
    private readonly double stepHours;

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
        (stepHours, dumped) = (uses.Demand.Calendar.StepHours, HasCooler ? probes.Add(new DumpedProbe(index)) : null);
        starts = limits.Units is null ? null : probes.Add(new StartsProbe(index));
        Premium = production.Cogeneration?.Premium is null ? null : new(source, index, uses.Demand.Calendar.Steps, economy, probes);

        // Only sources whose intake is the same for every use have a cooler or idle.
        int Flow(ByUse weights, bool isIntake) =>
            HasCooler || IdleShare != 0 ? probes.Add(new FlowProbe(index, weights.Heating, isIntake)) : Probe(weights);
        (heat, intake) = (Probe(default), Flow(Intake, isIntake: true));
        var unknown = uses.Temperatures.Select(flow => cop?.Unknown(outdoor, flow));
        offTable = unknown == default ? null : Probe(unknown);
        if (production.Conversion?.Carrier is { } carrier)
        {
            prices[FlowRole.Intake] = new([carrier.Price, carrier.Distribution], shape => Flow(Intake.Times(shape), isIntake: true));
        }

        if (production.Cogeneration?.Credit is { IsNetted: false } credit)
        {
            prices[FlowRole.Given] = new([credit.Price], shape => Flow(default(ByUse).Times(shape), isIntake: false));
        }
    }

    public Source Source { get; }

    public PaidPremium? Premium { get; }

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

    private Formula Vat => economy.Terms.Vat ?? Formula.Zero;

    private bool HasCooler => production.Cogeneration is { HasCooler: true };

    private double IdleShare => production.Limits.Units?.IdleShare ?? 0;

    /// <param name="isPriced">False where costs decide nothing, so that no price becomes fixed.</param>
    public ProducerCase In(int year, bool isPriced, ValueList<Tap> taps)
    {
        var (level, byIntake) = isPriced ? Costs(year) : ([], [new(1, null)]);

        // Unpriced, the intake stands in for the cost, so that the dispatch tells the uses apart.
        ServiceCase Making(double[]? shape, double[]? mask) =>
            new(new(level.Concat(byIntake.Select(term => term.Times(1 - IdleShare, shape)))), mask, shape);
        ServiceCase? Service(HeatUse? use) => use is { } one ? Making(Intake[one], allowed[one]) : null;
        var runs = Source.RunsIn(year);
        var units = runs ? production.Limits.Units : null;
        return new(runs ? Available : default, Service(served[0]), Service(served[1]), Service(served[2]), taps)
        {
            Cooler = runs && HasCooler ? Making(null, null) : null,
            Units = units is null ? null : new(units.In(stepHours, (StartCost(year) * (1 + Vat)).Value), IdleShare, new(byIntake)),
        };
    }

    /// <summary>Only the readings are findings: efficiencies and price levels stay formulas.</summary>
    public SourceRun Run(Readings readings)
    {
        ByYear Summed(Term term, int probe) => readings.Yearly(Source.Scope, term, totals => totals[probe], Readings.Summed);
        var output = Summed(LedgerTerms.NetOutput, heat);
        var cooled = dumped is { } cooler ? Summed(UnitTerms.DumpedInYear, cooler) : null;
        var made = cooled is null ? output : ByYear.Over(output.Values.Count, year => output[year] + cooled[year]);
        var cop =
            production.Conversion?.Cop is { } model ? readings.Yearly(Source.Scope, model.Seasonal, SeasonalCop, HeatOverIntake)
            : IdleShare != 0 ? readings.Yearly(Source.Scope, UnitTerms.PartLoad, PartLoad, FuelAtFullLoad)
            : ByYear.One;
        var run = SourceRun.Of(Source, output, made.Select(production.Gross), cop) with
        {
            Extras =
            [
                .. cooled is null ? [] : Charges.OnOutput(Source, economy).Select(charge => charge.On(cooled)),
                .. starts is { } probe ? [CostOfStarts(Summed(UnitTerms.StartsInYear, probe))] : Array.Empty<Expense>(),
                .. Premium is null ? Array.Empty<Expense>() : [Premium.Receipt(readings)],
            ],
        };
        CarrierFlow Priced(CarrierFlow flow) => prices.GetValueOrDefault(flow.Role)?.Priced(flow, Source.Scope, readings, economy) ?? flow;
        return run with { Flows = [.. run.Flows.Select(Priced)] };
    }

    /// <summary>Year 1's heat at temperatures for which its COP is not known.</summary>
    public Formula OffTable(Readings readings) => offTable is { } probe ? readings.OfFirstYear(probe) : Formula.Zero;

    private Formula StartCost(int year) => production.Limits.Units!.StartCost * economy.Inflation[year];

    private Expense CostOfStarts(ByYear count) => new(LineKind.OutputCost, UnitTerms.StartCost, year => count[year] * StartCost(year), Vat);

    private double PartLoad(double[] totals) =>
        totals[intake] > 0 ? (totals[heat] + (dumped is { } cooler ? totals[cooler] : 0)) / totals[intake] : 1;

    /// <summary>A source that never runs gets the plain mean.</summary>
    private double SeasonalCop(double[] totals) =>
        totals[heat] > 0 ? totals[heat] / totals[intake] : Intake.Heating!.Length / Shapes.ExtentOf(Intake.Heating).Sum;

    /// <summary>The ledger's charges on a kWh of net heat: those that are level, and those that follow the intake.</summary>
    private (List<Scaled> Level, List<Scaled> ByIntake) Costs(int year)
    {
        List<Scaled> level = [.. Charges.OnOutput(Source, economy).SelectMany(charge => charge.InSteps(year))];
        level.Add(Premium?.Cost(year) ?? default);
        List<Scaled> byIntake = [];
        foreach (var (carrier, role, perHeat) in Flows)
        {
            var terms = Charges.OnFlow(Source, carrier, role, economy).SelectMany(charge => charge.InSteps(year));
            (role == FlowRole.Intake ? byIntake : level).AddRange(terms.Select(term => term.Times(perHeat.Value)));
        }

        return (level.FindAll(term => term.Factor != 0), byIntake.FindAll(term => term.Factor != 0));
    }
}
