using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>A source in one year, as far as the dispatch is concerned.</summary>
/// <param name="Capacity">The net kW that it can give in each step, up to <paramref name="Limit"/>.</param>
/// <param name="Cost">What a kWh of its heat costs in each step.</param>
/// <param name="Meters">The shapes by which its output is to be weighted and summed.</param>
internal sealed record Plant(Scaled Capacity, double Limit, ValueList<Scaled> Cost, ValueList<double[]?> Meters)
{
    public double[] Available(int steps)
    {
        var available = Shapes.Sum(steps, [Capacity]);
        return double.IsFinite(Limit) ? Array.ConvertAll(available, power => Math.Min(power, Limit)) : available;
    }

    public Dispatch.Producer Supply(int steps) => new(Available(steps), Shapes.Sum(steps, Cost));
}
