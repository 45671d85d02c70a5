using Heatworth.Inputs.Fields;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;

namespace Heatworth.Web.Editor;

/// <summary>A view of one input, or of a part of it.</summary>
public abstract class SlotPart : View<SlotEditor>
{
    internal FormContext Context => For.Context;

    internal FormState State => Context.State;

    internal Slot Slot => For.Slot;

    internal Shape Form => For.Form;

    internal ItemActions Actions => new(Context);
}
