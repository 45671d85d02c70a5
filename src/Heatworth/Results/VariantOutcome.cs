using Heatworth.Criteria;
using Heatworth.Formulas;
using Heatworth.Ledgers;
using Heatworth.Studies.Model;

namespace Heatworth.Results;

/// <summary>A variant's ledger and every view of it.</summary>
internal sealed class VariantOutcome(Ledger ledger, Ledger? reference, StudyModel study)
{
    private CostFigures? costs;
    private ClientFigures? client;
    private IReadOnlyList<MeasureFigures>? measures;
    private Cell? unmet;
    private IReadOnlyList<Cell>? breakdown;
    private PlantCriteria? criteria;
    private IReadOnlyList<ConsumerFigures>? consumers;
    private IReadOnlyList<Cell>? cogeneration;

    public Ledger Ledger => ledger;

    public string Name => ledger.Name;

    /// <summary>What a reader sees.</summary>
    public string Title => ledger.Variant.Caption;

    /// <summary>Null for the reference itself.</summary>
    public Versus? Versus { get; } = ledger == reference ? null : new(ledger, reference);

    public CostFigures Costs => costs ??= new(ledger);

    public ClientFigures Client => client ??= new(ledger, Versus?.Reference, study);

    /// <summary>By rising simple payback.</summary>
    public IReadOnlyList<MeasureFigures> Measures => measures ??= MeasureFigures.Ranked(ledger);

    /// <summary>In year 1.</summary>
    public Cell Unmet => unmet ??= ledger.Scope.Name(CriteriaTerms.Unmet, ledger.Run.Unmet[1]);

    public IReadOnlyList<Cell> Breakdown => breakdown ??= CostBreakdown.Of(ledger);

    public PlantCriteria? Criteria => study.Plants.StandardPayback is { } payback ? criteria ??= new(ledger, payback) : null;

    public IReadOnlyList<ConsumerFigures> Consumers => consumers ??= ConsumerFigures.Of(ledger, study.Plants, Criteria);

    public IReadOnlyList<Cell> Cogeneration =>
        cogeneration ??= study.Plants.SeparateProduction is { } separate ? CogenerationSavings.Of(ledger, separate) : [];
}
