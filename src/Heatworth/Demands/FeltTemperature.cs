using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Demands;

/// <summary>The temperature that a load follows: partly this hour's, partly that of the last days, and lower when the sun is low.</summary>
/// <param name="Instant">The weight of this hour's temperature.</param>
/// <param name="Season">How much colder midwinter feels than the air is, and midsummer warmer, in K.</param>
internal readonly record struct FeltTemperature(double Instant, double Season)
{
    public static readonly FeltTemperature OfBuilding = new(1, 0);

    /// <summary>Fitted to Flensburg's network in 2014; docs/validation.md has its errors in another year.</summary>
    public static readonly FeltTemperature OfNetwork = new(0.35, 2);

    private const double MemoryHours = 48;
    private const int Midwinter = 355;

    /// <summary>The exponential mean over the last days. It holds through a gap.</summary>
    /// <param name="isCyclic">The year's end stands for the days before its start.</param>
    public static double[] Lagged(double[] outdoor, double stepHours, bool isCyclic)
    {
        var (lagged, weight) = (new double[outdoor.Length], 1 - Math.Exp(-stepHours / MemoryHours));
        var mean = outdoor.FirstOrDefault(double.IsFinite);
        for (var step = isCyclic ? -outdoor.Length : 0; step < outdoor.Length; step++)
        {
            var index = (step + outdoor.Length) % outdoor.Length;
            lagged[index] = mean = double.IsFinite(outdoor[index]) ? double.Lerp(mean, outdoor[index], weight) : mean;
        }

        return lagged;
    }

    /// <summary>1 in the northern midwinter, and −1 in midsummer.</summary>
    public static double Darkness(int dayOfYear) => Math.Cos(2 * Math.PI * (dayOfYear - Midwinter) / 365);

    public double Of(double outdoor, double lagged, double darkness) => double.Lerp(lagged, outdoor, Instant) - (Season * darkness);

    public double[] Over(double[] outdoor, YearCalendar calendar)
    {
        var felt = this;
        double[] Make()
        {
            var lagged = Lagged(outdoor, calendar.StepHours, isCyclic: true);
            return Shapes.Of(outdoor.Length, step => felt.Of(outdoor[step], lagged[step], Darkness(calendar.DayOfYear(step))));
        }

        return this == OfBuilding ? outdoor : Memo.Shared.Get(new Key(this, outdoor, calendar), Make);
    }

    private sealed record Key(FeltTemperature Felt, double[] Outdoor, YearCalendar Calendar);
}
