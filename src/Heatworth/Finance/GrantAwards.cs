using Heatworth.Formulas;
using Heatworth.Quantities;

namespace Heatworth.Finance;

internal sealed record Award(Grant Grant, Cell Amount, int Year, IReadOnlyList<Asset> Covered);

/// <summary>What a variant's grants come to on the assets that it takes, and each asset's part of them.</summary>
internal sealed class GrantAwards
{
    private static readonly Term CostTerm = new("eligible_cost", "eligible cost", "koszty kwalifikowane", Gauge.Money);
    private static readonly Term AmountTerm = new("amount", "amount granted", "kwota dofinansowania", Gauge.Money);

    private readonly Dictionary<string, Formula> parts = [];
    private readonly Dictionary<string, Formula> directParts = [];
    private readonly List<Award> awards = [];

    public GrantAwards(IEnumerable<Grant> grants, IEnumerable<Asset> assets)
    {
        foreach (var grant in grants)
        {
            Asset[] covered = [.. assets.Where(asset => asset.Investment.Stages.Count > 0 && grant.Covers?.Contains(asset.Name) != false)];
            if (covered.Length > 0)
            {
                Add(grant, covered);
            }
        }
    }

    /// <summary>A grant that covers nothing that is taken has none.</summary>
    public IReadOnlyList<Award> All => awards;

    /// <summary>By outlay.</summary>
    public Formula PartOf(Asset asset) => parts.GetValueOrDefault(asset.Name, Formula.Zero);

    /// <summary>The same without reliefs, which are counted after the grants.</summary>
    public Formula DirectPartOf(Asset asset) => directParts.GetValueOrDefault(asset.Name, Formula.Zero);

    /// <summary>What the owner spends on it with VAT, borrowed or not, after its subsidy and the grants.</summary>
    public Formula LeftOf(Asset asset) => asset.OutlayWithVat - (asset.Investment.Subsidy ?? Formula.Zero) - PartOf(asset);

    private static Formula Capped(Formula amount, Formula? cap) => cap is null ? amount : Formula.Min(cap, amount);

    private void Add(Grant grant, Asset[] covered)
    {
        var outlay = Formula.Sum(covered.Select(asset => asset.Investment.Total));
        var cost = grant.IsAfterGrants ? Formula.Max(0, Formula.Sum(covered.Select(LeftOf))) : outlay;
        var amount = grant.Scope.Name(AmountTerm, Capped(grant.Share * grant.Scope.Name(CostTerm, Capped(cost, grant.CostCap)), grant.Cap));
        awards.Add(new(grant, amount, grant.Year ?? covered.Max(asset => asset.Investment.Stages[^1].Year), covered));
        foreach (var asset in covered)
        {
            var part = covered.Length == 1 ? amount : Formula.IfBelow(0, outlay, amount * asset.Investment.Total / outlay, 0);
            parts[asset.Name] = PartOf(asset) + part;
            directParts[asset.Name] = DirectPartOf(asset) + (grant.IsAfterGrants ? Formula.Zero : part);
        }
    }
}
