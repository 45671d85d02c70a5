namespace Heatworth.Dispatch;

/// <summary>A year's loads in kW for each step, and the producers that may meet them.</summary>
/// <param name="UnmetPrice">What a kWh left unmet costs. Without it, as little as possible is left unmet.</param>
internal sealed record DispatchProblem(double[] Heating, double StepHours, IReadOnlyList<Producer> Producers, double? UnmetPrice = null)
{
    /// <summary>
    /// Unpriced unmet heat counts as this many times the dearest heat. The factor is finite so that a leaky store is not
    /// heated all summer for the billionth of a kWh that would be left in winter.
    /// </summary>
    private const double LastResort = 1e6;

    public double[]? HotWater { get; init; }

    public IReadOnlyList<NetMeter> Meters { get; init; } = [];

    /// <summary>How many steps are known when the year is planned anew each noon; null if the whole year is known.</summary>
    public int? Foresight { get; init; }

    /// <summary>One sweep cannot find its dispatch.</summary>
    public bool NeedsPlanning => Foresight is not null || Producers.Any(producer => producer.Commitment is not null);

    public int Steps => Heating.Length;

    /// <summary>Heating and hot water together.</summary>
    public double[] Demand()
    {
        if (HotWater is null)
        {
            return Heating;
        }

        double[] demand = [.. Heating];
        Vectors.AddScaled(demand, HotWater, 1);
        return demand;
    }

    /// <summary>The price at which unmet heat takes its place among the producers.</summary>
    public double UnmetRank() => UnmetPrice ?? (DearestHeat() is > 0 and var dearest ? dearest * LastResort : 1);

    /// <summary>No kWh of heat costs or earns more than this.</summary>
    public double DearestHeat() => Producers.Select(DearestHeat).DefaultIfEmpty().Max();

    private double DearestHeat(Producer producer)
    {
        Service?[] services = [producer.Heating, producer.HotWater, producer.Store, producer.Cooler];
        var dearest = services
            .OfType<Service>()
            .Distinct()
            .Select(service => Dearest(service.Cost, service.Metered))
            .DefaultIfEmpty()
            .Max();
        if (producer.Commitment is { } rules && Vectors.LargestMagnitude(producer.Capacity) is > 0 and var capacity)
        {
            dearest += ((rules.StartCost / StepHours) + Dearest(rules.IdleCost, rules.IdleMetered)) * rules.Units / capacity;
        }

        return dearest;
    }

    private double Dearest(double[]? cost, IReadOnlyList<double[]?>? metered) =>
        Vectors.LargestMagnitude(cost)
        + Meters.Zip(metered ?? [], (meter, taken) => Vectors.LargestMagnitude(taken) * meter.LargestPrice()).Sum();
}
