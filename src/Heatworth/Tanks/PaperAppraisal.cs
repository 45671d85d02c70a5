using Heatworth.Formulas;
using Heatworth.Studies.Model;
using Heatworth.Words;
using static Heatworth.Tanks.SteamBalance;

namespace Heatworth.Tanks;

/// <summary>A tank on a day of two prices: the study's own settlement, the other beside it, and what the turbine allows.</summary>
internal sealed class PaperAppraisal
{
    private readonly TankEconomy economy;
    private PaperCurves? curves;

    public PaperAppraisal(TankEconomy economy, TwoPriceDay day)
    {
        this.economy = economy;
        var (scope, extra) = (TankTerms.Scope, economy.Tank.MaxExtraSteam);
        Formula WithExtra(Func<Formula, Formula> figure) =>
            extra is null
                ? Finding.Missing(Phrase.WithKeys("`max_extra_steam` is not given", "nie podano `max_extra_steam`"))
                : figure(extra);
        Formula VolumeCharged(Formula steam, Formula hours) => steam * hours * economy.HeatOfSteam / economy.HeatPerVolume;
        TurbineVolume = scope.Name(TankTerms.TurbineVolume, WithExtra(steam => VolumeCharged(steam, day.ChargingHours)));
        var volume = scope.Name(TankTerms.Volume, economy.Tank.Volume ?? TurbineVolume);
        Own = new(economy, day, volume, scope);
        PaperTank Settled(string name, bool isGuaranteed) =>
            new(economy, day with { IsPeakGuaranteed = isGuaranteed }, volume, scope.Under("settlements", name));
        Settlements = [Settled("guaranteed_peak", true), Settled("market", false)];
        (HeatingSeason, OffSeason) = Of(economy, day, volume);
        var load = day.HeatingSteam ?? HeatingSeason.Steam;
        ShortestCharging = scope.Name(TankTerms.ShortestCharging, WithExtra(steam => load / (steam + load) * HoursInDay));
        FastestVolume = scope.Name(TankTerms.FastestVolume, WithExtra(steam => VolumeCharged(steam, ShortestCharging)));
        Spreads = [Own.LeastSpread(), Own.BreakEvenSpread()];
    }

    public PaperTank Own { get; }

    /// <summary>With the guaranteed peak price, and on the market.</summary>
    public IReadOnlyList<PaperTank> Settlements { get; }

    public SteamBalance HeatingSeason { get; }

    public SteamBalance OffSeason { get; }

    public Cell TurbineVolume { get; }

    public Cell ShortestCharging { get; }

    public Cell FastestVolume { get; }

    public IReadOnlyList<Cell> Spreads { get; }

    /// <summary>
    /// Eq. 39: whether the turbine can fill a tank that is large enough to pay. Null where its limit is not given.
    /// Without the load's steam, the shortest charging time only reflects the volume appraised, so eq. 37 decides.
    /// </summary>
    public bool? TurbineSuffices => TurbineVolume.Exists ? PaysUpTo(Own.Day.HeatingSteam is null ? TurbineVolume : FastestVolume) : null;

    /// <summary>Eq. 39 holds, but only by charging for longer than the study does.</summary>
    public bool NeedsLongerCharging => TurbineSuffices == true && !PaysUpTo(TurbineVolume);

    public PaperCurves Curves => curves ??= new(economy, Own);

    /// <summary>Below zero where the turbine cannot fill the tank in the charging time.</summary>
    public Formula FillingMargin => economy.Tank.MaxExtraSteam is { } most ? (most * 1.001) - HeatingSeason.ExtraSteam : Formula.Zero;

    /// <summary>Below zero where the load cannot empty the tank at the peak.</summary>
    public Formula EmptyingMargin => Own.Day.HeatingSteam is { } load ? (load * 1.001) - HeatingSeason.Steam : Formula.Zero;

    /// <summary>With an exponent above 1, it is the smallest tanks that pay, if any does.</summary>
    private bool PaysUpTo(Formula volume) =>
        volume.Peek > 0 && (economy.Tank.Outlay.Exponent.Peek > 1 ? Own.WorthPerVolume.Peek > 0 : Own.NpvAt(volume.Peek) >= 0);
}
