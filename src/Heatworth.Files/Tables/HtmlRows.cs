using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Heatworth.Problems;

namespace Heatworth.Files.Tables;

/// <summary>
/// The rows of the tables in a web page, as some publishers save under the name of a workbook. Nothing in it is run or fetched.
/// </summary>
internal static class HtmlRows
{
    public static IEnumerable<TableRow> Read(string text, string name)
    {
        using var source = new TextSource(text);
        var (cells, cell, line, span) = (new List<string>(), (StringBuilder?)null, 1, 1);
        foreach (var token in source.Tokenize(options: null))
        {
            var isTag = token.Type is HtmlTokenType.StartTag or HtmlTokenType.EndTag;
            var endsRow = token.Type == HtmlTokenType.EndOfFile || (isTag && token.Name is "tr" or "table");
            if (cell is not null && (endsRow || (isTag && token.Name is "td" or "th")))
            {
                TableBounds.Columns(cells.Count + span, new(name, line));
                cells.Add(string.Join(' ', cell.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
                cells.AddRange(Enumerable.Repeat("", span - 1));
                cell = null;
            }

            if (endsRow)
            {
                if (TableRow.Of(line, [.. cells]) is { } row)
                {
                    yield return row;
                }

                cells.Clear();
                line = token.Position.Line;
            }
            else if (token is HtmlTagToken { Type: HtmlTokenType.StartTag, Name: "td" or "th" } tag)
            {
                (cell, span) = (
                    new(),
                    int.TryParse(tag.GetAttribute("colspan"), out var columns) ? Math.Clamp(columns, 1, FileLimits.Columns) : 1
                );
            }
            else if (cell is not null && (token.Type == HtmlTokenType.Character || (isTag && token.Name == "br")))
            {
                TableBounds.Cell(cell.Append(isTag ? " " : token.Data).Length, new Place(name, line));
            }
        }
    }
}
