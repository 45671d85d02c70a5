using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Demands;

/// <summary>How a year's heat is spread over its steps.</summary>
internal static class LoadShapes
{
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
