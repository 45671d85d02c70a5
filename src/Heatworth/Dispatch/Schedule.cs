namespace Heatworth.Dispatch;

/// <summary>What each source gives in each step, in kW. Dispose of it to let the next dispatch reuse its memory.</summary>
internal sealed class Schedule(DispatchProblem problem, Store? store = null) : IDisposable
{
    private readonly Pooled<double> cells = new((problem.Producers.Count + 1) * problem.Steps);
    private bool disposed;

    /// <summary>A row of steps for each source, and a last one for unmet heat.</summary>
    public Span<double> Cells
    {
        get
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            return cells.Span;
        }
    }

    public Span<double> Unmet => Output(problem.Producers.Count);

    public double UnmetEnergy => Vectors.Sum(Unmet) * problem.StepHours;

    public Span<double> Output(int source) => Cells.Slice(source * problem.Steps, problem.Steps);

    /// <summary>Every producer's services were one, so its total tells all.</summary>
    public bool IsPlain => problem.Producers.All(producer => producer.Heating == producer.HotWater && producer.Heating == producer.Store);

    /// <summary>The store's level in kWh before the first step.</summary>
    public double StartLevel { get; init; }

    /// <summary>Heat that is not told apart counts as heating.</summary>
    public ReadOnlySpan<double> Output(int source, HeatUse use) => use == HeatUse.Heating ? Output(source) : new double[problem.Steps];

    public double Energy(int source) => Vectors.Sum(Output(source)) * problem.StepHours;

    /// <summary>The running cost of all steps, with unmet heat where it has a price.</summary>
    public double Cost() =>
        (UnmetEnergy * (problem.UnmetPrice ?? 0))
        + (problem.Producers.Select((supply, source) => Vectors.Dot(Output(source), supply.Heating!.Cost)).Sum() * problem.StepHours);

    /// <summary>Into the store in kW, negative out of it. There is one net flow, so it never charges and discharges at once.</summary>
    public double[] StoreFlow()
    {
        var flow = new double[problem.Steps];
        if (store is not null)
        {
            Vectors.AddScaled(flow, problem.Demand(), -1);
            for (var row = 0; row <= problem.Producers.Count; row++)
            {
                Vectors.AddScaled(flow, Output(row), 1);
            }
        }

        return flow;
    }

    /// <summary>The store's level in kWh at the end of each step.</summary>
    public double[] StoreLevel()
    {
        var levels = StoreFlow();
        var (level, retention) = (0.0, store?.Retention(problem.StepHours) ?? 1);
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
}
