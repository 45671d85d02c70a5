using Heatworth.Formulas;

namespace Heatworth.Ledgers;

/// <summary>One kind of payment of one account, by year and as paid. What the owner receives is negative.</summary>
internal sealed record Line(LineKind Kind, Row Row)
{
    /// <summary>It is paid to the standard plant, not for anything of the variant's own.</summary>
    public bool IsMakeUp { get; init; }

    public Term Group => IsMakeUp ? CostGroups.MakeUp : Kind.Group;

    public bool IsOwnOutlay => Kind.Purpose == Purpose.OwnOutlay;

    /// <summary>Spent on buying the plant, rather than on running it.</summary>
    public bool IsCapital => Kind.Purpose is Purpose.OwnOutlay or Purpose.Capital;

    public bool IsRunning => Kind.Purpose == Purpose.Running;

    public bool IsVariable => Kind.IsVariable;
}
