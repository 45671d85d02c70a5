using Heatworth.Problems;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Web.Forms;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>One input in one drawing of the form: the forms that it may take, and the one that it is shown in.</summary>
public sealed class SlotEditor
{
    internal SlotEditor(FormContext context, Slot slot)
    {
        Context = context;
        Slot = slot;
        Offered = FormChoice.Offered(slot, context.Kind);
        Form = FormChoice.Shown(slot, Offered, context.State.ChosenForms.GetValueOrDefault(slot.Path));
    }

    internal FormContext Context { get; }

    internal Slot Slot { get; }

    internal Shape[] Offered { get; }

    internal Shape Form { get; }

    internal string Id => "f-" + Uri.EscapeDataString(Slot.Path);

    internal Phrase Label => Context.LabelOf(Slot);

    /// <summary>It has inputs under it, not a box.</summary>
    internal bool IsFrame => Form is GroupShape or NamedShape or ListShape { Item: GroupShape };

    internal IEnumerable<Phrase> Errors => Context.Progress.Errors.Where(IsOwn).Select(Told);

    internal IEnumerable<Phrase> Warnings => Context.Warnings.Where(IsOwn).Select(Told);

    /// <summary>A box also takes the problems of the items in its list.</summary>
    private bool IsOwn(Problem problem) => IsFrame ? KeyText.Same(Slot.Path, problem.Path) : KeyText.Leads(Slot.Path, problem.Path);

    private Phrase Told(Problem problem) =>
        FormWords.Told(
            problem,
            problem.Path.Length > Slot.Path.Length ? Label + $" ({problem.Path[(Slot.Path.Length + 1)..]})" : Label,
            Slot.Field
        );
}
