using Heatworth.Reports.Model;
using Heatworth.Words;

namespace Heatworth.Reports.Docx;

/// <summary>Tables, and the blocks that are laid out as tables.</summary>
internal sealed class WordTables(WordText text)
{
    private const int MostRowsKeptTogether = 24;
    private const int MostColumnsInFullSize = 7;
    private const int KeyFiguresInRow = 3;

    /// <summary>In letters: a cell wraps beyond this, so a longer text claims no more width.</summary>
    private const int LongestLine = 46;

    private Xml.Markup Xml => text.Xml;

    public void Write(Table table)
    {
        if (table.Caption is { } caption)
        {
            text.Paragraph(WordStyles.Caption, caption);
        }

        var style = table.Header.Count > MostColumnsInFullSize ? WordStyles.DenseCell : WordStyles.Cell;
        var isKept = table.Rows.Count <= MostRowsKeptTogether;
        Open(WordStyles.Table, Widths(table));
        if (table.Header.Any(cell => cell.Text != Phrase.Empty))
        {
            bool HeadsNumbers(int column) => column > 0 && table.Rows.Any(row => row[column].IsNumber);
            Row(
                [.. table.Header.Select((cell, i) => cell with { IsNumber = HeadsNumbers(i) })],
                style,
                keepsWithNext: true,
                isHeader: true
            );
        }

        foreach (var (i, row) in table.Rows.Index())
        {
            Row(row, style, keepsWithNext: isKept && i < table.Rows.Count - 1, isHeader: false);
        }

        Close();
    }

    public void Write(KeyFigures figures)
    {
        Open(WordStyles.Table, [.. Enumerable.Repeat(1.0, KeyFiguresInRow)]);
        foreach (var row in figures.Items.Chunk(KeyFiguresInRow))
        {
            Xml.Open("w:tr").Open("w:trPr").Empty("w:cantSplit").Close();
            for (var i = 0; i < KeyFiguresInRow; i++)
            {
                Xml.Open("w:tc").Open("w:tcPr").Set("w:vAlign", "bottom").Close();
                text.Paragraph(WordStyles.Note, row.ElementAtOrDefault(i)?.Label ?? Phrase.Empty);
                text.Paragraph(WordStyles.KeyValue, row.ElementAtOrDefault(i)?.Value ?? Phrase.Empty);
                Xml.Close();
            }

            Xml.Close();
        }

        Close();
    }

    public void Write(Signature signature) =>
        Plain([.. signature.Lines.Select(_ => 1.0)], [signature.Lines], (line, _) =>
            text.Paragraph(
                WordStyles.SignatureLine,
                line,
                () => Xml.Empty("w:keepNext").Empty("w:ind", ("w:left", 400), ("w:right", 400)).Set("w:jc", "center")
            )
        );

    public void Write(IReadOnlyList<(Phrase Label, Phrase Text)> details) =>
        Plain([1, 3], details.Select(line => new[] { line.Label, line.Text }), (words, column) =>
        {
            text.Open(WordStyles.Normal);
            text.Run(words, isStrong: column > 0).Close();
        });

    private void Plain(double[] shares, IEnumerable<IReadOnlyList<Phrase>> rows, Action<Phrase, int> write)
    {
        Open(WordStyles.PlainTable, shares);
        foreach (var row in rows)
        {
            Xml.Open("w:tr");
            foreach (var (column, words) in row.Index())
            {
                Xml.Open("w:tc");
                write(words, column);
                Xml.Close();
            }

            Xml.Close();
        }

        Close();
    }

    /// <summary>A header may wrap at any space, so it claims only its longest word.</summary>
    private double[] Widths(Table table)
    {
        int Longest(TableCell cell) => cell.Text.In(text.Language).Split(' ').Max(word => word.Length);
        double Width(int column) =>
            table.Rows.Select(row => row[column].Text.In(text.Language).Length).Append(Longest(table.Header[column])).Max();
        return [.. table.Header.Select((_, column) => 3 + Math.Min(LongestLine, Width(column)))];
    }

    private void Open(string style, double[] shares)
    {
        Xml.Open("w:tbl").Open("w:tblPr").Set("w:tblStyle", style).Empty("w:tblW", ("w:w", WordStyles.TextWidth), ("w:type", "dxa"));
        Xml.Empty("w:tblLayout", ("w:type", "fixed")).Close().Open("w:tblGrid");
        Array.ForEach(shares, share => Xml.Empty("w:gridCol", ("w:w", (int)(WordStyles.TextWidth * share / shares.Sum()))));
        Xml.Close();
    }

    /// <summary>Without a paragraph between them, Word would join two tables.</summary>
    private void Close()
    {
        Xml.Close();
        text.Paragraph(WordStyles.DenseCell, Phrase.Empty);
    }

    private void Row(IReadOnlyList<TableCell> cells, string style, bool keepsWithNext, bool isHeader)
    {
        Xml.Open("w:tr").Open("w:trPr").Empty("w:cantSplit");
        (isHeader ? Xml.Empty("w:tblHeader") : Xml).Close();
        foreach (var cell in cells)
        {
            Xml.Open("w:tc");
            if (isHeader)
            {
                Xml.Open("w:tcPr").Shaded(WordStyles.Tint).Set("w:vAlign", "bottom").Close();
            }

            text.Open(style, () => Layout(cell, keepsWithNext));
            text.Run(cell.Text, cell.IsStrong).Close(2);
        }

        Xml.Close();
    }

    private void Layout(TableCell cell, bool keepsWithNext)
    {
        _ = keepsWithNext ? Xml.Empty("w:keepNext") : Xml;
        _ = cell.IsIndented ? Xml.Empty("w:ind", ("w:left", 220)) : Xml;
        _ = cell.IsNumber ? Xml.Set("w:jc", "right") : Xml;
    }
}
