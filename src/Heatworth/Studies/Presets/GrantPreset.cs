using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Studies.Presets;

/// <summary>A programme of aid, as the ordinary grants that it comes to for a variant. It never says that the owner is eligible.</summary>
/// <param name="Basis">The date of its rules, and where they were read.</param>
/// <param name="IsSecondHand">Its figures were not read in the rules themselves, so a study marks them as assumed.</param>
internal sealed record GrantPreset(
    string Id,
    Phrase Title,
    Phrase Basis,
    bool IsSecondHand,
    Func<StudyModel,
    Variant,
    IEnumerable<PresetGrant>> Grants
)
{
    /// <summary>What the author must see to, such as a condition of the programme.</summary>
    public required Phrase Caution { get; init; }
}

/// <summary>The keys of one grant, as a study writes them.</summary>
/// <param name="Share">Empty where only the owner knows it.</param>
internal sealed record PresetGrant(string Name, Phrase Title, string Share, IReadOnlyList<string> Covers)
{
    public string? Cap { get; init; }

    public string? CostCap { get; init; }

    public bool IsAfterGrants { get; init; }
}
