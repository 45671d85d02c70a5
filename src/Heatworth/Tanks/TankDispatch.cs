using Heatworth.Dispatch;
using Heatworth.Series;

namespace Heatworth.Tanks;

/// <summary>
/// A tank's year, by the one dispatch. The turbine is the only source, and its heat costs the electricity that it gives up,
/// which is the price times a constant. So the dispatch needs the prices alone.
/// </summary>
/// <param name="ExtraHeat">The most that is extracted on top of the load, in kW.</param>
/// <param name="Pumping">The price difference that pays for pumping a kWh of heat in and out.</param>
internal sealed record TankDispatch(double[] Prices, double[] Load, double StepHours, double ExtraHeat, double Pumping)
{
    /// <summary>All the extra heat of a year: a tank of this many kWh is never full.</summary>
    public double Boundless => ExtraHeat * Load.Length * StepHours;

    /// <summary>The kWh of heat shifted by a tank of this size, times the price differences that they gain beyond its pumping.</summary>
    public double ValueOfShift(double size) => size == 0 ? 0 : Memo.Shared.Get(new SizeKey(this, size), () =>
            {
                using var schedule = Run(size);
                return [(Vectors.Dot(Load, Prices) * StepHours) - schedule.Cost()];
            })[0];

    public Schedule Run(double size) => Memo.Shared.Get(this, Prepare, prepared => prepared.Bytes).Run(size);

    /// <summary>Only heat above the load goes into the tank, so only it is pumped.</summary>
    private StoreDispatch Prepare()
    {
        var extra = new Producer(Array.ConvertAll(Load, _ => ExtraHeat), Array.ConvertAll(Prices, price => price + Pumping));
        return new(new(Load, StepHours, [new(Load, Prices), extra]), new(0, double.PositiveInfinity, 0));
    }

    private sealed record SizeKey(TankDispatch Dispatch, double Size);
}
