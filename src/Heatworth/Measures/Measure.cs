using Heatworth.Dispatch;
using Heatworth.Finance;
using Heatworth.Formulas;

namespace Heatworth.Measures;

/// <summary>Something that lowers a variant's demand, such as insulation.</summary>
internal sealed record Measure : Asset
{
    public Measure(Asset asset, Saving saving, HeatUse use)
        : base(asset) => (Saving, Use) = (saving, use);

    public Saving Saving { get; }

    public HeatUse Use { get; }
}

/// <param name="Order">Walls come off first, then energies, then shares.</param>
internal abstract record Saving(int Order);

/// <param name="Conductance">The fall in U times the area, in kW/K.</param>
internal sealed record WallSaving(Formula Conductance, double Indoor) : Saving(0);

/// <param name="Energy">A year.</param>
internal sealed record EnergySaving(Formula Energy) : Saving(1);

internal sealed record ShareSaving(Formula Share) : Saving(2);
