using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Studies.Keys;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

internal static class TermsBinder
{
    public static Terms Bind(Entry top)
    {
        var years = top[StudyKeys.Years] is { IsSound: true } given ? given.Whole : Problems.Limits.Years;
        if (top.Reading.Kind == StudyKinds.Tank)
        {
            var none = new ByYear(Formula.Zero);
            return new(years, NominalRate(top, none), none, 1)
            {
                Tax = top[StudyKeys.Tax] is { IsGiven: true } tax ? new(tax[StudyKeys.TaxRate].ByYear, years, true) : null,
            };
        }

        var inflation = top[StudyKeys.Inflation].ByYear;
        return new(years, NominalRate(top, inflation), inflation, top[StudyKeys.PriceYear].Whole)
        {
            IncomeDiscountRate = top[StudyKeys.IncomeDiscountRate].OptionalByYear,
            CreditsResidualValue = top[StudyKeys.ResidualValue].Flag,
            RecoveryYears = RecoveryYears(top[StudyKeys.OwnContribution], years),
            Vat = top[StudyKeys.Vat].Optional,
            Tax = BindTax(top[StudyKeys.Tax], years),
        };
    }

    private static ByYear NominalRate(Entry top, ByYear inflation)
    {
        if (top[StudyKeys.RealDiscountRate].OptionalByYear is not { } real)
        {
            return top.Need(StudyKeys.DiscountRate, Phrase.WithKeys("so is `real_discount_rate`", "brak też `real_discount_rate`")).ByYear;
        }

        return Scope.Study.Yearly(InputTerms.NominalRate, Math.Max(real.Values.Count, inflation.Values.Count), year =>
            ((1 + real[year]) * (1 + inflation[year])) - 1
        );
    }

    private static int RecoveryYears(Entry shown, int years)
    {
        if (shown.Form is not GroupShape)
        {
            return shown.Text == "first_year" ? 1 : 0;
        }

        var span = shown[StudyKeys.RecoveredOver];
        if (span.Whole > years)
        {
            span.Warn(
                new Phrase(
                    "is longer than the study, so the contribution is recovered over the study's {0}; write at most {1}",
                    "jest dłuższe niż analiza, więc wkład odzyskuje się przez {0}; wpisz najwyżej {1}"
                ).With(Say.Years(years), years)
            );
        }

        return Math.Min(span.Whole, years);
    }

    private static Tax? BindTax(Entry tax, int years) =>
        tax.IsGiven
            ? new(
                tax[StudyKeys.TaxRate].ByYear,
                tax[StudyKeys.DepreciationYears] is { IsSound: true } span ? span.Whole : years,
                tax[StudyKeys.OtherIncome].Flag
            )
            : null;
}
