using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

internal static class IncomeTax
{
    /// <summary>The variant's tax by year; null where it pays none.</summary>
    public static Row? Of(Variant variant, IReadOnlyList<Account> accounts, Row revenue, Economy economy)
    {
        if (economy.Terms.Tax is not { } tax || (variant.Sales is null && !tax.HasOtherIncome))
        {
            return null;
        }

        var writeOffs = accounts
            .SelectMany(account => account.Capital)
            .Select(capital => capital.WriteOff(tax.DepreciationYears))
            .ToArray();
        Formula Costs(int year) =>
            Formula.Sum([
                .. accounts.Select(account => account.RunningCost[year]),
                .. accounts.Select(account => account.Sum(line => line.Kind.IsCostOfLoan, year)),
                .. writeOffs.Select(each => each.Depreciation[year] - each.Gain[year]),
            ]);
        var deductible = tax.HasOtherIncome ? Formula.One : variant.Sales!.Share;
        var profit = variant.Scope.Row(LedgerTerms.TaxBase, 1, economy.Years, year => revenue[year] - (deductible * Costs(year)));
        return variant.Scope.Row(LedgerTerms.VariantTax, 1, economy.Years, year =>
            tax.Rate[year] * (tax.HasOtherIncome ? profit[year] : Formula.Max(0, profit[year]))
        );
    }

    /// <summary>
    /// Closes the accounts, each with the part of the tax that its net output has. With no output, the first bears it all.
    /// </summary>
    public static void Share(Row? tax, IReadOnlyList<Account> accounts, Scope scope)
    {
        Account[] payers = tax is null ? [] : [.. accounts.Where((account, i) => i == 0 || account.Output != ByYear.Nothing)];
        var total = payers.Length > 1 ? YearlyRuns.Total(scope.Under("tax_split"), [.. payers.Select(payer => payer.Output)]) : null;
        foreach (var account in accounts)
        {
            Formula Part(int year) =>
                total is null ? 1 : Formula.IfBelow(0, total[year], account.Output[year] / total[year], account == payers[0] ? 1 : 0);
            account.Close(tax is not null && payers.Contains(account) ? year => tax[year] * Part(year) : null);
        }
    }
}
