using Heatworth.Formulas;

namespace Heatworth.Finance;

/// <summary>How a study treats time and money.</summary>
/// <param name="DiscountRate">Nominal.</param>
internal sealed record Terms(int Years, ByYear DiscountRate, ByYear Inflation, int PriceYear)
{
    public ByYear? IncomeDiscountRate { get; init; }

    public bool CreditsResidualValue { get; init; } = true;

    /// <summary>The years over which the curve shows the own contribution; 0 shows it at the start.</summary>
    public int RecoveryYears { get; init; }

    /// <summary>The rate that the owner bears on amounts, which are then net; null where they are as paid.</summary>
    public Formula? Vat { get; init; }

    public Tax? Tax { get; init; }
}

internal sealed record Tax(ByYear Rate, int DepreciationYears, bool HasOtherIncome);
