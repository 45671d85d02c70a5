using System.Runtime.CompilerServices;
using Heatworth.Dispatch;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>What a year's dispatch came to.</summary>
/// <param name="Readings">For each plant and each of its meters, the sum of its kWh times that shape.</param>
internal sealed record YearTotals(double[][] Readings, double Unmet);

/// <summary>All that one year's dispatch depends on. Equal cases are dispatched once, in one study or in many.</summary>
internal sealed record DispatchCase(
    double[] Load,
    double StepHours,
    ValueList<Plant> Plants,
    bool IsInOrder,
    double? UnmetPrice,
    Store? Store
)
{
    /// <summary>Unmet heat below this share of the demand is rounding.</summary>
    public const double Rounding = 1e-11;

    /// <summary>More bytes of prepared dispatches than this would push each other out of the memo before the next size came.</summary>
    private const long MostPrepared = 40 << 20;

    private long PreparedBytes => Load.Length * (112L + (32 * Plants.Count));

    /// <summary>Only the ratios of costs decide a dispatch. Rounding them to 12 digits lets years whose prices all grow alike be equal.</summary>
    public DispatchCase WithRelativeCosts()
    {
        var largest = Plants
            .SelectMany(plant => plant.Cost)
            .Aggregate(UnmetPrice ?? 0, (most, term) => Math.Max(most, Math.Abs(term.Factor)));
        double Relative(double cost) =>
            BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(cost / largest) + (1L << 11)) & (-1L << 12));
        return largest == 0
            ? this
            : this with
            {
                Plants = new(
                    Plants.Select(plant =>
                        plant with
                        {
                            Cost = new(plant.Cost.Select(term => term with { Factor = Relative(term.Factor) })),
                        }
                    )
                ),
                UnmetPrice = UnmetPrice is { } price ? Relative(price) : null,
            };
    }

    /// <param name="dispatches">How many the variant needs for all its years.</param>
    public YearTotals Totals(int dispatches) => Memo.Shared.Get(this, () => Dispatched(dispatches), _ => 0);

    public Schedule Run() => IsInOrder && Store is null ? Dispatcher.InOrder(Problem()) : Dispatcher.Cheapest(Problem(), Store);

    private DispatchProblem Problem() => new(Load, StepHours, [.. Plants.Select(plant => plant.Supply(Load.Length))], UnmetPrice);

    private YearTotals Dispatched(int dispatches)
    {
        using var schedule =
            Store is { } store && PreparedBytes * dispatches <= MostPrepared && Prepared(store) is { } dispatch
                ? dispatch.Run(store.Size)
                : Run();
        double Read(int plant, double[]? shape) =>
            shape is null ? schedule.Energy(plant) : Vectors.Dot(schedule.Output(plant), shape) * StepHours;
        var unmet = schedule.UnmetEnergy;
        return new(
            [.. Plants.Select((plant, i) => plant.Meters.Select(shape => Read(i, shape)).ToArray())],
            unmet > Rounding * Shapes.ExtentOf(Load).Sum * StepHours ? unmet : 0
        );
    }

    /// <summary>The part of the dispatch that all sizes of the store share. It is large, so it is kept only once a second size comes.</summary>
    private StoreDispatch? Prepared(Store store)
    {
        var anySize = this with { Store = store with { Size = 0 } };
        var sizes = Memo.Shared.Get(new SizesKey(anySize), () => new StrongBox<int>(), _ => 0);
        return Interlocked.Increment(ref sizes.Value) == 1
            ? null
            : Memo.Shared.Get(
                new PreparedKey(anySize),
                () => new StoreDispatch(Problem(), store),
                _ => PreparedBytes
            );
    }

    private sealed record SizesKey(DispatchCase Case);

    private sealed record PreparedKey(DispatchCase Case);
}
