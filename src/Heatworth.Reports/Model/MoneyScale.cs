using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Model;

/// <summary>One unit for all the sums in a table or on an axis, so that they stay short from hundreds to billions.</summary>
internal sealed record MoneyScale(double Divisor, Phrase Unit)
{
    /// <summary>Whole units up to seven digits.</summary>
    public static MoneyScale ForTable(IEnumerable<double> amounts, string currency) =>
        Of(
            Largest(amounts) switch
            {
                >= 1e8 => 1e6,
                >= 1e7 => 1e3,
                _ => 1,
            },
            currency
        );

    public static MoneyScale ForAxis(IEnumerable<double> amounts, string currency) =>
        Of(
            Largest(amounts) switch
            {
                >= 2e9 => 1e9,
                >= 2e6 => 1e6,
                >= 1e4 => 1e3,
                _ => 1,
            },
            currency
        );

    /// <summary>Four significant digits, as far as a forecast can be trusted.</summary>
    public Phrase Show(double amount) =>
        Divisor == 1e6 && Math.Abs(amount) < 1e9 ? Say.Fixed(amount / Divisor, 1) : Say.Fixed(Say.Significant(amount / Divisor, 4));

    public Phrase Titled(Phrase quantity) => quantity + ", " + Unit;

    public double[] Scaled(IEnumerable<double> amounts) => [.. amounts.Select(amount => amount / Divisor)];

    private static double Largest(IEnumerable<double> amounts) => amounts.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();

    private static MoneyScale Of(double divisor, string currency) =>
        new(
            divisor,
            divisor switch
            {
                1e9 => new Phrase("billion ", "mld\u00a0"),
                1e6 => new("million ", "mln\u00a0"),
                1e3 => new("thousand ", "tys.\u00a0"),
                _ => Phrase.Empty,
            } + Say.Unit(currency)
        );
}
