using Heatworth.Dispatch;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Hourly;

internal readonly record struct BatteryCase(double Size, double Capacity, double Efficiency, bool SeeksLeastBill);

/// <summary>A meter in one year, as far as the dispatch and its readings depend on it. Powers are in kW.</summary>
/// <param name="Other">What is taken whatever the dispatch does.</param>
internal sealed record MeterCase(ValueList<Scaled> Other)
{
    private static readonly ValueList<Scaled> None = new([]);

    public bool Nets { get; init; }

    public ValueList<Scaled> Generation { get; init; } = None;

    /// <summary>The part of the generation that is held back where exporting it would cost money.</summary>
    public ValueList<Scaled> Curtailable { get; init; } = None;

    public ValueList<BatteryCase> Batteries { get; init; } = new([]);

    /// <summary>The full price of a kWh that is lacking; empty where prices decide nothing.</summary>
    public ValueList<Scaled> Buy { get; init; } = None;

    public ValueList<Scaled> Export { get; init; } = None;

    /// <summary>Under net-billing, what the export price is multiplied by; a negative price then counts as nothing.</summary>
    public double? DepositFactor { get; init; }

    public MeterCase Repriced(Func<double, double> price) =>
        this with
        {
            Buy = DispatchCase.Repriced(Buy, price),
            Export = DispatchCase.Repriced(Export, price),
        };

    /// <summary>An export never earns more than a purchase costs, or a step could gain by doing both.</summary>
    public NetMeter ForDispatch(int steps)
    {
        var (buy, sell) = (Shapes.SharedSum(steps, Buy), Shapes.Sum(steps, Export));
        var isFloored = DepositFactor is not null || Curtailable.Count > 0;
        for (var step = 0; step < steps; step++)
        {
            sell[step] = Math.Min(buy[step], (DepositFactor ?? 1) * (isFloored ? Math.Max(0, sell[step]) : sell[step]));
        }

        return new(Unchosen(steps), buy, sell);
    }

    /// <summary>The other load less the generation, in a new array.</summary>
    public double[] Unchosen(int steps) => Shapes.Sum(steps, [.. Other, .. Generation.Select(power => power.Times(-1))]);
}
