using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Carriers;

/// <param name="Values">Per kWh in each step, in the file's currency.</param>
internal sealed record FilePrices(double[] Values, string Currency, Formula Exchange);

/// <summary>Binds prices that change within a year: a file's, or a tariff's.</summary>
internal static class PriceBinder
{
    private static readonly Term ShareInPeriod = new(
        "share_in_period",
        "share in the tariff's period",
        "udział w strefie taryfy",
        Gauge.Percent
    );

    private static readonly Phrase OverTime = new("the mean over the year's steps", "średnia ze wszystkich kroków roku");

    /// <param name="year">Null in a study that is not simulated.</param>
    /// <param name="perKwh">Turns a price that may be per kg or m³ into one per kWh.</param>
    public static UnitPrice Bind(Entry price, YearBinder? year, Scope scope, Func<Entry, ByYear> perKwh, Formula netToGross) =>
        price.Form is GroupShape && Parts(price, year, perKwh, netToGross) is var parts
            ? new(Mean(parts, scope), parts)
            : new(perKwh(price));

    /// <summary>Empty after an error.</summary>
    private static PricePart[] Parts(Entry price, YearBinder? year, Func<Entry, ByYear> perKwh, Formula netToGross)
    {
        if (year is null)
        {
            price.Refuse(
                new Phrase("as a file or a tariff ", "jako plik lub taryfa ")
                    + KeyReader.NotInThisKind(StudyKinds.Hourly, price.Reading.Kind)
            );
            return [];
        }

        return price.Form == PriceKeys.Tariff ? Tariff(price, year, perKwh)
            : price.Form == PriceKeys.ZonedTariff ? Zoned(price, year, perKwh)
            : Series(price, year, netToGross);
    }

    /// <summary>What a steady use pays, such as a pump's auxiliary energy.</summary>
    private static ByYear Mean(PricePart[] parts, Scope scope)
    {
        Formula[] means =
        [
            .. parts.Select(part =>
                part is { Shape: { } shape, Mean: { } term }
                    ? scope.Name(term, new Finding(Shapes.ExtentOf(shape).Sum / shape.Length, OverTime))
                    : Formula.One
            ),
        ];
        var span = parts.Select(part => part.Level.Values.Count).DefaultIfEmpty(1).Max();
        return new([.. Enumerable.Range(1, span).Select(year => Formula.Sum(parts.Select((part, i) => part.Level[year] * means[i])))]);
    }

    /// <summary>Null after an error.</summary>
    public static FilePrices? FromFile(Entry price, YearBinder year)
    {
        if (year.Series(price) is not { } series)
        {
            return null;
        }

        if (series.Unit is not { Currency: { } currency, IsPerYear: false } unit || unit.Dimension != Dimension.EnergyPrice)
        {
            price.Refuse(
                series.Unit is null
                    ? Phrase.WithKeys(
                        "has no unit in its file; add one, such as unit: {0}",
                        "nie ma jednostki w pliku; dodaj ją, np. `unit`: {0}"
                    ).With(price.Reading.Localised("¤/MWh"))
                    : new Phrase(
                        "is in {0}, which is not a price of energy; pick a column of prices",
                        "podano w {0}, a to nie jest cena energii; wybierz kolumnę z cenami"
                    ).With(series.Unit.Symbol)
            );
            return null;
        }

        var exchange = Exchange.RateOf(currency, price);
        if (year.Align(series, price) is not { } values)
        {
            return null;
        }

        if (series.ByCurrency.Count > 0)
        {
            var parts = series.ByCurrency.Select(
                part => new Scaled(Exchange.RateOf(part.Unit!.Currency, price).Value, year.Align(part, price))
            );
            return new(Shapes.SharedSum(values.Length, [.. parts]), price.Reading.Currency ?? currency, Formula.One);
        }

        var mean = Shapes.ExtentOf(values).Sum / values.Length;
        if (mean != 0 && !QuantityReader.IsPlausible(mean, unit, QuantityKinds.EnergyPrice))
        {
            price.Warn(
                new Phrase(
                    "has a mean of {0}, far from what energy usually costs; check the column and its unit",
                    "ma średnią {0}, daleką od zwykłych cen energii; sprawdź kolumnę i jej jednostkę"
                ).With(Say.Measured(Say.Number(mean / unit.Scale, 3), unit.Symbol)),
                ProblemKind.ImplausibleValue
            );
        }

        return new(values, currency, exchange);
    }

