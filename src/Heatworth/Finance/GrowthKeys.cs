using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using static Heatworth.Inputs.Fields.QuantityKinds;

namespace Heatworth.Finance;

/// <summary>How a price or a cost grows.</summary>
internal static class GrowthKeys
{
    public static readonly Field Escalation = new(
        "escalation",
        ByYear(Rate),
        new("escalation", "wzrost cen"),
        new("Nominal growth in each year after the price year.", "Nominalny wzrost w każdym roku po roku bazowym cen.")
    )
    {
        DefaultsTo = "inflation",
    };

    /// <summary>A cost, alone or with a growth of its own.</summary>
    public static EitherShape Growing(Field amount) => new(amount.Shape, new GroupShape(amount, Escalation) { Main = amount });

    /// <summary>Null for a cost that grows with inflation.</summary>
    public static ByYear? OwnEscalation(Entry cost) => cost.Form is GroupShape ? cost[Escalation].OptionalByYear : null;
}
