using Heatworth.Problems;

namespace Heatworth.Decisions.Risks;

/// <summary>What is wrong in the draws that were looked at one by one. Threads may share it.</summary>
internal sealed class DrawLog(int contenders)
{
    /// <summary>Of replayed draws only this many are looked at, so that the rest keep their speed.</summary>
    public const int Sample = 1000;

    private readonly Lock gate = new();
    private readonly Dictionary<ProblemKind, int> artefacts = [];
    private int seen;

    /// <summary>For each contender, the draws in which it leaves heat unmet.</summary>
    public int[] Shortfalls { get; } = new int[contenders];

    /// <summary>Each with the share of the draws that have it.</summary>
    public IEnumerable<(ProblemKind Kind, double Share)> Artefacts =>
        artefacts.OrderBy(pair => pair.Key.Key, StringComparer.Ordinal).Select(pair => (pair.Key, (double)pair.Value / seen));

    /// <param name="isRebuilt">A replayed draw cannot tell whether the demand is met.</param>
    public void Add(Standing standing, bool isRebuilt)
    {
        lock (gate)
        {
            seen++;
            Array.ForEach(standing.Artefacts, kind => artefacts[kind] = artefacts.GetValueOrDefault(kind) + 1);
            for (var i = 0; isRebuilt && i < Shortfalls.Length; i++)
            {
                Shortfalls[i] += standing.IsEligible[i] ? 0 : 1;
            }
        }
    }
}
