using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>The lines of one source, measure or meter, or of the variant as a whole, and their sums at one discount rate.</summary>
internal sealed class Account
{
    private readonly List<Line> lines;
    private readonly Economy economy;
    private readonly Dictionary<Line, Cell> presentValues = [];
    private Row? emission;

    /// <param name="discountRate">Null for the study's.</param>
    public Account(Scope scope, IEnumerable<Line> lines, Economy economy, ByYear? discountRate = null)
    {
        (Scope, this.economy) = (scope, economy);
        this.lines = [.. lines.Where(line => !line.Row.IsEmpty)];
        DiscountFactors = discountRate is null ? economy.DiscountFactors : economy.Factors(scope, LedgerTerms.DiscountFactor, discountRate);

        // An account that costs nothing to run still has cells here, for a search to add a cost to.
        RunningCost = scope.Row(LedgerTerms.RunningCost, 1, economy.Years, year => Formula.Kept(Sum(line => line.IsRunning, year)));
        OwnOutlay = scope.Row(LedgerTerms.OwnOutlay, economy.FirstYear, economy.Years, year => Sum(line => line.IsOwnOutlay, year));
        OwnContribution = scope.Name(LedgerTerms.OwnContribution, OwnOutlay.Weighted(DiscountFactors));
        YearlyCost = new(scope, LedgerTerms.YearlyCost, 1, economy.Years);
    }

    public Scope Scope { get; }

    /// <summary>What it buys, and so writes off.</summary>
    public IReadOnlyList<CapitalLines> Capital { get; init; } = [];

    /// <summary>The energy that it is billed for, whose emissions it bears.</summary>
    public IReadOnlyList<CarrierFlow> Flows { get; init; } = [];

    /// <summary>The net output by which it shares in the variant's tax.</summary>
    public ByYear Output { get; init; } = ByYear.Nothing;

    public IReadOnlyList<Line> Lines => lines;

    public Row DiscountFactors { get; }

    public Row RunningCost { get; }

    public Row OwnOutlay { get; }

    public Cell OwnContribution { get; }

    /// <summary>Every payment but the own outlay. It is filled by <see cref="Close"/>.</summary>
    public Row YearlyCost { get; }

    public Row Emission =>
        emission ??= Scope.Row(LedgerTerms.Emission, 1, economy.Years, year =>
            Formula.Sum(Flows.Select(flow => flow.Bearing(flow.Carrier.Co2, year)))
        );

    /// <summary>Adds its part of the tax, which is known only when all the variant's accounts are.</summary>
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
