namespace Heatworth.Decisions.Packages;

/// <summary>One choice among a variant's optional sources and measures.</summary>
/// <param name="Taken">A bit for each option, in the variant's order.</param>
/// <param name="NetCost">Discounted cost less revenue; infinite where it does not meet the demand.</param>
/// <param name="Co2">In kg, over all the years.</param>
internal readonly record struct Package(int Taken, double NetCost, double Co2)
{
    public bool IsEligible => double.IsFinite(NetCost);

    public bool Takes(int option) => ((Taken >> option) & 1) == 1;

    /// <summary>Of two that cost the same, the one with fewer items comes first.</summary>
    public static IEnumerable<Package> ByCost(IEnumerable<Package> packages) =>
        packages.Where(package => package.IsEligible).OrderBy(package => package.NetCost).ThenBy(package => int.PopCount(package.Taken));
}
