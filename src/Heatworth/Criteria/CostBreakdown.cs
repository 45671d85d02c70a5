using Heatworth.Formulas;
using Heatworth.Ledgers;

namespace Heatworth.Criteria;

/// <summary>Where the money goes: present values that add up to the life-cycle cost.</summary>
internal static class CostBreakdown
{
    /// <summary>The same groups in the same order for every variant.</summary>
    public static IReadOnlyList<Cell> Of(Ledger ledger) =>
        [
            .. CostGroups.All.Select(
                group => ledger.Scope.Under("present_values").Name(group, ledger.PresentValue(line => line.Group == group))
            ),
        ];

    /// <summary>The lines behind each of those groups.</summary>
    public static IEnumerable<(Term Term, Line[] Lines)> Lines(Ledger ledger) =>
        CostGroups.All.Select(
            group => (group, ledger.Accounts.SelectMany(account => account.Lines).Where(line => line.Group == group).ToArray())
        );
}
