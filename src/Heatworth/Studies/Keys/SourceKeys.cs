using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Library;
using Heatworth.Quantities;
using Heatworth.Studies.Model;
using Heatworth.Technologies;
using Heatworth.Words;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Studies.Keys;

/// <summary>A source's keys: its technology's, and those of any asset.</summary>
internal static class SourceKeys
{
    public static readonly string[] TypeNames = [.. TechnologyType.All.Select(type => type.Name)];

    public static readonly Field Type = new(
        "type",
        new ChoiceShape(TypeNames),
        new("type", "rodzaj"),
        new(
            "Electric heaters and district-heat substations are boilers. In a yearly study wind, PV and hydro are generators.",
            "Grzałki elektryczne i węzły cieplne to kotły. W analizie rocznej elektrownie wiatrowe, słoneczne i wodne to elektrownie."
        )
    )
    {
        IsRequired = true,
    };

    public static readonly Field Auxiliary = new(
        "auxiliary",
        new NamedShape(One(YearlyEnergy with { Example = "1500 kWh" }), "CARRIER"),
        new("auxiliary energy", "energia pomocnicza"),
        new(
            "Energy a year for pumps, fans and controls, by carrier.",
            "Roczna energia dla pomp, wentylatorów i automatyki, według nośnika."
        )
    );

    public static readonly GroupShape Source = GroupShape.ByType(
        Type,
        TechnologyType.All.Select(type => (type.Name, type.Keys)),
        [LibraryKeys.Technology, FinanceKeys.Title, Auxiliary, .. FinanceKeys.OfAsset]
    );
}
