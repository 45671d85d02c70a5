using Heatworth.Web.Pages;

namespace Heatworth.Web.Results;

/// <summary>The paths of the figures that have been followed, from the one clicked to the one being explained.</summary>
internal sealed class ExplanationTrail(Tab tab)
{
    private readonly List<string> paths = [];

    /// <summary>Null while nothing is being explained.</summary>
    public string? Current => paths.LastOrDefault();

    public bool CanGoBack => paths.Count > 1;

    public void Start(string path)
    {
        Close();
        Follow(path);
    }

    public void Follow(string path)
    {
        paths.Add(path);
        tab.FocusOn("#explained");
    }

    public void Back()
    {
        if (CanGoBack)
        {
            paths.RemoveAt(paths.Count - 1);
        }

        tab.FocusOn("#explained");
    }

    public void Close() => paths.Clear();
}
