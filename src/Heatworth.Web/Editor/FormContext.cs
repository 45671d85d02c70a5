using Heatworth.Decisions;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Reading;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Model;
using Heatworth.Studies.Keys;
using Heatworth.Web.Documents;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>What one drawing of the form works from. It is taken once, so the study cannot change halfway down the page.</summary>
internal sealed class FormContext(Tab tab, OpenStudy study, FormState state, MapNode tree, Progress progress)
{
    private IReadOnlyList<Lever>? levers;

    public Tab Tab => tab;

    public OpenStudy Study => study;

    public FormState State => state;

    public Progress Progress => progress;

    public Slot Root { get; } = Slot.Root(tree);

    public FormPage[] Pages { get; } = FormPage.All(tree);

    public FormPage Page => Array.Find(Pages, page => page.Id == state.PageId) ?? Pages[0];

    public StudyKinds Kind { get; } = StudyTree.KindOf(tree);

    public string Currency { get; } = new StudyReading(tree, StudyTree.KindOf(tree)).Currency ?? "EUR";

    public Assumptions Assumptions { get; } = new(study.Draft.Text);

    /// <summary>Those of the last good result.</summary>
    public IReadOnlyList<Lever> Levers => levers ??= Starters.Levers(progress.Result?.Appraisal.Outcome.Study);

    public IEnumerable<Problem> Warnings => progress.Errors.Count > 0 ? [] : progress.Result?.Warnings ?? [];

    public static string IdOf(Slot slot) => "f-" + Uri.EscapeDataString(slot.Path);

    public bool HasError(Slot slot) => progress.Errors.Any(error => KeyText.Leads(slot.Path, error.Path));

    public bool IsAssumed(Slot slot) => Assumptions.AppliesTo(slot.Field.Key) && Assumptions.Covers(slot.Node);

    public IEnumerable<string> NamesUnder(string key) => Nodes.PairsOf(tree.Find(key)).Select(pair => pair.Key);

    public Phrase LabelOf(Slot slot) =>
        slot.Within switch
        {
            NamedShape { Placeholder: "PATH" } when Levers.FirstOrDefault(lever => KeyText.Same(lever.Path, slot.Key)) is { } lever =>
                Figures.Capital(lever.Name),
            NamedShape { Placeholder: "YEAR" } => new Phrase("Year {0}", "Rok {0}").With(slot.Key),
            NamedShape => Phrase.Verbatim(slot.Key),
            ListShape => new Phrase("No. {0}", "Nr {0}").With(slot.Key),
            GroupShape group when group.Fields.Contains(DecisionKeys.Uniform) => Figures.Capital(
                Phrase.Each(language => slot.Field.Help.In(language).Split(']')[0].TrimStart('[').Replace(',', ';'))
            ),
            _ => Figures.Capital(slot.Field.Label),
        };
}
