using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Words;
using NodaTime;

namespace Heatworth.Steps;

/// <summary>Reads a study's series and lays them on one calendar. Read them all before asking for that, the prices first.</summary>
internal sealed class YearBinder(Entry calendarKeys)
{
    public static readonly Phrase NoFolder = new(
        "names a file, but this study has no folder to look in; load the study from a file",
        "wskazuje plik, a ta analiza nie ma folderu, w którym można go szukać; wczytaj analizę z pliku"
    );

    private readonly OrderedDictionary<Entry, TimeSeries> read = [];
    private readonly List<TimeSeries> all = [];
    private readonly HashSet<Entry> followWeather = [];
    private YearCalendar? calendar;

    public YearCalendar Calendar => calendar ??= Choose();

    /// <summary>The country whose public holidays count; null for none.</summary>
    public string? Holidays => calendarKeys[SeriesKeys.PublicHolidays] is { IsSound: true } country ? country.Text : null;

    private StudyReading Reading => calendarKeys.Reading;

    /// <summary>The prices or the load that a key names; null after an error.</summary>
    public TimeSeries? Series(Entry entry)
    {
        if (!read.TryGetValue(entry, out var series) && (series = Open(entry, (source, request) => source.ReadSeries(request))) is not null)
        {
            read[entry] = series;
            Include(series);
        }

        return series;
    }

    /// <summary>A series that follows the weather and not the week, such as the output of PV.</summary>
    public void ReadWeatherLike(Entry entry)
    {
        followWeather.Add(entry);
        Series(entry);
    }

    /// <summary>Null after an error.</summary>
    public Weather? Weather(Entry entry) => Open(entry, (source, request) => source.ReadWeather(request));

    /// <summary>A series of another period, which is not laid on the calendar; null after an error.</summary>
    public TimeSeries? Aside(Entry entry) => Open(entry, (source, request) => source.ReadSeries(request));

    /// <summary>Lets a series have its say in the calendar's year, zone and step.</summary>
    public void Include(TimeSeries series) => all.Add(series);

    /// <summary>The series' value in each step, in working units and its own currency; null after an error.</summary>
    /// <param name="asPower">A meter's energy in each step becomes mean power.</param>
    public double[]? Align(TimeSeries series, Entry entry, bool asPower = false) =>
        Attempt(entry, () => Remembered(new AlignKey(Calendar, series, asPower), 8L * Calendar.Steps, warnings =>
            {
                var converted = asPower ? series.AsPower() : series;
                var scale = converted.Unit?.Scale ?? 1;
                return Array.ConvertAll(Calendar.Align(converted, warnings), value => value * scale);
            }));

    /// <summary>For a tariff with hours.</summary>
    public void WarnOfSummerTime(Entry tariff)
    {
        if (
            !calendarKeys[SeriesKeys.TimeZone].IsGiven
            && all.Select(series => series.Zone).FirstOrDefault(zone => zone is not null && zone.MinOffset != zone.MaxOffset) is { } zone
        )
        {
            var text = Phrase.WithKeys(
                "keeps its hours in standard time all year, though the files' stamps show summer time; "
                    + "if the meter follows the clock, add `calendar`: {`time_zone`: ",
                "liczy godziny przez cały rok w czasie zimowym, choć znaczniki w plikach pokazują czas letni; "
                    + "jeśli licznik zmienia czas, dodaj `calendar`: {`time_zone`: "
            );
            var otherwise = new Phrase("}}, and if not, write {0} there", "}}, a jeśli nie, wpisz tam {0}").With(Calendar.Zone.Id);
            tariff.Warn(text + zone.Id + otherwise, VerdictKinds.SummerTime);
        }
    }

    /// <summary>For a load that has been laid on the calendar.</summary>
    public void WarnOfShiftedWeekdays(Entry entry, TimeSeries series, double[] load)
    {
        const double NotableRhythm = 0.2;
        var laidOn = Calendar;
        double Rhythm()
        {
            var means = load.Index().GroupBy(step => laidOn.DayOfWeek(step.Index)).Select(day => day.Average(step => step.Item)).ToArray();
            return (means.Max() - means.Min()) / means.Average();
        }

        if (
            laidOn.OtherYearOf(series) is { } year
            && !laidOn.YearsByWeekday.Contains(year)
            && new LocalDate(year, 7, 1).DayOfWeek != new LocalDate(laidOn.Year, 7, 1).DayOfWeek
            && Memo.Shared.Get(new RhythmKey(laidOn, load), () => [Rhythm()])[0] > NotableRhythm
        )
        {
            var what = new Phrase(
                "is of {0} and has a weekly rhythm, so on the dates of {1} its weekends fall on working days; ",
                "pochodzi z roku {0} i ma rytm tygodniowy, więc w kalendarzu roku {1} jego weekendy wypadają w dni robocze; "
            ).With(year, laidOn.Year);
            var remedy = Phrase.WithKeys("add `calendar`: {`align`: `weekday`}", "dodaj `calendar`: {`align`: `weekday`}");
            entry.Warn(what + remedy, VerdictKinds.WeekdaysShifted);
        }
    }

