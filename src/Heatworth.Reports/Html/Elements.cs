using System.Runtime.CompilerServices;
using Heatworth.Words;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Heatworth.Reports.Html;

#pragma warning disable ASP0006 // The compiler fills in each caller's line as a literal, which is what the rule asks for.

/// <summary>Writes a component's elements in one language. The caller's line is the sequence number, as it is in a .razor file.</summary>
internal sealed class Elements(RenderTreeBuilder builder, Language language, EventCallback<string> onFigure = default)
{
    public Language Language => language;

    public Elements Open(string name, string? classes = null, [CallerLineNumber] int line = 0)
    {
        builder.OpenElement(line, name);
        return With("class", classes, line);
    }

    public Elements With(string attribute, string? value, [CallerLineNumber] int line = 0)
    {
        builder.AddAttribute(line, attribute, value);
        return this;
    }

    public Elements Close()
    {
        builder.CloseElement();
        return this;
    }

    public Elements Text(Phrase text, [CallerLineNumber] int line = 0)
    {
        builder.AddContent(line, text.In(language));
        return this;
    }

    public Elements Leaf(string name, Phrase text, string? classes = null, [CallerLineNumber] int line = 0) =>
        Open(name, classes, line).Text(text, line).Close();

    /// <summary>Only for markup of our own, in which users' text is escaped already.</summary>
    public Elements Raw(string markup, [CallerLineNumber] int line = 0)
    {
        builder.AddMarkupContent(line, markup);
        return this;
    }

    public Elements Add(RenderFragment fragment, [CallerLineNumber] int line = 0)
    {
        builder.AddContent(line, fragment);
        return this;
    }

    /// <summary>A button where the page can explain the figure, and plain text elsewhere.</summary>
    public Elements Figure(Phrase text, string? path)
    {
        if (path is null || !onFigure.HasDelegate)
        {
            return Text(text);
        }

        Open("button", "figure").With("type", "button").With("data-path", path);
        builder.AddAttribute(0, "onclick", EventCallback.Factory.Create(this, () => onFigure.InvokeAsync(path)));
        return Text(text).Close();
    }
}
