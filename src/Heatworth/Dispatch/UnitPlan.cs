namespace Heatworth.Dispatch;

/// <summary>Which units run when.</summary>
/// <param name="UnitsOn">For each producer with a commitment, how many of its units are on in each step; null for the others.</param>
internal sealed record UnitPlan(double[]?[] UnitsOn)
{
    public static UnitPlan AllOff(DispatchProblem problem) =>
        new([.. problem.Producers.Select(producer => producer.Commitment is null ? null : new double[problem.Steps])]);

    public int Starts(int producer)
    {
        var (starts, before) = (0.0, 0.0);
        foreach (var on in UnitsOn[producer] ?? [])
        {
            (starts, before) = (starts + double.MaxNative(on - before, 0), on);
        }

        return (int)starts;
    }

    public void Read(int step, Span<int> unitsOn)
    {
        for (var producer = 0; producer < UnitsOn.Length; producer++)
        {
            unitsOn[producer] = (int)(UnitsOn[producer]?[step] ?? 0);
        }
    }

    public void Write(int step, ReadOnlySpan<int> unitsOn)
    {
        for (var producer = 0; producer < UnitsOn.Length; producer++)
        {
            UnitsOn[producer]?[step] = unitsOn[producer];
        }
    }
}
