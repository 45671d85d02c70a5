using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Html;
using Heatworth.Steps;
using Heatworth.Studies.Keys;
using Heatworth.Web.Dialogs;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>The inputs under a group, under names of the user's own, or in a list of groups.</summary>
internal sealed class ContentsView(FormContext context, Slot holder)
{
    public void Write(Elements html, Shape form)
    {
        if (form is GroupShape group)
        {
            html.If(group.Fields.Contains(SeriesKeys.File), WriteFileButtons)
                .Part(
                    group.Fields.Contains(DecisionKeys.Uniform)
                        ? _ => new ChoicesView(context, holder).WriteOneOf(html, group)
                        : _ => WriteFields(html, group, group.Fields)
                )
                .Part(_ => WriteStrangers(html, group));
        }
        else
        {
            html.Each(holder.Children(form), child => new SlotView(context, child).Write(html))
                .Part(_ => new ItemActions(context).WriteAdd(html, holder, form));
        }
    }

    /// <param name="showsAll">None waits behind "more".</param>
    public void WriteFields(Elements html, GroupShape group, IEnumerable<Field> fields, bool showsAll = false)
    {
        // A key that does not apply is still shown while it is there, so that it can be removed.
        var slots = fields
            .Select(field => holder.Child(group, field))
            .Where(slot =>
                slot.Field == StudyKeys.Version
                    ? context.HasError(slot)
                    : slot.Node is not null
                        || slot.Field.AppliesTo(context.Kind, holder.SourceType)
                        || context.State.Shown.Contains(slot.Path)
            )
            .ToList();
        context.State.Shown.UnionWith(slots.Where(slot => slot.Node is not null || context.HasError(slot)).Select(slot => slot.Path));
        var shown = slots.FindAll(slot => showsAll || context.State.Shown.Contains(slot.Path) || Prominence.IsUsual(slot));
        var hidden = slots.Except(shown).ToList();
        void ShowMore()
        {
            context.State.Shown.UnionWith(hidden.Select(slot => slot.Path));
            context.Tab.FocusOn(hidden[0].Path);
        }

        html.Each(shown, slot => new SlotView(context, slot).Write(html))
            .If(hidden.Count > 0, _ =>
                html.OpenButton(ShowMore, "more")
                    .Leaf("span", new Phrase("More inputs ({0})", "Więcej danych ({0})").With(hidden.Count))
                    .Leaf("small", Phrase.Join(", ", hidden.Select(slot => slot.Field.Label)))
                    .Close()
            );
    }

    /// <summary>Keys that the format does not have.</summary>
    public void WriteStrangers(Elements html, GroupShape group)
    {
        var names = new NamedShape(new BorrowedShape());
        html.Each(holder.Children(names).Where(slot => group.Find(slot.Key) is null), slot => new SlotView(context, slot).Write(html));
    }

    private void WriteFileButtons(Elements html)
    {
        var files = Nodes.ItemsOf(holder.Child(SeriesKeys.Series, SeriesKeys.File).Node);
        void Open(string? file)
        {
            var dialog = new SeriesDialog(context.Study, context.State, holder.Path);
            context.Tab.Show(dialog);
            if (file is not null)
            {
                dialog.Inspect(file);
            }
        }

        html.Open("div", "buttons")
            .Button(new("Choose a file…", "Wybierz plik…"), () => Open(null))
            .If(files is [Scalar { Text.Length: > 0 }], _ =>
                html.Button(new("Look inside…", "Podgląd…"), () => Open(((Scalar)files[0]).Text))
            )
            .Close();
    }
}
