using Heatworth.Technologies.HeatPumps;

namespace Heatworth.Technologies.Others;

/// <summary>Any other source, or nothing but a cost.</summary>
internal sealed record OtherSource : Production
{
    public static readonly TechnologyType Type = new("other", HeatPump.Type.Keys, Bind);

    private static Production Bind(TechnologyReader reader)
    {
        var entry = reader.Entry;
        if (entry[HeatPumpKeys.Cop].IsGiven)
        {
            return HeatPump.Bind(reader);
        }

        var source = new OtherSource { Conversion = reader.OptionalConversion() };
        var capacity = entry[TechnologyKeys.Carrier].IsGiven ? reader.Capacity() : entry[TechnologyKeys.Capacity].Optional;
        var isOnlyCost =
            reader.Hourly is null
            && !Array.Exists([TechnologyKeys.Output, TechnologyKeys.FullLoadHours, TechnologyKeys.Carrier], key => entry[key].IsGiven);
        return isOnlyCost
            ? source with { Capacity = capacity, OwnUse = entry[TechnologyKeys.OwnUse].Amount }
            : reader.WithOutput(source, capacity);
    }
}
