using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heatworth.Dispatch;

/// <summary>What a producer with one cost for all uses can give in each step, in kW, and what a kWh then costs.</summary>
internal sealed record Merit(double[] Capacity, double[] Cost);

/// <summary>The plain case: the cheapest producer first; of two that cost the same, the one listed first.</summary>
internal sealed class MeritOrder : IDisposable
{
    private readonly Pooled<double> unmetCost;

    public MeritOrder(DispatchProblem problem)
    {
        Demand = problem.Demand();
        unmetCost = new(problem.Steps);
        unmetCost.Span.Fill(problem.UnmetRank());
        Merits = [.. problem.Producers.Select(MeritOf), new(Demand, unmetCost.Array)];
    }

    public double[] Demand { get; }

    /// <summary>The producers, and then unmet heat as one that is as large as the demand.</summary>
    public Merit[] Merits { get; }

    /// <summary>Fills a row of cells for each merit. Each gets what those before it leave, so nothing has to be sorted.</summary>
    public void Meet(ReadOnlySpan<double> load, Span<double> cells)
    {
        for (var row = 0; row < Merits.Length; row++)
        {
            var left = cells.Slice(row * load.Length, load.Length);
            load.CopyTo(left);
            for (var rival = 0; rival < Merits.Length; rival++)
            {
                if (rival != row)
                {
                    SubtractWhereCheaper(left, Merits[rival], Merits[row].Cost, winsTies: rival < row);
                }
            }

            Vectors.Clamp(left, Merits[row].Capacity);
        }
    }

    /// <summary>
    /// In each step the producers make at least the demand less the store's capacity, and at most the demand plus it.
    /// The merit order between the two is that step's offers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public YearOfOffers Offers(double capacity, double retention)
    {
        var steps = Demand.Length;
        var year = new YearOfOffers(steps, Merits.Length, retention);
        using Pooled<double> least = new(steps),
            most = new(steps),
            spare = new(year.Floor.Length);
        var needs = year.Needs;
        for (var t = 0; t < steps; t++)
        {
            needs[t] = double.MinNative(Demand[t], capacity);
            (least.Array[t], most.Array[t]) = (Demand[t] - needs[t], Demand[t] + capacity);
        }

        Meet(least.Span, year.Floor);
        Meet(most.Span, spare.Span);
        Vectors.AddScaled(spare.Span, year.Floor, -1);
        var offers = year.Offers.Extend(spare.Span.Length - spare.Span.Count(0.0));
        year.Offers.Count = Collect(spare.Span, new(retention), offers);
        return year;
    }

    public void Dispose() => unmetCost.Dispose();

    public static Merit MeritOf(Producer producer)
    {
        if (producer.Heating is { Allowed: null } always)
        {
            return new(producer.Capacity, always.Cost);
        }

        var capacity = new double[producer.Capacity.Length];
        if (producer.Heating is { } service)
        {
            Vectors.AddProducts(capacity, producer.Capacity, service.Allowed);
        }

        return new(capacity, producer.Heating?.Cost ?? capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Collect(ReadOnlySpan<double> spare, SlopeScale scale, Span<Offer> offers)
    {
        var (merits, steps, found) = (Merits, Demand.Length, 0);
        for (var t = 0; t < steps; t++, scale.Advance())
        {
            // Backwards, since the later of two equal offers wins and that should be the producer listed first.
            for (var row = merits.Length - 1; row >= 0; row--)
            {
                var cell = (row * steps) + t;
                if (spare[cell] > 0)
                {
                    offers[found++] = new()
                    {
                        Slope = scale.Slope(merits[row].Cost[t]),
                        Power = spare[cell],
                        Step = t,
                        Cell = cell,
                    };
                }
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractWhereCheaper(Span<double> left, Merit rival, double[] cost, bool winsTies)
    {
        var t = 0;
        for (; t <= left.Length - Vector<double>.Count; t += Vector<double>.Count)
        {
            var (theirs, ours) = (new Vector<double>(rival.Cost, t), new Vector<double>(cost, t));
            var cheaper = winsTies ? Vector.LessThanOrEqual(theirs, ours) : Vector.LessThan(theirs, ours);
            var taken = Vector.ConditionalSelect(cheaper, new Vector<double>(rival.Capacity, t), Vector<double>.Zero);
            (new Vector<double>(left[t..]) - taken).CopyTo(left[t..]);
        }

        for (; t < left.Length; t++)
        {
            left[t] -= rival.Cost[t] < cost[t] || (winsTies && rival.Cost[t] == cost[t]) ? rival.Capacity[t] : 0;
        }
    }
}
