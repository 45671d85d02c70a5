using Heatworth.Inputs.Fields;
using Heatworth.Technologies.Batteries;
using Heatworth.Technologies.Boilers;
using Heatworth.Technologies.Chp;
using Heatworth.Technologies.Collectors;
using Heatworth.Technologies.Generators;
using Heatworth.Technologies.HeatPumps;
using Heatworth.Technologies.Others;
using Heatworth.Technologies.Pv;
using Heatworth.Technologies.Stores;

namespace Heatworth.Technologies;

/// <summary>A value of a source's type: the keys that it takes, and how they become a technology.</summary>
internal sealed record TechnologyType(string Name, Field[] Keys, Func<TechnologyReader, Technology> Bind)
{
    public static readonly IReadOnlyList<TechnologyType> All =
    [
        Boiler.Type,
        HeatPump.Type,
        CollectorField.Type,
        Generator.Type,
        ChpUnit.Type,
        HeatStore.Type,
        PvSystem.Type,
        BatteryBank.Type,
        OtherSource.Type,
    ];
}
