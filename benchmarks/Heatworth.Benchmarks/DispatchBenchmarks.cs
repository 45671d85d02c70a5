using BenchmarkDotNet.Attributes;
using Heatworth.Dispatch;
using Heatworth.Studies.Model;
using Heatworth.Tests.Dispatch;

namespace Heatworth.Benchmarks;

/// <summary>A year of three sources and a store, beside a general LP solver.</summary>
[MemoryDiagnoser]
public class DispatchBenchmarks
{
    private static readonly DispatchProblem Hours = SyntheticNetwork.Year();
    private static readonly DispatchProblem QuarterHours = SyntheticNetwork.Year(4 * 8784, 0.25);
    private static readonly Store Tank = SyntheticNetwork.Tank;
    private static readonly StoreDispatch Prepared = new(Hours, Tank);

    private readonly Store seasonal = Tank with { Size = 3e8, StandingLoss = 1e-5 };
    private readonly Store daily = Tank;
    private int sizes;

    [Benchmark]
    public double LpSolver() => LinearProgramme.Solve(Hours, daily, "CLP").Cost;

    [Benchmark]
    public double NewPrices() => CostOf(Dispatcher.Cheapest(Hours, daily));

    [Benchmark]
    public double NewSize() => CostOf(Prepared.Run(daily.Size + (10 * (sizes++ % 2000))));

    [Benchmark]
    public double SeasonalStore() => CostOf(Dispatcher.Cheapest(Hours, seasonal));

    [Benchmark]
    public double SeasonalStoreInQuarterHours() => CostOf(Dispatcher.Cheapest(QuarterHours, seasonal));

    [Benchmark]
    public double SeasonalStoreCarriedOver() => CostOf(Dispatcher.Cheapest(Hours, seasonal with { CarriesOver = true }));

    internal static double CostOf(Schedule schedule)
    {
        using (schedule)
        {
            return schedule.Cost();
        }
    }
}
