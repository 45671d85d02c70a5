using Heatworth.Reports.Model;
using Heatworth.Web.Controls;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Pages;

/// <summary>
/// A part of the live page, drawn anew whenever its parent is. A component's parameters must be public and the core's types are not,
/// so a view takes one model: a public class with internal members.
/// </summary>
public abstract class View<TModel> : ComponentBase, IHandleEvent
    where TModel : class
{
    [Parameter, EditorRequired]
    public required TModel For { get; set; }

    [CascadingParameter]
    internal App App { get; set; } = null!;

    internal Tab Tab => App.Tab;

    public Task HandleEventAsync(EventCallbackWorkItem item, object? arg) => App.HandleEventAsync(item, arg);

    /// <summary>An ARIA state is written out either way, unlike HTML's own flags.</summary>
    internal static string Aria(bool state) => state ? "true" : "false";

    /// <summary>The text in the page's language.</summary>
    internal string T(Phrase text) => text.In(Tab.Language);

    internal string T(string english, string polish, params object[] parts) => T(new Phrase(english, polish).With(parts));

    internal string Sentence(Phrase text) => T(Figures.Capital(text));

    internal SelectOption Option(string value, Phrase text) => new(value, T(text));
}
