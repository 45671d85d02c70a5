using Heatworth.Problems;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Series;

/// <summary>Lays one series on a calendar: by absolute time in its own year, and by month, day and hour in any other.</summary>
internal sealed class Alignment(YearCalendar calendar, TimeSeries series, ICollection<Problem> warnings)
{
    private const int MinutesInDay = 1440;
    private const int SpansNamed = 3;
    private static readonly Duration ShortGap = Duration.FromMinutes(TimeSeries.ShortGapMinutes);

    /// <summary>The years that the series spans by its own clock, give or take a short gap at either end.</summary>
    public static int[] WholeYears(TimeSeries series)
    {
        var (first, zone) = (series.Start.InUtc().Year, series.Zone ?? DateTimeZone.Utc);
        Instant Begin(int year) => zone.AtStartOfDay(new(year, 1, 1)).ToInstant();
        return
        [
            .. Enumerable
                .Range(first, series.End.InUtc().Year - first + 1)
                .Where(year => series.Start <= Begin(year) + ShortGap && series.End >= Begin(year + 1) - ShortGap),
        ];
    }

    public double[] Values()
    {
        foreach (var warning in series.Warnings)
        {
            Warn(warning);
        }

        var minutes = SourceMinutes();
        var (start, end) = (Minute(series.Start), Minute(series.End));
        var values = new double[minutes.Length];
        var held = 0;
        for (var step = 0; step < values.Length; step++)
        {
            var inside = Math.Clamp(minutes[step], start, end - 1);
            held += inside == minutes[step] ? 0 : calendar.StepMinutes;
            values[step] =
                Math.Abs(inside - minutes[step]) > TimeSeries.ShortGapMinutes
                    ? double.NaN
                    : series.Values[(inside - start) / series.StepMinutes];
        }

        if (Array.Exists(values, double.IsNaN))
        {
            throw Missing(minutes, step => double.IsNaN(values[step]) || minutes[step] < start || minutes[step] >= end);
        }

        if (held > 0)
        {
            Warn(
                new(
                    ProblemKind.MissingValues,
                    series.Place,
                    new Phrase(
                        "the file lacks {0} h at the year's start or end, where its nearest value is used; "
                            + "download a day more to avoid that",
                        "w pliku brakuje {0} h na początku lub końcu roku, więc użyto tam najbliższej wartości; "
                            + "aby tego uniknąć, pobierz o dzień więcej"
                    ).With(Say.Number(held / 60.0))
                )
            );
        }

        return values;
    }

    private static long Minute(Instant instant) => instant.ToUnixTimeSeconds() / 60;

    /// <summary>For each step, the minute of the series whose value it takes.</summary>
    private long[] SourceMinutes()
    {
        // A typical year wraps round at its own midnight; any other year is moved by whole days of the calendar.
        var offset = series is { IsTypicalYear: true, Zone: { } zone }
            ? TimeZones.Standard(zone, TimeSeries.CommonYear)
            : calendar.StandardOffset;
        var (toClock, fromClock) = (offset.Seconds / 60, series.Zone is null ? 0 : offset.Seconds / 60);
        var years = SourceYears();
        var (first, start, end) = (Minute(calendar.Start) + toClock, Minute(series.Start), Minute(series.End));
        var epoch = new LocalDate(1970, 1, 1);
        var firstDay = (int)Math.Floor((double)first / MinutesInDay);
        var keepsWeekdays = !series.IsTypicalYear && calendar.YearsByWeekday.Contains(years[0]);
        long Start(LocalDate day) => ((long)Period.DaysBetween(epoch, day) * MinutesInDay) - fromClock;
        long Midnight(LocalDate date, int year)
        {
            var there = date.PlusYears(year - (series.IsTypicalYear ? date.Year : calendar.Year));
            var midnight = Start(keepsWeekdays ? there.PlusDays(((date.DayOfWeek - there.DayOfWeek + 10) % 7) - 3) : there);

            // A day that is moved out of the series is taken from the week beside it.
            var weeks = !keepsWeekdays || years.Length > 1 ? 0 : (midnight < start ? 1 : 0) - (midnight + MinutesInDay > end ? 1 : 0);
            return midnight + (weeks * 7 * MinutesInDay);
        }

        var midnights = years
            .Select(year => Enumerable.Range(firstDay, 368).Select(day => Midnight(epoch.PlusDays(day), year)).ToArray())
            .ToArray();

        var minutes = new long[calendar.Steps];
        var lacksDay = years.Length > 1 && LacksDay();
        for (var step = 0; step < minutes.Length; step++)
        {
            var (day, minute) = Math.DivRem(first - (long)firstDay * MinutesInDay + (long)step * calendar.StepMinutes, MinutesInDay);
            minutes[step] = midnights[0][day] + minute;
            for (var other = 1; other < years.Length && (minutes[step] < start || minutes[step] >= end); other++)
            {
                var there = midnights[other][day] + minute;
                minutes[step] =
                    there >= start - TimeSeries.ShortGapMinutes && there < end + TimeSeries.ShortGapMinutes ? there : minutes[step];
            }

            for (var other = 0; lacksDay && other < years.Length && (minutes[step] < start || minutes[step] >= end); other++)
            {
                var there = midnights[other][day] + minute;
                minutes[step] = there >= end && there < end + MinutesInDay ? there - (7 * MinutesInDay) : minutes[step];
            }
        }

        return minutes;
    }

