using Heatworth.Demands;
using Heatworth.Hourly;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Results;
using Heatworth.Series;
using Heatworth.Studies.Binding;
using Heatworth.Studies.Keys;
using Heatworth.Studies.Model;
using Heatworth.Words;

namespace Heatworth.Decisions;

/// <summary>
/// All that a study is worked out from: its tree and its series files. Questions change it and work it out again and again.
/// </summary>
internal sealed record StudyInputs(MapNode Tree, ISeriesSource? Series)
{
    public const string HeatPath = "demand.heat";

    public Dispatching Dispatching { get; init; }

    /// <summary>The same study, with its years dispatched on a job's cores and stopped with it.</summary>
    public StudyInputs For(Job job) => this with { Dispatching = Dispatching with { Workers = job } };

    public StudyInputs WithoutQuestions() => this with { Tree = BorrowedValues.WithoutQuestions(Tree) };

    public StudyInputs With(IEnumerable<Change> changes) =>
        this with
        {
            Tree = changes.Aggregate(Tree, (tree, change) => StudyTree.Set(tree, change.Path, change.Value, change.Place)),
        };

    /// <summary>The same study with a measured load's sum written as its heat, which makes that a number that can be moved.</summary>
    public StudyInputs WithHeatWritten() =>
        Tree.Find(DemandKeys.Demand.Key) is not null && Bind().Demand is { MeasuredHeat: { } kwh, Place: var place }
            ? With([new(HeatPath, new Scalar($"{Say.Plain(kwh / 1000)} MWh", place) { IsExact = true }, place)])
            : this;

    public StudyModel Bind() => StudyBinder.Bind(Tree, Series);

    public Outcome Work() => Outcome.Of(Bind(), Dispatching);
}
