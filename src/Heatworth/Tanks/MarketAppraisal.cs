using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Tanks;

/// <summary>A tank on a year of real prices: the given volume, or the best.</summary>
internal sealed class MarketAppraisal
{
    private static readonly Phrase Searched = new(
        "found by dispatching the year for many volumes",
        "znaleziona przez symulację roku dla wielu pojemności"
    );
    private readonly TankEconomy economy;
    private readonly TankDispatch dispatch;
    private readonly Formula worthOfShift;
    private VolumeSearch? search;
    private IReadOnlyList<Cell>? figures;

    public MarketAppraisal(TankEconomy economy, RealYear year)
    {
        (this.economy, Year) = (economy, year);
        var (scope, extra) = (TankTerms.Scope, economy.Tank.MaxExtraSteam!);
        var pumping = (economy.Tank.PumpingCost ?? 0) / (economy.PowerPerHeat * year.Exchange);
        dispatch = new(year.Prices, year.Load, year.Calendar.StepHours, (extra * economy.HeatOfSteam).Value, pumping.Value);
        worthOfShift =
            economy.PowerPerHeat * year.Exchange * TankEconomy.Worth(year.Escalation, economy.Rate, economy.Years) * economy.AfterTax;
        var volume = scope.Name(
            TankTerms.Volume,
            economy.Tank.Volume
                ?? new Finding(Search.Best, new Phrase("the volume with the highest NPV, ", "pojemność o najwyższej NPV, ") + Searched)
        );
        HeatHeld = scope.Name(TankTerms.HeatHeld, volume * economy.HeatPerVolume);
        var shift = scope.Name(
            TankTerms.ShiftValue with
            {
                Gauge = new(year.Currency),
            },
            new Finding(
                dispatch.ValueOfShift(HeatHeld.Value),
                new(
                    "the sum over the year's steps of the extraction avoided times the price, at the best dispatch",
                    "suma z kroków roku: unikniętego poboru ciepła razy cena, przy najlepszym prowadzeniu ruchu"
                ),
                economy.Tank.PumpingCost is { } perHeat ? [HeatHeld, extra, perHeat] : [HeatHeld, extra]
            )
        );
        Finance = new(economy, scope, volume, new Earning("market", shift * economy.PowerPerHeat * year.Exchange, year.Escalation));
        if (economy.Tank.Volume is null)
        {
            // Every input has had a say in the volume.
            _ = Finance.Npv.Value;
        }
    }

    public RealYear Year { get; }

    public TankFinance Finance { get; }

    public Cell HeatHeld { get; }

    public VolumeSearch Search =>
        search ??= new(
            volume => dispatch.ValueOfShift(volume * economy.HeatPerVolume.Peek) * worthOfShift.Peek,
            volume => -economy.Npv(0, economy.Outlay(volume)).Peek,
            dispatch.Boundless / economy.HeatPerVolume.Peek
        );

    public IReadOnlyList<Cell> Figures =>
        figures ??= [
            Found(TankTerms.WorstVolume, Search.Worst),
            Found(TankTerms.BreakEvenVolume, Search.BreakEven),
            Found(TankTerms.BestVolume, Search.Best),
            Found(TankTerms.BestNpv, Search.BestNpv),
            Found(TankTerms.NearFrom, Search.NearFrom),
            Found(TankTerms.NearTo, Search.NearTo),
            Cycles(),
        ];

    /// <summary>For each step: the flow into the tank in kW, and its level at the end in kWh.</summary>
    public (double[] Flow, double[] Level) Steps()
    {
        using var schedule = dispatch.Run(HeatHeld.Peek);
        return (schedule.StoreFlow(), [.. schedule.StoreLevel().Select(level => Math.Clamp(level, 0, HeatHeld.Peek))]);
    }

    private Cell Found(Term term, double value) =>
        TankTerms.Scope.Name(
            term with
            {
                Source = null,
                IsPickedByValue = true,
            },
            double.IsFinite(value)
                ? new Finding(value, Searched)
                : Finding.Missing(
                    Search.Best > 0
                        ? new("even the smallest tank pays", "opłaca się nawet najmniejszy akumulator")
                        : new("no volume pays", "żadna pojemność się nie opłaca")
                )
        );

    private Cell Cycles()
    {
        var given = new Finding(
            Vectors.Sum([.. Steps().Flow.Select(flow => Math.Max(0, -flow))]) * Year.Calendar.StepHours,
            new("the heat that the tank gives in the year", "ciepło oddane przez akumulator w ciągu roku")
        );
        return TankTerms.Scope.Name(TankTerms.Cycles, Formula.Ratio(given, HeatHeld, TankFinance.NothingBuilt));
    }
}
