using Heatworth.Carriers;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Html;
using Heatworth.Reports.Sections;
using Heatworth.Studies.Keys;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>The controls of an input that is chosen, not typed.</summary>
internal sealed class ChoicesView(FormContext context, Slot slot)
{
    /// <summary>Null where any text will do.</summary>
    public List<(string Value, Phrase Text)>? Of(Shape form) =>
        form switch
        {
            ChoiceShape choice => [.. choice.Choices.Select(value => (value, FormWords.Choice(value)))],
            TextShape { NamesFrom: { } key } =>
            [
                .. context.NamesUnder(key).Select(name => (name, Phrase.Verbatim(name))),
                .. slot.Field == StudyKeys.Reference ? [("none", FormWords.Choice("none"))] : Array.Empty<(string, Phrase)>(),
            ],
            _ => null,
        };

    /// <summary>Whether buttons can show all that is written. Anything else stays text, so that it can be seen and mended.</summary>
    public bool AreDays(Shape form) =>
        form is ListShape
        && slot.Field == PriceKeys.Days
        && Nodes.ItemsOf(slot.Node).All(item => item is Scalar day && PriceKeys.DayNames.Contains(day.Text));

    public void WriteDays(Elements html)
    {
        var chosen = Nodes.ItemsOf(slot.Node).Select(item => ((Scalar)item).Text).ToHashSet();
        void Toggle(string day) =>
            context.State.Set(
                slot,
                PriceKeys.DayNames.Where(name => chosen.Contains(name) != (name == day)).Select(Nodes.Text).ToList() is [_, ..] days
                    ? Nodes.List(days)
                    : null
            );
        html.Open("div", "days")
            .With("role", "group")
            .With("aria-label", context.LabelOf(slot))
            .Each(PriceKeys.DayNames.Zip(DateNames.Weekdays), day =>
                html.OpenButton(() => Toggle(day.First))
                    .With("aria-pressed", chosen.Contains(day.First) ? "true" : "false")
                    .Text(day.Second)
                    .Close()
            )
            .Close();
    }

    /// <summary>For a group that takes just one of its keys, as a distribution does: that choice, then that key's box.</summary>
    public void WriteOneOf(Elements html, GroupShape group)
    {
        var slots = slot.Children(group).ToList();
        var given = slots.FindAll(child => child.Node is not null);
        var chosen = given.FirstOrDefault() ?? slots.Find(child => context.State.Opened.Contains(child.Path)) ?? slots[0];
        context.State.Opened.ExceptWith(slots.Select(child => child.Path));
        context.State.Opened.Add(chosen.Path);
        // The values of one mean something else in another, so they are not carried over.
        html.LabelledSelect(
                FormContext.IdOf(slot) + "-kind",
                new("Distribution", "Rozkład"),
                chosen.Key,
                slots.Select(child => (child.Key, child.Field.Label)),
                key => context.State.Set(slots.First(child => child.Key == key), Nodes.Text(""))
            )
            .Each(given.DefaultIfEmpty(chosen), child => new SlotView(context, child).Write(html));
    }
}
