namespace Heatworth.Dispatch;

internal enum HeatUse
{
    Heating,
    HotWater,
    Store,
}

/// <summary>Making a kWh of net heat for one use, in each step.</summary>
/// <param name="Cost">All that does not pass a netting meter.</param>
/// <param name="Allowed">1 in the steps where it may serve the use and 0 in the others; null if it always may.</param>
/// <param name="Metered">For each of the problem's meters, the kWh taken there, negative if given; null for none.</param>
internal sealed record Service(double[] Cost, double[]? Allowed = null, IReadOnlyList<double[]?>? Metered = null)
{
    public bool IsAllowed(int step) => Allowed is null || Allowed[step] != 0;

    /// <summary>Whether two services hold the same numbers, in the same arrays or not.</summary>
    public static bool AreAlike(Service? one, Service? other) =>
        one is null || other is null
            ? one == other
            : AreAlike(one.Cost, other.Cost)
                && AreAlike(one.Allowed, other.Allowed)
                && one.Metered?.Count == other.Metered?.Count
                && (one.Metered ?? []).Zip(other.Metered ?? [], AreAlike).All(alike => alike);

    private static bool AreAlike(double[]? one, double[]? other) => one == other || one.AsSpan().SequenceEqual(other);
}

/// <summary>A source of heat. Its uses share its capacity, in kW for each step. It does not serve one whose service is null.</summary>
internal sealed record Producer(double[] Capacity, Service? Heating, Service? HotWater, Service? Store)
{
    /// <summary>One that serves every use at one cost.</summary>
    public Producer(double[] capacity, double[] cost)
        : this(capacity, new Service(cost)) { }

    private Producer(double[] capacity, Service service)
        : this(capacity, service, service, service) { }

    /// <summary>Null if it may give anything up to its capacity in any step.</summary>
    public Commitment? Commitment { get; init; }

    /// <summary>Making heat only to dump it; null if it cannot.</summary>
    public Service? Cooler { get; init; }

    public Service? For(HeatUse use) =>
        use switch
        {
            HeatUse.Heating => Heating,
            HeatUse.HotWater => HotWater,
            _ => Store,
        };
}
