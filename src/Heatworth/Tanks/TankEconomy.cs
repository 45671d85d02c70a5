using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Tanks;

/// <summary>What holds at any volume: the worth of heat, and the factors of eq. 28. Time is continuous.</summary>
internal sealed class TankEconomy
{
    /// <summary>4.19 MJ, in kWh.</summary>
    private const double WaterPerKelvin = 4.19 / 3.6;

    public TankEconomy(Tank tank, Terms terms)
    {
        (Tank, Years, Rate) = (tank, terms.Years, terms.DiscountRate[1]);
        var (scope, turbine) = (TankTerms.Scope, tank.Turbine);
        AfterTax = 1 - (terms.Tax?.Rate[1] ?? 0);
        HeatPerVolume = scope.Name(TankTerms.HeatPerVolume, scope.Name(TankTerms.WaterHeat, WaterPerKelvin) * tank.TemperatureRise);
        PowerPerHeat = scope.Name(TankTerms.PowerPerHeat, PowerOfSteam / HeatOfSteam * (1 - turbine.OwnUse));
        LevelFactor = scope.Name(TankTerms.LevelFactor, Worth(0, Rate, Years));
        CapitalFactor = scope.Name(TankTerms.CapitalFactor, Capital(Rate));
        CostFactor = scope.Name(TankTerms.CostFactor, (tank.Outlay.Maintenance * LevelFactor) + CapitalFactor);
    }

    public Tank Tank { get; }

    public int Years { get; }

    public Formula Rate { get; }

    public Formula AfterTax { get; }

    /// <summary>Per kg.</summary>
    public Formula HeatOfSteam => Tank.Turbine.Extraction - Tank.Turbine.Condensate;

    /// <summary>The gross electricity that a kg would have made by going on to the condenser.</summary>
    public Formula PowerOfSteam => (Tank.Turbine.Extraction - Tank.Turbine.Condenser) * Tank.Turbine.Efficiency;

    public Cell HeatPerVolume { get; }

    public Cell PowerPerHeat { get; }

    public Cell LevelFactor { get; }

    public Cell CapitalFactor { get; }

    public Cell CostFactor { get; }

    /// <summary>The integral of e^((growth − rate) t) from 0 to the time. It stays finite where the two rates are equal.</summary>
    public static Formula Worth(Formula growth, Formula rate, Formula time) => time * Formula.MeanExp((growth - rate) * time);

    /// <summary>Equal instalments of z × outlay, and interest on r (J − (t − 1) R), as eq. 15 has them.</summary>
    public Formula Capital(Formula rate) => Tank.Outlay.ConstructionFactor * (((1 - Formula.Exp(-(rate * Years))) / Years) + 1);

    public Formula Outlay(Formula volume) => Tank.Outlay.Coefficient * Formula.Power(volume, Tank.Outlay.Exponent);

    /// <summary>Eq. 28.</summary>
    public Formula Npv(Formula discountedRevenue, Formula outlay) => (discountedRevenue - (outlay * CostFactor)) * AfterTax;
}
