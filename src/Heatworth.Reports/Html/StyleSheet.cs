namespace Heatworth.Reports.Html;

/// <summary>
/// The one style sheet of a report. Its rules reach only what is inside a <see cref="ReportView"/>, so a page can include it as it is.
/// </summary>
internal static class StyleSheet
{
    public static string Text { get; } = Read();

    private static string Read()
    {
        using var reader = new StreamReader(
            typeof(StyleSheet).Assembly.GetManifestResourceStream("report.css") ?? throw new FileNotFoundException("report.css")
        );
        return reader.ReadToEnd();
    }
}
