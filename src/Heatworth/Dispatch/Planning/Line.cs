namespace Heatworth.Dispatch.Planning;

/// <summary>A straight part of a cost, over a closed range of levels or flows.</summary>
internal struct Line(double from, double to, double intercept, double slope)
{
    public double From = from;
    public double To = to;
    public double Intercept = intercept;
    public double Slope = slope;

    public readonly double At(double x) => Intercept + (Slope * x);
}

/// <summary>What counts as rounding in a year's costs to go.</summary>
/// <param name="Span">The scale of levels and flows.</param>
/// <param name="Price">The scale of costs for each kWh.</param>
internal sealed record Precision(double Span, double Price)
{
    /// <summary>The store's limits are this much wider, so that a level that fits exactly has a range of its own.</summary>
    public double Slack { get; } = 1e-11 * Span;

    /// <summary>Lines that are closer than this touch.</summary>
    public double Touch { get; } = 1e-13 * Span;

    /// <summary>Costs that differ by less are the same.</summary>
    public double Same { get; } = 1e-13 * Span * Price;
}
