using Heatworth.Finance;
using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Studies.Keys;
using Heatworth.Web.Dialogs;
using Heatworth.Web.Forms;
using Heatworth.Web.Yaml;
using Heatworth.Words;

namespace Heatworth.Web.Editor;

/// <summary>Adds, copies, renames, moves and removes. Nothing asks "are you sure", since everything can be undone.</summary>
internal sealed class ItemActions(FormContext context)
{
    private FormState State => context.State;

    public void MoveUp(Slot slot) => context.Study.Edit(tree => NamedEdits.MoveUp(tree, slot));

    /// <summary>What has a title is shown by that, so that is what changes.</summary>
    public void AskToRename(Slot slot)
    {
        var (heading, caption) = (new Phrase("Rename", "Zmień nazwę"), FormWords.Caption(slot.Key, slot.Node));
        if (caption != slot.Key && slot.Form is GroupShape group && group.Find(FinanceKeys.Title.Key) is { } title)
        {
            void Retitle(string text, Offer? _) => State.Set(slot.Child(group, title), Nodes.Text(text));
            context.Tab.Show(new NameDialog(heading, (NamedShape)slot.Within!, caption, Retitle));
            return;
        }

        Ask(heading, slot, slot.Key, name => context.Study.Edit(tree => NamedEdits.Rename(tree, slot, name)));
    }

    public void AskToCopy(Slot slot) =>
        Ask(new("Make a copy", "Utwórz kopię"), slot, NamedEdits.Suggest(slot.Parent!, slot.Key), name => Copy(slot, name));

    /// <summary>For something that is left out of the study.</summary>
    public void Start(Slot slot, Shape form)
    {
        if (form is not GroupShape)
        {
            Add(slot, form);
            return;
        }

        State.Opened.Add(slot.Path);
        context.Tab.FocusOn(slot.Path);
        context.Tab.Show(FormChoice.SeriesForm(slot) == form ? new SeriesDialog(State, slot.Path) : null);
    }

    public void Add(Slot holder, Shape form)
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
        void Take(string name, Offer? offer)
        {
            if (offer is null)
            {
                var lever = names.Placeholder == "PATH" ? context.Levers.FirstOrDefault(lever => lever.Path == name) : null;
                context.Study.Edit(tree => NamedEdits.Add(tree, holder, names, name, InitialValue.Of(names.Item, lever)));
            }
            else
            {
                name = name.Length > 0 ? name : NamedEdits.Suggest(holder, offer.Name);
                context.Study.Rewrite(text => StudyText.Changed(text, context.Tab.Language, study => offer.Add(study, name)));
            }

            State.GoTo(holder.Child(names, name).Path);
        }

        context.Tab.Show(
            new NameDialog(FormWords.Add(holder.Field, names), names, choices?[0].Value ?? "", Take)
            {
                Choices = choices,
                Offers = new LibraryOffers(context, holder).All,
            }
        );
    }

    private IEnumerable<(string Value, Phrase Text)>? ChoicesFor(NamedShape names) =>
        names.Placeholder switch
        {
            "PATH" => context.Levers.Select(lever => (lever.Path, FormWords.WithValue(lever))),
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

    public void Remove(Slot slot)
    {
        // A list or a set of names that may be left out goes with its last item, since an empty one is an error.
        var goes =
            slot is { Within: not GroupShape, Parent: { Within: GroupShape, Field.IsExpected: false } holder }
            && holder.Form == slot.Within
            && holder.Children(slot.Within!).Count() == 1
                ? holder
                : slot;
        context.Study.Edit(tree => References.WithoutDangling(goes.Change(tree, _ => null), tree, slot));
        State.Opened.Remove(goes.Path);
        State.ChosenForms.Remove(goes.Path);
        context.Tab.FocusOn("#page-title");
    }
}
