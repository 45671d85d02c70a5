using Heatworth.Dispatch;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>A shape for each use of heat; null is 1 in every step.</summary>
internal readonly record struct ByUse(double[]? Heating, double[]? HotWater, double[]? Store)
{
    public bool IsOne => Heating == HotWater && Heating == Store;

    public double[]? this[HeatUse use] =>
        use switch
        {
            HeatUse.Heating => Heating,
            HeatUse.HotWater => HotWater,
            _ => Store,
        };

    public ByUse Select(Func<double[], double[]?> change) =>
        new(Heating is null ? null : change(Heating), HotWater is null ? null : change(HotWater), Store is null ? null : change(Store));

    public ByUse Times(double[]? shape) =>
        new(Shapes.Product(Heating, shape), Shapes.Product(HotWater, shape), Shapes.Product(Store, shape));
}
