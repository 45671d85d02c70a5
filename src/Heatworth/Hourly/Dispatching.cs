using Heatworth.Finance;
using Heatworth.Words;

namespace Heatworth.Hourly;

/// <summary>Who does long work: on how many cores, who is told of its progress, and what stops it.</summary>
internal interface IWorkers
{
    CancellationToken Cancellation { get; }

    /// <summary>The results keep the items' order.</summary>
    TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, Phrase? stage = null);
}

/// <summary>How a study's years are dispatched. By default one after another, each to its own optimum.</summary>
internal readonly record struct Dispatching(IWorkers? Workers)
{
    private static readonly Phrase Stage = new("Planning the units' years", "Planowanie pracy jednostek");

    /// <summary>Variants whose units are to start and stop as they did there, wherever that still fits.</summary>
    public IReadOnlyList<Simulation>? Held { get; init; }

    /// <summary>The readings of each year.</summary>
    public double[][] Totals(IReadOnlyList<DispatchCase> years)
    {
        if (Workers is not { } workers)
        {
            return [.. years.Select(year => year.Totals(years.Count, default))];
        }

        // Two cores must not both plan a year that comes twice.
        var distinct = years.Distinct().ToList();
        var stage = distinct.Exists(year => year.NeedsPlanning) ? Stage : null;
        var totals = workers.Map(distinct, year => year.Totals(years.Count, workers.Cancellation), stage);
        return [.. years.Select(year => totals[distinct.IndexOf(year)])];
    }
}
