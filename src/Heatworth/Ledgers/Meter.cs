using Heatworth.Carriers;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>
/// Turns a variant's use of one carrier into bill lines. What a source alone causes is booked to that source, which may have a
/// discount rate of its own; what is netted or shared is booked to the meter.
/// </summary>
/// <param name="ordered">The capacity ordered, if any.</param>
internal sealed class Meter(MeterRun run, IReadOnlyList<SourceRun> sources, Formula? ordered, Economy economy)
{
    private Carrier Carrier => run.Carrier;

    private bool PaysStandingCharge => run.Bought is not null;

    /// <summary>What a source is billed at this meter.</summary>
    public IEnumerable<Expense> ExpensesOf(SourceRun source) =>
        source
            .Flows.Where(flow => flow.Carrier.Name == Carrier.Name)
            .SelectMany(flow => Charges.OnFlow(source.Source, Carrier, flow.Role, economy).Select(flow.Under))
            .Concat(!PaysStandingCharge && Uses(source) ? StandingCharge(year => ReferenceEquals(FirstUser(year), source)) : []);

    /// <summary>Null where it has no lines of its own.</summary>
    public Account? Account()
    {
        List<Expense> expenses =
        [
            .. run.Bought is { } bought ? Charges.OnBought(Carrier, economy).Select(bought.Under) : [],
            .. PaysStandingCharge ? StandingCharge(_ => true) : [],
            .. CapacityCharge(),
            .. run.Settlement,
        ];
        bool IsConnected(int year) => run.IsMain || FirstUser(year) is not null;
        return expenses.Count == 0
            ? null
            : new(run.Scope, Expense.Lines(expenses, run.Scope, economy.Years, IsConnected), economy)
            {
                Flows = run.Bought is null ? [] : [run.Bought],
            };
    }

    /// <summary>Being credited for electricity needs no connection of one's own, unless it is netted.</summary>
    private bool Uses(SourceRun source) =>
        source.Flows.Any(flow => flow.Carrier.Name == Carrier.Name && (flow.Role != FlowRole.Given || Carrier.IsNetted));

    private SourceRun? FirstUser(int year) => sources.FirstOrDefault(source => source.Source.RunsIn(year) && Uses(source));

    private IEnumerable<Expense> StandingCharge(Func<int, bool> isDue)
    {
        if (Carrier.StandingCharge is { } charge)
        {
            Formula In(int year) => isDue(year) ? charge[year] * economy.StandingIndex(Carrier)[year] : Formula.Zero;
            yield return new(LineKind.Connection, LedgerTerms.StandingCharge.For(Carrier.Name), In, Carrier.Vat);
        }
    }

    private IEnumerable<Expense> CapacityCharge()
    {
        if (Carrier.CapacityCharge is { } charge && run.HighestDraw is { } draw)
        {
            Formula In(int year) =>
                (ordered is null ? draw[year] : Formula.Max(ordered, draw[year])) * charge[year] * economy.Inflation[year];
            yield return new(LineKind.Connection, LedgerTerms.CapacityCost, In, Carrier.Vat);
        }
    }
}
