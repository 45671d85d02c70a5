namespace Heatworth.Dispatch;

/// <summary>What each producer gives in each step, in kW. Dispose of it to let the next dispatch reuse its memory.</summary>
internal sealed class Schedule : IDisposable
{
    private readonly DispatchProblem problem;
    private readonly Store? store;
    private readonly ScheduleRows rows;
    private readonly Pooled<double> cells;
    private bool hasTotals;
    private bool disposed;

    public Schedule(DispatchProblem problem, Store? store, ScheduleRows rows)
    {
        (this.problem, this.store, this.rows) = (problem, store, rows);
        cells = new((rows.Count + (rows.IsPlain ? 0 : problem.Producers.Count)) * problem.Steps);
    }

    /// <summary>A row of steps for each of <see cref="ScheduleRows"/>, for the dispatch to fill.</summary>
    public Span<double> Cells
    {
        get
        {
            hasTotals = false;
            return Rows(0, rows.Count);
        }
    }

    /// <summary>Every producer served each use as it serves the heating, so its total tells all.</summary>
    public bool IsPlain => rows.IsPlain;

    /// <summary>The store's level in kWh before the first step.</summary>
    public double StartLevel { get; set; }

    /// <summary>Null if no producer has a commitment.</summary>
    public UnitPlan? Plan { get; init; }

    /// <summary>The most by which <see cref="Cost"/> can exceed the optimum; null for a dispatch that does not seek it.</summary>
    public double? Gap { get; set; } = 0;

    public ReadOnlySpan<double> Unmet => Rows(rows.Unmet);

    public double UnmetEnergy => Vectors.Sum(Unmet) * problem.StepHours;

    /// <summary>For all uses, without what is dumped.</summary>
    public ReadOnlySpan<double> Output(int producer)
    {
        if (!IsPlain && !hasTotals)
        {
            AddUpUses();
        }

        return Rows(IsPlain ? producer : rows.Count + producer);
    }

    public ReadOnlySpan<double> Output(int producer, HeatUse use) => IsPlain ? ShareOf(producer, use) : Rows(rows.Of(producer, use));

    public ReadOnlySpan<double> Dumped(int producer) => rows.HasCoolers ? Rows(rows.Dumped(producer)) : new double[problem.Steps];

    public double Energy(int producer) => Vectors.Sum(Output(producer)) * problem.StepHours;

    /// <summary>In each step; empty for a producer without a commitment.</summary>
    public ReadOnlySpan<double> UnitsOn(int producer) => Plan?.UnitsOn[producer];

    /// <summary>Of all its units; 0 for a producer without a commitment.</summary>
    public int Starts(int producer) => Plan?.Starts(producer) ?? 0;

    /// <summary>The running cost of all steps: with starts, each meter's whole bill, and unmet heat where it has a price.</summary>
    public double Cost()
    {
        var hourly = Terms(service => service.Cost, rules => rules.IdleCost).Sum(term => Vectors.Dot(term.Amounts.Span, term.Rates));
        for (var meter = 0; meter < problem.Meters.Count; meter++)
        {
            using var taken = new Pooled<double>(problem.Steps);
            Metered(meter, taken.Span);
            hourly += problem.Meters[meter].Bill(taken.Span);
        }

        var starts = problem.Producers.Select((producer, index) => Starts(index) * (producer.Commitment?.StartCost ?? 0)).Sum();
        return (UnmetEnergy * (problem.UnmetPrice ?? 0)) + (hourly * problem.StepHours) + starts;
    }

    /// <summary>What the dispatch minimises: the cost, with unmet heat at its rank where it has no price.</summary>
    public double RankedCost(double unmetRank) => Cost() + (problem.UnmetPrice is null ? UnmetEnergy * unmetRank : 0);

    /// <summary>Writes the net kW taken at a meter in each step, with its other load.</summary>
    public void Metered(int meter, Span<double> taken)
    {
        problem.Meters[meter].Other.CopyTo(taken);
        foreach (var (amounts, rates) in Terms(service => service.Metered?[meter], rules => rules.IdleMetered?[meter]))
        {
            Vectors.AddProducts(taken, amounts.Span, rates);
        }
    }

    /// <summary>The net flow into the store in kW, negative out of it.</summary>
    public double[] StoreFlow()
    {
        var flow = new double[problem.Steps];
        if (store is not null)
        {
            Vectors.AddScaled(flow, problem.Demand(), -1);
            for (var row = 0; row <= rows.Unmet; row++)
            {
                Vectors.AddScaled(flow, Rows(row), 1);
            }
        }

        return flow;
    }

    /// <summary>The store's level in kWh at the end of each step.</summary>
    public double[] StoreLevel()
    {
        var levels = StoreFlow();
        var (level, retention) = (StartLevel, store?.Retention(problem.StepHours) ?? 1);
        for (var t = 0; t < levels.Length; t++)
        {
            levels[t] = level = (level * retention) + (levels[t] * problem.StepHours);
        }

        return levels;
    }

    public void Dispose()
    {
        if (!disposed)
        {
            disposed = true;
            cells.Dispose();
        }
    }

    private Span<double> Rows(int first, int count = 1) => Memory(first, count).Span;

    private Memory<double> Memory(int first, int count = 1)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        return cells.Array.AsMemory(first * problem.Steps, count * problem.Steps);
    }

    private void AddUpUses()
    {
        Rows(rows.Count, problem.Producers.Count).Clear();
        for (var producer = 0; producer < problem.Producers.Count; producer++)
        {
            for (var use = HeatUse.Heating; use <= HeatUse.Store; use++)
            {
                Vectors.AddScaled(Rows(rows.Count + producer), Rows(rows.Of(producer, use)), 1);
            }
        }

        hasTotals = true;
    }

    /// <summary>Where the uses are alike, every producer serves them in the same proportions.</summary>
    private double[] ShareOf(int producer, HeatUse use)
    {
        var (shares, demand) = (StoreFlow(), problem.Demand());
        var wanted = use == HeatUse.Heating ? problem.Heating : problem.HotWater;
        ReadOnlySpan<double> output = Rows(producer),
            unmet = Unmet;
        for (var t = 0; t < shares.Length; t++)
        {
            var made = demand[t] - unmet[t] + shares[t];
            var stored = made > 0 ? Math.Clamp(shares[t] / made, 0, 1) : 0;
            shares[t] = output[t] * (use == HeatUse.Store ? stored : (1 - stored) * (demand[t] > 0 ? (wanted?[t] ?? 0) / demand[t] : 0));
        }

        return shares;
    }

    /// <summary>Each row of heat, and of units that are on, with its rate of some kind in each step.</summary>
    private IEnumerable<(ReadOnlyMemory<double> Amounts, double[] Rates)> Terms(
        Func<Service, double[]?> ofHeat,
        Func<Commitment, double[]?> ofUnits
    )
    {
        for (var index = 0; index < problem.Producers.Count; index++)
        {
            var producer = problem.Producers[index];
            for (var use = HeatUse.Heating; use <= (IsPlain ? HeatUse.Heating : HeatUse.Store); use++)
            {
                if (producer.For(use) is { } service && ofHeat(service) is { } rates)
                {
                    yield return (Memory(rows.Of(index, use)), rates);
                }
            }

            if (producer.Cooler is { } cooler && ofHeat(cooler) is { } dumping)
            {
                yield return (Memory(rows.Dumped(index)), dumping);
            }

            if (producer.Commitment is { } rules && ofUnits(rules) is { } idling)
            {
                yield return (Plan?.UnitsOn[index], idling);
            }
        }
    }
}
