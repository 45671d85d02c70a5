using Heatworth.Web.Dialogs;
using Heatworth.Web.Documents;
using Heatworth.Words;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Heatworth.Web.Pages;

/// <summary>What one tab of the browser is looking at. None of it is the user's work, which is in the study.</summary>
public sealed class Tab
{
    internal const string LanguageKey = "lang";

    private readonly Dictionary<string, string> query;
    private readonly Action<string> leave;
    private int focusings;

    /// <param name="leave">Sends the browser to another address.</param>
    internal Tab(Workspace workspace, Visit visit, Action<string> leave)
    {
        Workspace = workspace;
        Screen = visit.Screen;
        Study = visit.StudyId is null ? null : workspace.Find(visit.StudyId);
        Language = LanguageOf(visit.LanguageCode) ?? Language.English;
        query = QueryHelpers
            .ParseQuery(visit.Query)
            .Where(pair => pair.Key != LanguageKey)
            .ToDictionary(pair => pair.Key, pair => pair.Value.ToString());
        this.leave = leave;
    }

    internal Workspace Workspace { get; }

    internal Screen Screen { get; }

    internal OpenStudy? Study { get; }

    internal Language Language { get; set; }

    internal Dialog? Dialog { get; private set; }

    /// <summary>Why the last thing that was tried failed.</summary>
    internal IReadOnlyList<Phrase> Failure { get; set; } = [];

    /// <summary>What the page's script is to put the focus on: a count, so that a repeat is seen, and an input's path or #id.</summary>
    internal string? Focus { get; private set; }

    /// <summary>A reload of it comes back to the same place.</summary>
    internal string Address =>
        AddressOf(
            Study is { } study ? $"/study/{study.Draft.Id}"
                : Screen == Screen.Questions ? "/questions"
                : "/start",
            query
        );

    /// <summary>A choice that is kept in the address; empty if it has not been made.</summary>
    internal string this[string key]
    {
        get => query.GetValueOrDefault(key, "");
        set => query[key] = value;
    }

    internal static string CodeOf(Language language) => language == Language.Polish ? "pl" : "en";

    internal static Language? LanguageOf(string code) =>
        code switch
        {
            "pl" => Language.Polish,
            "en" => Language.English,
            _ => null,
        };

    /// <summary>The choice, or what holds until it is made.</summary>
    internal string Or(string key, string usual) => query.GetValueOrDefault(key, usual);

    internal void Forget(string key) => query.Remove(key);

    internal string Link(string path) => AddressOf(path, []);

    internal void Open(OpenStudy study) => leave(Link($"/study/{study.Draft.Id}"));

    internal void FocusOn(string target) => Focus = FormattableString.Invariant($"{++focusings} {target}");

    /// <summary>Null closes the one that is open.</summary>
    internal void Show(Dialog? dialog)
    {
        (Dialog as IDisposable)?.Dispose();
        Dialog = dialog;
    }

    private string AddressOf(string path, Dictionary<string, string> choices) =>
        path
        + QueryString.Create(
            choices.Prepend(new(LanguageKey, CodeOf(Language))).Select(pair => new KeyValuePair<string, string?>(pair.Key, pair.Value))
        );
}
