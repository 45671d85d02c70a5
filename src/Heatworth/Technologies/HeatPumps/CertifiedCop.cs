using Heatworth.Formulas;
using Heatworth.Quantities;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Technologies.HeatPumps;

/// <summary>
/// The test points of EN 14825 for the average climate. Each is a share of the Carnot COP at its own flow temperature. The shares and
/// the flows are straight in the outdoor temperature, and then the share is straight between the two flows; all is level beyond.
/// </summary>
/// <param name="Low">The shares of the 35 °C application.</param>
/// <param name="Medium">The shares of the 55 °C application.</param>
internal sealed record CertifiedCop(Curve Low, Curve Medium) : CopModel
{
    public static readonly ValueList<double> Outdoor = new([-7, 2, 7, 12]);

    private static readonly Curve LowFlow = new(Outdoor, new([34, 30, 27, 24]));
    private static readonly Curve MediumFlow = new(Outdoor, new([52, 42, 36, 30]));

    private static readonly Term SeasonalTerm = new(
        "seasonal_certified_cop",
        "seasonal COP by the test points",
        "sezonowy COP według punktów pomiarowych",
        Gauge.Number
    );

    public override Term Seasonal => SeasonalTerm;

    public static CertifiedCop Of(ValueList<double> low, ValueList<double> medium) => new(Shares(low, LowFlow), Shares(medium, MediumFlow));

    public override double At(double outdoor, double flow)
    {
        var (cool, hot) = (LowFlow.At(outdoor), MediumFlow.At(outdoor));
        return CarnotCop.Of(outdoor, flow) * double.Lerp(
            Low.At(outdoor),
            Medium.At(outdoor),
            Math.Clamp((flow - cool) / (hot - cool), 0, 1)
        );
    }

    private static Curve Shares(ValueList<double> cops, Curve flows) =>
        new(Outdoor, new(cops.Select((cop, i) => cop / CarnotCop.Of(Outdoor[i], flows.Y[i]))));
}
