using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Library;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Finance;

/// <summary>Binds the outlay, financing and running costs of a source or a measure.</summary>
/// <param name="sizeIn">Its capacity, size, area or volume. It refuses the entry that asks for one that it does not have.</param>
/// <param name="units">The equal units that it is made of.</param>
internal sealed class AssetBinder(Entry asset, Terms terms, Func<Entry, Dimension, Formula> sizeIn, Formula units)
{
    /// <summary>How many times larger or smaller than the size that was priced a power law can be trusted for.</summary>
    private const double WidestScaling = 40;

    public Asset Bind(Scope scope)
    {
        var start = StartYear();
        _ = asset[LibraryKeys.Technology];
        var investment = Investment(scope, start);
        var (isOptional, included) = (asset[FinanceKeys.Optional].Flag, asset[FinanceKeys.Included]);
        var bound = new Asset(asset.Name, scope)
        {
            Place = asset.Place,
            Title = asset[FinanceKeys.Title] is { Text.Length: > 0 } title ? title.Text : KeyText.Spaced(asset.Name),
            Investment = investment,
            Costs = Costs(investment),
            DiscountRate = asset[FinanceKeys.DiscountRate].OptionalByYear,
            Vat = VatOf(asset, terms),
            StartYear = start,
            Retirement = Retirement(investment, start),
            IsOptional = isOptional,
            IsIncluded = included.IsGiven ? included.Flag : isOptional ? null : true,
        };
        LoanBinder.RequireWithin(asset[FinanceKeys.Loan], investment.Loan, bound.OutlayWithVat);
        return bound;
    }

    /// <summary>The rate of a source, a measure or a carrier: its own, or the study's.</summary>
    public static Formula VatOf(Entry owner, Terms terms)
    {
        var own = owner[FinanceKeys.Vat];
        if (own.IsGiven && terms.Vat is null)
        {
            own.Refuse(
                Phrase.WithKeys(
                    "is given, but the study does not say that its amounts are net; add `vat` at the top level, such as 23%",
                    "podano, a analiza nie mówi, że jej kwoty są netto; dodaj `vat` na najwyższym poziomie, np. 23%"
                )
            );
        }

        return own.Optional ?? terms.Vat ?? Formula.Zero;
    }

    /// <summary>A store's outlay may be given per kWh of its size, so upkeep written that way would pass unseen as nothing.</summary>
    public static void RefuseCostsPerOutput(Entry entry)
    {
        var costs = entry[FinanceKeys.Costs].Items.Prepend(entry[FinanceKeys.Maintenance]);
        foreach (var cost in costs.Select(cost => cost.Main(FinanceKeys.Amount).Each[0]).Where(cost => cost.Is(FinanceKeys.CostPerOutput)))
        {
            cost.Refuse(
                new(
                    "is per unit of output, but this makes no heat, so it would cost nothing; "
                        + "write an amount a year, or a share of the investment",
                    "podano na jednostkę produkcji, a to nie wytwarza ciepła, więc koszt wyniósłby zero; "
                        + "wpisz kwotę roczną albo procent nakładów"
                )
            );
        }
    }

    private int StartYear()
    {
        var start = asset[FinanceKeys.StartYear];
        if (start.IsSound && start.Whole > terms.Years)
        {
            start.Refuse(
                new Phrase(
                    "is after the study's last year; write at most {0}",
                    "wypada po ostatnim roku analizy; wpisz najwyżej {0}"
                ).With(terms.Years)
            );
        }

        return start.IsSound ? start.Whole : 1;
    }

    private Investment Investment(Scope scope, int start)
    {
        var entry = asset[FinanceKeys.Investment];
        var (isLump, escalation) = (entry is { IsGiven: true, Form: not NamedShape }, asset[FinanceKeys.InvestmentEscalation]);
        var written = isLump ? Outlay(entry) : null;
        var stages = written is null
            ? Stages(entry)
            : [new(start - 1, written * Growth.Of(escalation.OptionalByYear ?? terms.Inflation, 0, start - 1))];
        var total = stages.Count == 0
            ? Formula.Zero
            : scope.Name(InputTerms.TotalInvestment, Formula.Sum(stages.Select(stage => stage.Amount)));
        if (asset[FinanceKeys.Loan].IsGiven)
        {
            NeedInvestment(new("a loan is given", "podano kredyt"));
        }

        var investment = new Investment(stages, total)
        {
            AsWritten = start > 1 ? written ?? total : total,
            Subsidy = Subsidy(total),
            SubsidyYear = isLump ? start - 1 : 0,
            Loan = LoanBinder.Bind(asset[FinanceKeys.Loan]),
            Life = Life(stages, start),
        };
        if (investment is { Subsidy: { } subsidy, Loan.Share: { } share } && asset.IsWhollySound())
        {
            asset[FinanceKeys.Loan]
                .Caution((total * (1 + VatOf(asset, terms)) * (1.000001 - share)) - subsidy, () =>
                    new(
                        "and the subsidy together exceed the investment, so the owner starts with cash in hand; "
                            + "lower the loan's share unless that is meant",
                        "wraz z dotacją przekracza nakłady, więc inwestor zaczyna z nadwyżką gotówki; "
                            + "zmniejsz udział kredytu, chyba że tak ma być"
                    ), ProblemKind.ImplausibleValue
                );
        }

        return investment;
    }

