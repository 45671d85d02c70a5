using Heatworth.Carriers;
using Heatworth.Formulas;
using Heatworth.Studies.Model;

namespace Heatworth.Ledgers;

/// <summary>What passes a variant's connection to one carrier, beyond the flows that its sources are billed for.</summary>
internal sealed record MeterRun(Carrier Carrier, Scope Scope)
{
    /// <summary>All that a netting meter buys; at any other, the other electricity.</summary>
    public CarrierFlow? Bought { get; init; }

    public CarrierFlow? Exported { get; init; }

    /// <summary>In kW; null where the carrier has no capacity charge.</summary>
    public ByYear? HighestDraw { get; init; }

    /// <summary>What its exports come to: a payment, or the lines of a deposit.</summary>
    public IReadOnlyList<Expense> Settlement { get; init; } = [];

    /// <summary>It serves the other electricity, PV or a battery, and so stays connected whichever sources run.</summary>
    public bool IsMain { get; init; }

    public static MeterRun Of(Variant variant, Carrier carrier) =>
        new(carrier, variant.Scope.Under("meters", carrier.Name)) { IsMain = carrier.Name == variant.Meter?.Name };
}
