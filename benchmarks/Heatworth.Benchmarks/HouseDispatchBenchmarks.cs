using BenchmarkDotNet.Attributes;
using Heatworth.Dispatch;
using Heatworth.Tests.Dispatch;
using static Heatworth.Benchmarks.DispatchBenchmarks;

namespace Heatworth.Benchmarks;

/// <summary>A year of a heat pump and a boiler with two temperatures, a netting meter and a store, beside a general LP solver.</summary>
[MemoryDiagnoser]
public class HouseDispatchBenchmarks
{
    private static readonly StoreDispatch Prepared = new(SyntheticHouse.Year(), SyntheticHouse.Buffer);

    private readonly DispatchProblem house = SyntheticHouse.Year();
    private int sizes;

    [Benchmark]
    public double LpSolver() => LinearProgramme.Solve(house, SyntheticHouse.Buffer, "CLP").Cost;

    [Benchmark]
    public double NewPrices() => CostOf(Dispatcher.Cheapest(house, SyntheticHouse.Buffer));

    [Benchmark]
    public double NewSize() => CostOf(Prepared.Run(12 + (0.001 * (sizes++ % 2000))));

    [Benchmark]
    public double CheapestBattery() => Battery.Cheapest(house.Meters[0], 1, 10, 5, 0.9).Level[^1];
}
