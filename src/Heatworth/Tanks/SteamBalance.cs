using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Tanks;

/// <summary>A day's steam and power in one season. The heater is shut at the peak, and makes that heat up while charging.</summary>
internal sealed record SteamBalance(Cell Steam, Cell ExtraSteam, Cell PowerLost, Cell PowerGained)
{
    public const double HoursInDay = 24;

    public Cell[] Figures => [Steam, ExtraSteam, PowerLost, PowerGained];

    /// <summary>The heating season, whose peak just empties the tank (eq. 18 and 20), and the off season (eq. 22).</summary>
    public static (SteamBalance Heating, SteamBalance Off) Of(TankEconomy economy, TwoPriceDay day, Formula volume)
    {
        var heating = Of(
            economy,
            "heating_season",
            volume * economy.HeatPerVolume / (economy.HeatOfSteam * (HoursInDay - day.ChargingHours)),
            day.ChargingHours
        );

        // Over a longer peak, the tank can stand in for no more steam than empties it.
        var ratio = Formula.Max(day.SeasonRatio, (HoursInDay - day.OffSeasonHours) / (HoursInDay - day.ChargingHours));
        return (heating, Of(economy, "off_season", heating.Steam / ratio, day.OffSeasonHours));
    }

    private static SteamBalance Of(TankEconomy economy, string season, Formula flow, Formula chargingHours)
    {
        var scope = TankTerms.Scope.UnderPart(season);
        var steam = scope.Name(TankTerms.SteamFlow, flow);
        var extra = scope.Name(TankTerms.ExtraSteam, steam * (HoursInDay - chargingHours) / chargingHours);
        return new(
            steam,
            extra,
            scope.Name(TankTerms.PowerLost, extra * economy.PowerOfSteam),
            scope.Name(TankTerms.PowerGained, steam * economy.PowerOfSteam)
        );
    }
}
