using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>
/// All that a store's dispatch needs and that its size does not change. In each step the sources make at least the demand
/// less the store's capacity, and at most the demand plus it; the merit order between the two is that step's offers.
/// </summary>
internal sealed class YearOfOffers : IDisposable
{
    private const double Negligible = 1e-150;

    private readonly Pooled<Offer> offers;
    private readonly Pooled<double> needs;
    private readonly Pooled<double> decay;
    private readonly int count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public YearOfOffers(DispatchProblem problem, double capacity, double retention)
    {
        Retention = retention;
        needs = new(problem.Steps);
        decay = new(problem.Steps);
        using Pooled<double> least = new(problem.Steps),
            most = new(problem.Steps);
        var (left, demands) = (1.0, problem.Demand());
        for (var t = 0; t < problem.Steps; t++)
        {
            var demand = demands[t];
            needs.Array[t] = double.MinNative(demand, capacity);
            (least.Array[t], most.Array[t]) = (demand - needs.Array[t], demand + capacity);
            decay.Array[t] = left;
            left = left < Negligible ? 0 : left * retention;
        }

        var unmetRank = problem.UnmetRank();
        Floor = MeritOrder.Cheapest(problem, least.Span, unmetRank);
        using var ceiling = MeritOrder.Cheapest(problem, most.Span, unmetRank);
        Vectors.AddScaled(ceiling.Cells, Floor.Cells, -1);
        offers = new(ceiling.Cells.Length - ceiling.Cells.Count(0.0));
        count = Collect(problem, ceiling.Cells, unmetRank);
    }

    public double Retention { get; }

    /// <summary>What the sources make whatever the store does.</summary>
    public Schedule Floor { get; }

    /// <summary>In order of their steps.</summary>
    public ReadOnlySpan<Offer> Offers => offers.Span[..count];

    /// <summary>The kW of each step's demand above the floor, which offers of that step or of earlier ones must meet.</summary>
    public ReadOnlySpan<double> Needs => needs.Span;

    /// <summary>The share of stored heat that is left after so many steps.</summary>
    public ReadOnlySpan<double> Decay => decay.Span;

    public void Dispose()
    {
        Floor.Dispose();
        offers.Dispose();
        needs.Dispose();
        decay.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Collect(DispatchProblem problem, ReadOnlySpan<double> spare, double unmetRank)
    {
        double[][] costs = [.. problem.Producers.Select(supply => supply.Heating!.Cost)];
        var (scale, steps, found) = (new SlopeScale(Retention), problem.Steps, 0);
        var all = offers.Span;
        for (var t = 0; t < steps; t++, scale.Advance())
        {
            // Backwards, since the later of two equal offers wins and that should be the source listed first.
            for (var source = costs.Length; source >= 0; source--)
            {
                var cell = (source * steps) + t;
                if (spare[cell] > 0)
                {
                    var cost = source < costs.Length ? costs[source][t] : unmetRank;
                    all[found++] = new()
                    {
                        Slope = scale.Slope(cost),
                        Power = spare[cell],
                        Step = t,
                        Cell = cell,
                    };
                }
            }
        }

        return found;
    }
}
