using Heatworth.Series;
using Heatworth.Steps;
using NodaTime;

namespace Heatworth.Demands.Learning;

/// <summary>A load as a base and a slope times the kelvins below a heating limit, each by hour of the day and kind of day.</summary>
/// <param name="Base">For each cell; see <see cref="CellOf"/>.</param>
/// <param name="Slope">For each cell, per kelvin.</param>
internal sealed record LoadModel(FeltTemperature Felt, double Limit, double[] Base, double[] Slope)
{
    public const int Cells = 48;

    /// <summary>The root mean square of its misses of the readings, over their mean.</summary>
    public double Error { get; init; }

    public double MeanBase => WeeklyMean(Base);

    public static int CellOf(IsoDayOfWeek day, int hour) => hour + (day >= IsoDayOfWeek.Saturday ? 24 : 0);

    /// <summary>The mean load of a midwinter week that stays at this temperature.</summary>
    public double At(double outdoor) => MeanBase + (WeeklyMean(Slope) * Math.Max(0, Limit - Felt.Of(outdoor, outdoor, 1)));

    public double At(int cell, double degrees) => Base[cell] + (Slope[cell] * degrees);

    /// <summary>The part that follows the weather and the part that does not, in each step of a year.</summary>
    public (double[] Heating, double[] Base) Over(double[] outdoor, YearCalendar calendar)
    {
        var degrees = LoadShapes.Degrees(Felt.Over(outdoor, calendar), Limit);
        double[] ByStep(double[] cells) =>
            Memo.Shared.Get(
                new Key(cells, calendar),
                () => Shapes.Of(calendar.Steps, step => cells[CellOf(calendar.DayOfWeek(step), calendar.MinuteOfDay(step) / 60)])
            );
        return (Shapes.Product(ByStep(Slope), degrees)!, ByStep(Base));
    }

    private static double WeeklyMean(double[] cells) => ((5 * cells[..24].Average()) + (2 * cells[24..].Average())) / 7;

    private sealed record Key(double[] Cells, YearCalendar Calendar);
}
