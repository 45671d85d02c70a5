namespace Heatworth.Climates;

/// <summary>The light of one step in W/m²: the beam on a plane facing the sun, and the diffuse light on a horizontal one.</summary>
internal readonly record struct Sky(Sun Sun, double Beam, double Diffuse)
{
    /// <summary>
    /// The sine of 5°. A horizontal reading says too little about the beam of a lower sun, so all of it counts as diffuse.
    /// </summary>
    public const double LowSun = 0.0872;

    public double Global => (Beam * Math.Max(0, Sun.Up)) + Diffuse;

    /// <summary>From whichever readings a weather file has. With the global one alone, Erbs's correlation splits it.</summary>
    /// <param name="direct">On a plane facing the sun if <paramref name="directIsNormal"/>, else on a horizontal one.</param>
    public static Sky Of(Sun sun, double? global, double? direct, bool directIsNormal, double? diffuse)
    {
        var level = direct * (directIsNormal ? Math.Max(0, sun.Up) : 1);
        var total = Math.Max(0, global ?? level + diffuse ?? throw new ArgumentNullException(nameof(global)));
        if (sun.Up < LowSun)
        {
            return new(sun, 0, total);
        }

        var levelBeam = total - diffuse ?? level ?? total * (1 - DiffuseShare(total / sun.OnHorizontal));
        levelBeam = Math.Clamp(levelBeam, 0, Math.Min(total, sun.OnHorizontal));
        return new(sun, levelBeam / sun.Up, total - levelBeam);
    }

    private static double DiffuseShare(double clearness) =>
        clearness switch
        {
            <= 0.22 => 1 - (0.09 * clearness),
            <= 0.8 => 0.9511 + (clearness * (-0.1604 + (clearness * (4.388 + (clearness * (-16.638 + (clearness * 12.336))))))),
            _ => 0.165,
        };
}
