using Heatworth.Climates;
using Heatworth.Formulas;
using Heatworth.Problems;

namespace Heatworth.Carriers;

/// <summary>A fuel or energy that is bought. Its prices and CO2 are per kWh, in the money of the price year.</summary>
internal sealed record Carrier(string Name, UnitPrice Price, ByYear Escalation)
{
    /// <summary>What a reader sees.</summary>
    public string Title { get; init; } = Name;

    public Place Place { get; init; }

    /// <summary>A second price on each unit bought.</summary>
    public UnitPrice? Distribution { get; init; }

    /// <summary>The kWh of net value in a kWh of its bill. The prices here are converted already.</summary>
    public Formula NetToGross { get; init; } = Formula.One;

    public ByYear? Co2 { get; init; }

    public ByYear? PrimaryEnergyFactor { get; init; }

    /// <summary>In kg per kWh, by name.</summary>
    public IReadOnlyDictionary<string, ByYear> Pollutants { get; init; } = new Dictionary<string, ByYear>();

    public ByYear? CarbonPrice { get; init; }

    public ByYear? StandingCharge { get; init; }

    /// <summary>Null where the standing charge grows with inflation.</summary>
    public ByYear? StandingEscalation { get; init; }

    /// <summary>A year, per kW.</summary>
    public ByYear? CapacityCharge { get; init; }

    /// <summary>The rate on all its prices, charges and carbon.</summary>
    public Formula Vat { get; init; } = Formula.Zero;

    public UnitPrice? ExportPrice { get; init; }

    public NetBilling? NetBilling { get; init; }

    /// <summary>All that a variant takes and gives in a step is netted.</summary>
    public bool IsNetted => ExportPrice is not null;

    public bool VariesInYear => Price.Parts is not null || Distribution?.Parts is not null;

    public Scope Scope => Scope.Study.Under("carriers", Name);
}

/// <param name="Mean">The mean over a year's time.</param>
/// <param name="Parts">Null where one price holds all year.</param>
internal sealed record UnitPrice(ByYear Mean, IReadOnlyList<PricePart>? Parts = null)
{
    public IReadOnlyList<PricePart> AsParts => Parts ?? [new(Mean)];
}

/// <summary>Exports fill a deposit, which pays for energy bought later.</summary>
/// <param name="Refund">The most that is paid out of what expires, as a share of its month's value before the factor.</param>
internal sealed record NetBilling(double Factor, int Months, double Refund, int Lag);
