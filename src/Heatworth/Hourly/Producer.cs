using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;
using Heatworth.Studies.Model;

namespace Heatworth.Hourly;

/// <summary>A source that makes heat, with the shapes that it follows. It tells the dispatch what it can give and at what cost.</summary>
internal sealed class Producer
{
    private static readonly ValueList<Scaled> NoCost = new([]);
    private readonly Scaled capacity;
    private readonly double limit;

    public Producer(Source source, Behaviour behaviour, Demand demand, bool hasStore)
    {
        (Source, Behaviour, Intake) = (source, behaviour, SourceShapes.Intake(behaviour, demand, hasStore));
        var net = 1 - source.OwnUse.Value;
        capacity = new(
            net * (behaviour.Solar?.Area ?? source.Capacity ?? Formula.Zero).Value,
            SourceShapes.Availability(behaviour, demand)
        );
        limit = behaviour.Solar is not null && source.Capacity is { } most ? net * most.Value : double.PositiveInfinity;
        Bought = [.. (source.Carrier?.PriceParts ?? []).Select(part => Shapes.Product(Intake, part.Shape))];
        Credited = [.. (source.Credit?.PriceParts ?? []).Select(part => part.Shape)];
        OffTable = SourceShapes.OffTable(behaviour, demand);
        Meters = new(new[] { null, Intake, OffTable }.Concat(Bought).Concat(Credited).Distinct());
    }

    public Source Source { get; }

    public Behaviour Behaviour { get; }

    /// <summary>How the energy taken for a kWh of heat varies by step; null where it does not.</summary>
    public double[]? Intake { get; }

    /// <summary>The intake times each part of its carrier's price.</summary>
    public double[]?[] Bought { get; }

    /// <summary>Each part of the price at which its electricity is credited.</summary>
    public double[]?[] Credited { get; }

    /// <summary>The share of each step's heat for which its COP table says nothing; null without a table.</summary>
    public double[]? OffTable { get; }

    /// <summary>Every shape by which the ledger and the warnings need its output weighted.</summary>
    public ValueList<double[]?> Meters { get; }

    /// <summary>The electricity made with a kWh of gross heat.</summary>
    public Formula PowerToHeat => Source is { ElectricPower: { } power, Capacity: { } heat } ? power / heat : Formula.Zero;

    /// <summary>The energy taken for a kWh of net heat, where <see cref="Intake"/> is 1.</summary>
    public Formula TakenPerHeat => (1 + PowerToHeat) / ((1 - Source.OwnUse) * Source.Efficiency * Source.MotorEfficiency);

    /// <summary>The kWh that it could give in a year if all were taken.</summary>
    public double Potential(YearCalendar calendar) =>
        calendar.StepHours
        * (
            double.IsFinite(limit)
                ? In(1, null).Available(calendar.Steps).Sum()
                : capacity.Factor * (capacity.Shape is { } shape ? Shapes.ExtentOf(shape).Sum : calendar.Steps)
        );

    /// <summary>One of a year's readings of its meters.</summary>
    public double Reading(double[] readings, double[]? shape) => readings[Meters.TakeWhile(meter => meter != shape).Count()];

    /// <param name="economy">Null where costs decide nothing, so that no price becomes fixed.</param>
    public Plant In(int year, Economy? economy) =>
        new(capacity, limit, economy is null ? NoCost : new(Cost(year, economy).Where(term => term.Factor != 0)), Meters);

    /// <summary>A carrier's price in each step of a year.</summary>
    private static IEnumerable<Scaled> Price(Carrier carrier, int year, Economy economy) =>
        (carrier.PriceParts ?? [new(carrier.Price)]).Select(part => new Scaled(
            part.Level[year].Value * economy.Index(carrier)[year].Value,
            part.Shape
        ));

    private static double Carbon(Carrier carrier, int year, Economy economy) =>
        economy.CarbonPrice(carrier) is { } price && carrier.Co2 is { } co2 ? co2[year].Value * price[year].Value : 0;

    /// <summary>The ledger's lines that vary with output, for a kWh of net heat.</summary>
    private IEnumerable<Scaled> Cost(int year, Economy economy)
    {
        if (Source.Carrier is { } carrier)
        {
            var taken = TakenPerHeat.Value;
            foreach (var (level, shape) in Price(carrier, year, economy))
            {
                yield return new(taken * Source.ConsumablesFactor.Value * level, Shapes.Product(Intake, shape));
            }

            yield return new(taken * Carbon(carrier, year, economy), Intake);
        }

        if (Source.Credit is { } credit)
        {
            var made = PowerToHeat.Value / (1 - Source.OwnUse.Value);
            foreach (var (level, shape) in Price(credit, year, economy).Append(new(Carbon(credit, year, economy), null)))
            {
                yield return new(-made * level, shape);
            }
        }

        foreach (var cost in Source.Costs.Where(cost => cost.IsPerOutput))
        {
            yield return new(
                cost.Amount[year].Value * economy.Index(Source.Scope, LedgerTerms.PriceIndex.For(cost.Name), cost.Escalation)[year].Value,
                null
            );
        }
    }
}
