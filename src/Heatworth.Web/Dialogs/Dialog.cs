namespace Heatworth.Web.Dialogs;

/// <summary>A question over the page, with what has been answered so far. Each kind has a view, which <c>App</c> picks.</summary>
public abstract class Dialog;
