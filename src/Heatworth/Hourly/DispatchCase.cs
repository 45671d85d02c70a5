using System.Runtime.CompilerServices;
using Heatworth.Dispatch;
using Heatworth.Problems;
using Heatworth.Series;
using Heatworth.Steps;

namespace Heatworth.Hourly;

/// <summary>All that one year's dispatch depends on. Equal cases are dispatched once, in one study or in many.</summary>
/// <param name="Heating">In kW, with a network's losses.</param>
/// <param name="Probes">What is to be read off it.</param>
internal sealed record DispatchCase(
    double[] Heating,
    double[]? HotWater,
    double StepHours,
    ValueList<ProducerCase> Producers,
    ValueList<Probe> Probes
)
{
    /// <summary>Unmet heat below this share of the demand is rounding.</summary>
    public const double Rounding = 1e-11;

    /// <summary>More bytes of prepared dispatches than this would push each other out of the memo before the next size came.</summary>
    private const long MostPrepared = 40 << 20;

    /// <summary>Those that are followed step by step; the netting ones first.</summary>
    public ValueList<MeterCase> Meters { get; init; } = new([]);

    public bool IsInOrder { get; init; }

    public double? UnmetPrice { get; init; }

    public Store? Store { get; init; }

    /// <summary>In steps; null if the whole year is known.</summary>
    public int? Foresight { get; init; }

    /// <summary>Another case, whose units' plan this one is to keep if it can.</summary>
    public DispatchCase? Held { get; init; }

    public bool NeedsPlanning => Foresight is not null || Producers.Any(producer => producer.Units is not null);

    /// <summary>The cost that <see cref="WithRelativeCosts"/> makes 1.</summary>
    public double LargestCost
    {
        get
        {
            var costs = Producers.SelectMany(producer => producer.Costs).Concat(Meters.SelectMany(meter => meter.Buy.Concat(meter.Export)));
            return costs.Aggregate(UnmetPrice ?? 0, (most, term) => Math.Max(most, Math.Abs(term.Factor))) is > 0 and var largest
                ? largest
                : 1;
        }
    }

    public int Steps => Heating.Length;

    public double[] Load => HotWater is null ? Heating : Shapes.SharedSum(Steps, new(1, Heating), new(1, HotWater));

    private long PreparedBytes => Steps * (112L + (32 * Producers.Count));

    /// <summary>To 12 digits, so that amounts that grow alike stay equal.</summary>
    public static double Rounded(double amount) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(amount) + (1L << 11)) & (-1L << 12));

    public static ValueList<Scaled> Repriced(ValueList<Scaled> terms, Func<double, double> price) =>
        new(terms.Select(term => term with { Factor = price(term.Factor) }));

    /// <summary>Only the ratios of costs decide a dispatch, so years whose prices all grow alike become equal.</summary>
    public DispatchCase WithRelativeCosts()
    {
        var largest = LargestCost;
        double Relative(double cost) => Rounded(cost / largest);
        return this with
        {
            Producers = new(Producers.Select(producer => producer.Repriced(Relative))),
            Meters = new(Meters.Select(meter => meter.Repriced(Relative))),
            UnmetPrice = UnmetPrice is { } price ? Relative(price) : null,
        };
    }

    /// <summary>The same case with the other's plan held, if both have the same units and know the whole year.</summary>
    public DispatchCase Holding(DispatchCase other)
    {
        static (int, int)? Kind(ProducerCase producer) => producer.Units is { Rules: var rules } ? (rules.Units, rules.MinRunSteps) : null;
        var fits = Steps == other.Steps && Producers.Select(Kind).SequenceEqual(other.Producers.Select(Kind));
        return NeedsPlanning && fits && (Foresight ?? other.Foresight) is null && this != other ? this with { Held = other } : this;
    }

    /// <summary>The reading of each probe.</summary>
    /// <param name="dispatches">How many the variant needs for all its years.</param>
    public double[] Totals(int dispatches, CancellationToken cancellation) => Memo.Shared.Get(this, () => Read(dispatches, cancellation));

    public DispatchedYear Run(CancellationToken cancellation = default)
    {
        var problem = Problem();
        if (IsInOrder || !NeedsPlanning || Foresight is not null)
        {
            return new(this, IsInOrder ? Dispatcher.InOrder(problem) : Dispatcher.Cheapest(problem, Store, cancellation));
        }

        if (Held is not null && Dispatcher.WithPlan(problem, Store, Held.Plan(Held.Problem, cancellation).Plan) is { } held)
        {
            return new(this, held);
        }

        var (plan, gap) = Plan(() => problem, cancellation);
        var schedule = Dispatcher.WithPlan(problem, Store, plan)!;
        schedule.Gap = gap;
        return new(this, schedule);
    }

    /// <summary>Finding it is nearly all the work, so it is remembered for the year's charts and for cases that hold it.</summary>
    private Proven Plan(Func<DispatchProblem> problem, CancellationToken cancellation)
    {
        Proven Find()
        {
            using var schedule = Dispatcher.Cheapest(problem(), Store, cancellation);
            return new(schedule.Plan!, schedule.Gap);
        }

        return Memo.Shared.Get(
            new PlanKey(this),
            Find,
            _ => sizeof(double) * (long)Steps * Producers.Count(each => each.Units is not null)
        );
    }

    private DispatchProblem Problem()
    {
        var isOneUse = Producers.All(producer => producer.TreatsUsesAlike)
            && Store is null or { ServesHeating: null, ServesHotWater: null };
        NetMeter[] meters = [.. Meters.Where(meter => meter.Nets && !IsInOrder).Select(meter => meter.ForDispatch(Steps))];
        return new(
            isOneUse ? Load : Heating,
            StepHours,
            [.. Producers.Select(producer => producer.Producer(Steps, meters.Length))],
            UnmetPrice
        )
        {
            HotWater = isOneUse ? null : HotWater,
            Meters = meters,
            Foresight = Foresight,
        };
    }

    private double[] Read(int dispatches, CancellationToken cancellation)
    {
        using var year =
            Store is { } store && !NeedsPlanning && PreparedBytes * dispatches <= MostPrepared && Prepared(store) is { } dispatch
                ? new(this, dispatch.Run(store.Size, cancellation))
                : Run(cancellation);
        var readings = new double[Probes.Count];
        for (var i = 0; i < readings.Length; i++)
        {
            readings[i] = Probes[i].Read(year);
        }

        return readings;
    }

    /// <summary>The part of the dispatch that all sizes of the store share. It is large, so it is kept once a second size comes.</summary>
    private StoreDispatch? Prepared(Store store)
    {
        var anySize = this with { Store = store with { Size = 0 } };
        var sizes = Memo.Shared.Get(new SizesKey(anySize), () => new StrongBox<int>(), _ => 0);
        return Interlocked.Increment(ref sizes.Value) == 1
            ? null
            : Memo.Shared.Get(new PreparedKey(anySize), () => new StoreDispatch(Problem(), store), made => made.Bytes);
    }

    private sealed record PlanKey(DispatchCase Case);

    private sealed record Proven(UnitPlan Plan, double? Gap);

    private sealed record SizesKey(DispatchCase Case);

    private sealed record PreparedKey(DispatchCase Case);
}
