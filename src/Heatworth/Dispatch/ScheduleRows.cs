namespace Heatworth.Dispatch;

/// <summary>
/// Which row of a schedule holds what: each producer's heat by use, or in one row if the uses are alike; then unmet heat;
/// then what each producer dumps, if any can.
/// </summary>
internal sealed class ScheduleRows
{
    private const int Uses = 3;

    public ScheduleRows(DispatchProblem problem, Store? store)
    {
        static bool Always(double[]? mask) => mask is null || !mask.Contains(0);
        var hasHotWater = problem.HotWater is not null;
        IsPlain =
            Always(store?.ServesHeating)
            && (!hasHotWater || Always(store?.ServesHotWater))
            && problem.Producers.All(producer =>
                (!hasHotWater || Service.AreAlike(producer.Heating, producer.HotWater))
                && (store is null || Service.AreAlike(producer.Heating, producer.Store))
            );
        HasCoolers = problem.Producers.Any(producer => producer.Cooler is not null);
        IsMeritOrder = IsPlain && !HasCoolers && problem.Producers.All(HasOneCost);
        Unmet = problem.Producers.Count * (IsPlain ? 1 : Uses);
        Count = Unmet + 1 + (HasCoolers ? problem.Producers.Count : 0);
    }

    /// <summary>Every producer serves each use that there is as it serves the heating.</summary>
    public bool IsPlain { get; }

    /// <summary>Each producer's heat has one cost in a step, whatever the others do.</summary>
    public bool IsMeritOrder { get; }

    public bool HasCoolers { get; }

    public int Unmet { get; }

    public int Count { get; }

    public int Of(int producer, HeatUse use) => IsPlain ? producer : (producer * Uses) + (int)use;

    public int Dumped(int producer) => Unmet + 1 + producer;

    private static bool HasOneCost(Producer producer) =>
        (producer.Heating?.Metered ?? []).Concat(producer.Commitment?.IdleMetered ?? []).All(taken => taken is null)
        && (producer.Commitment is null || producer.Heating is { Allowed: null });
}
