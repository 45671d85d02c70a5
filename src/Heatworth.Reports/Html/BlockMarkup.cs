using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Html;

internal static class BlockMarkup
{
    /// <param name="heading">That of the block's section.</param>
    public static void Write(Elements html, Block block, Phrase heading)
    {
        switch (block)
        {
            case Verdict verdict:
                html.Leaf("p", verdict.Text, "verdict");
                break;
            case Paragraph paragraph:
                html.Leaf("p", paragraph.Text);
                break;
            case Subheading subheading:
                html.Leaf("h3", subheading.Text);
                break;
            case Signature signature:
                using (html.Open("div", "signature"))
                {
                    signature.Lines.ToList().ForEach(line => html.Leaf("p", line));
                }

                break;
            case Notes notes:
                Write(html, notes);
                break;
            case KeyFigures figures:
                Write(html, figures);
                break;
            case Table table:
                TableMarkup.Write(html, table, heading);
                break;
            case Chart chart:
                html.Add(ChartView.Of(chart, html.Language));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(block));
        }
    }

    private static void Write(Elements html, Notes notes)
    {
        using var list = html.Open("ul", notes.AreWarnings ? "warnings" : "notes");
        foreach (var note in notes.Items)
        {
            html.Leaf("li", note);
        }
    }

    private static void Write(Elements html, KeyFigures figures)
    {
        using var list = html.Open("dl", "key-figures");
        foreach (var item in figures.Items)
        {
            using var pair = html.Open("div");
            html.Leaf("dt", item.Label);
            using (html.Open("dd"))
            {
                html.Figure(item.Value, item.Path);
            }
        }
    }
}
