using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Binding;

internal static class TankBinder
{
    private static readonly Scope Scope = Scope.Study.Under("tank");
    private static readonly Term CoefficientTerm = new(
        "outlay_coefficient",
        TankKeys.Coefficient.Label,
        Gauge.Money,
        Papers.Bartnik("13, 14")
    );
    private static readonly Term ExponentTerm = new("outlay_exponent", TankKeys.Exponent.Label, Gauge.Number, Papers.Bartnik("13, 14"));

    public static Tank Bind(Entry top)
    {
        foreach (
            var rate in new[] { top[StudyKeys.DiscountRate], top[StudyKeys.RealDiscountRate], top[StudyKeys.Tax][StudyKeys.TaxRate] }.Where(
                rate => rate.Each.Count > 1
            )
        )
        {
            rate.Refuse(
                new(
                    "cannot change by year in a tank study, whose closed form has one rate; write a single value",
                    "nie może zmieniać się w latach w analizie akumulatora, której wzór ma jedną stopę; wpisz jedną wartość"
                )
            );
        }

        var entry = top[TankKeys.Tank];
        var isReal = entry[TankKeys.Prices].IsGiven || entry[TankKeys.HeatLoad].IsGiven;
        return new(BindTurbine(entry), entry[TankKeys.TemperatureRise].Amount, BindOutlay(entry), entry.Place)
        {
            Volume = entry[TankKeys.Volume].Optional,
            MaxExtraSteam = isReal
                ? entry.Need(TankKeys.MaxExtraSteam, new("it limits the charging", "ogranicza ładowanie")).Amount
                : entry[TankKeys.MaxExtraSteam].Optional,
            PumpingCost = entry[TankKeys.PumpingCost].Optional,
            Day = isReal ? null : BindDay(entry),
            Year = isReal ? BindYear(entry, new(top[SeriesKeys.Calendar])) : null,
        };
    }

    private static Turbine BindTurbine(Entry tank)
    {
        Entry[] falling = [tank[TankKeys.ExtractionEnthalpy], tank[TankKeys.CondenserEnthalpy], tank[TankKeys.CondensateEnthalpy]];
        foreach (var (higher, lower) in falling.Zip(falling.Skip(1)).Where(pair => pair.First.IsSound && pair.Second.IsSound))
        {
            lower.Require(higher.Amount - lower.Amount - 1e-9, () =>
                new Phrase(
                    "is {0}, but must be below {1} ({2}); the enthalpy falls from the extraction to the condenser to the condensate",
                    "to {0}, a musi być mniejsza niż {1} ({2}); entalpia maleje od upustu przez skraplacz do skroplin"
                ).With(lower.Text, higher.Name, higher.Text)
            );
        }

        return new(falling[0].Amount, falling[1].Amount, falling[2].Amount, tank[TankKeys.Efficiency].Amount, tank[TankKeys.OwnUse].Amount);
    }

    private static TankOutlay BindOutlay(Entry tank)
    {
        var (curve, factor, upkeep) = (
            tank[TankKeys.Investment],
            tank[TankKeys.ConstructionFactor].Amount,
            tank[TankKeys.Maintenance].Amount
        );
        if (curve.Form is GroupShape || !curve.IsSound)
        {
            return new(curve[TankKeys.Coefficient].Amount, curve[TankKeys.Exponent].Amount, factor, upkeep);
        }

        var (dollars, exponent) = curve.Text == "pressure" ? (48_281, 0.4955) : (2_508.3, 0.6442);
        return new(
            Scope.Name(CoefficientTerm, dollars * Exchange.RateOf("USD", curve)),
            Scope.Name(ExponentTerm, exponent),
            factor,
            upkeep
        );
    }

    private static TwoPriceDay BindDay(Entry tank)
    {
        Formula Needed(Field field) =>
            tank.Need(field, Phrase.WithKeys("so are prices and `heat_load`", "brak też `prices` i `heat_load`")).Amount;
        if (!tank[TankKeys.MaxExtraSteam].IsGiven)
        {
            tank.Need(TankKeys.Volume, Phrase.WithKeys("so is `max_extra_steam`", "brak też `max_extra_steam`"));
        }

        var hours = Needed(TankKeys.ChargingHours);
        return new(
            Needed(TankKeys.HeatingDays),
            Needed(TankKeys.SeasonRatio),
            hours,
            tank[TankKeys.OffSeasonHours].Optional ?? hours,
            new(Needed(TankKeys.BasePrice), tank[TankKeys.BaseEscalation].Amount),
            new(Needed(TankKeys.PeakPrice), tank[TankKeys.PeakEscalation].Amount),
            tank[TankKeys.Settlement].Text != "market"
        )
        {
            HeatingSteam = tank[TankKeys.HeatingSteam].Optional,
            CapitalRate = tank[TankKeys.CapitalRate].Optional,
        };
    }

    private static RealYear? BindYear(Entry tank, YearBinder year)
    {
        foreach (
            var given in tank.Items.Where(item =>
                TankKeys.PaperOnly.Contains(item.Field) || item is { Name: "settlement", Text: not "market" }
            )
        )
        {
            given.Refuse(
                new(
                    "belongs to the paper's day of two prices, not to a year of real ones; remove it",
                    "dotyczy doby z dwiema cenami z artykułu, a nie roku cen rzeczywistych; usuń ten klucz"
                ),
                ProblemKind.NeedlessKey
            );
        }

        foreach (var settlement in tank.Items.Where(item => item.Field == TankKeys.Settlement))
        {
            settlement.WasUsed = true;
        }

        var together = Phrase.WithKeys("prices and `heat_load` go together", "`prices` i `heat_load` podaje się razem");
        var (prices, load) = (tank.Need(TankKeys.Prices, together), tank.Need(TankKeys.HeatLoad, together));
        // Both are read before either is aligned, so that the calendar suits both.
        year.Series(prices);
        year.Series(load);
        var (market, power, escalation) = (
            PriceBinder.FromFile(prices, year),
            LoadBinder.Measured(load, year, isScaled: false),
            tank[TankKeys.PriceEscalation].Amount
        );
        return market is null || power is null
            ? null
            : new(year.Calendar, market.Values, market.Currency, market.Exchange, power, escalation);
    }
}
