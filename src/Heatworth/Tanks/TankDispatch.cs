using Heatworth.Dispatch;
using Heatworth.Series;

namespace Heatworth.Tanks;

/// <summary>
/// A tank's year, by the one dispatch. The turbine is the only source, and its heat costs the electricity that it gives up,
/// which is the price times a constant. So the dispatch needs the prices alone.
/// </summary>
/// <param name="ExtraHeat">The most that is extracted on top of the load, in kW.</param>
internal sealed record TankDispatch(double[] Prices, double[] Load, double StepHours, double ExtraHeat)
{
    /// <summary>All the extra heat of a year: a tank of this many kWh is never full.</summary>
    public double Boundless => ExtraHeat * Load.Length * StepHours;

    /// <summary>The kWh of heat shifted by a tank of this size, times the price differences that they gain.</summary>
    public double ValueOfShift(double size) => size == 0 ? 0 : Memo.Shared.Get(new SizeKey(this, size), () =>
            {
                using var schedule = Run(size);
                return [(Vectors.Dot(Load, Prices) * StepHours) - schedule.Cost()];
            })[0];

    public Schedule Run(double size) => Memo.Shared.Get(this, Prepare, _ => 160L * Load.Length).Run(size);

    private StoreDispatch Prepare() =>
        new(new(Load, StepHours, [new(Array.ConvertAll(Load, load => load + ExtraHeat), Prices)]), new(0, double.PositiveInfinity, 0));

    private sealed record SizeKey(TankDispatch Dispatch, double Size);
}
