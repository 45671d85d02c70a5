using Heatworth.Carriers;
using Heatworth.Dispatch;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Quantities;
using Heatworth.Steps;
using Heatworth.Technologies;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>Year 1 at a variant's electricity meter: what is used, made, bought and exported there.</summary>
internal sealed class ElectricityFigures
{
    public static readonly Term Used = new("used_mwh", "electricity used", "zużyta energia elektryczna", Gauge.Mwh);
    public static readonly Term Made = new("made_mwh", "electricity made", "wytworzona energia elektryczna", Gauge.Mwh);
    public static readonly Term Bought = new("bought_mwh", "electricity bought", "kupiona energia elektryczna", Gauge.Mwh);
    public static readonly Term Exported = new("exported_mwh", "electricity exported", "oddana energia elektryczna", Gauge.Mwh);
    public static readonly Term Curtailed = new("curtailed_mwh", "electricity held back", "ograniczona produkcja", Gauge.Mwh);
    public static readonly Term SelfConsumption = new("self_consumption", "self-consumption", "autokonsumpcja", Gauge.Percent);
    public static readonly Term SelfSufficiency = new("self_sufficiency", "self-sufficiency", "samowystarczalność", Gauge.Percent);
    public static readonly Term SettledCost = new(
        "settled_running_cost",
        "running cost of a settled year",
        "koszty eksploatacji w roku ustalonym",
        Gauge.Money
    );

    private ElectricityFigures(Simulation simulation, SimulatedMeter meter)
    {
        (Carrier, Deposit, Steps) = (meter.Carrier, meter.Deposit, simulation.FirstYear.Meters[meter.Index].Steps);
        var (scope, calendar) = (simulation.Variant.Scope.Under("electricity"), simulation.Demand.Calendar);
        var given = simulation.FirstYear.Sources.Where(steps => steps.Electricity is not null && IsBehind(steps.Source, meter));
        Generation = Shapes.Sum(
            calendar.Steps,
            [.. given.Select(steps => new Scaled(1, steps.Electricity)), new(Steps.Curtailed is null ? 0 : -1, Steps.Curtailed)]
        );
        IEnumerable<Scaled> charging = Steps.Batteries.Select(battery => new Scaled(-1, battery.Flow));
        Use = Shapes.Sum(calendar.Steps, [new(1, Steps.Bought), new(-1, Steps.Exported), new(1, Generation), .. charging]);

        Cell Total(Term term, double[] power) =>
            scope.Name(term, new Finding(Vectors.Sum(power) * calendar.StepHours, SourceYear.Summed, simulation.Demand.Energy));
        var (used, made, bought, exported) = (
            Total(Used, Use),
            Total(Made, Generation),
            Total(Bought, Steps.Bought),
            Total(Exported, Steps.Exported)
        );
        Cells =
        [
            used,
            made,
            bought,
            exported,
            .. Steps.Curtailed is { } held ? [Total(Curtailed, held)] : Array.Empty<Cell>(),
            scope.Name(
                SelfConsumption,
                Formula.Max(0, Formula.Ratio(made - exported, made, new("nothing is made", "nic się nie wytwarza")))
            ),
            scope.Name(SelfSufficiency, Formula.Max(0, Formula.Ratio(used - bought, used, new("nothing is used", "nic się nie zużywa")))),
        ];
        double[] Monthly(double[] power) =>
            [.. calendar.MonthSteps.Select(steps => Vectors.Sum(power.AsSpan(steps)) * calendar.StepHours / UnitTable.KwhInMwh)];
        Months = [(Used, Monthly(Use)), (Made, Monthly(Generation)), (Bought, Monthly(Steps.Bought)), (Exported, Monthly(Steps.Exported))];
    }

    public Carrier Carrier { get; }

    public MeterSteps Steps { get; }

    /// <summary>In kW: the other electricity and what the sources take, without what charges a battery.</summary>
    public double[] Use { get; }

    /// <summary>In kW, after any curtailment.</summary>
    public double[] Generation { get; }

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>In MWh, from January.</summary>
    public IReadOnlyList<(Term Term, double[] Values)> Months { get; }

    /// <summary>Null without net-billing.</summary>
    public DepositRun? Deposit { get; }

    public Cell? this[Term term] => Cells.FirstOrDefault(cell => cell.Term == term);

    /// <summary>Of the variant's own meter, or else of its first netting one; null where it has neither.</summary>
    public static ElectricityFigures? Of(Simulation simulation) =>
        (
            simulation.Meters.FirstOrDefault(meter => meter.Carrier.Name == simulation.Variant.Meter?.Name)
            ?? simulation.Meters.FirstOrDefault(meter => meter.Carrier.IsNetted)
        )
            is { } found
            ? new(simulation, found)
            : null;

    /// <summary>
    /// Year 1 misleads under net-billing, as the deposit is still filling. This is the first year in which a deposit has had time to
    /// expire, in the money of year 1; null without a deposit.
    /// </summary>
    public Cell? SettledYear(Ledger ledger)
    {
        if (Carrier.NetBilling is not { } terms)
        {
            return null;
        }

        var (economy, year) = (ledger.Economy, 1 + (int)Math.Ceiling((terms.Lag + terms.Months - 1) / 12.0));
        var cost = Formula.Sum(
            ledger.Accounts.Select(account => account.RunningCost[year])
        ) * economy.Inflation[1] / economy.Inflation[year];
        var tooShort = new Phrase("the study ends before the deposit has settled", "analiza kończy się, zanim depozyt się ustali");
        return ledger.Scope.Under("electricity").Name(SettledCost, year < economy.Years ? cost : Finding.Missing(tooShort));
    }

    private static bool IsBehind(Source source, SimulatedMeter meter) =>
        source.Production is { Cogeneration.Credit: var credit }
            ? credit.IsNetted && credit.Name == meter.Carrier.Name
            : meter.Behind.Contains(source);
}
