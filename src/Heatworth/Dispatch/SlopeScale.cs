namespace Heatworth.Dispatch;

/// <summary>
/// The standing loss makes every open offer dearer by the same factor in each step, so cost × retention^step orders offers
/// for good. That product underflows for a leaky store, so it is kept as an integer with a wider exponent than a double's.
/// </summary>
internal struct SlopeScale(double retention)
{
    private const int MantissaBits = 36;
    private const int DroppedBits = 52 - MantissaBits;
    private const int Renormalisation = 64;
    private const double TwoToThe64 = 18446744073709551616.0;

    // A store that keeps less than this for one step keeps nothing that counts.
    private readonly double retention = Math.Max(retention, 1e-12);
    private double scale = 1;
    private long exponent = 1L << (61 - MantissaBits);

    public void Advance()
    {
        scale *= retention;
        if (scale < 1 / TwoToThe64)
        {
            scale *= TwoToThe64;
            exponent -= Renormalisation;
        }
    }

    public readonly long Slope(double cost)
    {
        var magnitude = (BitConverter.DoubleToInt64Bits(Math.Abs(cost) * scale) >> DroppedBits) + (exponent << MantissaBits);
        return cost > 0 ? magnitude
            : cost < 0 ? -magnitude
            : 0;
    }

    /// <summary>What a kWh of an offer with this slope costs in the present step.</summary>
    public readonly double Cost(long slope)
    {
        const long Largest = 1800L << MantissaBits;
        var magnitude = Math.Clamp(Math.Abs(slope) - (exponent << MantissaBits), 0, Largest);
        return Math.Sign(slope) * BitConverter.Int64BitsToDouble(magnitude << DroppedBits) / scale;
    }
}
