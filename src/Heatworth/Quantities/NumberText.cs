using System.Globalization;

namespace Heatworth.Quantities;

internal enum DecimalMark
{
    Unknown,
    Point,
    Comma,
}

/// <summary>A number as it was typed.</summary>
/// <param name="Mark">The decimal mark that the text has or implies.</param>
/// <param name="IsAmbiguous">
/// True for 1,250 or 1.250: <paramref name="Value"/> takes the mark as decimal, but it may mark thousands.
/// </param>
internal readonly record struct NumberReading(double Value, DecimalMark Mark, bool IsAmbiguous)
{
    public double AsThousands => Math.Round(Value * 1000);

    /// <summary>The value in a file whose decimal mark is known.</summary>
    public double Given(DecimalMark mark) => IsAmbiguous && mark != DecimalMark.Unknown && mark != Mark ? AsThousands : Value;
}

/// <summary>The one reader of numbers: either decimal mark, grouped thousands, a typographic minus, brackets for a negative.</summary>
internal static class NumberText
{
    private const int Longest = 64;

    public static bool TryRead(ReadOnlySpan<char> text, out NumberReading reading)
    {
        reading = default;
        text = Unsigned(text.Trim(), out var sign);
        if (text.IsEmpty || text.Length > Longest)
        {
            return false;
        }

        var exponentAt = text.IndexOfAny('e', 'E');
        var digits = exponentAt < 0 ? text : text[..exponentAt];
        var markAt = digits.LastIndexOfAny('.', ',');
        var mark =
            markAt < 0 ? DecimalMark.Unknown
            : digits[markAt] == '.' ? DecimalMark.Point
            : DecimalMark.Comma;
        if (markAt >= 0 && digits.IndexOf(digits[markAt]) != markAt)
        {
            // A mark that stands twice groups thousands, so the decimal mark is the other one.
            (mark, markAt) = (mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point, -1);
        }

        var whole = markAt < 0 ? digits : digits[..markAt];
        var fraction = markAt < 0 ? [] : digits[(markAt + 1)..];
        Span<char> clean = stackalloc char[Longest + 1];
        if (fraction.ContainsAnyExceptInRange('0', '9') || !TryUngroup(whole, clean, out var length) || length + fraction.Length == 0)
        {
            return false;
        }

        var ambiguous = exponentAt < 0 && fraction.Length == 3 && whole.Length is >= 1 and <= 3 && whole[0] != '0';
        clean[length++] = '.';
        var rest = text[(markAt < 0 ? digits.Length : markAt + 1)..];
        rest.CopyTo(clean[length..]);
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (
            !double.TryParse(clean[..(length + rest.Length)], Style, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value)
        )
        {
            return false;
        }

        reading = new(sign * value + 0.0, mark, ambiguous);
        return true;
    }

    /// <summary>Parts "2,5 %" or "120kW" into the number and what follows it.</summary>
    public static (string Number, string Unit) Split(string text)
    {
        var end = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            var isExponent = letter is 'e' or 'E' && end == i && i > 0 && text.AsSpan(i + 1).TrimStart("+-") is [>= '0' and <= '9', ..];
            if (char.IsAsciiDigit(letter))
            {
                end = i + 1;
            }
            else if (!isExponent && !IsGroupMark(letter) && !IsMinus(letter) && letter != '+')
            {
                break;
            }
        }

        return (text[..end], text[end..].Trim());
    }

    public static bool IsMinus(char letter) => letter is '-' or '\u2212' or '\u2013' or '\u2014' or '\u2012' or '\u2011' or '\u2010';

    private static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> text, out int sign)
    {
        // Accounting programs write 500- for −500. With a mark before it, as in 500,-, the dash stands for no cents.
        if (text is [>= '0' and <= '9', .., >= '0' and <= '9', '-'] or [>= '1' and <= '9', '-'])
        {
            sign = -1;
            return text[..^1];
        }

        sign = text is ['(', .., ')'] || (text.Length > 0 && IsMinus(text[0])) ? -1 : 1;
        return text is ['(', .. var inner, ')'] ? inner.Trim()
            : sign < 0 || text is ['+', ..] ? text[1..].TrimStart()
            : text;
    }

    private static bool IsGroupMark(char letter) => letter is '.' or ',' or ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '\u2019';

    /// <summary>Copies the digits. Groups must be threes, after a first of one to three that is not zero.</summary>
    private static bool TryUngroup(ReadOnlySpan<char> whole, Span<char> digits, out int length)
    {
        length = 0;
        var (run, groups) = (0, 0);
        foreach (var letter in whole)
        {
            if (char.IsAsciiDigit(letter))
            {
                digits[length++] = letter;
                run++;
            }
            else if (IsGroupMark(letter) && (groups == 0 ? run is >= 1 and <= 3 && whole[0] != '0' : run == 3))
            {
                (run, groups) = (0, groups + 1);
            }
            else
            {
                return false;
            }
        }

        return groups == 0 || run == 3;
    }
}
