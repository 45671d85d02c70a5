using Heatworth.Climates;

namespace Heatworth.Technologies.Pv;

/// <summary>Crystalline silicon in the open air.</summary>
internal static class PvModule
{
    private const double RatedIrradiance = 1000;
    private const double RatedTemperature = 25;

    /// <summary>A NOCT of 42 °C: the cells are 22 K above the air at 800 W/m².</summary>
    private const double KelvinsPerWatt = 22.0 / 800;

    /// <summary>Martin and Ruiz's (2001) angular loss coefficient, as PVGIS has it.</summary>
    private const double AngularLoss = 0.16;

    /// <summary>Diffuse light acts like a beam at about 60°.</summary>
    private const double DiffuseIncidence = 0.5;

    /// <summary>What passes the glass, in W/m².</summary>
    public static double Transmitted(Irradiance light) =>
        (Passing(light.Incidence) * light.Beam) + (Passing(DiffuseIncidence) * light.Diffuse);

    /// <summary>The share of its peak power that it gives. The weak-light terms are those of Huld and others (2011).</summary>
    /// <param name="coefficient">The share of its power gained for each kelvin.</param>
    public static double Output(double transmitted, double air, double coefficient)
    {
        if (transmitted <= 0)
        {
            return 0;
        }

        var (light, warmer) = (transmitted / RatedIrradiance, air + (KelvinsPerWatt * transmitted) - RatedTemperature);
        var log = Math.Log(light);
        return light * Math.Max(
            0,
            1 - (0.017237 * log) - (0.040465 * log * log) + (warmer * (coefficient + (0.000149 * log) + (0.00017 * log * log)))
        );
    }

    private static double Passing(double incidence) => (1 - Math.Exp(-incidence / AngularLoss)) / (1 - Math.Exp(-1 / AngularLoss));
}
