using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Reports.Html;
using Heatworth.Studies.Keys;
using Heatworth.Web.Dialogs;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>The buttons that add, copy, rename, move and remove. Nothing asks "are you sure", since everything can be undone.</summary>
internal sealed class ItemActions(FormContext context)
{
    private FormState State => context.State;

    public void Write(Elements html, Slot slot)
    {
        var (label, names) = (context.LabelOf(slot), slot.Within as NamedShape);
        var isThing = names is { Placeholder: "NAME", Item: GroupShape or NamedShape };
        html.Open("span", "item-actions")
            .If(
                isThing
                    && slot.Parent!.Children(names!).First().Key != slot.Key
                    && (slot.Shape == SourceKeys.Source || slot.Shape == VariantKeys.Variant),
                _ =>
                    html.IconButton(Icons.Up, new Phrase("Move {0} up", "Przesuń wyżej: {0}").With(label), () =>
                        context.Study.Edit(tree => NamedEdits.MoveUp(tree, slot))
                    )
            )
            .If(names is not null, _ =>
                html.IconButton(Icons.Rename, new Phrase("Rename {0}", "Zmień nazwę: {0}").With(label), () =>
                    Ask(new("Rename", "Zmień nazwę"), slot, slot.Key, name =>
                        context.Study.Edit(tree => NamedEdits.Rename(tree, slot, name))
                    )
                )
            )
            .If(isThing, _ =>
                html.IconButton(Icons.Copy, new Phrase("Copy {0}", "Kopiuj: {0}").With(label), () =>
                    Ask(new("Make a copy", "Utwórz kopię"), slot, NamedEdits.Suggest(slot.Parent!, slot.Key), name => Copy(slot, name))
                )
            )
            .If(slot.Within is not GroupShape || !slot.Field.IsRequired || !slot.Field.AppliesTo(context.Kind, null), _ =>
                html.IconButton(Icons.Remove, new Phrase("Remove {0}", "Usuń: {0}").With(label), () => Remove(slot))
            )
            .Close();
    }

    public void WriteAdd(Elements html, Slot holder, Shape form) =>
        html.Button(FormWords.Add(holder.Field, form), () => Add(holder, form), "add");

    /// <summary>For something that is left out of the study.</summary>
    public void WriteStart(Elements html, Slot slot, Shape form) =>
        html.OpenButton(() => Start(slot, form), "add")
            .With("aria-label", new Phrase("Add: {0}", "Dodaj: {0}").With(slot.Field.Label))
            .Text(new("Add", "Dodaj"))
            .Close();

    private void Start(Slot slot, Shape form)
    {
        if (form is not GroupShape)
        {
            Add(slot, form);
            return;
        }

        State.Opened.Add(slot.Path);
        context.Tab.FocusOn(slot.Path);
        context.Tab.Show(FormChoice.SeriesForm(slot) == form ? new SeriesDialog(context.Study, State, slot.Path) : null);
    }

    private void Add(Slot holder, Shape form)
    {
        if (form is not NamedShape names)
        {
            context.Study.Edit(tree => holder.Change(tree, list => Nodes.List([.. Nodes.ItemsOf(list), Nodes.Map()])));
            State.GoTo(FormattableString.Invariant($"{holder.Path}.{Nodes.ItemsOf(holder.Node).Count + 1}"));
            return;
        }

        var choices = ChoicesFor(names)?.Where(choice => (holder.Node as MapNode)?.Find(choice.Value) is null).ToList() is [_, ..] free
            ? free
            : null;
        void Take(string name, string type)
        {
            var value =
                names.Item == SourceKeys.Source
                    ? Nodes.Map((SourceKeys.Type.Key, Nodes.Text(type)))
                    : Starters.Of(
                        names.Item,
                        names.Placeholder == "PATH" ? context.Levers.FirstOrDefault(lever => lever.Path == name) : null
                    );
            context.Study.Edit(tree => NamedEdits.Add(tree, holder, names, name, value));
            State.GoTo(holder.Child(names, name).Path);
        }

        context.Tab.Show(
            new NameDialog(FormWords.Add(holder.Field, names), names, choices?[0].Value ?? "", Take)
            {
                Choices = choices,
                Types =
                    names.Item == SourceKeys.Source
                        ? [.. SourceKeys.TypeNames.Where(type => type != "store" || context.Kind == StudyKinds.Hourly)]
                        : [],
            }
        );
    }

    private IEnumerable<(string Value, Phrase Text)>? ChoicesFor(NamedShape names) =>
        names.Placeholder switch
        {
            "PATH" => context.Levers.Select(lever => (lever.Path, Starters.Label(lever))),
            "CARRIER" => context.NamesUnder(StudyKeys.Carriers.Key).Select(name => (name, Phrase.Verbatim(name))),
            _ => null,
        };

    private void Ask(Phrase title, Slot slot, string proposed, Action<string> edit) =>
        context.Tab.Show(new NameDialog(title, (NamedShape)slot.Within!, proposed, (name, _) =>
            {
                edit(name);
                State.GoTo(slot.Parent!.Child((NamedShape)slot.Within!, name).Path);
            }));

    private void Copy(Slot slot, string name) =>
        context.Study.Rewrite(text =>
            NamedEdits.MarkCopy(YamlPatch.Apply(text, NamedEdits.Copy(Study.Parse(text, context.Study.Name).Tree, slot, name)), slot, name)
        );

    private void Remove(Slot slot)
    {
        // A list or a set of names that may be left out goes with its last item, since an empty one is an error.
        var goes =
            slot is { Within: not GroupShape, Parent: { Within: GroupShape, Field.IsRequired: false } holder }
            && holder.Form == slot.Within
            && holder.Children(slot.Within!).Count() == 1
                ? holder
                : slot;
        State.Set(goes, null);
        State.Opened.Remove(goes.Path);
        State.ChosenForms.Remove(goes.Path);
        context.Tab.FocusOn("#page-title");
    }
}
