using Heatworth.Inputs.Fields;
using Heatworth.Inputs.Trees;
using Heatworth.Web.Documents;
using Heatworth.Web.Forms;
using Heatworth.Web.Pages;

namespace Heatworth.Web.Editor;

/// <summary>Where one tab is in a study's form: its page, what has been unfolded, and what is being typed.</summary>
internal sealed class FormState(Tab tab, OpenStudy study)
{
    private const string PageKey = "page";
    private const string YamlKey = "yaml";
    private (string Path, string Text, string Study)? typing;

    public Tab Tab => tab;

    public OpenStudy Study => study;

    /// <summary>Paths that have been on show. They stay, so that a box does not vanish when it is emptied.</summary>
    public HashSet<string> Shown { get; } = [];

    /// <summary>Paths of groups that are left out of the study, but open to be filled in.</summary>
    public HashSet<string> Opened { get; } = [];

    public Dictionary<string, Shape> ChosenForms { get; } = [];

    public string PageId => tab[PageKey];

    public bool ShowsYaml => tab[YamlKey].Length > 0 || study.Tree is null;

    /// <summary>What was typed, letter for letter, for as long as the study is as the typing left it.</summary>
    public string? Typed(string path) => typing is { } last && last.Path == path && last.Study == study.Draft.Text ? last.Text : null;

    public void Type(Slot slot, Shape form, string text)
    {
        // Only a declared key can be left out; a name or an item is removed by its own button.
        var value = ValueText.Read(text, form) ?? (slot.Within is GroupShape ? null : Yaml.Nodes.Text(""));
        study.Edit(tree => slot.Change(tree, _ => value), run: (this, slot.Path));
        typing = (slot.Path, text, study.Draft.Text);
    }

    public void Set(Slot slot, Node? value) => study.Edit(tree => slot.Change(tree, _ => value));

    public void ShowYaml() => tab[YamlKey] = "1";

    public void ShowForm() => tab.Forget(YamlKey);

    public void Show(string page)
    {
        study.EndRun();
        ShowForm();
        if (page != PageId)
        {
            tab[PageKey] = page;
            Shown.Clear();
            Opened.Clear();
            ChosenForms.Clear();
        }
    }

    /// <summary>Opens the page of an input, unfolds the way to it, and puts the focus in it.</summary>
    public void GoTo(string path)
    {
        if (study.Tree is { } tree)
        {
            Show(FormPage.Holding(FormPage.All(tree), path).Id);
            var way = path.Select((letter, i) => letter == '.' ? path[..i] : null).OfType<string>().ToList();
            Opened.UnionWith(way);
            Shown.UnionWith(way.Append(path));
            tab.FocusOn(path);
        }
    }

    public void GoToLine(int line)
    {
        ShowYaml();
        tab.FocusOn(FormattableString.Invariant($"#yaml:{line}"));
    }
}
