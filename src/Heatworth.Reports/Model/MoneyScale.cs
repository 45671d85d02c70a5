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

    /// <summary>To the last whole unit, for sums that a reader will check against quotes and bills.</summary>
    public Phrase Whole(double amount) => Say.Fixed(amount / Divisor, Divisor >= 1e6 ? 1 : 0);

    /// <summary>The amount that <see cref="Whole"/> prints.</summary>
    public double Rounded(double amount) => ((ShownNumber)Whole(amount).Meaning!).Value * Divisor;

    /// <summary>Parts that add up to their sum as <see cref="Show"/> prints it.</summary>
    public Phrase[] ShowParts(IReadOnlyList<double> parts)
    {
        var sum = Math.Abs(parts.Sum() / Divisor);
        var isInTenths = Divisor == 1e6 && sum < 1000;
        return Apportioned(parts, isInTenths ? 0.1 : Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(Math.Max(1, sum))) - 3)));
    }

    /// <summary>Parts that add up to their sum as <see cref="Whole"/> prints it.</summary>
    public Phrase[] WholeParts(IReadOnlyList<double> parts) => Apportioned(parts, Divisor >= 1e6 ? 0.1 : 1);

    public Phrase Titled(Phrase quantity) => quantity + ", " + Unit;

    public double[] Scaled(IEnumerable<double> amounts) => [.. amounts.Select(amount => amount / Divisor)];

    /// <summary>Each is rounded to the step; those that rounding moved most then give back what the sum needs.</summary>
    private Phrase[] Apportioned(IReadOnlyList<double> parts, double step)
    {
        static double Rounded(double value) => Math.Round(value, MidpointRounding.AwayFromZero);
        double[] exact = [.. parts.Select(part => part / Divisor / step)];
        var steps = Array.ConvertAll(exact, Rounded);
        var lacking = (int)(Rounded(exact.Sum()) - steps.Sum());
        var nearest = Enumerable.Range(0, exact.Length).OrderByDescending(i => Math.Sign(lacking) * (exact[i] - steps[i])).ToList();
        nearest.Take(Math.Abs(lacking)).ToList().ForEach(i => steps[i] += Math.Sign(lacking));
        return Array.ConvertAll(steps, count => Say.Fixed(count * step, step < 1 ? 1 : 0));
    }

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
