using Heatworth.Formulas;
using Heatworth.Hourly;
using Heatworth.Reports.Model;
using Heatworth.Results;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>What is made, used, bought and exported behind the meter. It is empty where no variant makes any electricity.</summary>
internal static class ElectricitySection
{
    private static readonly Term[] Yearly =
    [
        ElectricityFigures.Used,
        ElectricityFigures.Made,
        ElectricityFigures.Bought,
        ElectricityFigures.Exported,
        ElectricityFigures.Curtailed,
        ElectricityFigures.SelfConsumption,
        ElectricityFigures.SelfSufficiency,
    ];

    private static readonly Phrase Own = new("own, used on site", "własna, zużyta na miejscu");
    private static readonly Phrase Bought = new("bought", "kupiona");
    private static readonly Phrase Exported = new("exported", "oddana do sieci");

    public static Section Of(Comparison comparison)
    {
        ElectricityFigures? Of(VariantOutcome variant) => comparison.SimulationOf(variant)?.Figures.Electricity;
        var picks = Yearly.Select(
            term => (Func<VariantOutcome, Cell?>)(variant => Of(variant)?[term] is { Exists: true } cell ? cell : null)
        );
        var table = comparison.Simulations.Any(MakesAny)
            ? comparison.TableOf(new("In year 1", "W roku 1"), comparison.Rows(Figures.For([], ""), [.. picks]))
            : null;
        return new("electricity", new("Electricity", "Energia elektryczna"), table is null ? [] : [table]);
    }

    public static bool MakesAny(Simulation simulation) => simulation.Figures.Electricity?[ElectricityFigures.Made]?.Peek > 0;

    public static IEnumerable<Chart> Charts(Simulation simulation, string id, string title, string currency)
    {
        if (!MakesAny(simulation))
        {
            return [];
        }

        var (figures, calendar) = (simulation.Figures.Electricity!, simulation.Demand.Calendar);
        Chart Week(string key, Phrase which, int month) => WeekFrom(simulation, $"{id}-{key}", title, which, FirstMonday(calendar, month));
        return
        [
            Monthly(figures, id, title),
            Week("power-winter", new("a winter week", "tydzień zimą"), 1),
            Week("power-summer", new("a summer week", "tydzień latem"), 7),
            .. figures.Deposit is { } deposit ? [Deposit(deposit, id, title, currency)] : Array.Empty<Chart>(),
        ];
    }

    public static Bars Monthly(ElectricityFigures figures, string id, string title)
    {
        double[] Months(Term term) => figures.Months.First(month => month.Term == term).Values;
        var (used, bought) = (Months(ElectricityFigures.Used), Months(ElectricityFigures.Bought));
        return new(
            $"{id}-power-months",
            Titled(title, new("electricity by month", "energia elektryczna w miesiącach")),
            new(new("Electricity, MWh", "Energia elektryczna, MWh")),
            DateNames.Months,
            [
                new(Own, 1, [.. used.Zip(bought, (all, part) => Math.Max(0, all - part))]),
                new(Bought, 0, bought),
                new(Exported, 2, [.. Months(ElectricityFigures.Exported).Select(amount => -amount)]),
            ]
        )
        {
            IsStacked = true,
            IsUpright = true,
        };
    }

    /// <param name="first">The step at which it starts.</param>
    public static Plot WeekFrom(Simulation simulation, string id, string title, Phrase which, int first)
    {
        var (figures, week) = (simulation.Figures.Electricity!, new WeekOfSteps(simulation.Demand.Calendar, first));
        var own = Shapes.Of(figures.Use.Length, step => Math.Max(0, figures.Use[step] - figures.Steps.Bought[step]));
        return new(
            id,
            Titled(title, new Phrase("electricity, ", "energia elektryczna, ") + which),
            week.Axis,
            new(new("Power, kW", "Moc, kW")),
            [
                new(Own, 1, week.Days, week.Part(own), TraceStyle.Stacked),
                new(Bought, 0, week.Days, week.Part(figures.Steps.Bought), TraceStyle.Stacked),
                new(Exported, 2, week.Days, week.Part(figures.Steps.Exported), TraceStyle.Stacked),
                new(new("made", "wytworzona"), 3, week.Days, week.Part(figures.Generation), TraceStyle.Steps),
            ]
        );
    }

    private static Phrase Titled(string title, Phrase what) => Figures.Capital(Phrase.Verbatim($"{title}: ") + what);

    /// <summary>From the middle of the month on.</summary>
    private static int FirstMonday(YearCalendar calendar, int month) =>
        Enumerable
            .Range(0, calendar.Steps)
            .Where(step => calendar.MinuteOfDay(step) == 0)
            .First(
                step =>
                    calendar.StartOf(step).InZone(calendar.Zone).Date is { DayOfWeek: NodaTime.IsoDayOfWeek.Monday, Day: > 10 } date
                    && date.Month == month
            );

    private static Plot Deposit(DepositRun deposit, string id, string title, string currency)
    {
        var name = new Phrase("the deposit's balance", "saldo depozytu prosumenckiego");
        double[] balances = [.. deposit.Months.Select(month => month.Balance)];
        var scale = MoneyScale.ForAxis(balances, currency);
        return new(
            $"{id}-deposit",
            Titled(title, name),
            new(new("Years from commissioning", "Lata od uruchomienia")),
            new(scale.Titled(new("Balance", "Saldo"))),
            [new(name, 2, [.. balances.Select((_, month) => (month + 1) / 12.0)], scale.Scaled(balances), TraceStyle.Stacked)]
        );
    }
}