    public IReadOnlyList<YearlyCost> Costs(Investment investment) =>
        [
            .. asset[FinanceKeys.Maintenance] is { IsGiven: true } maintenance
                ? [Cost(InputTerms.Maintenance, maintenance, investment)]
                : Array.Empty<YearlyCost>(),
            .. asset[FinanceKeys.Costs].Items.Select(cost => Cost(InputTerms.OtherCost.For(cost.Name), cost, investment)),
            .. asset[FinanceKeys.OutageDamage] is { IsGiven: true } damage
                ? [new(InputTerms.OutageCost, damage.Name, Damage(damage), terms.Inflation) { BearsVat = false }]
                : Array.Empty<YearlyCost>(),
        ];

    private Retirement? Retirement(Investment investment, int start)
    {
        var entry = asset[FinanceKeys.Retirement];
        if (!entry.IsGiven)
        {
            return null;
        }

        var (year, salvage) = (entry[FinanceKeys.RetirementYear], entry[FinanceKeys.Salvage]);
        var lastStage = investment.Stages.Select(stage => stage.Year).Append(start).Max();
        if (year.IsSound && (year.Whole > terms.Years || year.Whole < lastStage))
        {
            year.Refuse(
                new Phrase(
                    "must lie between its start or last stage and the study's last year; write a year from {0} to {1}",
                    "musi leżeć między uruchomieniem lub ostatnim etapem a ostatnim rokiem analizy; wpisz rok od {0} do {1}"
                ).With(lastStage, terms.Years)
            );
        }

        return new(year.Whole, salvage.IsGiven ? AmountOrShare(salvage, investment.Total) : Formula.Zero);
    }

    private List<Stage> Stages(Entry all)
    {
        var stages = new List<Stage>();
        foreach (var entry in all.Items)
        {
            if (
                !NumberText.TryRead(entry.Name, out var year)
                || year.Value != Math.Round(year.Value)
                || year.Value < -Limits.BuildingYears
                || year.Value > terms.Years
            )
            {
                entry.Refuse(
                    new Phrase(
                        "is not in a year of the study; count from commissioning, from -{0} to {1}",
                        "nie przypada na rok analizy; licz od uruchomienia, od -{0} do {1}"
                    ).With(Limits.BuildingYears, terms.Years)
                );
            }
            else if (stages.Exists(stage => stage.Year == year.Value))
            {
                entry.Refuse(new("is a second stage in the same year; add the two up", "jest drugim etapem w tym samym roku; zsumuj je"));
            }
            else
            {
                stages.Add(new((int)year.Value, Outlay(entry)));
            }
        }

        return [.. stages.OrderBy(stage => stage.Year)];
    }

    private Formula Outlay(Entry entry) =>
        entry.Form == FinanceKeys.ScaledOutlay ? ScaledOutlay(entry)
        : entry.Number is null || entry.Is(QuantityKinds.Money) ? entry.Amount
        : TimesSize(entry);

    private Formula TimesSize(Entry amount) => amount.Amount * sizeIn(amount, Dimension.Money / amount.Number!.QuantityKind.Dimension);

    /// <summary>Each unit is priced by itself, or splitting a source would buy a lower least load for nothing.</summary>
    private Formula ScaledOutlay(Entry entry)
    {
        var (amount, at, exponent) = (entry[FinanceKeys.ScaledAmount], entry[FinanceKeys.ScaledAt], entry[FinanceKeys.ScaledExponent]);
        if (at.Number is not { QuantityKind.Dimension: var dimension })
        {
            return Formula.One;
        }

        var ratio = sizeIn(at, dimension) / units / at.Amount;
        Phrase Text() =>
            new Phrase(
                "is scaled from {0} to {1} times that, which is too far to trust; give a price for about this size",
                "przelicza się z {0} na {1} tej wielkości, a to zbyt daleko; podaj cenę dla zbliżonej wielkości"
            ).With(at.Text, Say.Number(ratio.Peek, 2));
        if (asset.IsWhollySound())
        {
            var margin = Formula.Min(WidestScaling - ratio, (ratio * WidestScaling) - 1);
            entry.Caution(Formula.IfBelow(0, ratio, margin, 0), Text, ProblemKind.ImplausibleValue);
        }

        return units * amount.Amount * Formula.Power(ratio, exponent.Amount);
    }

