using Heatworth.Formulas;

namespace Heatworth.Tanks;

/// <param name="Spread">Peak less base price, per kWh.</param>
internal sealed record VolumeCurve(double Spread, double ChargingHours, double BreakEvenVolume, double[] Npvs);

/// <summary>NPV against volume for several price differences and charging times, as in the paper's figures 5 to 10.</summary>
internal sealed class PaperCurves
{
    private const int Steps = 40;

    public PaperCurves(TankEconomy economy, PaperTank tank)
    {
        var (day, volume) = (tank.Day, tank.Finance.Volume);
        var largest = Math.Max(
            1.5 * volume.Peek,
            tank.BreakEvenVolume.Exists ? Math.Min(2 * tank.BreakEvenVolume.Peek, Math.Max(50_000, 3 * volume.Peek)) : 1000
        );
        // The points crowd at the start, where the curve dips.
        Volumes = [.. Enumerable.Range(0, Steps + 1).Select(step => largest * Math.Pow((double)step / Steps, 2))];
        var own = day.Peak.Level.Peek - day.Base.Level.Peek;
        var spread =
            own > 0 ? own
            : tank.BreakEvenSpread() is { Exists: true, Peek: > 0 } needed ? Words.Say.Significant(needed.Peek, 2)
            : 0;
        double[] spreads = [.. new[] { 0.5, 1, 1.5, 2 }.Select(factor => factor * spread).Append(own).Distinct().Order()];
        Curves =
        [
            .. new[] { day.ChargingHours.Peek, 12, 10, 8 }
                .Distinct()
                .SelectMany(hours =>
                    spreads.Select(difference =>
                    {
                        var other = day with { Peak = day.Peak with { Level = day.Base.Level.Peek + difference } };
                        var trial = new PaperTank(
                            economy,
                            hours == day.ChargingHours.Peek ? other : other with { ChargingHours = hours, OffSeasonHours = hours },
                            volume,
                            Scope.Study
                        );
                        return new VolumeCurve(difference, hours, trial.BreakEvenVolume.Peek, [.. Volumes.Select(trial.NpvAt)]);
                    })
                ),
        ];
    }

    public double[] Volumes { get; }

    /// <summary>Those of the study's own charging time come first.</summary>
    public IReadOnlyList<VolumeCurve> Curves { get; }
}
