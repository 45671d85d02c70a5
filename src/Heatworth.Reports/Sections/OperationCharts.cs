using Heatworth.Hourly;
using Heatworth.Reports.Model;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>The charts of one variant's first year. A source has the same colour in each.</summary>
internal sealed class OperationCharts(Simulation simulation, string id, string title, string currency)
{
    private const int DurationPoints = 80;
    private static readonly Phrase UnmetName = new("unmet", "niedobór");

    /// <summary>Large systems are drawn in MW and MWh.</summary>
    private readonly (double Scale, string Power) unit = Shapes.ExtentOf(simulation.Demand.Load).Most >= 5000 ? (1000, "MW") : (1, "kW");

    private SimulatedYear Year => simulation.FirstYear;

    private YearCalendar Calendar => simulation.Demand.Calendar;

    private double[] Load => Year.Load;

    private Axis PowerAxis => new(new Phrase("Heat, {0}", "Moc cieplna, {0}").With(unit.Power));

    private int WeekSteps => WeekOfSteps.StepsIn(Calendar);

    public IEnumerable<Chart> All()
    {
        var weeks = Enumerable
            .Range(0, Load.Length - WeekSteps + 1)
            .Where(step => Calendar.MinuteOfDay(step) == 0)
            .ToDictionary(step => step, step => Load.Skip(step).Take(WeekSteps).Sum());
        return
        [
            LoadDuration(),
            Monthly(),
            .. Week("winter", new("the week of the highest load", "tydzień największego obciążenia"), weeks.MaxBy(week => week.Value).Key),
            .. Week("summer", new("the week of the lowest load", "tydzień najmniejszego obciążenia"), weeks.MinBy(week => week.Value).Key),
        ];
    }

    /// <summary>What meets the load, from the bottom of a stack.</summary>
    /// <param name="withCharging">Whether the sources' heat includes what they put into the store.</param>
    private List<(Phrase Name, double[] Power)> Layers(bool withCharging)
    {
        var direct = Shapes.Of(Load.Length, step =>
            withCharging || Year.Store?.Charge is not { } charge || charge[step] <= 0
                ? 1
                : Math.Max(0, 1 - (charge[step] / Year.Producers.Sum(steps => steps.Heat[step])))
        );
        List<(Phrase, double[])> layers =
        [
            .. Year.Producers.Select(steps =>
                (Phrase.Verbatim(steps.Source.Title), Shapes.Of(Load.Length, step => steps.Heat[step] * direct[step]))
            ),
        ];
        if (Year.Store is { } store)
        {
            layers.Add((Phrase.Verbatim(store.Source.Title), store.Heat));
        }

        return Year.Unmet.Max() > 0 ? [.. layers, (UnmetName, Year.Unmet)] : layers;
    }

    /// <summary>Each point is the mean of steps with a like load, but the first is the peak itself.</summary>
    private Plot LoadDuration()
    {
        int[] order = [.. Enumerable.Range(0, Load.Length).OrderByDescending(step => Load[step])];
        int[][] groups = [order[..1], .. order[1..].Chunk((order.Length / DurationPoints) + 1)];
        double[] hours = [0, .. groups[1..].Select((group, i) => (1 + (i * groups[1].Length) + (group.Length / 2.0)) * Calendar.StepHours)];
        return new(
            $"{id}-duration",
            Titled(new("load duration by source", "uporządkowany wykres obciążeń według źródeł")),
            new(new("Hours a year", "Godziny w roku")),
            PowerAxis,
            [
                .. Layers(withCharging: false)
                    .Select(
                        (layer, i) =>
                            new Trace(
                                layer.Name,
                                i,
                                hours,
                                [.. groups.Select(group => group.Average(step => layer.Power[step]) / unit.Scale)],
                                TraceStyle.Stacked
                            )
                    ),
            ]
        );
    }

    private Bars Monthly() =>
        new(
            $"{id}-months",
            Titled(new("heat by month", "ciepło w miesiącach")),
            new(new("Heat, MWh", "Ciepło, MWh")),
            DateNames.Months,
            [
                .. simulation.Figures.Sources.Select(
                    (source, i) => new BarSeries(Phrase.Verbatim(source.Source.Title), i, [.. source.Months.Select(month => month.Shown)])
                ),
            ]
        )
        {
            IsStacked = true,
            IsUpright = true,
        };

    /// <param name="first">The step at which it starts.</param>
    public IEnumerable<Plot> Week(string key, Phrase which, int first)
    {
        var week = new WeekOfSteps(Calendar, first);
        var (days, axis) = (week.Days, week.Axis);
        var layers = Layers(withCharging: true);
        Trace[] prices =
        [
            .. Year.VaryingCarriers.Select(
                (carrier, i) =>
                    new Trace(
                        new Phrase("price of {0}", "cena: {0}").With(carrier.Title),
                        layers.Count + 1 + i,
                        days,
                        week.Part(Year.Price(carrier), 0.001),
                        TraceStyle.Steps
                    )
                    {
                        IsOnSecondAxis = true,
                    }
            ),
        ];
        var priceAxis = prices.Length == 0 ? null : new Axis(new Phrase("Price, ", "Cena, ") + Say.Unit($"{currency}/MWh"));
        Trace[] heat =
        [
            .. layers.Select((layer, i) => new Trace(layer.Name, i, days, week.Part(layer.Power, unit.Scale), TraceStyle.Stacked)),
            new(new("demand", "zapotrzebowanie"), layers.Count, days, week.Part(Load, unit.Scale), TraceStyle.Steps),
        ];
        var isStoreIdle = Year.Store?.Level is { } held && week.Part(held, 1).Max() < 1e-6;
        yield return new(
            $"{id}-{key}",
            Titled(isStoreIdle ? which + new Phrase(", in which the store stays empty", ", w którym zasobnik pozostaje pusty") : which),
            axis,
            PowerAxis,
            [.. heat, .. prices]
        )
        {
            SecondY = priceAxis,
        };
        if (Year.Store is { Source: var store, Level: { } stored } && !isStoreIdle)
        {
            var level = new Trace(
                Phrase.Verbatim(store.Title),
                Year.Producers.Count,
                days,
                week.Part(stored, unit.Scale),
                TraceStyle.Stacked
            );
            var levelAxis = new Axis(new Phrase("Stored heat, {0}h", "Ciepło w zasobniku, {0}h").With(unit.Power));
            yield return new(
                $"{id}-{key}-store",
                Titled(new Phrase("the store's level, ", "stan zasobnika, ") + which),
                axis,
                levelAxis,
                [level, .. prices]
            )
            {
                SecondY = priceAxis,
            };
        }
    }

    private Phrase Titled(Phrase what) => Figures.Capital(Phrase.Verbatim($"{title}: ") + what);
}
