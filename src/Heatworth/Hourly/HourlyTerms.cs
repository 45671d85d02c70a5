using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Hourly;

/// <summary>The names of a simulation's figures.</summary>
internal static class HourlyTerms
{
    private static readonly Gauge Celsius = new("°C");

    public static readonly Term Unmet = new("unmet_heat", "unmet heat", "niedostarczone ciepło", Gauge.Kwh);
    public static readonly Term PricePaid = new("price_paid", "mean price paid", "średnia cena zakupu", Gauge.MoneyPerKwh);
    public static readonly Term DistributionPaid = new(
        "distribution_paid",
        "mean distribution rate paid",
        "średnia stawka dystrybucyjna",
        Gauge.MoneyPerKwh
    );
    public static readonly Term PriceEarned = new(
        "price_earned",
        "mean price of the electricity made",
        "średnia cena wytworzonej energii elektrycznej",
        Gauge.MoneyPerKwh
    );

    public static readonly Term Bought = new("energy_bought", "energy bought", "energia kupiona", Gauge.Kwh);
    public static readonly Term Exported = new("energy_exported", "energy exported", "energia oddana", Gauge.Kwh);
    public static readonly Term AboveBuying = new(
        "export_above_buying_price",
        "value above the buying price",
        "wartość ponad cenę zakupu",
        Gauge.Money
    );
    public static readonly Term ExportCut = new("export_not_paid", "cut to the buying price", "obniżka do ceny zakupu", Gauge.Money);
    public static readonly Term DepositUsed = new("deposit_used", "deposit used", "wykorzystany depozyt", Gauge.Money);
    public static readonly Term DepositRefunded = new("deposit_refunded", "deposit refunded", "zwrócony depozyt", Gauge.Money);
    public static readonly Term DepositLost = new("deposit_lost", "deposit lost", "utracony depozyt", Gauge.Money);
    public static readonly Term DepositCredit = new("paid_from_deposit", "paid from the deposit", "pokryte z depozytu", Gauge.Money);
    public static readonly Term RefundReceived = new("refund_received", "refund of the deposit", "zwrot nadpłaty", Gauge.Money);

    public static readonly Term SufficientFlow = new(
        "sufficient_flow_c",
        "flow temperature that would do",
        "wystarczająca temperatura zasilania",
        Celsius
    );
    public static readonly Term PeakLoad = new("peak_load_kw", "peak load", "obciążenie szczytowe", Gauge.Kw);
    public static readonly Term DegreeDays = new("degree_days", "degree-days below 15 °C", "stopniodni poniżej 15 °C", new("K·d"));
    public static readonly Term Coldest = new("coldest_c", "lowest outdoor temperature", "najniższa temperatura zewnętrzna", Celsius);

    public static readonly Term UnmetHours = new("unmet_hours", "time with unmet heat", "czas niedoboru ciepła", Gauge.Hours);
    public static readonly Term UnmetPeak = new("unmet_peak_kw", "largest shortfall", "największy niedobór mocy", Gauge.Kw);
    public static readonly Term Bivalence = new("bivalence_temperature_c", "bivalence temperature", "temperatura biwalentna", Celsius);

    public static readonly Term Share = new("share_of_heat", "share of the heat", "udział w cieple", Gauge.Percent);
    public static readonly Term FullLoadHours = new("full_load_hours", "full-load hours", "czas użytkowania mocy", Gauge.Hours);
    public static readonly Term Taken = new("energy_taken_mwh", "energy taken", "energia pobrana", Gauge.Mwh);
    public static readonly Term MeanPrice = new("mean_price_per_mwh", "mean price paid", "średnia cena zakupu", Gauge.MoneyPerMwh);
    public static readonly Term Electricity = new("electricity_mwh", "electricity made", "wytworzona energia elektryczna", Gauge.Mwh);
    public static readonly Term Monthly = new("monthly_mwh", "heat in the month", "ciepło w miesiącu", Gauge.Mwh);
}
