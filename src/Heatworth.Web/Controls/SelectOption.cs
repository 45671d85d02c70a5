namespace Heatworth.Web.Controls;

public sealed record SelectOption(string Value, string Text);
