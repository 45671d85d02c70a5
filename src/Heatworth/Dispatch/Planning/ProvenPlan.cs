namespace Heatworth.Dispatch.Planning;

/// <summary>
/// The cheapest plan of a whole year, with a lower bound that proves how near the optimum it is. Each lap is a backward pass,
/// which gives a bound, and a walk, which gives a plan. Laps go on, with more lines, until the two are close or the work is spent.
/// </summary>
internal sealed class ProvenPlan : IDisposable
{
    /// <summary>The gap that is sought, as a share of the running cost.</summary>
    public const double SoughtGap = 1e-4;

    /// <summary>No lap begins that would take the lines handled past this.</summary>
    private const long MostWork = 400_000_000;

    private const int MostLaps = 300;

    /// <summary>For all states of one step together.</summary>
    private const int MostLinesAtOnce = 1 << 17;

    private readonly DispatchProblem problem;
    private readonly Store? store;
    private readonly PlanningModel model;
    private readonly Planner planner;
    private readonly double unmetRank;

    /// <summary>By the bound that each has inherited.</summary>
    private readonly PriorityQueue<Lap, double> laps = new();

    private Schedule? best;
    private double bestRanked = double.PositiveInfinity;
    private double allowedGap;

    /// <summary>The lowest bound of those laps that nothing follows.</summary>
    private double settledBound = double.PositiveInfinity;

    private ProvenPlan(DispatchProblem problem, Store? store, CancellationToken cancellation)
    {
        (this.problem, this.store, unmetRank) = (problem, store, problem.UnmetRank());
        model = new(problem, store, cancellation);
        planner = new(model);
    }

    private bool CarriesOver => store?.CarriesOver ?? false;

    /// <summary>What the slack at the store's limits can take off a bound, unless heat is unmet.</summary>
    private double Rounding => 100 * model.Precision.Slack * model.Precision.Price;

    /// <param name="firstLines">The most lines of a cost to go in the first lap.</param>
    public static Schedule Find(DispatchProblem problem, Store? store, CancellationToken cancellation, int firstLines = 32)
    {
        using var search = new ProvenPlan(problem, store, cancellation);
        return search.Run(firstLines);
    }

    public void Dispose() => planner.Dispose();

    private Schedule Run(int firstLines)
    {
        laps.Enqueue(new(model.FreeEnd, firstLines, 0, 0), double.NegativeInfinity);
        for (var count = 0; laps.TryPeek(out var lap, out var bound) && !IsProvenBy(bound); count++)
        {
            if (count == MostLaps || planner.Backward.Work + lap.Work > MostWork)
            {
                break;
            }

            Run(laps.Dequeue(), bound);
        }

        if (best is null)
        {
            Try(UnitPlan.AllOff(problem));
        }

        var lowest = laps.TryPeek(out _, out var open) ? Math.Min(open, settledBound) : settledBound;
        best!.Gap = bestRanked - lowest > Rounding ? bestRanked - lowest : 0;
        return best;
    }

    private void Run(Lap lap, double inherited)
    {
        var (pass, workBefore) = (planner.Backward, planner.Backward.Work);
        pass.MostLines = lap.MostLines;
        planner.LookAhead(0, problem.Steps - 1, lap.End);
        var (year, isExact) = (pass[0].Lines.ToArray(), pass.WasExact);
        var (least, start) = CarriesOver ? YearEnds.CheapestStart(year, lap.End, model.Precision.Touch) : (YearEnds.CostAt(year, 0), 0);
        var bound = Math.Max(inherited, (least + pass.Offset) * problem.StepHours);
        if (IsProvenBy(bound))
        {
            settledBound = Math.Min(settledBound, bound);
            return;
        }

        var end = WalkFrom(start);
        if (CarriesOver && !IsProvenBy(bound) && end is { } level && double.IsFinite(YearEnds.CostAt(year, level)))
        {
            WalkFrom(level);
        }

        var refines = !isExact && (lap.Depth > 0 || !CarriesOver) && 4 * lap.MostLines * model.States.Count <= MostLinesAtOnce;
        if (IsProvenBy(bound) || !(refines || CarriesOver))
        {
            settledBound = Math.Min(settledBound, bound);
            return;
        }

        // A year that ends where it started needs more lines, unless it has all: then its bound gains from a jump at that level.
        var isClosed = Math.Abs(start - end ?? 0) <= 4 * model.Precision.Slack;
        var cut = lap.Depth == 0 || (refines && isClosed) ? null : (start + end) / 2;
        var growth = refines ? 4 : 1;
        foreach (var next in CarriesOver ? YearEnds.After(year, lap.End, cut) : [lap.End])
        {
            laps.Enqueue(new(next, growth * lap.MostLines, lap.Depth + 1, growth * (pass.Work - workBefore)), bound);
        }
    }

    private bool IsProvenBy(double bound) => bound >= bestRanked - allowedGap;

    /// <returns>The level at which it ends; null after a dead end.</returns>
    private double? WalkFrom(double level)
    {
        var walk = new ForwardPass(model, level);
        if (!planner.Walk(walk, problem.Steps - 1))
        {
            return null;
        }

        Try(walk.Plan);
        return walk.Level;
    }

    /// <summary>With its units fixed, a plan's best flows are a sweep away.</summary>
    private void Try(UnitPlan plan)
    {
        using var year = PreparedYear.Of(problem, store, plan);
        var tried = year?.Cheapest(store?.Size ?? 0);
        if (tried?.RankedCost(unmetRank) is { } ranked && ranked < bestRanked)
        {
            (best, tried, bestRanked) = (tried, best, ranked);
            allowedGap = (SoughtGap * Math.Abs(best.Cost())) + Rounding;
        }

        tried?.Dispose();
    }

    /// <param name="End">The cost to go after the year. With carry-over, the lap stands for the levels that this has lines for.</param>
    /// <param name="Work">What it is expected to take.</param>
    private sealed record Lap(Line[] End, int MostLines, int Depth, long Work);
}
