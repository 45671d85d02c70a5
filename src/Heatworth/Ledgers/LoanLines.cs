using System.Globalization;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>A loan's draws and instalments. What is drawn up to year 0 is one tranche, and each later stage is another.</summary>
internal static class LoanLines
{
    /// <param name="stages">With VAT, in the order of their years.</param>
    /// <param name="aid">What a loan of the rest need not cover.</param>
    public static IEnumerable<Line> Of(Scope scope, Loan? loan, IReadOnlyList<Stage> stages, Formula aid, Economy economy)
    {
        if (loan is null || stages.Count == 0)
        {
            yield break;
        }

        var (share, years) = (loan.ShareOf(Formula.Sum(stages.Select(stage => stage.Amount)), aid), economy.Years);
        yield return new(
            LineKind.LoanDrawn,
            scope.Row(LedgerTerms.LoanDrawn, stages[0].Year, stages[^1].Year, year =>
                -(share * Formula.Sum(stages.Where(stage => stage.Year == year).Select(stage => stage.Amount)))
            )
        );

        var tranches = stages.GroupBy(stage => stage.ServiceYear).ToArray();
        foreach (var tranche in tranches)
        {
            var start = tranche.Key;
            Term Named(Term term) =>
                tranches.Length == 1
                    ? term
                    : term with
                    {
                        Key = $"{term.Key}_of_stage_{start.ToString(CultureInfo.InvariantCulture)}",
                        Label = new Words.Phrase("{0} (drawn by year {1})", "{0} (transza roku {1})").With(term.Label, start),
                    };
            var debt = scope.Name(
                Named(LedgerTerms.Debt),
                share * Formula.Sum(tranche.Select(stage => stage.Amount * Growth.Of(loan.Rate, stage.Year, start)))
            );
            var (first, last) = (Math.Min(start + 1, years), Math.Min(start + loan.Years, years));

            // The balance and the principal lean on each other, so their rows grow together.
            var (balance, interest, principal) = (
                new Row(scope, Named(LedgerTerms.Balance), first, last),
                new Row(scope, Named(LedgerTerms.Interest), first, last),
                new Row(scope, Named(LedgerTerms.Principal), first, last)
            );
            for (var year = first; year <= last; year++)
            {
                balance.Define(year, year == first ? debt : balance[year - 1] - principal[year - 1]);
                interest.Define(year, year == start ? Formula.Zero : balance[year] * loan.Rate[year]);
                principal.Define(
                    year,
                    year == last ? balance[year]
                        : loan.IsAnnuity
                            ? (balance[year] * Formula.Annuity(loan.Rate[year], start + loan.Years - year + 1)) - interest[year]
                        : debt / loan.Years
                );
            }

            yield return new(LineKind.Principal, principal);
            yield return new(LineKind.Interest, interest);
            if (loan.Commission is { } commission)
            {
                yield return new(
                    LineKind.Commission,
                    scope.Row(Named(LedgerTerms.Commission), first, last, year => (interest[year] + principal[year]) * commission[year])
                );
            }
        }
    }
}
