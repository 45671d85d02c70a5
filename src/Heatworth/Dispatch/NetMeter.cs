namespace Heatworth.Dispatch;

/// <summary>A meter that nets all that is taken and given in a step.</summary>
/// <param name="Other">The kW taken whatever the dispatch does, negative if given.</param>
/// <param name="Buy">The price of a kWh that is lacking.</param>
/// <param name="Sell">The price of a kWh that is over; in no step above <paramref name="Buy"/>.</param>
internal sealed record NetMeter(double[] Other, double[] Buy, double[] Sell);
