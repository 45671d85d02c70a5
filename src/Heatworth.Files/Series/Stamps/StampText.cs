using System.Globalization;
using System.Text.RegularExpressions;
using Heatworth.Quantities;

namespace Heatworth.Files.Series.Stamps;

/// <summary>The one reader of dates and times. Of a span, such as "00:00 - 00:15", it gives the start.</summary>
internal static partial class StampText
{
    private const int Longest = 100;

    // English, German, Polish and Danish, by their first letters.
    private static readonly string[][] Months =
    [
        ["jan", "jän", "sty"],
        ["feb", "lut"],
        ["mar", "mär", "mrz"],
        ["apr", "kwi"],
        ["may", "mai", "maj"],
        ["jun", "cze"],
        ["jul", "lip"],
        ["aug", "sie"],
        ["sep", "wrz"],
        ["oct", "okt", "paź", "paz"],
        ["nov", "lis"],
        ["dec", "dez", "gru"],
    ];

    public static WrittenStamp? Read(string text)
    {
        if (text.Length is < 6 or > Longest)
        {
            return null;
        }

        if (Compact().Match(text) is { Success: true } compact)
        {
            int Part(int at, int length = 2) => Number(text.AsSpan(at, length));
            var (hour, minute) = (compact.Groups["h"], compact.Groups["n"]);
            var stamp = new WrittenStamp(
                Part(0, 4),
                Part(4),
                Part(6),
                hour.Success ? Number(hour.ValueSpan) * 60 + Number(minute.ValueSpan) : null,
                text[^1] == 'Z' ? 0 : null
            );
            return stamp.Resolve(false) is null || stamp.Minute > Stamp.MinutesInDay ? null : stamp;
        }

        var date = Date().Match(text);
        if (!date.Success)
        {
            return
                TimeFirst().Match(text) is { Success: true } turned
                && Read(turned.Groups["date"].Value) is { Minute: null } dated
                && Time(turned.Groups["time"].Value) is var (past, _)
                ? dated with
                {
                    Minute = past,
                }
                : null;
        }

        var (year, name) = (Number(date.Groups["y"].ValueSpan), date.Groups["name"]);
        var month = name.Success ? Month(name.Value) : Number(date.Groups["m"].ValueSpan);
        var day = new WrittenStamp(
            year < 70 ? year + 2000
                : year < 100 ? year + 1900
                : year,
            month,
            Number(date.Groups["d"].ValueSpan),
            MaySwap: date.Groups["swap"].Success
        )
        {
            HasShortYear = year < 100 && !name.Success,
            HasPoints = date.Groups["point"].Success,
        };
        return month == 0 ? null
            : date.Length == text.Length ? day
            : Time(text[date.Length..]) is var (minuteOfDay, offset) ? day with { Minute = minuteOfDay, Offset = offset }
            : null;
    }

    /// <summary>The first day of a month written without a day. Only the rows around it can tell that it is one.</summary>
    public static WrittenStamp? WholeMonth(string text) =>
        text.Length <= Longest
        && MonthOfYear().Match(text) is { Success: true, Groups: var parts }
        && (parts["name"].Success ? Month(parts["name"].Value) : Number(parts["m"].ValueSpan)) is >= 1 and <= 12 and var month
            ? new(Number(parts["y"].ValueSpan), month, 1)
            : null;

    /// <summary>True also for the short forms that Excel shows, such as "04.sty" and "Jan 95".</summary>
    public static bool IsDate(string text) =>
        Read(text) is not null
        || (
            text.Split(['.', ' ', '-'], StringSplitOptions.RemoveEmptyEntries) is [var one, var other]
            && ((Month(one) > 0 && other.All(char.IsAsciiDigit)) || (Month(other) > 0 && one.All(char.IsAsciiDigit)))
        );

