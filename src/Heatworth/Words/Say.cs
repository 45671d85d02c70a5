using System.Globalization;

namespace Heatworth.Words;

/// <summary>Numbers as people read them, in both languages, whatever the machine's locale.</summary>
internal static class Say
{
    private const string NoBreak = "\u00a0";
    private static readonly NumberFormatInfo PolishDigits = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = NoBreak };

    public static NumberFormatInfo Digits(Language language) => language == Language.Polish ? PolishDigits : NumberFormatInfo.InvariantInfo;

    public static Phrase Fixed(double value, int decimals = 0) => Formatted(Rounded(value, decimals), decimals, "N" + Plain(decimals));

    /// <summary>At most so many significant digits after the whole part, without trailing zeros.</summary>
    public static Phrase Number(double value, int digits = 4)
    {
        var decimals = Math.Clamp(digits - WholeDigits(value), 0, 15);
        var rounded = Rounded(value, decimals);
        while (decimals > 0 && Rounded(rounded, decimals - 1) == rounded)
        {
            decimals--;
        }

        return Formatted(rounded, decimals, "#,0.###############");
    }

    /// <summary>Rounds the whole part too: 154,795 to three digits is 155,000.</summary>
    public static double Significant(double value, int digits) =>
        double.Parse(value.ToString("E" + Plain(digits - 1), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static Phrase Percent(double ratio, int decimals = 1) => InPercent(Fixed(ratio * 100, decimals));

    /// <summary>A number that is in percent already, with its sign.</summary>
    public static Phrase InPercent(Phrase number) =>
        (number + "%") with
        {
            Meaning = number.Meaning is ShownNumber shown ? shown with { IsPercent = true } : null,
        };

    /// <summary>An amount to four significant digits, as far as a forecast can be trusted.</summary>
    public static Phrase Money(double amount, string currency)
    {
        var rounded = Significant(amount, 4);
        var number = Math.Abs(rounded) switch
        {
            >= 1e9 => Number(rounded / 1e9) + new Phrase(" billion", NoBreak + "mld"),
            >= 1e6 => Number(rounded / 1e6) + new Phrase(" million", NoBreak + "mln"),
            >= 100 => Fixed(rounded),
            _ => Fixed(rounded, 2),
        };
        return Measured(number, currency);
    }

    public static Phrase Measured(Phrase number, string unit) => unit.Length == 0 ? number : number + new Phrase(" ", NoBreak) + Unit(unit);

    public static Phrase Unit(string unit) =>
        new(
            Raised(unit),
            Raised(unit)
                .Replace("PLN", "zł", StringComparison.Ordinal)
                .Replace("/year", "/rok", StringComparison.Ordinal)
                .Replace("/month", "/mies.", StringComparison.Ordinal)
        );

    public static Phrase Years(double years)
    {
        var shown = Math.Round(years, 1);
        return shown == Math.Round(shown)
            ? Count((long)shown, "year", "years", "rok", "lata", "lat")
            : Fixed(shown, 1) + new Phrase(" years", " roku");
    }

    /// <summary>A count with its noun. Polish has one form for 1, one for 2 to 4 (but not 12 to 14), and one for the rest.</summary>
    public static Phrase Count(long count, string one, string other, string polishOne, string polishFew, string polishMany)
    {
        var few = count % 10 is >= 2 and <= 4 && count % 100 is not (>= 12 and <= 14);
        return Fixed(count) + " " + (count == 1 ? new Phrase(one, polishOne) : new Phrase(other, few ? polishFew : polishMany));
    }

    /// <summary>A number as a study takes it: a point, no groups.</summary>
    public static string Plain(double value) => (value + 0.0).ToString("G12", CultureInfo.InvariantCulture);

    private static string Raised(string unit) =>
        unit.Replace("m3", "m³", StringComparison.Ordinal).Replace("m2", "m²", StringComparison.Ordinal);

    private static int WholeDigits(double value) =>
        value == 0 || !double.IsFinite(value) ? 1 : (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;

    // Adding zero turns the −0 of a small negative value into 0.
    private static double Rounded(double value, int decimals) => Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;

    private static Phrase Formatted(double value, int decimals, string format) =>
        new(value.ToString(format, Digits(Language.English)), value.ToString(format, Digits(Language.Polish)))
        {
            Meaning = new ShownNumber(value, decimals),
        };
}
