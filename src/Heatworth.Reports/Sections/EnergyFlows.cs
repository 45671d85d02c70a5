using Heatworth.Carriers;
using Heatworth.Hourly;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Technologies.Batteries;
using Heatworth.Technologies.Generators;
using Heatworth.Technologies.Others;
using Heatworth.Technologies.Stores;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>One variant's energy in year 1, from what it buys or gets for nothing to what it is used for. Each node balances.</summary>
internal sealed class EnergyFlows
{
    private const int Origins = 0;
    private const int Generators = 1;
    private const int Meters = 2;
    private const int Sources = 3;
    private const int Headers = 4;
    private const int Stores = 5;
    private const int Uses = 6;

    /// <summary>A flow below this share of the largest would be a hairline.</summary>
    private const double Negligible = 0.002;

    private static readonly FlowNode Free = new(new("Sun, air and ground", "Słońce, powietrze, grunt"), Origins);
    private static readonly FlowNode Pv = new(new("PV", "Fotowoltaika"), Origins);
    private static readonly FlowNode Meter = new(new("Electricity", "Energia elektryczna"), Meters);
    private static readonly FlowNode Heat = new(new("Heat", "Ciepło"), Uses);
    private static readonly FlowNode HeatMade = new(new("Heat made", "Ciepło wytworzone"), Headers);
    private static readonly FlowNode Power = new(new("Electricity made", "Wytworzona energia elektryczna"), Uses);
    private static readonly FlowNode Output = new(new("Output", "Produkcja"), Uses);
    private static readonly FlowNode Other = new(new("Other electricity", "Pozostałe odbiory"), Uses);
    private static readonly FlowNode Exported = new(new("To the grid", "Do sieci"), Uses);
    private static readonly FlowNode Lost = new(new("Losses", "Straty"), Uses);

    private readonly List<Flow> flows = [];
    private readonly ElectricityFigures? electricity;
    private readonly SourceFigures? store;

    private EnergyFlows(OperationFigures? figures) =>
        (electricity, store) = (figures?.Electricity, figures?.Store?[HeatStore.Discharged] is { Peek: > 0 } ? figures.Store : null);

    public static IEnumerable<FlowDiagram> OfAll(Comparison comparison) =>
        comparison.Variants.Select(variant => Of(comparison, variant)).Where(diagram => diagram.Flows.Count > 0);

    public static FlowDiagram Of(Comparison comparison, VariantOutcome variant)
    {
        var all = new EnergyFlows(comparison.SimulationOf(variant)?.Figures);
        foreach (var run in variant.Ledger.Run.Sources.Where(run => run.Source.Production is not null))
        {
            all.Add(run);
        }

        all.AddStore();
        all.AddMeter(variant.Ledger.Variant.Sources.FirstOrDefault(source => source.Technology is BatteryBank)?.Title);
        var id = OperationSection.IdOf(comparison, variant.Name) + "-flows";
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
        var source = new FlowNode(
            Figures.Capital(Phrase.Verbatim(run.Source.Title)),
            intake is null ? Origins : given is null ? Sources : Generators
        );
        if (intake is not null)
        {
            Add(
                IsMetered(intake) && given is null ? Meter : new(Figures.Capital(Phrase.Verbatim(intake.Carrier.Title)), Origins),
                source,
                taken
            );
            Add(Free, source, heat + made - taken);
        }

        var product = run.Source.Technology switch
        {
            Generator => Power,
            OtherSource => Output,
            _ => store is null ? Heat : HeatMade,
        };
        Add(source, given is { Carrier.IsNetted: true } && IsMetered(given) ? Meter : Power, made);
        Add(source, product, heat);
        Add(source, Lost, taken - heat - made);
    }

    private void AddStore()
    {
        if (store is null)
        {
            return;
        }

        var node = new FlowNode(Figures.Capital(Phrase.Verbatim(store.Source.Title)), Stores);
        var (given, lost) = (store[HeatStore.Discharged]!.Peek, store[HeatStore.Lost]?.Peek ?? 0);
        Add(HeatMade, Heat, Sum(flow => flow.To == HeatMade) - given - lost);
        Add(HeatMade, node, given + lost);
        Add(node, Heat, given);
        Add(node, Lost, lost);
    }

    private double Sum(Func<Flow, bool> isCounted) => flows.Where(isCounted).Sum(flow => flow.Amount) * UnitTable.KwhInMwh;

    /// <param name="battery">It gives back to the meter that it takes from, so only its loss can be drawn.</param>
    private void AddMeter(string? battery)
    {
        if (electricity is null)
        {
            return;
        }

        double Total(Formulas.Term term) => electricity[term]!.Peek;
        var (fromUnits, toSources) = (Sum(flow => flow.To == Meter), Sum(flow => flow.From == Meter));
        var (bought, made) = (Total(ElectricityFigures.Bought), Total(ElectricityFigures.Made));
        var (used, exported) = (Total(ElectricityFigures.Used), Total(ElectricityFigures.Exported));
        Add(new(new("From the grid", "Z sieci"), Origins), Meter, bought);
        Add(Pv, Meter, made - fromUnits);
        Add(Meter, Other, used - toSources);
        Add(Meter, Exported, exported);
        var lost = battery is null ? Lost : new(Figures.Capital(new Phrase("{0}: losses", "{0}: straty").With(battery)), Uses);
        Add(Meter, lost, bought + made - used - exported);
    }
}
