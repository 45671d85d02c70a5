using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Words;

namespace Heatworth.Finance;

/// <summary>Binds the loan of a source, a measure or a whole variant.</summary>
internal static class LoanBinder
{
    public static Loan? Bind(Entry loan)
    {
        if (!loan.IsGiven)
        {
            return null;
        }

        var amount = loan[FinanceKeys.LoanAmount];
        var share = amount.IsGiven ? null : loan.Need(FinanceKeys.LoanShare, Phrase.WithKeys("so is `amount`", "brak też `amount`")).Amount;
        var (rate, years) = (loan[FinanceKeys.LoanRate].ByYear, loan[FinanceKeys.LoanYears].Whole);
        return new(share, rate, years, loan[FinanceKeys.Commission].OptionalByYear, loan[FinanceKeys.Repayment].Text == "annuity")
        {
            Amount = amount.Optional,
        };
    }

    public static void RequireWithin(Entry entry, Loan? loan, Formula outlay)
    {
        if (loan?.Amount is { } amount && entry.Reading.Errors.Count == 0)
        {
            entry[FinanceKeys.LoanAmount]
                .Require((outlay * 1.000000001) - amount, () =>
                    new Phrase(
                        "is more than there is to pay for; write at most {0}",
                        "przekracza nakłady do sfinansowania; wpisz najwyżej {0}"
                    ).With(Say.Fixed(Math.Floor(outlay.Peek)))
                );
        }
    }
}
