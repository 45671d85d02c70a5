namespace Heatworth.Web.Controls;

public sealed record SelectOption(string Value, string Text)
{
    /// <summary>The heading that it stands under; null for none.</summary>
    public string? Group { get; init; }
}
