using BenchmarkDotNet.Attributes;
using Heatworth.Dispatch;
using Heatworth.Tests.Dispatch;
using static Heatworth.Benchmarks.DispatchBenchmarks;
using static Heatworth.Tests.Dispatch.SyntheticPlant;

namespace Heatworth.Benchmarks;

/// <summary>A year of engines that start and stop, with a boiler and a tank, to a proven gap of 0.01%.</summary>
[MemoryDiagnoser]
public class PlantDispatchBenchmarks
{
    private static readonly Commitment Quick = Engine with { MinRunSteps = 1 };

    private readonly DispatchProblem one = Year([Engine]);
    private readonly DispatchProblem threeKinds = Year([Quick, Quick, Quick]);
    private readonly DispatchProblem sixEqual = Year([Quick with { Units = 6 }]);
    private readonly DispatchProblem fourEqual = Year([Engine with { Units = 4 }]);

    [Benchmark]
    public double OneEngine() => CostOf(Dispatcher.Cheapest(one, SyntheticPlant.Tank));

    [Benchmark]
    public double OneEngineSeeing36Hours() => CostOf(Dispatcher.Cheapest(one with { Foresight = 36 }, SyntheticPlant.Tank));

    [Benchmark]
    public double ThreeDifferentEngines() => CostOf(Dispatcher.Cheapest(threeKinds, TankFor(3)));

    [Benchmark]
    public double SixEqualEngines() => CostOf(Dispatcher.Cheapest(sixEqual, TankFor(6)));

    [Benchmark]
    public double FourEqualEnginesWithRunTimes() => CostOf(Dispatcher.Cheapest(fourEqual, TankFor(4)));

    private static Store TankFor(int engines) =>
        SyntheticPlant.Tank with { Size = engines * SyntheticPlant.Tank.Size, Capacity = engines * SyntheticPlant.Tank.Capacity };
}
