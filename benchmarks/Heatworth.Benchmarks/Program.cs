using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Heatworth.Benchmarks;
using Heatworth.Tests.Dispatch;
using Perfolizer.Horology;

switch (args)
{
    case ["web"]:
        await WebEdits.Run();
        return;
    case ["packages"]:
        WholeStudies.Packages();
        return;
    case ["house"]:
        WholeStudies.HouseEdits();
        return;
    case ["reports"]:
        WholeStudies.SignedReports();
        return;
    case ["battery"]:
        var (without, after, joint) = SyntheticHouse.BillsWithBattery();
        Console.WriteLine($"No battery: {without:F0}. After the heat's dispatch: {after:F0}. One joint optimum: {joint:F0}.");
        return;
}

// In this process and briefly: a run takes seconds, and needs no second build.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(100))
    .WithWarmupCount(4)
    .WithIterationCount(7);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