    /// <summary>For a key that goes by the clock: weather files are often in UTC, which is nobody's tariff.</summary>
    public void WarnOfForeignClock(Entry entry)
    {
        if (!calendarKeys[SeriesKeys.TimeZone].IsGiven && Calendar.StandardOffset != TimeZones.Standard(TimeZones.Default, Calendar.Year))
        {
            entry.Warn(
                Phrase.WithKeys(
                    "goes by the clock of the study's files, which is {0}; name your own, such as calendar: {{`time_zone`: UTC+1}}",
                    "liczy się według zegara plików analizy, czyli {0}; podaj własny, np. `calendar`: {{`time_zone`: UTC+1}}"
                ).With(Calendar.Zone.Id)
            );
        }
    }

    private T? Open<T>(Entry entry, Func<ISeriesSource, SeriesRequest, T> open)
        where T : class
    {
        if (Request(entry) is not { } request)
        {
            return null;
        }

        if (Reading.Series is { } source)
        {
            return Attempt(entry, () => open(source, request));
        }

        entry.Refuse(NoFolder);
        return null;
    }

    private static SeriesRequest? Request(Entry entry)
    {
        if (!entry.IsGiven || !entry.IsWhollySound())
        {
            return null;
        }

        if (entry.Form is not GroupShape)
        {
            return new([.. entry.Each.Select(file => file.Text)]) { Place = entry.Place, Path = entry.Path };
        }

        var (column, unit) = (entry[SeriesKeys.Column], entry[SeriesKeys.Unit]);
        var request = new SeriesRequest([.. entry[SeriesKeys.File].Items.Select(file => file.Text)])
        {
            Column = column.IsGiven ? column.Text : null,
            Unit = unit.IsGiven ? Unit.Parse(unit.Text) : null,
            IsRunningTotal = entry[SeriesKeys.RunningTotal] is { IsGiven: true } stated ? stated.Flag : null,
            Where = entry[SeriesKeys.Where].Items.ToDictionary(pair => pair.Name, pair => pair.Text),
            Place = entry.Place,
            Path = entry.Path,
        };
        if (unit.IsGiven && request.Unit is null)
        {
            unit.Refuse(
                new Phrase(
                    "is {0}, which is not a known unit; write one such as kW, MWh or EUR/MWh",
                    "to {0}, a takiej jednostki nie ma; wpisz np. kW, MWh lub PLN/MWh"
                ).With(Spelling.Quote(unit.Text))
            );
        }

        return unit.IsBroken ? null : request;
    }

    private YearCalendar Choose()
    {
        var (yearKey, zoneKey) = (calendarKeys[SeriesKeys.Year], calendarKeys[SeriesKeys.TimeZone]);
        int? year = yearKey.Number is null ? null : yearKey.Whole;
        var zone = zoneKey.IsSound ? TimeZones.Find(zoneKey.Text) : null;
        if (zoneKey.IsSound && zone is null)
        {
            zoneKey.Refuse(
                new Phrase(
                    "is {0}, which is not a time zone; write one such as Europe/Warsaw or UTC+1",
                    "to {0}, a takiej strefy czasowej nie ma; wpisz np. Europe/Warsaw lub UTC+1"
                ).With(Spelling.Quote(zoneKey.Text))
            );
        }

        const int CalendarBytes = 4 * 35_136;
        TimeSeries[] weekly = calendarKeys[SeriesKeys.Align].Text == "weekday" ? [.. read.Where(IsWeekly).Select(pair => pair.Value)] : [];
        return Remembered(
            new CalendarKey(year, zone, new(all), new(weekly)),
            CalendarBytes,
            warnings => YearCalendar.Choose(year, zone, all, warnings).KeepingWeekdaysOf(weekly)
        );
    }

    private bool IsWeekly(KeyValuePair<Entry, TimeSeries> series) => !followWeather.Contains(series.Key);

    /// <summary>What is remembered gives its warnings each time.</summary>
    private T Remembered<T>(object key, long bytes, Func<List<Problem>, T> make)
    {
        var (value, warnings) = Memo.Shared.Get(
            key,
            () =>
            {
                var told = new List<Problem>();
                return Tuple.Create(make(told), told);
            },
            _ => bytes
        );
        Reading.Warnings.AddRange(warnings.Except(Reading.Warnings).ToArray());
        return value;
    }

    /// <summary>A file's errors join the study's, so that all are told at once.</summary>
    private T? Attempt<T>(Entry entry, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (InputException refusal)
        {
            entry.IsBroken = true;
            foreach (var problem in refusal.Problems)
            {
                Reading.Add(problem);
            }

            return null;
        }
    }

    private sealed record CalendarKey(int? Year, DateTimeZone? Zone, ValueList<TimeSeries> Series, ValueList<TimeSeries> Weekly);

    private sealed record RhythmKey(YearCalendar Calendar, double[] Load);

    private sealed record AlignKey(YearCalendar Calendar, TimeSeries Series, bool AsPower);
}
