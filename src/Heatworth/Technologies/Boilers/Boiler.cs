using static Heatworth.Technologies.TechnologyKeys;

namespace Heatworth.Technologies.Boilers;

/// <summary>A boiler, an electric heater or a district-heat substation.</summary>
internal sealed record Boiler : Production
{
    public static readonly TechnologyType Type = new(
        "boiler",
        [TechnologyKeys.Carrier, .. OfOutput, Efficiency, .. OfConversion, .. OfLimits, UnitKeys.MinLoadEfficiency],
        reader => reader.WithOutput(new Boiler { Conversion = reader.Conversion(TechnologyReader.BuysEnergy) }, reader.Capacity())
    );

    public override bool MayBeReserve => true;
}