    /// <summary>The series' years to take values from, the best first.</summary>
    public int[] SourceYears()
    {
        var middle = (series.Start + (series.End - series.Start) / 2).InUtc().Year;
        if (series.IsTypicalYear)
        {
            return [middle];
        }

        var whole = WholeYears(series);
        if (whole.Length == 0)
        {
            // Twelve months from July to June make a year as well.
            var isYearLong = series.End - series.Start >= Duration.FromDays(365) - ShortGap;
            return isYearLong ? Spliced([.. new[] { middle, middle - 1, middle + 1 }.OrderBy(year => year != calendar.Year)]) : [middle];
        }

        var overlap = Instant.Min(series.End, calendar.StartOf(calendar.Steps)) - Instant.Max(series.Start, calendar.Start);
        var isPartlyThere = overlap > Duration.FromDays(7);
        if (whole.Contains(calendar.Year) || (calendar.IsYearNamed && isPartlyThere))
        {
            return [calendar.Year];
        }

        var nearest = whole.MinBy(year => Math.Abs(year - calendar.Year));
        if (whole.Length > 1 || isPartlyThere)
        {
            Warn(
                new(
                    ProblemKind.TimeAssumed,
                    series.Place,
                    new Phrase(
                        "the file does not cover {0}, so its year {1} is used, by month, day and hour; "
                            + "to pick another, write it in calendar.year",
                        "plik nie obejmuje roku {0}, więc użyto jego roku {1}, według miesiąca, dnia i godziny; "
                            + "inny rok wpisz w calendar.year"
                    ).With(calendar.Year, nearest)
                )
            );
        }

        return [nearest];
    }

    /// <summary>365 days that take in a 29 February end a day before the date on which they began.</summary>
    private bool LacksDay()
    {
        var yearOn = series.Start.InUtc().LocalDateTime.PlusYears(1).InUtc().ToInstant();
        if (series.End >= yearOn - ShortGap)
        {
            return false;
        }

        var text = new Phrase(
            "the file's 365 days take in a 29 February, so the day from {0} is taken from a week before; download a day more to avoid that",
            "365 dni z pliku obejmuje 29 lutego, więc dobę od {0} wzięto sprzed tygodnia; aby tego uniknąć, pobierz o dzień więcej"
        );
        Warn(new(ProblemKind.MissingValues, series.Place, text.With(series.Show(series.End) + series.ClockName)));
        return true;
    }

    private int[] Spliced(int[] years)
    {
        Warn(
            new(
                ProblemKind.TimeAssumed,
                series.Place,
                new Phrase(
                    "the file runs from {0} to {1}, so its months are rearranged into January to December; "
                        + "give a calendar year to avoid that",
                    "plik obejmuje okres od {0} do {1}, więc jego miesiące ułożono od stycznia do grudnia; "
                        + "aby tego uniknąć, podaj dane z roku kalendarzowego"
                ).With(series.Show(series.Start), series.Show(series.End) + series.ClockName)
            )
        );
        return years;
    }

    private InputException Missing(long[] minutes, Func<int, bool> isMissing)
    {
        static Instant At(long minute) => Instant.FromUnixTimeSeconds(minute * 60);
        var spans = new List<Phrase>();
        for (var step = 0; step < minutes.Length; step++)
        {
            var from = step;
            while (step < minutes.Length && isMissing(step))
            {
                step++;
            }

            if (step > from)
            {
                spans.Add(
                    new Phrase("from {0} to {1}", "od {0} do {1}").With(
                        series.Show(At(minutes[from])),
                        series.ShowEnd(At(minutes[step - 1] + calendar.StepMinutes)) + series.ClockName
                    )
                );
            }
        }

        return new(
            ProblemKind.MissingValues,
            series.Place,
            new Phrase(
                "the series has no values {0}; add those dates, in this file or in a list of files, or pick a whole year with "
                    + "calendar.year",
                "w szeregu brakuje wartości {0}; uzupełnij te daty w tym pliku lub w liście plików albo wybierz pełny rok w calendar.year"
            ).With(Phrase.Join(", ", spans.Take(SpansNamed)) + (spans.Count > SpansNamed ? ", …" : ""))
        );
    }

    private void Warn(Problem warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }
}
