using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Problems;
using Heatworth.Reports.Html;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>Any input, drawn by its declared shape: a box for a value, or a frame around the inputs under it.</summary>
internal sealed class SlotView
{
    private readonly FormContext context;
    private readonly Slot slot;
    private readonly Shape[] offered;

    public SlotView(FormContext context, Slot slot)
    {
        (this.context, this.slot, offered) = (context, slot, FormChoice.Offered(slot, context.Kind));
        Form = FormChoice.Shown(slot, offered, context.State.ChosenForms.GetValueOrDefault(slot.Path));
    }

    public Shape Form { get; }

    private bool IsFrame => Form is GroupShape or NamedShape or ListShape { Item: GroupShape };

    private Phrase Label => context.LabelOf(slot);

    public void Write(Elements html) =>
        html.Open("div", "entry")
            .Key(slot.Key)
            .With("data-slot", slot.Path)
            .Part(
                !IsFrame ? new BoxView(context, slot, Form, this).Write
                : IsFolded ? WriteFolded
                : WriteFrame
            )
            .Close();

    /// <summary>What is under it, with no frame: for one that is a whole page.</summary>
    public void WriteInside(Elements html) => html.Part(WriteRemarks).Part(_ => new ContentsView(context, slot).Write(html, Form));

    /// <summary>Its errors and warnings. A box also takes those about the items of its list.</summary>
    public void WriteRemarks(Elements html)
    {
        bool IsOwn(Problem problem) => IsFrame ? KeyText.Same(slot.Path, problem.Path) : KeyText.Leads(slot.Path, problem.Path);
        Phrase Told(Problem problem) =>
            FormWords.Told(
                problem,
                problem.Path.Length > slot.Path.Length ? Label + $" ({problem.Path[(slot.Path.Length + 1)..]})" : Label,
                slot.Field
            );
        html.Open("div", "remarks")
            .With("id", FormContext.IdOf(slot) + "-remarks")
            .Each(context.Progress.Errors.Where(IsOwn), error => html.Leaf("p", Told(error), "error"))
            .Each(context.Warnings.Where(IsOwn), warning => html.Leaf("p", Told(warning), "warning"))
            .Close();
    }

    public void WriteFormChoice(Elements html) =>
        html.If(offered.Length > 1, _ =>
            html.Open("select", "form-choice")
                .With("aria-label", new Phrase("{0}: how it is given", "{0}: sposób podania").With(Label))
                .Options(Say.Plain(Array.IndexOf(offered, Form)), offered.Select((form, i) => (Say.Plain(i), FormWords.Form(form))), Choose)
                .Close()
        );

    private bool IsFolded => slot.Node is null && !slot.Field.IsRequired && !context.State.Opened.Contains(slot.Path);

    private void Choose(string position)
    {
        var form = offered.Where((_, i) => Say.Plain(i) == position).First();
        context.State.ChosenForms[slot.Path] = form;
        context.State.Opened.Add(slot.Path);
        context.State.Set(slot, FormChoice.Converted(slot, Form, form));
        context.Tab.FocusOn(slot.Path);
    }

    private void WriteFolded(Elements html) =>
        html.Open("div", "field")
            .Key("folded")
            .Leaf("span", Label, "label")
            .Part(_ => new ItemActions(context).WriteStart(html, slot, Form))
            .Leaf("p", KeyLabels.HelpOf(slot.Field), "help")
            .Part(WriteRemarks)
            .Close();

    private void WriteFrame(Elements html) =>
        html.Open("div", slot.Within is GroupShape ? (slot.Field.IsRequired && Form is NamedShape ? "frame bare" : "frame") : "frame card")
            .Key("frame")
            .With("role", "group")
            .With("aria-label", Label)
            .Open("div", "head")
            .Leaf("h3", Label)
            .Part(WriteFormChoice)
            .Part(_ => new ItemActions(context).Write(html, slot))
            .Close()
            .If(slot.Within is GroupShape, _ => html.Leaf("p", KeyLabels.HelpOf(slot.Field), "help"))
            .Part(WriteInside)
            .Close();
}
