using Heatworth.Series;

namespace Heatworth.Hourly;

/// <summary>Gathers what is to be read off a variant's dispatches. Each probe has the same place in every year's totals.</summary>
internal sealed class Probes
{
    private readonly List<Func<int, Probe>> byYear = [];
    private readonly Dictionary<Probe, int> places = [];

    public int Add(Probe probe) => places.TryGetValue(probe, out var place) ? place : places[probe] = Add(_ => probe);

    /// <summary>One that differs by year.</summary>
    public int Add(Func<int, Probe> probe)
    {
        byYear.Add(probe);
        return byYear.Count - 1;
    }

    public ValueList<Probe> In(int year) => new(byYear.Select(probe => probe(year)));
}