    private Formula? Subsidy(Formula total)
    {
        var entry = asset[FinanceKeys.Subsidy];
        if (!entry.IsGiven)
        {
            return null;
        }

        NeedInvestment(new("a subsidy is given", "podano dotację"));
        var amount = entry.Main(FinanceKeys.SubsidyShare);
        if (
            amount.Is(QuantityKinds.Money)
            && asset[FinanceKeys.Investment] is { IsGiven: true } investment
            && investment.IsWhollySound()
            && !asset.Items.Any(item => item.IsBroken)
        )
        {
            amount.Require((total * 1.000000001) - amount.Amount, () =>
                new Phrase("is {0}, more than the investment; write at most {1}", "to {0}, więcej niż nakłady; wpisz najwyżej {1}").With(
                    amount.Text,
                    Say.Fixed(total.Peek)
                )
            );
        }

        var granted = AmountOrShare(amount, total);
        return entry.Form is GroupShape && entry[FinanceKeys.SubsidyCap].Optional is { } cap ? Formula.Min(granted, cap) : granted;
    }

    private Life? Life(List<Stage> stages, int start)
    {
        var (life, escalation) = (asset[FinanceKeys.Life], asset[FinanceKeys.InvestmentEscalation]);
        if (!life.IsGiven && escalation.IsGiven && start == 1)
        {
            escalation.Warn(
                Phrase.WithKeys(
                    "changes nothing, as a source without a life is never renewed; add life",
                    "niczego nie zmienia, bo źródła bez `life` się nie odtwarza; dodaj `life`"
                ),
                ProblemKind.NeedlessKey
            );
        }

        if (life.IsSound && !asset[FinanceKeys.Investment].IsGiven)
        {
            life.Warn(
                Phrase.WithKeys(
                    "changes nothing, as there is no investment to renew; for a replacement in year 5, say, add `investment`: {5: "
                        + "AMOUNT} with the new one's life",
                    "niczego nie zmienia, bo nie ma nakładów do odtworzenia; dla wymiany np. "
                        + "w roku 5 dodaj `investment`: {5: KWOTA} i podaj `life` nowego źródła"
                ),
                ProblemKind.NeedlessKey
            );
        }

        if (life.IsSound && stages.Count > 0 && life.Whole <= -stages[0].Year)
        {
            life.Refuse(
                new Phrase(
                    "is no longer than the building time, so the renewal would be bought before commissioning; write more than {0}",
                    "nie przekracza czasu budowy, więc odtworzenie wypadłoby przed uruchomieniem; wpisz więcej niż {0}"
                ).With(-stages[0].Year)
            );
        }

        return life.IsSound ? new(life.Whole, escalation.OptionalByYear ?? terms.Inflation) : null;
    }

    private YearlyCost Cost(Term term, Entry entry, Investment investment)
    {
        var amounts = entry.Main(FinanceKeys.Amount).Each;
        var isPerOutput = amounts[0].Is(FinanceKeys.CostPerOutput);
        foreach (
            var odd in amounts.Where(amount => amount.IsSound && amounts[0].IsSound && amount.Is(FinanceKeys.CostPerOutput) != isPerOutput)
        )
        {
            odd.Refuse(
                new(
                    "mixes amounts a year with amounts per unit of output; give them as two costs",
                    "miesza kwoty roczne z kwotami na jednostkę produkcji; podaj je jako dwa koszty"
                )
            );
        }

        var yearly = new ByYear([
            .. amounts.Select(amount =>
                amount.Is(FinanceKeys.CostPerKw) ? TimesSize(amount) : AmountOrShare(amount, investment.AsWritten)
            ),
        ]);
        return new(term, entry.Name, yearly, GrowthKeys.OwnEscalation(entry) ?? terms.Inflation, isPerOutput);
    }

    private static ByYear Damage(Entry entry)
    {
        if (entry.Form is not GroupShape)
        {
            return entry.ByYear;
        }

        var (energy, price) = (entry[FinanceKeys.UnservedEnergy].ByYear, entry[FinanceKeys.UnservedPrice].ByYear);
        return new([.. Enumerable.Range(1, Math.Max(energy.Values.Count, price.Values.Count)).Select(year => energy[year] * price[year])]);
    }

    private Formula AmountOrShare(Entry entry, Formula total)
    {
        if (entry.Number?.QuantityKind.IsPercent != true)
        {
            return entry.Amount;
        }

        if (total == Formula.Zero)
        {
            NeedInvestment(new("a share of it is asked for", "podano udział w nakładach"));
        }

        return entry.Amount * total;
    }

    private void NeedInvestment(Phrase why) => asset.Need(FinanceKeys.Investment, why);
}
