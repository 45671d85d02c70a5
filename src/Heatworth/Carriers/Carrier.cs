using Heatworth.Formulas;

namespace Heatworth.Carriers;

/// <summary>A fuel or energy that is bought. Its price and CO2 are per kWh, in the money of the price year.</summary>
internal sealed record Carrier(string Name, ByYear Price, ByYear Escalation)
{
    /// <summary>Null where one price holds all year. Otherwise <see cref="Price"/> is the mean over time of their sum.</summary>
    public IReadOnlyList<PricePart>? PriceParts { get; init; }

    public ByYear? Co2 { get; init; }

    public ByYear? CarbonPrice { get; init; }

    public ByYear? StandingCharge { get; init; }

    /// <summary>Null where the standing charge grows with inflation.</summary>
    public ByYear? StandingEscalation { get; init; }
}
