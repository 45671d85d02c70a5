namespace Heatworth.Dispatch;

/// <summary>A meter that nets all that is taken and given in a step.</summary>
/// <param name="Other">The kW taken whatever the dispatch does, negative if given.</param>
/// <param name="Buy">The price of a kWh that is lacking.</param>
/// <param name="Sell">The price of a kWh that is over; in no step above <paramref name="Buy"/>.</param>
internal sealed record NetMeter(double[] Other, double[] Buy, double[] Sell)
{
    public double LargestPrice() => Math.Max(Vectors.LargestMagnitude(Buy), Vectors.LargestMagnitude(Sell));

    public double Bill(int step, double taken) => taken * (taken > 0 ? Buy[step] : Sell[step]);

    /// <summary>The sum over the steps of these kW at their prices.</summary>
    public double Bill(ReadOnlySpan<double> taken)
    {
        var bill = 0.0;
        for (var t = 0; t < taken.Length; t++)
        {
            bill += Bill(t, taken[t]);
        }

        return bill;
    }
}
