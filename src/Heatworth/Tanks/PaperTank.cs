using Heatworth.Formulas;
using Heatworth.Studies.Model;
using Heatworth.Words;
using static Heatworth.Tanks.SteamBalance;

namespace Heatworth.Tanks;

/// <summary>The paper's tank, under one settlement. Its revenue is in proportion to its volume, so the volumes have closed forms.</summary>
internal sealed class PaperTank
{
    private const double DaysInYear = 365;
    private const double LargestVolume = 1e12;
    private readonly TankEconomy economy;
    private readonly Scope scope;
    private readonly Cell paid;
    private readonly Formula pumping;

    public PaperTank(TankEconomy economy, TwoPriceDay day, Cell volume, Scope scope)
    {
        (this.economy, Day, this.scope) = (economy, day, scope);
        var cycle = economy.HeatPerVolume * economy.PowerPerHeat;
        var (peak, offPeak) = (HoursInDay - day.ChargingHours, HoursInDay - day.OffSeasonHours);
        // A day of the off season cycles only the heat of its own, smaller, peak, and never more than the tank holds.
        var offDays = (DaysInYear - day.HeatingDays) * Formula.Min(1, offPeak / (day.SeasonRatio * peak));
        var shifted = scope.Name(TankTerms.Shifted, cycle * (day.HeatingDays + offDays));
        var repriced = day.IsPeakGuaranteed
            ? scope.Name(
                TankTerms.Repriced,
                cycle * ((day.HeatingDays * peak / day.ChargingHours) + (offDays * offPeak / day.OffSeasonHours))
            )
            : Formula.Zero;
        paid = scope.Name(TankTerms.Paid, shifted + repriced);
        pumping = economy.Tank.PumpingCost is { } perHeat
            ? scope.Name(TankTerms.Pumping, perHeat * economy.HeatPerVolume * (day.HeatingDays + offDays))
            : Formula.Zero;
        Finance = new(
            economy,
            scope,
            volume,
            new("peak", volume * paid * day.Peak.Level, day.Peak.Escalation),
            new("base", -((volume * paid * day.Base.Level) + (volume * pumping)), day.Base.Escalation)
        );
        WorthPerVolume = scope.Name(
            TankTerms.WorthPerVolume,
            (paid * ((day.Peak.Level * Worth(day.Peak)) - (day.Base.Level * Worth(day.Base)))) - (pumping * Worth(day.Base))
        );
        WorstVolume = VolumeAt(TankTerms.WorstVolume, economy.Tank.Outlay.Exponent);
        BreakEvenVolume = VolumeAt(TankTerms.BreakEvenVolume, 1);
    }

    public TwoPriceDay Day { get; }

    public TankFinance Finance { get; }

    public Cell WorthPerVolume { get; }

    public Cell WorstVolume { get; }

    public Cell BreakEvenVolume { get; }

    /// <summary>Eq. 12, which counts 365 full cycles and no own use. Without the guarantee, the factor τ_a / 24 drops out.</summary>
    public Cell LeastSpread()
    {
        var (rate, volume) = (Day.CapitalRate ?? economy.CostFactor / economy.LevelFactor, Finance.Volume);
        var electricity = DaysInYear * economy.HeatPerVolume * economy.PowerOfSteam / economy.HeatOfSteam;
        var costs = (rate * Finance.Outlay / volume) + (DaysInYear * economy.HeatPerVolume * (economy.Tank.PumpingCost ?? 0));
        return scope.Name(
            TankTerms.LeastSpread,
            Finance.WhereBuilt(costs / electricity * (Day.IsPeakGuaranteed ? Day.ChargingHours / HoursInDay : 1))
        );
    }

    /// <summary>The peak price at which eq. 28 is zero, less the base price.</summary>
    public Cell BreakEvenSpread()
    {
        var capital = Finance.Outlay * economy.CostFactor / (Finance.Volume * paid);
        var charging = (Day.Base.Level + (pumping / paid)) * Worth(Day.Base);
        return scope.Name(TankTerms.BreakEvenSpread, Finance.WhereBuilt(((capital + charging) / Worth(Day.Peak)) - Day.Base.Level));
    }

    public Formula NpvOf(Formula volume) => economy.Npv(WorthPerVolume * volume, economy.Outlay(volume));

    public double NpvAt(double volume) => NpvOf(volume).Peek;

    private Formula Worth(GrowingPrice price) => TankEconomy.Worth(price.Escalation, economy.Rate, economy.Years);

    /// <summary>Where the outlay's slope (eq. 36), or its mean per m³, equals the revenue of a m³.</summary>
    private Cell VolumeAt(Term term, Formula slope)
    {
        var outlay = economy.Tank.Outlay;
        var volume = Formula.Power(slope * outlay.Coefficient * economy.CostFactor / WorthPerVolume, 1 / (1 - outlay.Exponent));
        var noGain = new Phrase(
            "over the study's years the peak price is not above the base price and any pumping, so every volume loses",
            "w całym okresie analizy łącznie cena w szczycie nie przewyższa ceny w dolinie "
                + "i kosztu pompowania, więc każda pojemność przynosi stratę"
        );
        var noScale = new Phrase(
            "with an exponent of 1 or more, a larger tank is no cheaper per m³, so growing never turns a loss into a gain",
            "przy wykładniku co najmniej 1 większy akumulator nie jest tańszy na m³, więc powiększanie nie zamieni straty w zysk"
        );
        var tooLarge = new Phrase(
            "it lies beyond any tank that could be built",
            "leży poza wielkością jakiegokolwiek możliwego akumulatora"
        );
        return scope.Name(
            term,
            Formula.IfBelow(
                0,
                WorthPerVolume,
                Formula.IfBelow(
                    outlay.Exponent,
                    1,
                    Formula.IfBelow(volume, LargestVolume, volume, Finding.Missing(tooLarge)),
                    Finding.Missing(noScale)
                ),
                Finding.Missing(noGain)
            )
        );
    }
}
