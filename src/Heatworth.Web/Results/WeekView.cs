using System.Globalization;
using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Reports.Sections;
using Heatworth.Results;
using Heatworth.Series;
using Heatworth.Web.Pages;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Results;

/// <summary>Any seven days of the simulated year, with the year's own tables and charts under them.</summary>
internal sealed class WeekView(Tab tab)
{
    private const string DayKey = "day";
    private const string VariantKey = "variant";
    private const int Days = 7;
    private const int UsualDay = 15;
    private ((Outcome?, string, int) Of, Section? Charts) drawn;

    public static bool HasSteps(Outcome outcome) => CalendarOf(outcome) is not null;

    public void Write(Elements html, Outcome outcome, IReadOnlyList<Section> sections, EventCallback<string> explain)
    {
        var calendar = CalendarOf(outcome)!;
        var stepsInDay = 24 * 60 / calendar.StepMinutes;
        var last = (calendar.Steps / stepsInDay) - Days + 1;
        var day = Math.Clamp(int.TryParse(tab[DayKey], CultureInfo.InvariantCulture, out var asked) ? asked : UsualDay, 1, last);
        // A change of the clock moves midnight by an hour.
        var first = Enumerable
            .Range(0, calendar.Steps - (Days * stepsInDay) + 1)
            .LastOrDefault(step => calendar.MinuteOfDay(step) == 0 && calendar.DayOfYear(step) <= day);
        var contender = outcome.Contenders.FirstOrDefault(known => known.Name == tab[VariantKey]) ?? outcome.Best ?? outcome.Contenders[0];
        var span = Date(calendar, first) + " – " + Date(calendar, first + ((Days - 1) * stepsInDay) + (stepsInDay / 2));
        if (drawn.Of != (outcome, contender.Name, first))
        {
            drawn = ((outcome, contender.Name, first), new("week", Phrase.Empty, [.. Charts(outcome, contender, first, span)]));
        }

        var own = outcome is Comparison comparison ? FormattableString.Invariant($"variant-{comparison.ColourOf(contender.Name) + 1}") : "";
        html.Open("div", "controls week")
            .If(outcome is Comparison { Contenders.Count: > 1 }, _ =>
                html.LabelledSelect(
                    "variant",
                    new("Variant", "Wariant"),
                    contender.Name,
                    outcome.Contenders.Select(known => (known.Name, known.Title)),
                    name => tab[VariantKey] = name
                )
            )
            .Open("div", "control slider")
            .Label("day", new Phrase("Week: ", "Tydzień: ") + span)
            .Open("div")
            .IconButton(Icons.Back, new("The week before", "Poprzedni tydzień"), () => tab[DayKey] = Say.Plain(Math.Max(1, day - Days)))
            .Open("input")
            .With("type", "range")
            .With("id", "day")
            .With("min", "1")
            .With("max", Say.Plain(last))
            .With("aria-valuetext", span)
            .Bind("oninput", Say.Plain(day), moved => tab[DayKey] = moved)
            .Close()
            .IconButton(Icons.Next, new("The week after", "Następny tydzień"), () => tab[DayKey] = Say.Plain(Math.Min(last, day + Days)))
            .Close()
            .Close()
            .Close()
            .Add(
                ReportView.Of(
                    [
                        drawn.Charts!,
                        .. sections.Where(section => section.Id == own || !section.Id.StartsWith("variant-", StringComparison.Ordinal)),
                    ],
                    html.Language,
                    explain
                )
            );
    }

    private static YearCalendar? CalendarOf(Outcome outcome) =>
        outcome is TankOutcome { Market: { HeatHeld.Peek: > 0 } market } ? market.Year.Calendar : outcome.Study.Demand?.Calendar;

    private static IEnumerable<Chart> Charts(Outcome outcome, Contender contender, int first, Phrase span) =>
        outcome is Comparison comparison
            ? new OperationCharts(
                comparison.Simulations.First(simulation => simulation.Variant.Name == contender.Name),
                "chosen",
                comparison[contender.Name].Title,
                outcome.Study.Currency
            ).Week("week", span, first)
            : [MarketTankSections.Week(((TankOutcome)outcome).Market!, "chosen-week", span, first)];

    private static Phrase Date(YearCalendar calendar, int step) =>
        calendar.StartOf(step).InZone(calendar.Zone).Date is var date
            ? Say.Fixed(date.Day) + " " + DateNames.Months[date.Month - 1]
            : Phrase.Empty;
}
