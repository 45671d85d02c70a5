using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Html;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>One value: its label, its box or list of choices, its help and its errors.</summary>
internal sealed class BoxView(FormContext context, Slot slot, Shape form, SlotView view)
{
    private readonly ChoicesView chooser = new(context, slot);
    private readonly string id = FormContext.IdOf(slot);
    private readonly string text = context.State.Typed(slot.Path) ?? ValueText.Show(slot.Node, form);

    private bool IsWide => form is ListShape || slot.Field.Key == StudyKeys.Title.Key || slot.Within is NamedShape { Placeholder: "PATH" };

    /// <summary>An error may ask for it to be removed.</summary>
    private bool IsRemovable =>
        slot.Within is not GroupShape || (slot.Node is not null && context.HasError(slot) && context.State.Typed(slot.Path) is null);

    public void Write(Elements html) =>
        html.Open("div", IsWide ? "field wide" : "field")
            .Key("box")
            .Open("div", "label")
            .Label(id, context.LabelOf(slot))
            .If(context.IsAssumed(slot), _ =>
                html.OpenButton(() => context.Study.Rewrite(study => Assumptions.Accept(study, slot.Node!)), "assumed")
                    .With(
                        "title",
                        new Phrase(
                            "Assumed for you. Type your own value, or click to keep this one.",
                            "Przyjęte za Ciebie. Wpisz własną wartość albo kliknij, by zatwierdzić tę."
                        )
                    )
                    .Text(new("assumed", "założenie"))
                    .Close()
            )
            .If(IsRemovable, _ => new ItemActions(context).Write(html, slot))
            .Close()
            .Part(
                chooser.Of(form) is { } choices ? _ => WriteSelect(html, choices)
                : chooser.AreDays(form) ? chooser.WriteDays
                : WriteBox
            )
            .Part(view.WriteRemarks)
            .If(context.HasError(slot), WriteUnits)
            .Open("p", "help")
            .Open("span")
            .With("id", id + "-help")
            .Text(
                (slot.Within is GroupShape ? KeyLabels.HelpOf(slot.Field) : Phrase.Empty)
                    + (chooser.AreDays(form) ? Phrase.Empty : Hints.Writing(slot, form))
            )
            .Close()
            .Part(view.WriteFormChoice)
            .Close()
            .Close();

    private Elements Described(Elements html) =>
        html.With("aria-describedby", $"{id}-remarks {id}-help").With("aria-invalid", context.HasError(slot) ? "true" : null);

    private void WriteBox(Elements html) =>
        Described(html.OpenBox(id, text, typed => context.State.Type(slot, form, typed), ValueText.IsTable(form) ? "textarea" : "input"))
            .With("placeholder", Hints.Placeholder(slot, form, context.Currency))
            .With("data-list", form is ListShape or NumberShape { IsByYear: true } ? "" : null)
            .On("onchange", context.Study.EndRun)
            .Close();

    private void WriteSelect(Elements html, List<(string Value, Phrase Text)> choices) =>
        Described(html.Open("select", slot.Node is null ? "unset" : null).With("id", id))
            .Options(
                choices.Find(choice => KeyText.Same(choice.Value, text)).Value ?? text,
                slot.Field.IsRequired && text.Length > 0
                    ? choices
                    : choices.Prepend(("", Hints.Default(slot.Field) ?? Phrase.Verbatim("–"))),
                chosen => context.State.Set(slot, ValueText.Read(chosen, form))
            )
            .Close();

    /// <summary>A missing unit is never filled in unasked, but it is one click away.</summary>
    private void WriteUnits(Elements html)
    {
        var before = context.Levers.FirstOrDefault(lever => KeyText.Same(lever.Path, slot.Path))?.Lead;
        var offers = Hints.WithUnits(text, form, before, context.Currency).ToList();
        html.If(offers.Count > 0, _ => html.Open("div", "buttons")
                .Each(offers, offer => html.Button(new Phrase("Use {0}", "Użyj {0}").With(offer), () =>
                    {
                        context.State.Set(slot, Nodes.Text(offer));
                        context.Tab.FocusOn(slot.Path);
                    }))
                .Close());
    }
}
