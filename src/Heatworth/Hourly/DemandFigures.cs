using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>What describes a study's demand and weather.</summary>
internal sealed class DemandFigures
{
    private const double DegreeDayBase = 15;

    public DemandFigures(Demand demand)
    {
        var (scope, calendar) = (demand.Energy.Scope, demand.Calendar);
        Peak = scope.Name(
            HourlyTerms.PeakLoad,
            new Finding(
                Shapes.ExtentOf(demand.Load).Most,
                new("the highest load of any step", "najwyższe obciążenie ze wszystkich kroków"),
                demand.Energy
            )
        );
        Months = Monthly(scope, demand.Load, calendar);
        Fit = FitFigures.Of(demand);
        if (demand.Outdoors is { Temperature: var outdoor })
        {
            var degrees = Shapes.ExtentOf(LoadShapes.Degrees(outdoor, DegreeDayBase)).Sum * calendar.StepHours / 24;
            DegreeDays = scope.Name(
                HourlyTerms.DegreeDays,
                new Finding(
                    degrees,
                    new(
                        "each step's kelvins below 15 °C, times its length in days",
                        "kelwiny poniżej 15 °C w każdym kroku razy jego długość w dobach"
                    )
                )
            );
            Coldest = scope.Name(
                HourlyTerms.Coldest,
                new Finding(Shapes.ExtentOf(outdoor).Least, new("the lowest of any step", "najniższa ze wszystkich kroków"))
            );
        }
    }

    public Cell Peak { get; }

    public Cell? DegreeDays { get; }

    public Cell? Coldest { get; }

    public Cell[] Months { get; }

    /// <summary>Empty unless the demand is learnt from readings, or completed by a fit.</summary>
    public IReadOnlyList<Cell> Fit { get; }

    /// <summary>The energy of a power in each month, from January. Paths count them from 0, as the result's lists do.</summary>
    public static Cell[] Monthly(Scope scope, double[] power, YearCalendar calendar)
    {
        var sums = new double[12];
        for (var step = 0; step < power.Length; step++)
        {
            sums[calendar.Month(step) - 1] += power[step] * calendar.StepHours;
        }

        var method = new Phrase("the sum over that month's steps in year 1", "suma z kroków tego miesiąca w roku 1");
        return
        [
            .. sums.Select(
                (sum, month) =>
                    scope.Name(
                        HourlyTerms.Monthly with
                        {
                            Key = $"{HourlyTerms.Monthly.Key}.{Say.Plain(month)}",
                            Label = HourlyTerms.Monthly.Label + $" {Say.Plain(month + 1)}",
                        },
                        new Finding(sum, method)
                    )
            ),
        ];
    }
}
