using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Technologies;

namespace Heatworth.Studies.Model;

/// <summary>What the criteria for plants need beyond the variants.</summary>
internal sealed record PlantTerms
{
    public Formula? StandardPayback { get; init; }

    public IReadOnlyList<Consumer> Consumers { get; init; } = [];

    public Formula Reserve { get; init; } = Formula.One;

    public bool Screens { get; init; }

    public IReadOnlyList<DurationPoint> LoadDuration { get; init; } = [];

    public SeparateProduction? SeparateProduction { get; init; }
}

internal sealed record StandardPlant(Formula Investment, ByYear EnergyCost, ByYear? Escalation);

/// <param name="Weight">The requested power, or the agreed share.</param>
internal sealed record Consumer(string Name, Formula Weight, Formula? PeakHours, Formula PeakParticipation);

internal sealed record DurationPoint(Formula Hours, Formula Load);

/// <summary>Each makes a source of the given scope, capacity and yearly output.</summary>
internal sealed record SeparateProduction(
    Func<Scope, Formula, Formula, Source> BoilerHouse,
    Func<Scope, Formula, Formula, Source> CondensingPlant
);
