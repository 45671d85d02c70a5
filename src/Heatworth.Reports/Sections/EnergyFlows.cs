using Heatworth.Carriers;
using Heatworth.Hourly;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>One variant's energy in year 1, from what it buys or gets for nothing to what it is used for. Each node balances.</summary>
internal sealed class EnergyFlows
{
    private const int Origins = 0;
    private const int Generators = 1;
    private const int Meters = 2;
    private const int Sources = 3;
    private const int Uses = 4;

    /// <summary>A flow below this share of the largest would be a hairline.</summary>
    private const double Negligible = 0.002;

    private static readonly FlowNode Free = new(new("Sun, air and ground", "Słońce, powietrze, grunt"), Origins);
    private static readonly FlowNode Pv = new(new("PV", "Fotowoltaika"), Origins);
    private static readonly FlowNode Meter = new(new("Electricity", "Energia elektryczna"), Meters);
    private static readonly FlowNode Heat = new(new("Heat", "Ciepło"), Uses);
    private static readonly FlowNode Other = new(new("Other electricity", "Pozostałe odbiory"), Uses);
    private static readonly FlowNode Exported = new(new("To the grid", "Do sieci"), Uses);
    private static readonly FlowNode Lost = new(new("Losses", "Straty"), Uses);

    private readonly List<Flow> flows = [];
    private readonly ElectricityFigures? electricity;

    private EnergyFlows(ElectricityFigures? electricity) => this.electricity = electricity;

    public static FlowDiagram Of(VariantOutcome variant, Simulation simulation, string id)
    {
        var all = new EnergyFlows(simulation.Figures.Electricity);
        foreach (var run in simulation.Run.Sources.Where(run => run.Source.Production is not null))
        {
            all.Add(run);
        }

        all.AddMeter();
        var largest = all.flows.Select(flow => flow.Amount).DefaultIfEmpty().Max();
        var title = new Phrase("{0}: energy in year 1, MWh", "{0}: przepływy energii w roku 1, MWh").With(variant.Title);
        return new(id, Figures.Capital(title), [.. all.flows.Where(flow => flow.Amount > Negligible * largest)]);
    }

    private void Add(FlowNode from, FlowNode to, double kwh) => flows.Add(new(from, to, kwh / UnitTable.KwhInMwh));

    private bool IsMetered(CarrierFlow? flow) => flow is not null && flow.Carrier.Name == electricity?.Carrier.Name;

    private void Add(SourceRun run)
    {
        var (intake, given) = (run[FlowRole.Intake], run[FlowRole.Given]);
        var (taken, heat, made) = (intake?.Energy[1].Peek ?? 0, run.Output[1].Peek, run.Electricity[1].Peek);
        var source = new FlowNode(Figures.Capital(Phrase.Verbatim(run.Source.Title)), given is null ? Sources : Generators);
        if (intake is not null)
        {
            Add(
                IsMetered(intake) && given is null ? Meter : new(Figures.Capital(Phrase.Verbatim(intake.Carrier.Title)), Origins),
                source,
                taken
            );
        }

        Add(Free, source, heat + made - taken);
        Add(source, given is { Carrier.IsNetted: true } && IsMetered(given) ? Meter : Exported, made);
        Add(source, Heat, heat);
        Add(source, Lost, taken - heat - made);
    }

    private void AddMeter()
    {
        if (electricity is null)
        {
            return;
        }

        double Total(Formulas.Term term) => electricity[term]!.Peek;
        double Sum(Func<Flow, bool> isCounted) => flows.Where(isCounted).Sum(flow => flow.Amount) * UnitTable.KwhInMwh;
        var (fromUnits, toSources) = (Sum(flow => flow.To == Meter), Sum(flow => flow.From == Meter));
        var (bought, made) = (Total(ElectricityFigures.Bought), Total(ElectricityFigures.Made));
        var (used, exported) = (Total(ElectricityFigures.Used), Total(ElectricityFigures.Exported));
        Add(new(new("From the grid", "Z sieci"), Origins), Meter, bought);
        Add(Pv, Meter, made - fromUnits);
        Add(Meter, Other, used - toSources);
        Add(Meter, Exported, exported);
        Add(Meter, Lost, bought + made - used - exported);
    }
}
