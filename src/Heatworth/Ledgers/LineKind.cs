using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>What a payment is for.</summary>
internal enum Purpose
{
    /// <summary>The owner's own outlay, which the curve shows at its start.</summary>
    OwnOutlay,

    /// <summary>Any other payment for buying the plant.</summary>
    Capital,
    Running,
    Tax,
}

/// <summary>A kind of payment. What the criteria need to know of it stands here, so that none of them lists kinds.</summary>
/// <param name="Group">Where the breakdown of costs shows it.</param>
internal sealed record LineKind(string Name, Purpose Purpose, Term Group)
{
    public static readonly LineKind Outlay = new("outlay", Purpose.OwnOutlay, CostGroups.Investment);
    public static readonly LineKind OutlayVat = new("VAT on outlay", Purpose.OwnOutlay, CostGroups.Vat);
    public static readonly LineKind Subsidy = new("subsidy", Purpose.OwnOutlay, CostGroups.Subsidy);
    public static readonly LineKind LoanDrawn = new("loan drawn", Purpose.OwnOutlay, CostGroups.Financing);

    public static readonly LineKind Principal = new("principal", Purpose.Capital, CostGroups.Financing);
    public static readonly LineKind Interest = new("interest", Purpose.Capital, CostGroups.Financing) { IsCostOfLoan = true };
    public static readonly LineKind Commission = new("commission", Purpose.Capital, CostGroups.Financing) { IsCostOfLoan = true };
    public static readonly LineKind Renewal = new("renewal", Purpose.Capital, CostGroups.Renewal);
    public static readonly LineKind RenewalVat = new("VAT on renewal", Purpose.Capital, CostGroups.Vat);
    public static readonly LineKind Residual = new("residual", Purpose.Capital, CostGroups.Residual) { IsResidual = true };
    public static readonly LineKind ResidualVat = new("VAT in residual", Purpose.Capital, CostGroups.Vat) { IsResidual = true };

    public static readonly LineKind Energy = new("energy", Purpose.Running, CostGroups.Energy) { IsVariable = true };
    public static readonly LineKind Carbon = new("carbon", Purpose.Running, CostGroups.Carbon) { IsVariable = true };
    public static readonly LineKind OutputCost = new("cost of output", Purpose.Running, CostGroups.Upkeep) { IsVariable = true };
    public static readonly LineKind VariableVat = new("variable VAT", Purpose.Running, CostGroups.Vat) { IsVariable = true };
    public static readonly LineKind Credit = new("credit", Purpose.Running, CostGroups.Credit) { IsVariable = true, IsBenefit = true };
    public static readonly LineKind Export = new("export", Purpose.Running, CostGroups.Export) { IsVariable = true, IsBenefit = true };
    public static readonly LineKind Connection = new("connection", Purpose.Running, CostGroups.Energy);
    public static readonly LineKind FixedCost = new("fixed cost", Purpose.Running, CostGroups.Upkeep);
    public static readonly LineKind FixedVat = new("fixed VAT", Purpose.Running, CostGroups.Vat);
    public static readonly LineKind Unmet = new("unmet", Purpose.Running, CostGroups.Unmet);

    public static readonly LineKind Tax = new("tax", Purpose.Tax, CostGroups.Tax);

    /// <summary>It is paid for each unit of output.</summary>
    public bool IsVariable { get; private init; }

    /// <summary>What electricity earns: a benefit, though the ledger holds it as a negative cost.</summary>
    public bool IsBenefit { get; private init; }

    /// <summary>Paid to a lender beside the principal, and so set against tax.</summary>
    public bool IsCostOfLoan { get; private init; }

    public bool IsResidual { get; private init; }
}
