using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Technologies;

/// <summary>One piece of plant: an asset with a technology.</summary>
internal sealed record Source : Asset
{
    public Source(Asset asset, Technology technology)
        : base(asset) => Technology = technology;

    public Technology Technology { get; }

    /// <summary>Null for a source that gives none of the variant's output, such as a store.</summary>
    public Production? Production => Technology as Production;

    public IReadOnlyList<Auxiliary> Auxiliaries { get; init; } = [];

    public IEnumerable<Carrier?> Carriers =>
        [Production?.Conversion?.Carrier, .. Auxiliaries.Select(auxiliary => auxiliary.Carrier), Production?.Cogeneration?.Credit];
}

internal sealed record Auxiliary(Carrier Carrier, Formula Energy);
