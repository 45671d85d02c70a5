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
public sealed class FormContext
{
    private readonly MapNode tree;
    private IReadOnlyList<Lever>? levers;

    internal FormContext(FormState state, MapNode tree, Progress progress)
    {
        this.tree = tree;
        State = state;
        Progress = progress;
        Root = Slot.Root(tree);
        Pages = FormPage.All(tree);
        Page = Array.Find(Pages, page => page.Id == state.PageId) ?? Pages[0];
        Kind = StudyTree.KindOf(tree);
        Currency = StudyReading.CurrencyOf(tree) ?? "EUR";
        Assumptions = new(Study.Draft.Text);
        Library = new(progress.Result?.Appraisal.Outcome.Study);
    }

    internal FormState State { get; }

    internal Tab Tab => State.Tab;

    internal OpenStudy Study => State.Study;

    internal Progress Progress { get; }

    internal Slot Root { get; }

    internal FormPage[] Pages { get; }

    internal FormPage Page { get; }

    internal StudyKinds Kind { get; }

    internal string Currency { get; }

    internal Assumptions Assumptions { get; }

    internal LibraryValues Library { get; }

    /// <summary>Those of the last good result.</summary>
    internal IReadOnlyList<Lever> Levers => levers ??= Progress.Result is { } result ? Lever.AllOf(result.Appraisal.Outcome.Study) : [];

    internal IEnumerable<Problem> Warnings => Progress.Errors.Count > 0 ? [] : Progress.Result?.Warnings ?? [];

    internal SlotEditor EditorOf(Slot slot) => new(this, slot);

    internal bool HasError(Slot slot) => Progress.Errors.Any(error => KeyText.Leads(slot.Path, error.Path));

    internal bool IsAssumed(Slot slot) => Assumptions.AppliesTo(slot.Field.Key) && Assumptions.Covers(slot.Node);

    internal IEnumerable<string> NamesUnder(string key) => Nodes.PairsOf(tree.Find(key)).Select(pair => pair.Key);

    internal Phrase LabelOf(Slot slot) =>
        slot.Within switch
        {
            NamedShape { Placeholder: "PATH" } when Levers.FirstOrDefault(lever => KeyText.Same(lever.Path, slot.Key)) is { } lever =>
                Figures.Capital(lever.Name),
            NamedShape { Placeholder: "YEAR" } => new Phrase("Year {0}", "Rok {0}").With(slot.Key),
            NamedShape => Phrase.Verbatim(FormWords.Caption(slot.Key, slot.Node)),
            ListShape => new Phrase("No. {0}", "Nr {0}").With(slot.Key),
            GroupShape when slot.Shape is ListShape { Names: [_, ..] names } => Figures.Capital(Phrase.Join("; ", names)),
            _ => Figures.Capital(slot.Field.Label),
        };
}
