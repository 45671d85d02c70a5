using Heatworth.Formulas;

namespace Heatworth.Finance;

/// <summary>What a source costs to build, and who pays.</summary>
/// <param name="Stages">In the order of their years.</param>
/// <param name="Total">All stages, before subsidy.</param>
internal sealed record Investment(IReadOnlyList<Stage> Stages, Formula Total)
{
    public static readonly Investment None = new([], Formula.Zero);

    public Formula? Subsidy { get; init; }

    public Loan? Loan { get; init; }

    public Life? Life { get; init; }

    public int FirstYear => Stages.Count == 0 ? 0 : Math.Min(0, Stages[0].Year);
}

internal sealed record Stage(int Year, Formula Amount)
{
    public int ServiceYear => Math.Max(0, Year);
}

internal sealed record Loan(Formula Share, ByYear Rate, int Years, ByYear? Commission, bool IsAnnuity);

/// <param name="Escalation">How the cost of a renewal grows.</param>
internal sealed record Life(int Years, ByYear Escalation);
