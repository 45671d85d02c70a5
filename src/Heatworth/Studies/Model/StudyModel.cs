using Heatworth.Carriers;
using Heatworth.Demands;
using Heatworth.Finance;
using Heatworth.Formulas;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Problems;

namespace Heatworth.Studies.Model;

/// <summary>A study that has been read and found sound: immutable data that cannot see what prices it.</summary>
internal sealed record StudyModel
{
    public required StudyKinds Kind { get; init; }

    public required string? Title { get; init; }

    public required string Currency { get; init; }

    public required Terms Terms { get; init; }

    /// <summary>Null unless the study is hourly.</summary>
    public Demand? Demand { get; init; }

    public IReadOnlyList<Carrier> Carriers { get; init; } = [];

    public IReadOnlyList<Variant> Variants { get; init; } = [];

    /// <summary>Null where each variant is compared with doing nothing.</summary>
    public Variant? Reference { get; init; }

    public Building Building { get; init; } = new(null, null);

    public PlantTerms Plants { get; init; } = new();

    /// <summary>Each is a test that holds a least share for some of the kinds of heat.</summary>
    public IReadOnlyList<IReadOnlyDictionary<Field, Formula>> HeatShareThresholds { get; init; } = [];

    public Tank? Tank { get; init; }

    public Questions Questions { get; init; } = new();

    public ReportDetails Report { get; init; } = new();

    /// <summary>Every value that was written or assumed.</summary>
    public required IReadOnlyList<Setting> Settings { get; init; }

    public required IReadOnlyList<Requirement> Requirements { get; init; }

    public required IReadOnlyList<Problem> Warnings { get; init; }

    public IEnumerable<Input> Inputs => Settings.Select(setting => setting.Input).OfType<Input>();
}
