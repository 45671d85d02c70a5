using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Words;

namespace Heatworth.Tanks;

/// <summary>A yearly amount at commissioning that grows continuously; negative for what is given up.</summary>
internal sealed record Earning(string Name, Formula Amount, Formula Escalation);

/// <summary>The NPV, rates of return and paybacks of a tank of one volume.</summary>
internal sealed class TankFinance
{
    public static readonly Phrase NothingBuilt = new("nothing is built", "nic się nie buduje");

    private readonly TankEconomy economy;
    private readonly Earning[] earnings;
    private readonly Scope scope;
    private Row? npvByYear;
    private Row? cashSoFar;
    private Cell? discountedPayback;
    private Cell? simplePayback;
    private IReadOnlyList<Cell>? rates;

    public TankFinance(TankEconomy economy, Scope scope, Cell volume, params Earning[] earnings)
    {
        (this.economy, this.scope, Volume, this.earnings) = (economy, scope, volume, earnings);
        Outlay = scope.Name(TankTerms.Outlay, economy.Outlay(volume));
        Revenue = scope.Name(TankTerms.Revenue, Formula.Sum(earnings.Select(earning => earning.Amount)));
        var discounted = earnings.Select(earning =>
            earning.Amount
            * scope.Name(TankTerms.GrowthFactor.For(earning.Name), TankEconomy.Worth(earning.Escalation, economy.Rate, economy.Years))
        );
        Npv = scope.Name(TankTerms.Npv, economy.Npv(scope.Name(TankTerms.PresentRevenue, Formula.Sum(discounted)), Outlay));
    }

    public Cell Volume { get; }

    public Cell Outlay { get; }

    public Cell Revenue { get; }

    public Cell Npv { get; }

    /// <summary>The whole charge for capital stands at the start, so the last value is the NPV.</summary>
    public Row NpvByYear =>
        npvByYear ??= scope.Row(TankTerms.NpvByYear, 0, economy.Years, year => GainBy(year, economy.Rate, economy.CapitalFactor));

    public Cell DiscountedPayback => discountedPayback ??= PaybackOf(CriteriaTerms.DiscountedPayback, NpvByYear);

    public Row CashSoFar =>
        cashSoFar ??= scope.Row(TankTerms.CashSoFar, 0, economy.Years, year => GainBy(year, 0, economy.Tank.Outlay.ConstructionFactor));

    public Cell SimplePayback => simplePayback ??= PaybackOf(CriteriaTerms.SimplePayback, CashSoFar);

    /// <summary>The continuous rates at which eq. 28 is zero, ascending.</summary>
    public IReadOnlyList<Cell> Rates =>
        rates ??= [
            .. FindRates()
                .Select(
                    (rate, i) =>
                        scope.Name(
                            CriteriaTerms.Irr with
                            {
                                Key = $"irr.{i}",
                                Source = Papers.Bartnik("28"),
                            },
                            new Finding(
                                rate,
                                new(
                                    "a continuous discount rate at which the NPV is zero",
                                    "ciągła stopa dyskontowa, przy której NPV wynosi zero"
                                ),
                                Revenue,
                                Outlay
                            )
                        )
                ),
        ];

    public Phrase? RateNote =>
        Rates.Count switch
        {
            0 when Volume.Peek == 0 => new("There is no IRR, as nothing is built.", "IRR nie istnieje, bo nic się nie buduje."),
            0 when Npv.Peek > 0 => new(
                "There is no IRR: the tank gains at every rate that was tried.",
                "IRR nie istnieje: akumulator daje zysk przy każdej sprawdzonej stopie."
            ),
            0 => new(
                "There is no IRR: the tank earns far too little to repay its outlay at any rate.",
                "IRR nie istnieje: akumulator zarabia o wiele za mało, by zwrócić nakłady przy jakiejkolwiek stopie."
            ),
            1 => null,
            _ => new(
                "The NPV is zero at several rates, so none of them is the return. Judge by NPV.",
                "NPV wynosi zero przy kilku stopach, więc żadna nie jest stopą zwrotu. Oceniaj według NPV."
            ),
        };

    public Formula WhereBuilt(Formula figure) => Formula.IfBelow(0, Volume, figure, Finding.Missing(NothingBuilt));

    private Formula GainBy(int time, Formula rate, Formula capital) =>
        economy.AfterTax
        * (
            Formula.Sum(earnings.Select(earning => earning.Amount * TankEconomy.Worth(earning.Escalation, rate, time)))
            - (Outlay * ((economy.Tank.Outlay.Maintenance * TankEconomy.Worth(0, rate, time)) + capital))
        );

    private Cell PaybackOf(Term term, Row balance) => Payback.Of(scope, term with { Source = null }, balance, WhereBuilt);

    /// <summary>
    /// Eq. 28's charge for capital turns negative at rates far below zero, where the root that it gives means nothing.
    /// So the search keeps to rates at which the charge is at least half the outlay.
    /// </summary>
    private IEnumerable<double> FindRates()
    {
        double Npv(double rate) => GainBy(economy.Years, rate, economy.Capital(rate)).Peek;
        var lowest = -Math.Log(1 + (economy.Years / 2.0)) / economy.Years;
        double[] trials = [.. Enumerable.Range(0, 141).Select(step => lowest + (0.01 * (Math.Pow(1.1, step) - 1)))];
        var values = Array.ConvertAll(trials, Npv);
        return Enumerable
            .Range(1, trials.Length - 1)
            .Where(i => values[i - 1] * values[i] < 0)
            .Select(i => Roots.Between(Npv, trials[i - 1], trials[i]));
    }
}
