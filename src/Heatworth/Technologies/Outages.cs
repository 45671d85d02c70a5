using Heatworth.Inputs.Reading;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;
using NodaTime;
using NodaTime.Text;

namespace Heatworth.Technologies;

/// <summary>The days of every year on which a source is off. A period whose last day comes before its first crosses the new year.</summary>
internal sealed record Outages(ValueList<(AnnualDate From, AnnualDate To)> Periods)
{
    /// <summary>Null if there are none.</summary>
    public static Outages? Bind(Entry list) =>
        list.Items.Count == 0
            ? null
            : new(Periods: new(list.Items.Select(period => (Day(period[UnitKeys.From]), Day(period[UnitKeys.To])))));

    /// <summary>0 in the steps of those days, and 1 in the others.</summary>
    public double[] Availability(YearCalendar calendar) =>
        Memo.Shared.Get(
            new Key(this, calendar),
            () =>
            {
                var newYear = new LocalDate(calendar.Year, 1, 1);
                return Shapes.Of(calendar.Steps, step => Covers(newYear.PlusDays(calendar.DayOfYear(step) - 1)) ? 0 : 1);
            }
        );

    private static AnnualDate Day(Entry day)
    {
        var parsed = AnnualDatePattern.Iso.Parse(day.Text);
        if (!parsed.Success && day.IsSound)
        {
            day.Refuse(
                new Phrase(
                    "is {0}, which is no day of the year; write the month and then the day, such as 07-01 for 1 July",
                    "to {0}, a to nie jest dzień roku; wpisz miesiąc, a potem dzień, np. 07-01 dla 1 lipca"
                ).With(Spelling.Quote(day.Text))
            );
        }

        return parsed.Success ? parsed.Value : default;
    }

    private bool Covers(LocalDate date)
    {
        var day = new AnnualDate(date.Month, date.Day);
        return Periods.Any(
            period => period.From <= period.To ? period.From <= day && day <= period.To : period.From <= day || day <= period.To
        );
    }

    private sealed record Key(Outages Outages, YearCalendar Calendar);
}
