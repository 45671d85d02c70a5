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

    /// <summary>The element ends with the using block that holds it.</summary>
    public Element Open(string name, string? classes = null, [CallerLineNumber] int line = 0)
    {
        builder.OpenElement(line, name);
        return new Element(builder).With("class", classes, line);
    }

    public void Text(Phrase text, [CallerLineNumber] int line = 0) => builder.AddContent(line, text.In(language));

    public void Leaf(string name, Phrase text, string? classes = null, [CallerLineNumber] int line = 0)
    {
        using (Open(name, classes, line))
        {
            Text(text, line);
        }
    }

    /// <summary>Only for markup of our own, in which users' text is escaped already.</summary>
    public void Raw(string markup, [CallerLineNumber] int line = 0) => builder.AddMarkupContent(line, markup);

    public void Add(RenderFragment fragment, [CallerLineNumber] int line = 0) => builder.AddContent(line, fragment);

    /// <summary>A button where the page can explain the figure, and plain text elsewhere.</summary>
    public void Figure(Phrase text, string? path)
    {
        if (path is null || !onFigure.HasDelegate)
        {
            Text(text);
            return;
        }

        using (Open("button", "figure").With("type", "button").With("data-path", path))
        {
            builder.AddAttribute(0, "onclick", EventCallback.Factory.Create(this, () => onFigure.InvokeAsync(path)));
            Text(text);
        }
    }

    public readonly struct Element(RenderTreeBuilder builder) : IDisposable
    {
        public Element With(string attribute, string? value, [CallerLineNumber] int line = 0)
        {
            builder.AddAttribute(line, attribute, value);
            return this;
        }

        public void Dispose() => builder.CloseElement();
    }
}
