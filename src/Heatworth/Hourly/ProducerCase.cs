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

/// <summary>A source in one year, as the key from which the dispatch's producer is made. A use that it does not serve is null.</summary>
internal sealed record ProducerCase(Scaled Capacity, ServiceCase? Heating, ServiceCase? HotWater, ServiceCase? Store, ValueList<Tap> Taps)
{
    public ByUse Intake => new(Heating?.Intake, HotWater?.Intake, Store?.Intake);

    public bool TreatsUsesAlike => Heating is not null && Heating == HotWater && Heating == Store;

    public IEnumerable<Scaled> Costs => new[] { Heating, HotWater, Store }.SelectMany(service => service?.Cost.AsEnumerable() ?? []);

    public ProducerCase Repriced(Func<double, double> price)
    {
        ServiceCase? Of(ServiceCase? service) =>
            service is null ? null : service with { Cost = DispatchCase.Repriced(service.Cost, price) };
        return this with { Heating = Of(Heating), HotWater = Of(HotWater), Store = Of(Store) };
    }

    /// <param name="nettingMeters">The case's meters that the dispatch knows, which come first.</param>
    public Producer Producer(int steps, int nettingMeters)
    {
        Service? Of(ServiceCase? service)
        {
            double[]? Metered(int meter) =>
                Taps.Where(tap => tap.Meter == meter).ToArray() is [_, ..] taps
                    ? Shapes.SharedSum(steps, taps.Select(tap => new Scaled(tap.PerHeat, tap.FollowsIntake ? service.Intake : null)))
                    : null;
            return service is null
                ? null
                : new(
                    Shapes.Sum(steps, service.Cost),
                    service.Allowed,
                    nettingMeters == 0 ? null : [.. Enumerable.Range(0, nettingMeters).Select(Metered)]
                );
        }

        var heating = Of(Heating);
        return new(
            Shapes.SharedSum(steps, Capacity),
            heating,
            HotWater == Heating ? heating : Of(HotWater),
            Store == Heating ? heating : Of(Store)
        );
    }
}
