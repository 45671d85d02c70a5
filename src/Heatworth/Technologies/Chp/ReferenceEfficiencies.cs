using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Measures;
using Heatworth.Quantities;

namespace Heatworth.Technologies.Chp;

/// <summary>The efficiencies of making electricity and heat apart, on net heating values.</summary>
internal sealed record ReferenceEfficiencies(Formula Electricity, Formula Heat)
{
    /// <summary>
    /// Delegated Regulation (EU) 2015/2402 as it stood in 2024, annexes I and II: units built from 2024 that make hot water,
    /// before the corrections for the climate and the grid.
    /// </summary>
    public static readonly (string Fuel, double Electricity, double Heat)[] OfEu =
    [
        ("natural_gas", 0.53, 0.92),
        ("coal", 0.53, 0.92),
        ("oil", 0.53, 0.92),
        ("biogas", 0.42, 0.80),
        ("dry_biomass", 0.37, 0.86),
        ("other_biomass", 0.30, 0.80),
        ("waste", 0.25, 0.80),
    ];

    /// <summary>Null if none are given.</summary>
    public static ReferenceEfficiencies? Bind(Entry given, Scope scope)
    {
        if (given.Form is GroupShape)
        {
            return new(given[ChpKeys.ReferenceElectricity].Amount, given[ChpKeys.ReferenceHeat].Amount);
        }

        Cell Named(Field field, double value) => scope.Name(new($"reference_{field.Key}", field.Label, Gauge.Percent), value);
        return Array.Find(OfEu, row => row.Fuel == given.Text) is ({ }, var electricity, var heat)
            ? new(Named(ChpKeys.ReferenceElectricity, electricity), Named(ChpKeys.ReferenceHeat, heat))
            : null;
    }

    /// <summary>The share of the fuel of separate production that is saved (Directive (EU) 2023/1791, annex III).</summary>
    public Formula Saving(Formula fuel, Formula heat, Formula electricity) =>
        1 - Formula.Ratio(fuel, (heat / Heat) + (electricity / Electricity), SourceYear.Idle);
}
