using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Demands;

/// <summary>How a year's heat is spread over its steps.</summary>
internal static class LoadShapes
{
    /// <summary>A network's load in each hour of the day, over what the weather alone gives. Fitted to Flensburg's in 2014.</summary>
    public static readonly ValueList<double> NetworkHours = new([
        0.86, 0.85, 0.85, 0.87, 0.9, 0.96, 1.02, 1.08, 1.09, 1.1, 1.09, 1.06,
        1.05, 1.05, 1.04, 1.04, 1.05, 1.05, 1.06, 1.06, 1.04, 1.0, 0.94, 0.89,
    ]);

    /// <summary>How far each step is below the heating limit, in K.</summary>
    public static double[] Degrees(double[] outdoor, double limit) =>
        Memo.Shared.Get(new DegreesKey(outdoor, limit), () => Shapes.Of(outdoor.Length, step => Math.Max(0, limit - outdoor[step])));

    /// <summary>The weight of each step's hour on the calendar's clock.</summary>
    public static double[] Daily(YearCalendar calendar, ValueList<double> weights) =>
        Memo.Shared.Get(new DailyKey(calendar, weights), () => Shapes.Of(calendar.Steps, step => weights[calendar.MinuteOfDay(step) / 60]));

    /// <summary>The load in kW that has this shape and gives this many kWh in the year.</summary>
    public static Scaled Spread(double energy, double[]? shape, YearCalendar calendar) =>
        energy == 0
            ? new(0, null)
            : new(energy / (calendar.StepHours * (shape is null ? calendar.Steps : Shapes.ExtentOf(shape).Sum)), shape);

    public static double[] Total(int steps, Scaled heating, Scaled water) => Shapes.SharedSum(steps, heating, water);

    public static double[] Following(Curve curve, double[] outdoor) =>
        Memo.Shared.Get(new CurveKey(curve, outdoor), () => Shapes.Of(outdoor.Length, step => curve.At(outdoor[step])));

    public static double[] Level(int steps, double value) => Total(steps, new(value, null), default);

    private sealed record DegreesKey(double[] Outdoor, double Limit);

    private sealed record DailyKey(YearCalendar Calendar, ValueList<double> Weights);

    private sealed record CurveKey(Curve Curve, double[] Outdoor);
}
