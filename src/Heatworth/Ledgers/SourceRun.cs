using Heatworth.Formulas;
using Heatworth.Technologies;

namespace Heatworth.Ledgers;

/// <summary>What a source gives and takes in each year.</summary>
/// <param name="Output">Net output.</param>
/// <param name="Taken">The basic energy that it takes: its carrier's, or what sun, wind or water give.</param>
internal sealed record SourceRun(Source Source, ByYear Output, ByYear Taken, IReadOnlyList<CarrierFlow> Flows)
{
    /// <summary>The electricity that it gives beside any output.</summary>
    public ByYear Electricity { get; init; } = ByYear.Nothing;

    /// <summary>What it pays or receives beside its energy and its output, as for its starts.</summary>
    public IReadOnlyList<Expense> Extras { get; init; } = [];

    public CarrierFlow? this[FlowRole role] => Flows.FirstOrDefault(flow => flow.Role == role);

    /// <summary>The energies that follow from a gross output, given or simulated.</summary>
    /// <param name="cop">What its efficiency is multiplied by, where that follows the temperatures.</param>
    public static SourceRun Of(Source source, ByYear output, ByYear gross, ByYear cop)
    {
        List<CarrierFlow> flows =
        [
            .. source.Auxiliaries.Select(each => new CarrierFlow(each.Carrier, FlowRole.Auxiliary, source.WhileRunning(new(each.Energy)))),
        ];
        if (source.Production is not { Conversion.Carrier: var carrier } production)
        {
            return new(source, source.WhileRunning(output), source.WhileRunning(gross), flows);
        }

        ByYear Named(Term term, Func<int, Formula> energy) => source.WhileRunning(source.Scope.Yearly(term, gross.Values.Count, energy));
        var electricity = ByYear.Nothing;
        if (production.Cogeneration is { Credit: var credit })
        {
            electricity = Named(LedgerTerms.Electricity, year => production.Electricity(gross[year]));
            flows.Add(new(credit, FlowRole.Given, electricity));
        }

        // A single figure must hold for the years in which it runs.
        var made = electricity.Values.FirstOrDefault(each => each != Formula.Zero) ?? Formula.Zero;
        var taken = Named(
            LedgerTerms.EnergyTaken,
            year => production.Taken(gross[year], gross.Values.Count == 1 ? made : electricity[year], cop[year])
        );
        return new(source, source.WhileRunning(output), taken, [new(carrier, FlowRole.Intake, taken), .. flows])
        {
            Electricity = electricity,
        };
    }

    /// <summary>Of a source that gives no output.</summary>
    public static SourceRun Idle(Source source) => Of(source, ByYear.Nothing, ByYear.Nothing, ByYear.One);
}
