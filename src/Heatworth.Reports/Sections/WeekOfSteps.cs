using Heatworth.Reports.Model;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Reports.Sections;

/// <summary>Seven days of a simulated year, for a chart.</summary>
/// <param name="first">The step at which they start.</param>
internal sealed class WeekOfSteps(YearCalendar calendar, int first)
{
    private const int DaysInWeek = 7;

    /// <summary>Where each step lies on the axis.</summary>
    public double[] Days { get; } = Shapes.Of(StepsIn(calendar), step => step * calendar.StepHours / 24);

    public Axis Axis
    {
        get
        {
            var start = calendar.StartOf(first).InZone(calendar.Zone).Date;
            var ticks = Enumerable.Range(0, DaysInWeek).Select(
                day => new Tick(day, DateNames.Weekdays[(int)start.PlusDays(day).DayOfWeek - 1])
            );
            return new(new Phrase("Days from {0} {1}", "Dni od {0} {1}").With(start.Day, DateNames.Months[start.Month - 1]))
            {
                Ticks = [.. ticks],
                IsInDays = true,
            };
        }
    }

    public static int StepsIn(YearCalendar calendar) => DaysInWeek * 24 * 60 / calendar.StepMinutes;

    public double[] Part(double[] values, double scale = 1) => Shapes.Of(Days.Length, step => values[first + step] / scale);
}
