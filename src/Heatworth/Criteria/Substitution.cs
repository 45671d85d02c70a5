using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Words;

namespace Heatworth.Criteria;

/// <summary>
/// What would bring a variant's NPV to zero: a rise in its basic energy's price (EEES), a subsidy, or a charge on CO2.
/// Without tax the NPV is straight in each, and they are formulas. With tax they are found on the ledger.
/// </summary>
internal sealed class Substitution
{
    private static readonly Phrase NoLoss = new("it does not lose against the reference", "nie przynosi straty wobec wariantu odniesienia");
    private static readonly Phrase NoEnergy = new("its first source takes no energy", "jego pierwsze źródło nie pobiera energii");
    private readonly Versus versus;

    public Substitution(Versus versus)
    {
        this.versus = versus;
        var (scope, first) = (versus.Scope, versus.Ledger.Accounts[0]);
        var source = versus.Ledger.Run.Sources is [var run, ..] ? run : null;
        var main = source?[FlowRole.Intake];
        var price = scope.Name(CriteriaTerms.BasicPrice, main?.PricePaid(1, Economy) ?? Formula.Zero);
        var weights = RiseWeights(source, main);
        var energy = scope.Name(CriteriaTerms.DiscountedEnergy, weights.Weighted(first.DiscountFactors));
        var rise = versus.Npv / energy;
        rise = IsTaxed && energy.Peek > 0 ? Search([.. Running(first, year => weights[year].Peek)], rise.Peek, NoEnergy) : rise;
        Efficiency = scope.Name(Sought(CriteriaTerms.Substitution), Formula.IfBelow(0, energy, rise, Finding.Missing(NoEnergy)));
        MarginalPrice = scope.Name(CriteriaTerms.MarginalPrice, Formula.IfBelow(0, energy, Efficiency + price, Finding.Missing(NoEnergy)));
        LeastSubsidy = scope.Name(
            Sought(CriteriaTerms.LeastSubsidy),
            Formula.IfBelow(versus.Npv, 0, TaxedSubsidy() ?? -versus.Npv, Finding.Missing(NoLoss))
        );
        Co2Charge = scope.Name(Sought(CriteriaTerms.Co2Charge), Formula.IfBelow(versus.Npv, 0, Charge(), Finding.Missing(NoLoss)));
    }

    public Cell Efficiency { get; }

    public Cell MarginalPrice { get; }

    /// <summary>On top of any subsidy that the study gives.</summary>
    public Cell LeastSubsidy { get; }

    /// <summary>On top of any carbon price, on both variants, in the money of the price year.</summary>
    public Cell Co2Charge { get; }

    private Economy Economy => versus.Economy;

    private bool IsTaxed => Economy.Terms.Tax is not null;

    /// <summary>With tax, a search is made only where the figure exists for these inputs.</summary>
    private Term Sought(Term term) => term with { IsPickedByValue = IsTaxed };

    /// <summary>
    /// What a rise of 1 in year 1 costs in each year. Later years rise in proportion to their price, or with its index where it is zero.
    /// </summary>
    private Row RiseWeights(SourceRun? first, CarrierFlow? main)
    {
        var index = main is null ? Economy.Inflation : Economy.Index(main.Carrier);
        Formula Level(int year) =>
            main is { Carrier.Price.Mean: { Values.Count: > 1 } list }
                ? Formula.IfBelow(0, Formula.Max(list[1], -list[1]), list[year] / list[1], 1)
                : Formula.One;
        var (taken, consumables) = (first?.Taken ?? ByYear.Nothing, first?.Source.Production?.Conversion?.ConsumablesFactor ?? ByYear.One);
        var withVat = 1 + (main?.Carrier.Vat ?? Formula.Zero);
        return versus.Scope.Row(CriteriaTerms.RiseWeight, 1, Economy.Years, year =>
            taken[year] * consumables[year] * withVat * Level(year) * index[year] / index[1]
        );
    }

    private Finding? TaxedSubsidy()
    {
        CapitalLines[] built = [.. versus.Ledger.OwnCapital.Where(capital => capital.Subsidy is not null)];
        var total = Formula.Sum(built.Select(capital => capital.Asset.Investment.Total)).Peek;
        if (!IsTaxed || total <= 0 || versus.Npv.Peek >= 0)
        {
            return null;
        }

        return Search(
            [.. built.Select(capital => new Change(capital.Subsidy!, capital.Asset.Investment.Total.Peek / total))],
            -versus.Npv.Peek,
            NoLoss
        );
    }

    private Formula Charge()
    {
        IReadOnlyList<Account> own = versus.Ledger.Accounts,
            reference = versus.Reference?.Accounts ?? [];
        Phrase useless = own.Concat(reference)
            .SelectMany(account => account.Flows)
            .Any(flow => flow.Role == FlowRole.Intake && flow.Carrier.Co2 is null)
            ? new(
                "a carrier has no co2, so the CO2 avoided is not known",
                "nie podano co2 któregoś nośnika, więc uniknięta emisja nie jest znana"
            )
            : new("it avoids no CO2", "nie zmniejsza emisji CO2");
        Formula Charged(Account account) =>
            Formula.Sum(1, Economy.Years, year => account.Emission[year] * Economy.Inflation[year] * account.DiscountFactors[year]);
        var avoided = versus.Scope.Name(
            CriteriaTerms.Co2Avoided,
            Formula.Sum(reference.Select(Charged)) - Formula.Sum(own.Select(Charged))
        );
        var charge = -versus.Npv / avoided;
        if (IsTaxed && avoided.Peek > 1e-6 && versus.Npv.Peek < 0)
        {
            charge = Search(
                [
                    .. own.Concat(reference)
                        .SelectMany(account => Running(account, year => account.Emission[year].Peek * Economy.Inflation[year].Peek)),
                ],
                charge.Peek,
                useless
            );
        }

        return Formula.IfBelow(1e-6, avoided, charge, Finding.Missing(useless));
    }

    private IEnumerable<Change> Running(Account account, Func<int, double> perUnit) =>
        Enumerable.Range(1, Economy.Years).Select(year => new Change(account.RunningCost[year], perUnit(year)));

    /// <summary>The amount at which the changed cells bring the NPV to zero.</summary>
    private Finding Search(Change[] changes, double guess, Phrase whyNone)
    {
        var tape = new Tape([.. changes.Select(change => change.Cell)], [versus.Npv]);
        var root = Roots.From0(
            amount => tape.Evaluate(Array.ConvertAll(changes, change => change.Cell.Peek + (amount * change.PerUnit)))[0],
            guess
        );
        return double.IsFinite(root)
            ? new(
                root,
                new(
                    "the value at which the NPV, with the tax that it changes, is zero",
                    "wartość, przy której NPV, wraz ze zmienionym przez nią podatkiem, wynosi zero"
                ),
                versus.Npv
            )
            : Finding.Missing(whyNone);
    }

    private sealed record Change(Formula Cell, double PerUnit);
}
