using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Finance;

/// <summary>Something that a variant buys or keeps, such as a source or a measure: what it costs, and when it serves.</summary>
internal record Asset(string Name, Scope Scope)
{
    public Place Place { get; init; }

    /// <summary>What a reader sees.</summary>
    public string Title { get; init; } = Name;

    public Investment Investment { get; init; } = Investment.None;

    public IReadOnlyList<YearlyCost> Costs { get; init; } = [];

    public ByYear? DiscountRate { get; init; }

    /// <summary>The rate on its outlay, renewals and residual value.</summary>
    public Formula Vat { get; init; } = Formula.Zero;

    public int StartYear { get; init; } = 1;

    public Retirement? Retirement { get; init; }

    /// <summary>The variant may do without it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether it is taken; null where an optional one is left to the search for the best package.</summary>
    public bool? IsIncluded { get; init; } = true;

    /// <summary>The first year from which nothing changes.</summary>
    public int SettledYear => Retirement is { } retirement ? retirement.Year + 1 : StartYear;

    public Formula OutlayWithVat => Investment.Total * (1 + Vat);

    public IReadOnlyList<Stage> StagesWithVat => [.. Investment.Stages.Select(stage => stage with { Amount = stage.Amount * (1 + Vat) })];

    public bool RunsIn(int year) => year >= StartYear && (Retirement is null || year <= Retirement.Year);

    /// <summary>The amount in the years in which it runs, and nothing in the others.</summary>
    public ByYear WhileRunning(ByYear amount) =>
        SettledYear == 1
            ? amount
            : ByYear.Over(Math.Max(SettledYear, amount.Values.Count), year => RunsIn(year) ? amount[year] : Formula.Zero);

    public Doubt Doubt(Formula margin, Func<Phrase> text) => new(margin, Place, Scope.Path, text);
}

internal sealed record Retirement(int Year, Formula Salvage);

/// <summary>A running cost in the money of the price year: a fixed amount, or an amount per kWh of net output.</summary>
/// <param name="Term">Names its line in the ledger.</param>
internal sealed record YearlyCost(Term Term, string Name, ByYear Amount, ByYear Escalation, bool IsPerOutput = false)
{
    /// <summary>False for a damage, which is paid to nobody.</summary>
    public bool BearsVat { get; init; } = true;
}
