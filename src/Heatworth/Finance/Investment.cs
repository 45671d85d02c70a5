using Heatworth.Formulas;

namespace Heatworth.Finance;

/// <summary>What a source costs to build, and who pays.</summary>
/// <param name="Stages">In the order of their years.</param>
/// <param name="Total">All stages, before subsidy.</param>
internal sealed record Investment(IReadOnlyList<Stage> Stages, Formula Total)
{
    public static readonly Investment None = new([], Formula.Zero);

    /// <summary>What a share for upkeep is of: the total, before it has grown to a later start.</summary>
    public Formula AsWritten { get; init; } = Total;

    public Formula? Subsidy { get; init; }

    public int SubsidyYear { get; init; }

    public Loan? Loan { get; init; }

    public Life? Life { get; init; }

    public int FirstYear => Stages.Count == 0 ? 0 : Math.Min(0, Stages[0].Year);
}

internal sealed record Stage(int Year, Formula Amount)
{
    public int ServiceYear => Math.Max(0, Year);
}

/// <param name="Share">Of the outlay with VAT; null where an amount, or what aid leaves, is borrowed.</param>
internal sealed record Loan(Formula? Share, ByYear Rate, int Years, ByYear? Commission, bool IsAnnuity)
{
    public Formula? Amount { get; init; }

    /// <summary>The share borrowed of an outlay, of which aid pays a part.</summary>
    public Formula ShareOf(Formula outlay, Formula aid) =>
        Share ?? Formula.IfBelow(0, outlay, Formula.Min(outlay, Amount ?? Formula.Max(0, outlay - aid)) / outlay, 0);
}

/// <param name="Escalation">How the cost of a renewal grows.</param>
internal sealed record Life(int Years, ByYear Escalation);
