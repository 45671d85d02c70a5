using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>One source's part of a ledger: its lines, and their sums at its own discount rate.</summary>
internal sealed class Account
{
    private readonly List<Line> lines;
    private readonly Economy economy;
    private readonly Dictionary<Line, Cell> presentValues = [];
    private Row? emission;

    public Account(SourceRun run, Economy economy, IEnumerable<Line> running)
    {
        (Run, this.economy) = (run, economy);
        Capital = new(run.Source, economy);
        lines = [.. Capital.Lines().Concat(LoanLines.Of(run.Source, economy)).Concat(running).Where(line => !line.Row.IsEmpty)];
        DiscountFactors = run.Source.DiscountRate is { } rate
            ? economy.Factors(Scope, LedgerTerms.DiscountFactor, rate)
            : economy.DiscountFactors;
        // A source that costs nothing to run still has cells here, for a search to add a cost to.
        RunningCost = Scope.Row(LedgerTerms.RunningCost, 1, economy.Years, year => Formula.Kept(Sum(line => line.IsRunning, year)));
        OwnOutlay = Scope.Row(LedgerTerms.OwnOutlay, economy.FirstYear, economy.Years, year => Sum(line => line.IsOwnOutlay, year));
        OwnContribution = Scope.Name(LedgerTerms.OwnContribution, OwnOutlay.Weighted(DiscountFactors));
        YearlyCost = new(Scope, LedgerTerms.YearlyCost, 1, economy.Years);
    }

    public SourceRun Run { get; }

    public Scope Scope => Run.Source.Scope;

    public CapitalLines Capital { get; }

    public IReadOnlyList<Line> Lines => lines;

    public Row DiscountFactors { get; }

    public Row RunningCost { get; }

    public Row OwnOutlay { get; }

    public Cell OwnContribution { get; }

    /// <summary>Every payment but the own outlay. It is filled by <see cref="Close"/>.</summary>
    public Row YearlyCost { get; }

    public Row Emission =>
        emission ??= Scope.Row(LedgerTerms.Emission, 1, economy.Years, year =>
            Formula.Sum(Run.Draws.Select(draw => RunningLines.Emission(draw, year)))
        );

    /// <summary>Adds the source's part of the tax, which is known only when all the variant's accounts are.</summary>
    public void Close(Func<int, Formula>? tax)
    {
        if (tax is not null)
        {
            lines.Add(new(LineKind.Tax, Scope.Row(LedgerTerms.TaxPart, 1, economy.Years, tax)));
        }

        for (var year = 1; year <= economy.Years; year++)
        {
            YearlyCost.Define(year, RunningCost[year] + Sum(line => !line.IsRunning && !line.IsOwnOutlay, year));
        }
    }

    public Formula Sum(Func<Line, bool> which, int year) => Formula.Sum(lines.Where(which).Select(line => line.Row[year]));

    public Formula PresentValue(Func<Line, bool> which) =>
        Formula.Sum(
            lines
                .Where(which)
                .Select(line =>
                    presentValues.TryGetValue(line, out var known)
                        ? known
                        : presentValues[line] = Scope.Name(Discounted(line.Row.Term), line.Row.Weighted(DiscountFactors))
                )
        );

    private static Term Discounted(Term term) =>
        new(
            $"present_{term.Key}",
            new Words.Phrase("present value of {0}", "wartość bieżąca: {0}").With(term.Label),
            term.Gauge,
            term.Source
        );
}
