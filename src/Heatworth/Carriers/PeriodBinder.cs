using System.Globalization;
using Heatworth.Climates;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Words;

namespace Heatworth.Carriers;

/// <summary>Reads when a tariff's period holds.</summary>
internal static class PeriodBinder
{
    private const int MinutesInDay = 1440;

    public static TariffPeriod Bind(Entry period, bool knowsHolidays) =>
        new(
            new(period[PriceKeys.Hours].Items.Select(Hours)),
            new(period[PriceKeys.Days].Items.Select(span => IsHoliday(span) ? Holiday(span, knowsHolidays) : Days(span))),
            new(period[PriceKeys.Months].Items.Select(Months))
        );

    private static string[] Ends(Entry span) => span.Text.Split(['-', '–'], StringSplitOptions.TrimEntries);

    private static Arc Hours(Entry span)
    {
        if (Ends(span) is [var first, var last] && Minute(first) is { } from && Minute(last) is { } to && from != to)
        {
            return new(from % MinutesInDay, to % MinutesInDay);
        }

        span.Refuse(
            new Phrase(
                "is {0}, which is not a span of hours; write one such as 22-6 or 6:30-13",
                "to {0}, a to nie jest przedział godzin; wpisz np. 22-6 lub 6:30-13"
            ).With(Spelling.Quote(span.Text))
        );
        return default;
    }

    private static bool IsHoliday(Entry span) => span.Text.TrimEnd('s', 'S').Equals("holiday", StringComparison.OrdinalIgnoreCase);

    private static Arc Holiday(Entry span, bool knowsHolidays)
    {
        if (!knowsHolidays)
        {
            span.Refuse(
                Phrase.WithKeys(
                    "is a holiday, but the study names no country; add `calendar`: {`holidays`: PL}",
                    "to święto, a analiza nie wskazuje kraju; dodaj `calendar`: {`holidays`: PL}"
                )
            );
        }

        return TariffPeriod.Holiday;
    }

    private static Arc Days(Entry span)
    {
        if (Ends(span) is { Length: <= 2 } ends && Day(ends[0]) is { } from && Day(ends[^1]) is { } to)
        {
            return new(from, (to % 7) + 1);
        }

        span.Refuse(
            new Phrase(
                "is {0}, which is not a day; write {1}, or a span such as mon-fri",
                "to {0}, a to nie jest dzień; wpisz {1} albo zakres, np. mon-fri"
            ).With(Spelling.Quote(span.Text), string.Join(", ", PriceKeys.DayNames))
        );
        return default;
    }

    private static Arc Months(Entry span)
    {
        if (Ends(span) is { Length: <= 2 } ends && Month(ends[0]) is { } from && Month(ends[^1]) is { } to)
        {
            return new(from, (to % 12) + 1);
        }

        span.Refuse(
            new Phrase(
                "is {0}, which is not a month; write one from 1 to 12, or a span such as 10-3",
                "to {0}, a to nie jest miesiąc; wpisz od 1 do 12 albo zakres, np. 10-3"
            ).With(Spelling.Quote(span.Text))
        );
        return default;
    }

    private static int? Minute(string time) =>
        time.Split(':') switch
        {
            [var hour] => Whole(hour, 0, 24) * 60,
            [var hour, { Length: 2 } minute] => (Whole(hour, 0, 24) * 60) + Whole(minute, 0, 59) is <= MinutesInDay and var sum
                ? sum
                : null,
            _ => null,
        };

    /// <summary>Monday is 1. Numbers are not taken, since calendars differ on where a week starts.</summary>
    private static int? Day(string text) =>
        Position(text, DateTimeFormatInfo.InvariantInfo.DayNames) is { } fromSunday ? ((fromSunday + 5) % 7) + 1 : null;

    private static int? Month(string text) => Whole(text, 1, 12) ?? Position(text, DateTimeFormatInfo.InvariantInfo.MonthNames);

    /// <summary>From 1, of the name that begins with these three or more letters.</summary>
    private static int? Position(string text, string[] names)
    {
        var index = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return text.Length >= 3 && index >= 0 ? index + 1 : null;
    }

    private static int? Whole(string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : null;
}
