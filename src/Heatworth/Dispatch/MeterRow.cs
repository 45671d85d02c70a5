using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>A netting meter in a step's tableau. Its row is what is bought, or what is sold if the step starts with a surplus.</summary>
internal readonly struct MeterRow
{
    private readonly int row;
    private readonly double sign;
    private readonly double price;

    /// <param name="taken">The kW at the meter where every column is 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MeterRow(Tableau tableau, NetMeter meter, int step, double taken)
    {
        (sign, price) = taken >= 0 ? (1, meter.Buy[step]) : (-1, meter.Sell[step]);
        row = tableau.AddRow(sign * taken, double.PositiveInfinity);
        tableau.Values[Tableau.Cost] += taken * price;

        // The other direction: each kW both bought and sold loses the difference of the prices.
        var reverse = tableau.AddColumn(double.PositiveInfinity);
        (reverse[row], reverse[Tableau.Cost]) = (1, double.MaxNative(meter.Buy[step] - meter.Sell[step], 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Charge(Span<double> column, double taken)
    {
        column[row] = sign * taken;
        column[Tableau.Cost] += taken * price;
    }
}