    /// <summary>A time of day, up to 24:00.</summary>
    public static (int Minute, int? Offset)? Time(string text)
    {
        if (text.Length > Longest || Clock().Match(text) is not { Success: true } time)
        {
            return null;
        }

        var (hour, half, seconds) = (Number(time.Groups["h"].ValueSpan), time.Groups["half"], time.Groups["s"]);
        hour = half.Success && hour <= 12 ? hour % 12 + (half.ValueSpan is "p" or "P" ? 12 : 0) : hour;
        var minute = hour * 60 + Number(time.Groups["n"].ValueSpan) + (Number(seconds.ValueSpan) >= 30 ? 1 : 0);

        // In "00:00-01:00" the dash joins a span; only a full ISO stamp has an offset west of Greenwich.
        var (sign, zone) = (time.Groups["sign"], time.Groups["zone"]);
        int? offset =
            sign.Success && (sign.ValueSpan is "+" || seconds.Success || zone.Success || text[0] == 'T')
                ? (Number(time.Groups["oh"].ValueSpan) * 60 + Number(time.Groups["on"].ValueSpan)) * (sign.ValueSpan is "+" ? 1 : -1)
                : zone.Value switch
                {
                    "" => null,
                    "CET" or "MEZ" => 60,
                    "CEST" or "MESZ" or "EET" => 120,
                    "EEST" => 180,
                    "WEST" or "BST" => 60,
                    _ => 0,
                };
        return minute > Stamp.MinutesInDay || Math.Abs(offset ?? 0) > 14 * 60 ? null : (minute, offset);
    }

    /// <summary>Unix seconds or milliseconds, or a spreadsheet's count of days. Only a header can tell that a number is one.</summary>
    public static WrittenStamp? Counted(string text)
    {
        var count = NumberText.TryRead(text, out var reading) ? reading.Value : 0;
        var (origin, minutes, offset) = count switch
        {
            >= 25_569 and < 73_051 => (new DateTime(1899, 12, 30), count * Stamp.MinutesInDay, (int?)null),
            >= 3e8 and < 4.1e9 => (DateTime.UnixEpoch, count / 60, 0),
            >= 3e11 and < 4.1e12 => (DateTime.UnixEpoch, count / 60_000, 0),
            _ => (default, 0, null),
        };
        var clock = origin.AddMinutes(Math.Round(minutes));
        return minutes == 0 ? null : new(clock.Year, clock.Month, clock.Day, clock.Hour * 60 + clock.Minute, offset);
    }

    private static int Month(string name) =>
        Array.FindIndex(Months, starts => starts.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))) + 1;

    private static int Number(ReadOnlySpan<char> digits) => digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^((?<y>(19|20)[0-9]{2})[-./M](?<m>[0-9]{1,2})|((?<m>[0-9]{1,2})|(?<name>\p{L}{3,12})\.?)[-./ ](?<y>(19|20)[0-9]{2}))$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex MonthOfYear();

    [GeneratedRegex("^(?<time>[0-9]{1,2}(:[0-9]{2}){1,2}),? +(?<date>[^:]+)$", RegexOptions.ExplicitCapture)]
    private static partial Regex TimeFirst();

    [GeneratedRegex("^[0-9]{8}([:T _]?(?<h>[0-2][0-9])(:?(?<n>[0-5][0-9])(:?00)?)?Z?)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Compact();

    [GeneratedRegex(
        """
            ^( (?<y>[0-9]{4}) [-./] (?<m>[0-9]{1,2}) [-./] (?<d>[0-9]{1,2})
             | (\p{L}{2,12}\.?,?\s)??
               ( (?<d>[0-9]{1,2}) ((?<point>\.)\s?|(?<swap>[-/])) (?<m>[0-9]{1,2}) [-./]\s?
               | (?<d>[0-9]{1,2}) (st|nd|rd|th)? [-./\s]{0,2} (?<name>\p{L}{3,12}) [-./,\s]{0,2}
               | (?<name>\p{L}{3,12}) \.?\s (?<d>[0-9]{1,2}) (st|nd|rd|th)? ,?\s
               ) (?<y>[0-9]{4}|[0-9]{2}) (\s?r\.)?
             ) (?![0-9])
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Date();

    [GeneratedRegex(
        """
            ^[T,_\s]* ((godz\.?|um|at|kl\.) \s* | (?<=\s) [-–] \s (?=[0-9]{1,2}:))?
            (?<h>[0-9]{1,2}) ([aA]? [:.] (?<n>[0-5][0-9]) ([:.] (?<s>[0-5][0-9]) ([.,][0-9]+)?)?
                | (?=\s? ([aApP]\.?[mM]|Uhr)) | (?<=[T\s][0-9]{2})$)
            (\s? (?<half>[aApP]) \.?[mM]\.? | \sUhr)?
            (\s? \(? (?<zone>Z|UTC|GMT|CES?T|MES?Z|EES?T|WES?T|BST) \)?)?
            (\s? (?<sign>[-+]) (?<oh>[0-9]{2}) (:? (?<on>[0-5][0-9]))?)?
            (\s* [-–—] \s* [0-9].*)? $
            """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Clock();
}
