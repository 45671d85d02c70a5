using Heatworth.Problems;
using Heatworth.Steps;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearRegression;

namespace Heatworth.Demands.Learning;

/// <summary>Fits a <see cref="LoadModel"/> by least squares: first the limit and the lag, then each hour and kind of day.</summary>
/// <param name="isNetwork">Tells what readings of days or months cannot: the lag, and the hours of the day.</param>
internal sealed class LoadFit(Readings readings, bool isNetwork)
{
    public const int LeastReadings = 6;

    /// <summary>Eight weeks give each hour of a weekend 16 readings.</summary>
    private const int LeastDaysForCells = 56;

    private static readonly double[] Limits = [.. Enumerable.Range(0, 33).Select(i => 6 + (0.5 * i))];

    private static readonly FeltTemperature[] Lags =
    [
        .. from instant in new[] { 1, 0.7, 0.5, 0.35, 0.2 }
           from season in new[] { 0, 1, 2, 3 }
           select new FeltTemperature(instant, season),
    ];

    private readonly double[] means = [.. readings.Spans.Select(span => Readings.Mean(span, hour => readings.Load[hour]))];

    private bool HasCells => readings.Spans.Count(span => span.Hours == 24) >= LeastDaysForCells;

    private bool HasHours => HasCells && readings.IsHourly;

    public LoadModel Fit()
    {
        var lags = HasCells && readings.WeatherHours == 1 ? Lags : [isNetwork ? FeltTemperature.OfNetwork : FeltTemperature.OfBuilding];
        var (felt, limit) = lags.SelectMany(lag => Limits.Select(limit => (lag, limit))).MinBy(trial => Misses(trial.lag, trial.limit));
        var degrees = Degrees(felt, limit);
        var lines = Enumerable.Range(0, LoadModel.Cells).Select(cell => LineOf(cell, degrees)).ToArray();
        var model = new LoadModel(felt, limit, [.. lines.Select(line => line.Base)], [.. lines.Select(line => line.Slope)]);
        var fitted = Fitted(model);
        var spans = HasHours
            ? [.. readings.Spans.SelectMany(day => Enumerable.Range(day.Start, day.Hours).Select(hour => (hour, 1)))]
            : readings.Spans;
        var squares = spans.Average(span => Math.Pow(Readings.Mean(span, hour => fitted[hour] - readings.Load[hour]), 2));
        return model with { Error = Math.Sqrt(squares) / means.Average() };
    }

    /// <summary>The model's load in each hour of the readings' period; NaN where there is no weather.</summary>
    public double[] Fitted(LoadModel model)
    {
        var degrees = Degrees(model.Felt, model.Limit);
        return Shapes.Of(degrees.Length, hour => model.At(CellOf(hour), degrees[hour]));
    }

    /// <summary>Neither the base nor the slope may be below zero.</summary>
    private static (double Base, double Slope) Line(double[] degrees, double[] loads)
    {
        var (start, slope) = degrees.Max() > degrees.Min() ? SimpleRegression.Fit(degrees, loads) : (0, -1);
        return slope <= 0 ? (loads.Average(), 0)
            : start < 0 ? (0, SimpleRegression.FitThroughOrigin(degrees, loads))
            : (start, slope);
    }

    private int CellOf(int hour) => LoadModel.CellOf(readings.Clock[hour].DayOfWeek, readings.Clock[hour].Hour);

    /// <summary>The hours within a day's or a month's mean temperature are taken as spread normally about it, by 2.5 or 4.5 K.</summary>
    private double[] Degrees(FeltTemperature felt, double limit)
    {
        var spread = readings.WeatherHours > 7 * 24 ? 4.5 * Math.Sqrt(felt.Instant) : readings.WeatherHours >= 24 ? 2.5 * felt.Instant : 0;
        double Below(double kelvins) =>
            spread == 0 || double.IsNaN(kelvins)
                ? Math.Max(0, kelvins)
                : (kelvins * Normal.CDF(0, spread, kelvins)) + (spread * Normal.PDF(0, 1, kelvins / spread));
        return Shapes.Of(
            readings.Load.Length,
            hour => Below(limit - felt.Of(readings.Outdoor[hour], readings.Lagged[hour], readings.Darkness[hour]))
        );
    }

    private double Misses(FeltTemperature felt, double limit)
    {
        var byHour = Degrees(felt, limit);
        var degrees = Array.ConvertAll(readings.Spans, span => Readings.Mean(span, hour => byHour[hour]));
        var (start, slope) = Line(degrees, means);
        return degrees.Zip(means, (kelvins, load) => Math.Pow(start + (slope * kelvins) - load, 2)).Sum();
    }

    private (double Base, double Slope) LineOf(int cell, double[] degrees)
    {
        bool IsLike(int hour) => CellOf(hour) / 24 == cell / 24;
        (int, int)[] spans =
            HasHours ?
            [
                .. Enumerable.Range(0, degrees.Length)
                    .Where(hour => readings.IsKnown(hour) && CellOf(hour) == cell)
                    .Select(hour => (hour, 1)),
            ]
            : HasCells ? [.. readings.Spans.Where(span => span.Hours > 24 || IsLike(span.Start + (span.Hours / 2)))]
            : [];

        // A meter that is read only on working days tells nothing of weekends.
        spans = spans.Length < LeastReadings ? readings.Spans : spans;
        var (start, slope) = Line(
            Array.ConvertAll(spans, span => Readings.Mean(span, hour => degrees[hour])),
            Array.ConvertAll(spans, span => Readings.Mean(span, hour => readings.Load[hour]))
        );
        var factor = isNetwork && !HasHours ? LoadShapes.NetworkHours[cell % 24] / LoadShapes.NetworkHours.Average() : 1;
        return (start * factor, slope * factor);
    }
}