    private static PricePart[] Series(Entry price, YearBinder year, Formula netToGross)
    {
        var (factor, plus) = (price[PriceKeys.Factor], price[PriceKeys.Plus]);
        if (FromFile(price, year) is not var (values, currency, exchange))
        {
            return [];
        }

        var market = new PricePart(
            new(factor.Amount * exchange / netToGross),
            values,
            new(
                "mean_file_price",
                "mean of the file's prices",
                "średnia cen z pliku",
                Gauge.MoneyPerMwh with
                {
                    Pattern = $"{currency}/MWh",
                }
            )
        );
        return plus.IsGiven ? [market, new(plus.ByYear.Select(level => level / netToGross))] : [market];
    }

    private static PricePart[] Zoned(Entry price, YearBinder year, Func<Entry, ByYear> perKwh)
    {
        var zones = price[PriceKeys.Zones];
        if (
            !ZonedTariffs.All.TryGetValue(price[PriceKeys.TariffName].Text, out var tariff)
            || !ListBinder.HasCount(zones, tariff.Zones, new("zone of this tariff", "każdą strefę tej taryfy"))
        )
        {
            return [];
        }

        if (tariff.Zones > 1)
        {
            year.WarnOfForeignClock(price);
            year.WarnOfSummerTime(price);
        }

        var shares = TariffPeriod.Shares(
            year.Calendar,
            new(tariff.Periods.Select(each => each.Period)),
            year.Holidays ?? ZonedTariffs.Holidays
        );
        int[] zoneOf = [.. tariff.Periods.Select(each => each.Zone), tariff.Zones - 1];
        double[] ShareOf(int zone) =>
            Shapes.SharedSum(year.Calendar.Steps, shares.Where((_, i) => zoneOf[i] == zone).Select(share => new Scaled(1, share)));
        return [.. zones.Items.Select((level, zone) => new PricePart(perKwh(level), ShareOf(zone), ShareInPeriod.For(level.Name)))];
    }

    private static PricePart[] Tariff(Entry price, YearBinder year, Func<Entry, ByYear> perKwh)
    {
        var periods = price[PriceKeys.Periods].Items;
        var shares = TariffPeriod.Shares(
            year.Calendar,
            new(periods.Select(period => PeriodBinder.Bind(period, year.Holidays is not null))),
            year.Holidays
        );
        for (var i = 0; i < periods.Count && price.IsWhollySound(); i++)
        {
            if (Shapes.ExtentOf(shares[i]).Sum == 0)
            {
                periods[i]
                    .Warn(
                        new(
                            "never holds, as earlier periods take all its time; move it up, or remove it",
                            "nigdy nie obowiązuje, bo cały jej czas zajmują wcześniejsze strefy; przenieś ją wyżej albo usuń"
                        ),
                        ProblemKind.NeedlessKey
                    );
            }
        }

        year.WarnOfForeignClock(price);
        if (periods.Any(period => period[PriceKeys.Hours].IsGiven))
        {
            year.WarnOfSummerTime(price);
        }

        return
        [
            .. periods.Select(
                (period, i) => new PricePart(perKwh(period[PriceKeys.PeriodPrice]), shares[i], ShareInPeriod.For(period.Name))
            ),
            new(perKwh(price[PriceKeys.Default]), shares[^1], ShareInPeriod.For(PriceKeys.Default.Key)),
        ];
    }
}
