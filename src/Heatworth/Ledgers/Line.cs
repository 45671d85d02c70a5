using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

internal enum LineKind
{
    Outlay,
    Subsidy,
    LoanDrawn,
    Principal,
    Interest,
    Commission,
    Renewal,
    Residual,
    Energy,
    Credit,
    Carbon,
    StandingCharge,
    FixedCost,
    OutputCost,
    Unmet,
    Tax,
}

/// <summary>One kind of payment of one source, by year and as paid. What the owner receives is negative.</summary>
internal sealed class Line(LineKind kind, Row row)
{
    public LineKind Kind => kind;

    public Row Row => row;

    /// <summary>Part of the owner's own outlay, which the curve shows at its start.</summary>
    public bool IsOwnOutlay => Kind is LineKind.Outlay or LineKind.Subsidy or LineKind.LoanDrawn;

    /// <summary>Spent on buying the plant, rather than on running it.</summary>
    public bool IsCapital => Kind <= LineKind.Residual;

    public bool IsRunning => !IsCapital && Kind != LineKind.Tax;

    /// <summary>It is paid for each unit of output.</summary>
    public bool IsVariable => Kind is LineKind.Energy or LineKind.Credit or LineKind.Carbon or LineKind.OutputCost;
}
