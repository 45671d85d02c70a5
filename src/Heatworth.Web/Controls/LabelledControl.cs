using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Controls;

public abstract class LabelledControl : ComponentBase
{
    [Parameter, EditorRequired]
    public required string Id { get; set; }

    [Parameter, EditorRequired]
    public required string Label { get; set; }

    [Parameter, EditorRequired]
    public required string Value { get; set; }

    [Parameter, EditorRequired]
    public EventCallback<string> OnChange { get; set; }
}
