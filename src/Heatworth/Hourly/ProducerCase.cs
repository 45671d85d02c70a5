using Heatworth.Dispatch;
using Heatworth.Ledgers;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>What it takes a source to serve one use.</summary>
/// <param name="Cost">Of a kWh of net heat, without what passes a netting meter.</param>
/// <param name="Intake">How the energy taken for a kWh of heat varies by step.</param>
internal sealed record ServiceCase(ValueList<Scaled> Cost, double[]? Allowed, double[]? Intake);

/// <summary>What a kWh of a source's net heat takes at one of the case's meters; negative for what it gives.</summary>
internal readonly record struct Tap(int Meter, double PerHeat, bool FollowsIntake);

/// <summary>A source's units. A running one takes what its heat and the idle share of its unused capacity would at full load.</summary>
/// <param name="IntakeCost">Of the energy taken for a kWh of net heat at full load, without what passes a netting meter.</param>
internal sealed record UnitsCase(Commitment Rules, double IdleShare, ValueList<Scaled> IntakeCost)
{
    public UnitsCase Repriced(Func<double, double> price) =>
        new(Rules with { StartCost = price(Rules.StartCost) }, IdleShare, DispatchCase.Repriced(IntakeCost, price));
}

/// <summary>A source in one year, as the key from which the dispatch's producer is made. A use that it does not serve is null.</summary>
internal sealed record ProducerCase(Scaled Capacity, ServiceCase? Heating, ServiceCase? HotWater, ServiceCase? Store, ValueList<Tap> Taps)
{
    /// <summary>Making heat only to dump it; null if it cannot.</summary>
    public ServiceCase? Cooler { get; init; }

    public UnitsCase? Units { get; init; }

    public ByUse Intake => new(Heating?.Intake, HotWater?.Intake, Store?.Intake);

    public bool TreatsUsesAlike => Heating is not null && Heating == HotWater && Heating == Store;

    public IEnumerable<Scaled> Costs => new[] { Heating, HotWater, Store }.SelectMany(service => service?.Cost.AsEnumerable() ?? []);

    private double IdleShare => Units?.IdleShare ?? 0;

    public ProducerCase Repriced(Func<double, double> price)
    {
        ServiceCase? Of(ServiceCase? service) =>
            service is null ? null : service with { Cost = DispatchCase.Repriced(service.Cost, price) };
        return this with
        {
            Heating = Of(Heating),
            HotWater = Of(HotWater),
            Store = Of(Store),
            Cooler = Of(Cooler),
            Units = Units?.Repriced(price),
        };
    }

    /// <param name="nettingMeters">The case's meters that the dispatch knows, which come first.</param>
    public Producer Producer(int steps, int nettingMeters)
    {
        double[]?[]? Metered(Func<Tap, Scaled> taken)
        {
            double[]? At(int meter) =>
                Taps.Where(tap => tap.Meter == meter).ToArray() is [_, ..] taps ? Shapes.SharedSum(steps, taps.Select(taken)) : null;
            return nettingMeters == 0 ? null : [.. Enumerable.Range(0, nettingMeters).Select(At)];
        }

        Service? Of(ServiceCase? service)
        {
            Scaled Taken(Tap tap) => tap.FollowsIntake ? new(tap.PerHeat * (1 - IdleShare), service.Intake) : new(tap.PerHeat, null);
            return service is null ? null : new(Shapes.Sum(steps, service.Cost), service.Allowed, Metered(Taken));
        }

        Commitment Idling(UnitsCase units)
        {
            var idle = Capacity.Times(IdleShare / units.Rules.Units);
            return units.Rules with
            {
                IdleCost = Shapes.Sum(steps, units.IntakeCost.Select(term => idle.Times(term.Factor, term.Shape))),
                IdleMetered = Metered(tap => idle.Times(tap.FollowsIntake ? tap.PerHeat : 0)),
            };
        }

        var heating = Of(Heating);
        return new(
            Shapes.SharedSum(steps, Capacity),
            heating,
            HotWater == Heating ? heating : Of(HotWater),
            Store == Heating ? heating : Of(Store)
        )
        {
            Cooler = Of(Cooler),
            Commitment = Units is { IdleShare: not 0 } ? Idling(Units) : Units?.Rules,
        };
    }
}
