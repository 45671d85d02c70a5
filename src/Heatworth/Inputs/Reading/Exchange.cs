using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Words;

namespace Heatworth.Inputs.Reading;

/// <summary>Amounts in other currencies.</summary>
internal static class Exchange
{
    public static readonly QuantityKind RateKind = QuantityKinds.Money with { Example = "4.3 ¤", Range = Interval.Positive };

    public static readonly Field Rates = new(
        "exchange_rates",
        new NamedShape(QuantityKinds.One(RateKind), "CODE"),
        new("exchange rate", "kurs waluty"),
        new(
            "What one unit of another currency costs. It admits amounts in that currency.",
            "Ile kosztuje jednostka innej waluty. Dopuszcza kwoty w tej walucie."
        )
    );

    private static readonly Phrase OwnCurrency = new(
        "is the study's own currency; name the other one, with what 1 of it costs in {0}",
        "to waluta samej analizy; wskaż tę drugą i wpisz, ile {0} kosztuje jej jednostka"
    );

    public static void Admit(Entry rates)
    {
        rates.WasUsed = true;
        foreach (var rate in rates.Items)
        {
            var code = Currencies.Code(rate.Name.ToUpperInvariant());
            if (code is null)
            {
                rate.Refuse(
                    new(
                        "does not name a currency; write its three-letter code, such as USD",
                        "nie wskazuje waluty; wpisz jej trzyliterowy kod, np. USD"
                    )
                );
            }
            else if (code == rates.Reading.Currency)
            {
                rate.Refuse(OwnCurrency.With(code));
            }
            else if (!rates.Reading.ExchangeRates.TryAdd(code, rate.Amount))
            {
                var text = new Phrase("is a second rate for {0}; keep one", "jest drugim kursem {0}; zostaw jeden");
                rate.Refuse(text.With(code), ProblemKind.DuplicateKey);
            }
        }
    }

    /// <summary>The study's currency in one unit of this one. Refuses the entry if the study gives no rate.</summary>
    public static Formula RateOf(string? currency, Entry entry)
    {
        var reading = entry.Reading;
        if (currency is null || currency == reading.Currency || reading.Currency is null)
        {
            return Formula.One;
        }

        if (entry.Field == Rates)
        {
            entry.Refuse(
                entry.Name.Equals(reading.Currency, StringComparison.OrdinalIgnoreCase)
                    ? OwnCurrency.With(reading.Currency)
                    : new Phrase(
                        "must be in the study's currency; write what 1 {0} costs in {1}",
                        "musi być w walucie analizy; wpisz, ile {1} kosztuje 1 {0}"
                    ).With(entry.Name, reading.Currency)
            );
        }
        else if (reading.ExchangeRates.TryGetValue(currency, out var rate))
        {
            return rate;
        }

        entry.Refuse(
            new Phrase(
                "is in {0}, but the study is in {1}; add {2}: {{{0}: … {1}}}",
                "podano w {0}, a analiza jest w {1}; dodaj {2}: {{{0}: … {1}}}"
            ).With(currency, reading.Currency, Rates.Mention),
            ProblemKind.MissingExchangeRate
        );
        return Formula.One;
    }
}
