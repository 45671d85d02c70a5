using Heatworth.Reports.Model;
using Heatworth.Reports.Svg;
using Heatworth.Words;

namespace Heatworth.Reports.Html;

internal static class TableMarkup
{
    private const int MostRowsKeptTogether = 32;
    private const int LongestUnbroken = 24;

    public static void Write(Elements html, Table table, Phrase heading)
    {
        var density = table.Header.Count switch
        {
            > 10 => "densest",
            > 7 => "dense",
            _ => null,
        };
        // The frame scrolls on a narrow screen, so the keyboard must reach it.
        using var frame = html.Open("div", table.Rows.Count > MostRowsKeptTogether ? "table long" : "table")
            .With("tabindex", "0")
            .With("role", "group")
            .With("aria-label", (table.Caption ?? heading).In(html.Language));
        using (html.Open("table", density))
        {
            if (table.Caption is { } caption)
            {
                html.Leaf("caption", caption);
            }

            if (table.Header.Any(cell => cell.Text != Phrase.Empty))
            {
                WriteHead(html, table);
            }

            WriteBody(html, table);
        }
    }

    private static void WriteHead(Elements html, Table table)
    {
        using var head = html.Open("thead");
        using var line = html.Open("tr");
        foreach (var (column, cell) in table.Header.Index())
        {
            var headsNumbers = column > 0 && table.Rows.Any(row => row.ElementAtOrDefault(column)?.IsNumber == true);
            Cell(html, cell with { IsNumber = headsNumbers }, cell.Text == Phrase.Empty ? null : "col");
        }
    }

    private static void WriteBody(Elements html, Table table)
    {
        using var body = html.Open("tbody");
        foreach (var row in table.Rows)
        {
            using var line = html.Open("tr");
            foreach (var (column, cell) in row.Index())
            {
                Cell(html, cell, column == 0 && cell.Text != Phrase.Empty ? "row" : null);
            }
        }
    }

    /// <param name="heads">What it is the header of; null if it is none.</param>
    private static void Cell(Elements html, TableCell cell, string? heads)
    {
        var text = cell.Text.In(html.Language);
        (string Name, bool Applies)[] marks =
        [
            ("number", cell.IsNumber),
            ("strong", cell.IsStrong),
            ("indented", cell.IsIndented),
            ("keyed", cell.Colour is not null),
            ("short", text.Length <= LongestUnbroken && (cell.IsNumber || cell.Colour is not null)),
            ("breakable", text.Split(' ').Any(word => word.Length > LongestUnbroken)),
        ];
        var classes = string.Join(' ', marks.Where(mark => mark.Applies).Select(mark => mark.Name));
        using var element = html.Open(heads is null ? "td" : "th", classes.Length == 0 ? null : classes).With("scope", heads);
        if (cell.Colour is { } variant)
        {
            html.Raw(ChartSvg.Key(variant));
        }

        html.Figure(cell.Text, cell.Path);
    }
}
