using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>A data sheet's table: bilinear inside, level beyond its edges.</summary>
/// <param name="Rows">The COP by outdoor temperature, for each flow temperature.</param>
internal sealed record TableCop(ValueList<double> Flow, ValueList<Curve> Rows) : CopModel
{
    private static readonly Term SeasonalTerm = new(
        "seasonal_table_cop",
        "seasonal COP by the table",
        "sezonowy COP według tabeli",
        Gauge.Number
    );

    public override Term Seasonal => SeasonalTerm;

    public override double At(double outdoor, double flow)
    {
        var (before, after, weight) = Curve.Locate(Flow, flow);
        return double.Lerp(Rows[before].At(outdoor), Rows[after].At(outdoor), weight);
    }

    /// <summary>In colder air, or at a hotter flow, the level edge flatters the pump.</summary>
    public override double[]? Unknown(double[]? outdoor, double[] flow)
    {
        var (coldest, hottest) = (Rows[0].X.Min(), Flow.Max());
        return Memo.Shared.Get(
            new UnknownKey(coldest, hottest, outdoor, flow),
            () => Shapes.Of(flow.Length, step => outdoor?[step] < coldest || flow[step] > hottest ? 1 : 0)
        );
    }

    private sealed record UnknownKey(double Coldest, double Hottest, double[]? Outdoor, double[] Flow);
}
