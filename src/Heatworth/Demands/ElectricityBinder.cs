using Heatworth.Carriers;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Reading;
using Heatworth.Steps;
using Heatworth.Words;

namespace Heatworth.Demands;

internal static class ElectricityBinder
{
    /// <summary>Null after an error.</summary>
    public static OtherElectricity? Bind(Entry entry, CarrierBinder carriers, YearBinder year, Scope scope)
    {
        var (profile, carrier) = (entry[DemandKeys.ElectricityProfile], carriers.Named(entry[DemandKeys.ElectricityCarrier]));
        var use = profile.IsGiven
            ? entry[DemandKeys.ElectricityUse].Optional
            : entry.Need(DemandKeys.ElectricityUse, Phrase.WithKeys("so is `profile`", "brak też `profile`")).Amount;
        var shape = profile.IsGiven ? LoadBinder.Measured(profile, year, isScaled: use is not null) : HouseholdShape.On(year.Calendar);
        if (carrier is null || shape is null)
        {
            return null;
        }

        use ??= new Finding(new Scaled(1, shape).Energy(year.Calendar), new("the sum of the profile", "suma profilu"));
        return new(carrier, scope.Name(InputTerms.OtherElectricity, use), LoadShapes.Spread(use.Value, shape, year.Calendar));
    }
}
